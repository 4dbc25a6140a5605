using StochasticSeismic.Files;
using StochasticSeismic.Reports;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class StatsCommand : SeismicCommand
{
    private readonly Func<TypedValue?> k1, fractile, measure, hazard, p695;
    private readonly Func<string?> output;

    public StatsCommand(Terminal terminal)
        : base(terminal, "stats", "Summarise a table with a column kz, and optionally set, from this program or any other.", "table", "kz.csv --k1 0.25")
    {
        k1 = Value("--k1", "K1", "The factor that the frame was designed with.", required: true);
        fractile = Value("--fractile", "P", "The probability below the fractile of Kz. By default 0.05.");
        hazard = Value("--hazard", "FILE", "A table of levels and their annual rates, for the rate of collapse.");
        p695 = Value("--p695", "KEYS", "The check of FEMA P-695, as in 'period = 1.2, ductility = 6, smt = \"0.75 g\", ratings = \"BBB\", category = \"Dmax\"'.");
        measure = Value("--level", "A", "For those two: the hazard's measure, or Sa, of the motions at Kz = 1.");
        output = Text("--out", "DIR", "Also draw the histograms and fragility curves in this folder.");
    }

    protected override Answer Execute(string path)
    {
        double factor = k1()!.Within(QuantityKind.Ratio, 0.001, 1), level = fractile()?.Within(QuantityKind.Ratio, 1e-4, 0.5) ?? KzSummary.DefaultLevel;
        SetSample[] sets = [.. KzTable.Read(path, Terminal.Warn).Select(set => new SetSample(set.Name, new KzSummary(set.Sample, factor, level), set.LeftOut))];
        var assessment = TypedStudies.Assessment(hazard(), p695(), measure(), Terminal.Warn);
        var statistics = sets.Select(set => new SetStatistics(set, assessment)).ToList();
        if (output() is { } folder)
        {
            Figures.Write(statistics, OutputFolder.Renew(folder, Name, Terminal.Warn));
        }

        return new(ResultJson.Of(statistics), () =>
        {
            Terminal.Print(sets);
            statistics.ForEach(Terminal.PrintFits);
            statistics.ForEach(Terminal.PrintAssessment);
        });
    }
}
