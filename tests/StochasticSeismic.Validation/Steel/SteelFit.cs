using System.Collections.Concurrent;

namespace StochasticSeismic.Validation;

/// <summary>Fits one set of constants to laboratory columns and to the published regressions together, by least squares.</summary>
internal sealed class SteelFit(Specimen[] specimens)
{
    /// <summary>Every so many of the catalogue's members are fitted to. The scores are of them all.</summary>
    private static readonly Lazy<(CatalogueMember[] Members, double[] Weights)[]> Regressions = new(() =>
    [
        ([.. CatalogueMember.Beams().Where((_, i) => i % 5 == 0)], [0.15, 0.3, 0.18, 0.18, 0.15, 0.18]),
        ([.. CatalogueMember.Columns().Where((_, i) => i % 9 == 0)], [0.05, 0.04, 0.03, 0.03, 0.025, 0.025]),
        (CatalogueMember.Tubes(), [0.08, 0.05, 0.04, 0.04, 0.04, 0.04]),
    ]);

    /// <summary>A constant of tubes leaves the I-sections as they were, and the other way round.</summary>
    private readonly ConcurrentDictionary<(CatalogueMember, TestedSection), double[]> known = [];

    /// <summary>Round figures from which every fit begins, so that a fit does not depend on the one before.</summary>
    public static SteelConstants Start { get; } = new()
    {
        GrowthShare = 0.2,
        HardeningRate = 30,
        RoundingRate = 500,
        SpanExponent = 0.1,
        Compliance = 4,
        Onset = new(0.03, Flange: -3, Member: -0.5),
        Decay = new(0.05, Flange: -3, Web: -1, Member: -0.5),
        StockiestFlange = 0.8,
        Loss = 0.8,
        WebOnset = 0.5,
        WebDecay = 0.1,
        Recovery = 0.4,
        BeamRecovery = 1.5,
        BeamRate = new(2, Flange: -2, Web: -0.5, Member: -0.5, Depth: 0.3),
        TubeOnset = new(0.03, Flange: -2),
        TubeDecay = 0.7,
        TubeRecovery = 1,
        Fatigue = 2,
        Scatter = 0,
    };

    public SteelConstants Run(int iterations, Action<string> log) =>
        LeastSquares.Fit(new Unknowns<SteelConstants>(Start, nameof(SteelConstants.Fatigue), nameof(SteelConstants.Scatter)), Residuals, iterations, log);

    private static double[] Residuals(Specimen specimen, SteelConstants constants)
    {
        var (moments, shortening) = specimen.Predicted(constants);
        var (curve, peak, late) = specimen.Errors(moments);
        return [.. curve, 1.5 * peak, late, 0.06 * Math.Log(Math.Max(shortening / specimen.Shortening ?? 1, 0.01))];
    }

    private IEnumerable<double> Residuals(SteelConstants constants) =>
        specimens.SelectMany(specimen => Residuals(specimen, constants)).Select(error => error / Math.Sqrt(specimens.Length))
            .Concat(Regressions.Value.SelectMany(set => Residuals(set.Members, set.Weights, constants)));

    /// <summary>Each member's errors; and, since scatter matters less than bias, also their mean and how they lean with each slenderness.</summary>
    private IEnumerable<double> Residuals(CatalogueMember[] members, double[] weights, SteelConstants constants)
    {
        double[][] errors = Array.ConvertAll(members, member => known.GetOrAdd((member, TestedSection.Of(member.Section, member.Span, constants)), _ => member.Errors(constants)));
        return weights.SelectMany((weight, measure) =>
        {
            double[] ofMeasure = Array.ConvertAll(errors, member => weight * member[measure]);
            return ofMeasure.Select(error => error / Math.Sqrt(members.Length)).Append(1.5 * ofMeasure.Average()).Concat(CatalogueMember.Trends(members, ofMeasure).Select(trend => 1.5 * trend));
        });
    }
}
