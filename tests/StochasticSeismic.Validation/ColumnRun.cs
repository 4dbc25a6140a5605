using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Validation;

/// <summary>A specimen as <c>cyclic</c> runs it.</summary>
/// <param name="Specimen">The test.</param>
/// <param name="Moments">At each point of its path, until it is lost.</param>
/// <param name="Score">Against the measured ones.</param>
/// <param name="Shortening">At the last of those points, in m, without the part that the sway alone gives.</param>
internal sealed record ColumnRun(Specimen Specimen, IReadOnlyList<double> Moments, CurveScore Score, double Shortening)
{
    /// <summary>That of the paper which gave the method.</summary>
    public const double IdealLimitStrain = 0.139;

    /// <summary>See <see cref="CyclicResult.FailureName"/>.</summary>
    public string? Failure { get; private init; }

    /// <summary>The mean sizes of the three errors, as cells of a table.</summary>
    public static string Means(ColumnRun[] runs) =>
        Invariant($"{runs.Average(run => run.Score.Curve):F3} | {runs.Average(run => Math.Abs(run.Score.Peak)):F3} | {runs.Average(run => Math.Abs(run.Score.LateStrength)):F3}");

    public static ColumnRun Concrete(Specimen specimen, ConcreteConstants constants) => Of(specimen, specimen.Frame, new() { Concrete = constants });

    public static ColumnRun Tested(Specimen specimen, SteelConstants constants) => Of(specimen, specimen.Frame, new() { Steel = constants });

    public static ColumnRun Ideal(Specimen specimen)
    {
        var steel = specimen.Section.Material with { Behaviour = SteelBehaviour.Ideal, LimitPlasticStrain = IdealLimitStrain };
        return Of(specimen, specimen.Frame with { Members = [specimen.Frame.Members[0] with { Section = specimen.Section with { Material = steel } }] }, new());
    }

    private static ColumnRun Of(Specimen specimen, Frame frame, SolverSettings settings)
    {
        var result = new CyclicLoading(frame.Members[0].End, Freedoms.X, specimen.Path) { Settings = settings }.Run(frame);
        var comparison = CyclicComparison.Of(result, new(MeasuredQuantity.Moment, specimen.Path, specimen.Measured));
        var score = comparison?.Score ?? throw new InvalidOperationException($"{specimen.Name}: {result.Reason}");
        var top = result.Curve[^1].Movement + new Vector3D(0, 0, specimen.Span.Length);
        return new(specimen, comparison.Computed, score, specimen.Span.Length - top.Length) { Failure = result.FailureName };
    }
}
