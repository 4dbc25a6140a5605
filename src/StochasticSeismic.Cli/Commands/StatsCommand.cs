using StochasticSeismic.Files;
using StochasticSeismic.Reports;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Cli;

internal sealed class StatsCommand : SeismicCommand
{
    private readonly Func<TomlValue?> k1, fractile;
    private readonly Func<string?> output;

    public StatsCommand(Terminal terminal)
        : base(terminal, "stats", "Summarise a table with a column kz, and optionally set, from this program or any other.", "table", "kz.csv --k1 0.25")
    {
        k1 = Value("--k1", "K1", "The factor that the frame was designed with.", required: true);
        fractile = Value("--fractile", "P", "The probability below the fractile of Kz. By default 0.05.");
        output = Text("--out", "DIR", "Also draw the histograms and fragility curves in this folder.");
    }

    protected override Answer Execute(string path)
    {
        double factor = k1()!.Within(Dimension.Ratio, 0.001, 1), level = fractile()?.Within(Dimension.Ratio, 1e-4, 0.5) ?? KzSummary.DefaultLevel;
        SetReport[] sets = [.. KzTable.Read(path, Terminal.Warn).Select(set => new SetReport(set.Name, new KzSummary(set.Sample, factor, level), set.LeftOut))];
        if (output() is { } folder)
        {
            KzFigures.Save(sets, new OutputFolder(folder));
        }

        return new(SetReport.ToJson(factor, level, sets), () => Terminal.Print(sets));
    }
}
