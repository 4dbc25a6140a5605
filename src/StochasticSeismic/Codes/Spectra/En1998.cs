using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>EN 1998-1:2004, with its recommended values.</summary>
public sealed record En1998 : BehaviourFactorCode
{
    /// <summary>The elastic vertical plateau, 3.0, over that of the design spectrum.</summary>
    private const double VerticalElasticPlateau = 3.0 / 2.5;

    /// <summary>S, TB and TC for the spectra of type 1 and type 2.</summary>
    private static readonly Dictionary<string, (double S, double TB, double TC)[]> Table = new()
    {
        ["A"] = [(1, 0.15, 0.4), (1, 0.05, 0.25)],
        ["B"] = [(1.2, 0.15, 0.5), (1.35, 0.05, 0.25)],
        ["C"] = [(1.15, 0.2, 0.6), (1.5, 0.1, 0.25)],
        ["D"] = [(1.35, 0.2, 0.8), (1.8, 0.1, 0.3)],
        ["E"] = [(1.4, 0.15, 0.5), (1.6, 0.05, 0.25)],
    };

    /// <param name="soil">One of <see cref="Soils"/>.</param>
    /// <param name="ag">The design acceleration on ground of type A, in m/s2.</param>
    /// <param name="type">1 for large earthquakes, 2 for those up to magnitude 5.5.</param>
    public En1998(string soil, double ag, int type = 1)
        : base("en1998", CurveOf(Row(Table, soil)[(int)Guard.Within(type, 1, 2) - 1], type), new() { Rise = 0.05, Corner = 0.15, SecondCorner = 1 })
    {
        Peak = ag;
        SoilFactor = Table[soil][type - 1].S;
        VerticalRatio = type == 1 ? 0.9 : 0.45;
        Rules = new() { SignificantShare = 0.05, Directions = DirectionCombination.Thirty, Eccentricity = 0.05 };
    }

    /// <summary>The types of ground.</summary>
    public static IReadOnlyCollection<string> Soils => Table.Keys;

    /// <summary>Sd q / (ag S). It starts at 2/3 q, and its floor too depends on q.</summary>
    public override double Beta(double period, Component component = Component.Horizontal)
    {
        double q = 1 / Reduction(component), soil = component == Component.Vertical ? 1 : SoilFactor;
        return (Curve(component) with { Start = 2.0 / 3 * q, Floor = LowerBound * q / soil }).At(period);
    }

    private static BetaCurve CurveOf((double S, double TB, double TC) ground, int type) => new() { Rise = ground.TB, Corner = ground.TC, SecondCorner = type == 1 ? 2 : 1.2 };

    /// <summary>S is 1 for vertical action.</summary>
    private protected override double Ground(Component component) => base.Ground(component) / (component == Component.Vertical ? SoilFactor : 1);

    private protected override double ElasticBeta(double period, Component component)
    {
        double eta = Math.Max(0.55, Math.Sqrt(10 / (5 + 100 * Rules.Damping)));
        return (Curve(component) with { Plateau = Curve(component).Plateau * eta * (component == Component.Vertical ? VerticalElasticPlateau : 1) }).At(period);
    }
}
