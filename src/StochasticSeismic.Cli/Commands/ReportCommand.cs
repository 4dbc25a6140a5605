using System.Text.Json;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>Reads the store and leaves it as it is.</summary>
internal sealed class ReportCommand(Terminal terminal)
    : SeismicCommand(terminal, "report", "Write report.html again from the results in a folder, without running the study.", "folder", "results --lang ru")
{
    protected override Answer Execute(string path)
    {
        using var saved = SavedResults.Open(path);
        if (!saved.IsComplete || saved.Shard is not null)
        {
            throw new Place(path).Refuse(saved.Shard is null ? "the study is not finished; run it again to carry on" : "this is one shard; merge the shards first");
        }

        saved.WarnOfVersion(Terminal.Warn);
        var folder = new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(saved.Path))!);
        var page = saved.Job is CalibrationJob job ? OfCalibration(saved, job, folder) : new(saved.Result(saved.Campaigns().Single()), saved.Job.Files);
        page.Save(folder, Terminal.Cancellation);
        string file = folder.PathOf(ReportPage.FileName);
        return new(new JsonObject { ["file"] = file }, () => Terminal.Print($"Wrote {file}. Open it in a browser."));
    }

    /// <summary>The store has the campaigns, and the JSON file says what the search made of them.</summary>
    private static ReportPage OfCalibration(SavedResults saved, CalibrationJob job, OutputFolder folder)
    {
        var place = new Place(folder.PathOf(job.Cases.Count > 0 ? "family.json" : "calibration.json"));
        try
        {
            var json = JsonNode.Parse(TextFile.Read(place.File, null))!;
            var steps = json["steps"]!.AsArray().Select(step => (K1: (double)step!["k1"]!, Sections: (string)step["sections"]!)).ToList();
            if (steps.Count == 0)
            {
                throw place.Refuse("no frame could be designed, so there is nothing to report");
            }

            // Several values of K1 may give one design, which is stored once. Its confirmation is stored after it.
            var shown = steps.Where(step => step.K1 == (double?)json["k1"]).DefaultIfEmpty(steps[^1]).First();
            int familyCase = 1 + Math.Max(0, job.Cases.FindIndex(one => one.Name == (string?)json["governing_case"]));
            var campaign = saved.Campaigns().Last(one => one.FamilyCase == familyCase && steps.Contains((one.K1, shown.Sections)));
            return new(saved.Result(campaign), job.Files, json);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or NullReferenceException or FormatException)
        {
            throw place.Refuse("this is not as calibrate wrote it; the same calibrate command writes it again from the saved trials");
        }
    }
}
