using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>Reads the store and leaves it as it is.</summary>
internal sealed class ReportCommand : SeismicCommand
{
    private readonly Func<bool> sensitivity;

    public ReportCommand(Terminal terminal)
        : base(terminal, "report", "Write report.html again from the results in a folder, without running the study.", "folder", "results --lang ru") =>
        sensitivity = Flag("--sensitivity", "First run the command sensitivity on the stored study, and show its figure too.");

    protected override Answer Execute(string path)
    {
        using var saved = SavedResults.Open(path);
        var result = saved.Result(Terminal.Warn);
        var folder = saved.OpenFolder(Terminal.Warn);
        if (sensitivity())
        {
            SensitivityCommand.Run(saved.Job, folder.Path, new(), Terminal);
        }

        string file = Report.Write(new(result, Terminal.Cancellation), saved.Job, folder);
        return new(new JsonObject { ["file"] = file }, () => Terminal.Print($"Wrote {file}. Open it in a browser."));
    }
}
