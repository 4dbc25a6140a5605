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
        var result = saved.Result(Terminal.Warn);
        string file = Report.Write(new(result, Terminal.Cancellation), saved.Job, saved.OpenFolder(Terminal.Warn));
        return new(new JsonObject { ["file"] = file }, () => Terminal.Print($"Wrote {file}. Open it in a browser."));
    }
}
