using System.Text.Json.Nodes;

namespace StochasticSeismic.Files;

/// <summary>How far the job in a folder has come. It may be running.</summary>
internal static class StoreStatus
{
    public static JsonObject Of(string path)
    {
        // The shards tell of the job until their merge has begun, and again if they have been run further since.
        var shards = Shards.In(path);
        var parts = (shards?.Paths ?? []).Select(Read).OfType<Part>().ToList();
        var whole = Read(Directory.Exists(path) ? StoreNames.PathIn(path) : path);
        bool isWhole = whole is not null && parts.TrueForAll(part => part.SavedAt <= whole.SavedAt);
        List<Part> shown = isWhole ? [whole!] : parts.Count > 0 ? parts : throw new Place(path).Refuse("nothing has been saved here; give the folder that run or calibrate writes");

        List<int> lacking = isWhole ? [] : [.. Enumerable.Range(1, shards!.Count).Except(parts.Where(part => part.IsComplete).Select(part => part.Shard))];
        bool isCampaign = shown[0].Kind == "run";
        var sets = shown.SelectMany(part => part.Sets).GroupBy(row => (row.Campaign.FamilyCase, Campaign: isCampaign ? 1 : row.Campaign.Number, row.Set.Number))
            .OrderBy(group => group.Key)
            .Select(group => group.First() with { Set = group.First().Set with { Finished = group.Sum(row => row.Set.Finished), Trials = group.Sum(row => row.Set.Trials) } }).ToList();
        string state = isWhole ? whole!.IsComplete ? "complete" : "unfinished" : lacking.Count == 0 ? "ready_to_merge" : "unfinished";
        var savedAt = shown.Max(part => part.SavedAt);
        var (finished, total) = (sets.Sum(row => row.Set.Finished), sets.Sum(row => row.Set.Total));
        return new JsonObject
        {
            ["kind"] = shown[0].Kind,
            ["state"] = state,
            ["finished"] = finished,
            ["total"] = total,
            ["trials"] = sets.Sum(row => row.Set.Trials),
            ["saved_at"] = Invariant($"{savedAt:s}Z"),
            ["shards"] = isWhole ? null : shards!.Count,
            ["shards_lacking"] = Json.List(lacking, number => number),
            ["sets"] = Json.List(sets, row => new JsonObject
            {
                ["campaign"] = row.Campaign.Number,
                ["case"] = row.Campaign.FamilyCase,
                ["k1"] = row.Campaign.K1,
                ["name"] = row.Set.Name,
                ["finished"] = row.Set.Finished,
                ["total"] = row.Set.Total,
                ["trials"] = row.Set.Trials,
            }),
        };
    }

    private static Part? Read(string path)
    {
        using var saved = SavedResults.TryOpen(path);
        if (saved is null)
        {
            return null;
        }

        // The sets first: a live run may enter a campaign between the two readings.
        var sets = saved.Sets();
        var campaigns = saved.Campaigns().ToDictionary(campaign => campaign.Number);
        return new(saved.Shard?.Number ?? 0, saved.Kind, saved.IsComplete, saved.SavedAt, sets.ConvertAll(set => new Row(campaigns[set.Campaign], set)));
    }

    private sealed record Row(SavedCampaign Campaign, SavedSet Set);

    private sealed record Part(int Shard, string Kind, bool IsComplete, DateTime SavedAt, List<Row> Sets);
}
