using StochasticSeismic.Campaigns;

namespace StochasticSeismic.Files;

/// <summary>The shards of a job in a folder. They are opened one at a time, since there may be thousands.</summary>
/// <param name="folder">The folder.</param>
/// <param name="count">How many the job is divided into.</param>
internal sealed class Shards(string folder, int count)
{
    public int Count => count;

    public IEnumerable<string> Paths => Enumerable.Range(1, count).Select(number => StoreNames.PathIn(folder, new(number, count)));

    /// <summary>Those that a folder holds; null if none.</summary>
    /// <exception cref="InputException">They are of several divisions.</exception>
    public static Shards? In(string folder) => StoreNames.ShardsIn(folder).DistinctBy(shard => shard.Count).ToArray() switch
    {
        [] => null,
        [var only] => new(folder, only.Count),
        [var one, var other, ..] => throw new Place(StoreNames.PathIn(folder, other)).Refuse(
            Invariant($"this shard is one of {other.Count}, and {Path.GetFileName(StoreNames.PathIn(folder, one))} is one of {one.Count}; move away those that do not belong")),
    };

    /// <summary>The first that has saved anything, which the others are held against.</summary>
    public SavedResults OpenFirst() => Paths.Select(SavedResults.TryOpen).FirstOrDefault(saved => saved is not null) ?? throw new Place(folder).Refuse("no shard has saved anything yet");

    /// <summary>The numbers of those that have no store, and of those that have not run all that a job asks for.</summary>
    /// <exception cref="InputException">One is of another job, or is not the shard that its name says.</exception>
    public (List<int> Missing, List<int> Unfinished) Lacking(Job job, string jobName)
    {
        List<int> missing = [], unfinished = [];
        foreach (var (index, path) in Paths.Index())
        {
            using var saved = SavedResults.TryOpen(path);
            if (saved is null)
            {
                missing.Add(index + 1);
            }
            else if (saved.Shard != new Shard(index + 1, count))
            {
                throw new Place(path).Refuse($"whatever its name, this is {(saved.Shard is null ? "the store of a whole job" : $"shard {saved.Shard}")}");
            }
            else if ((saved.HasTrials ? saved.DifferenceOf(job) : null) is { } difference)
            {
                throw new Place(path).Refuse($"this shard is foreign. From it to {jobName}, {difference}. Move it away, or run it again with --fresh");
            }
            else if (!saved.IsComplete || saved.Counts != job.Counts)
            {
                unfinished.Add(index + 1);
            }
        }

        return (missing, unfinished);
    }

    /// <summary>Refuses shards that do not make up a job.</summary>
    public void RequireAll(Job job, string jobName)
    {
        var (missing, unfinished) = Lacking(job, jobName);
        string[] lacks =
        [
            .. missing.Count > 0 ? [$"missing: {Words.Ranges(missing)}"] : (string[])[],
            .. unfinished.Count > 0 ? [$"unfinished, or run for other realisations than the {job.Counts} of {jobName}: {Words.Ranges(unfinished)}"] : (string[])[],
        ];
        if (lacks.Length > 0)
        {
            throw new Place(folder).Refuse(Invariant($"of the {count} shards, these are {string.Join("; and these are ", lacks)}. Run them, or submit the job again"));
        }
    }
}
