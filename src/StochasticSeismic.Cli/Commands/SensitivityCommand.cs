using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class SensitivityCommand : SeismicCommand
{
    private readonly Func<string?> output;
    private readonly MachineOptions machine;

    public SensitivityCommand(Terminal terminal)
        : base(terminal, "sensitivity", "Show how Kz and K1 move with the kind of motion, its duration, the steel law, damping and the collapse limit.", "campaign", "campaign.toml --out results")
    {
        output = Text("--out", "DIR", "Also write the table and the figure in this folder. The report of the same campaign there then shows them.");
        machine = new(this);
    }

    /// <summary>Runs the study of a job, and writes its files if there is a folder.</summary>
    public static Answer Run(Job job, string? folderName, RunOptions options, Terminal terminal)
    {
        var study = job.Sensitivity();
        var folder = folderName is null ? null : OutputFolder.Renew(folderName, "sensitivity", terminal.Warn);
        string Value(SensitivityCase one) => job.Campaign.Sets.Any(set => set.Name == one.Value) ? terminal.Keep(one.Value) : one.Value;
        SensitivityResult result;
        using (var progress = new ProgressLine(terminal))
        {
            void Starting(SensitivityCase one, int number, int count)
            {
                progress.End();
                terminal.Say(Invariant($"{number} of {count}, {Title(one.Assumption)}: {Value(one)}"));
            }

            result = job.Model.Analyse(_ => study.Run(options with { Prepared = solver => solver.Warnings.ToList().ForEach(terminal.Warn), Progress = progress.Show }, Starting, terminal.Cancellation));
        }

        if (folder is not null)
        {
            ResultFiles.Write(result, folder);
            Figures.Write(result, folder);
        }

        var json = ResultJson.Of(result);
        return new(json, () => Print(result, json, Value, terminal));
    }

    protected override Answer Execute(string path)
    {
        var options = machine.Read();
        return Run(Job.Read(path, Terminal.Warn, Terminal.Cancellation), output(), options, Terminal);
    }

    private static string Title(Assumption assumption) => Words.Code(assumption).Replace('_', ' ');

    private static void Print(SensitivityResult result, JsonObject json, Func<SensitivityCase, string> valueOf, Terminal terminal)
    {
        static string Show(double? value, string format) => value?.ToString(format, System.Globalization.CultureInfo.InvariantCulture) ?? "-";
        terminal.Print(
            ["assumption", "value", "Sa(T1) / code's", "mean Kz", "Kz / baseline (95 %)", "P(Kz < 1)", "K1 / mean Kz", Invariant($"K1 / {100 * result.Rows[0].Set.Summary.Level:G3} % fractile")],
            result.Rows.Select(row => (string[])
            [
                Title(row.Case.Assumption), valueOf(row.Case), Show(row.Strength?.Ratio, "F2"), Show(row.Set.Summary.Mean, "F3"),
                row.Change is { } change ? Invariant($"{change.Value:F2} ({change.Low:F2} to {change.High:F2})") : "",
                row.Set.Summary.ProbabilityBelowOne is { } risk ? Words.Percent(risk.Value) : "-", Show(row.Set.Summary.CorrectedK1, "F3"), Show(row.Set.Summary.FractileK1?.Value, "F3"),
            ]));
        json.Items("notes").ToList().ForEach(note => terminal.Print((string)note!));
    }
}
