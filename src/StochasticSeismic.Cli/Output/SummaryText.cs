using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

/// <summary>Results that several commands print.</summary>
internal static class SummaryText
{
    public static void Print(this Terminal terminal, IReadOnlyList<SetSample> sets)
    {
        var first = sets[0].Summary;
        string fractile = Invariant($"{100 * first.Level:G3} % fractile");
        (string Name, Func<KzSummary, string> Value)[] rows =
        [
            ("realisations", s => Invariant($"{s.Sample.Count}")),
            ("mean Kz", s => Show(s.MeanInterval, s.Mean)),
            ("standard deviation", s => Show(null, s.StandardDeviation)),
            ("coefficient of variation", s => Show(null, s.StandardDeviation / s.Mean)),
            ("lognormal median", s => Show(null, s.Fit?.Median)),
            ("lognormal dispersion", s => Show(null, s.Fit?.Dispersion)),
            ($"Kz at the {fractile}", s => Show(s.Fractile)),
            ("P(Kz < 1)", s => s.ProbabilityBelowOne is { } p ? $"{Chance(p.Value)} ({Chance(p.Low)} to {Chance(p.High)})" : "-"),
            ("K1 / mean Kz", s => Show(s.CorrectedK1Interval, s.CorrectedK1)),
            ($"K1 / {fractile}", s => Show(s.FractileK1)),
        ];
        terminal.Print(
            [Invariant($"designed with K1 = {first.K1}"), .. sets.Select(terminal.NameOf)],
            rows.Select(row => (string[])[row.Name, .. sets.Select(set => row.Value(set.Summary))]));
        terminal.Print();
        terminal.Print(Invariant($"In brackets: {100 * Estimate.Confidence:F0} % confidence intervals."));
        terminal.Print("K1 / mean Kz is not a safe value: a frame redesigned to it would collapse under about half the motions.");
        foreach (var set in sets)
        {
            foreach (string note in set.Notes)
            {
                terminal.Print($"{terminal.Translate(terminal.NameOf(set))}: {note}.");
            }
        }
    }

    /// <summary>For a cell. A table of Kz without the column set has one set, whose name is our own word.</summary>
    public static string NameOf(this Terminal terminal, SetSample set) => set.Name == "all" ? set.Name : terminal.Keep(set.Name);

    /// <summary>Tells of the storeys and the step, and of anything doubtful in the frame.</summary>
    public static void Announce(this Terminal terminal, ExplicitSolver solver)
    {
        foreach (string warning in solver.Warnings)
        {
            terminal.Warn(warning);
        }

        terminal.Say(Describe(solver.Storeys));
        var step = solver.Step;
        string cause = step.Member is { } member ? Invariant($", set by member {member}") : "";
        string added = step.AddedMass > 0 ? Invariant($"; {step.AddedMass:0.###} kg added to light joints ({100 * step.AddedMassShare:0.####} % of the mass)") : "";
        terminal.Say(Invariant($"step {1000 * step.Size:0.#####} ms{cause}{added}"));
    }

    /// <summary>Such as "2 storeys, with levels at 4, 7.6 m".</summary>
    public static string Describe(StoreyLayout storeys) => storeys.Levels switch
    {
        [] => "no storeys",
        [var only] => Invariant($"1 storey, with its level at {only:0.###} m"),
        var levels => Invariant($"{levels.Count} storeys, with levels at {string.Join(", ", levels.Select(level => Invariant($"{level:0.###}")))} m"),
    };

    /// <summary>Warns of a frame whose periods cannot be trusted.</summary>
    public static void WarnOfMesh(this Terminal terminal, Frame frame) => terminal.Warn(ModalAnalysis.MeshWarning(frame));

    private static string Show(Estimate? estimate, double? alone = null) =>
        estimate is not null ? Invariant($"{estimate.Value:F3} ({estimate.Low:F3} to {estimate.High:F3})") : alone is null ? "-" : Invariant($"{alone:F3}");

    private static string Chance(double probability) => probability >= 0.01 ? Invariant($"{probability:F3}") : Invariant($"{probability:0.0e+0}");
}
