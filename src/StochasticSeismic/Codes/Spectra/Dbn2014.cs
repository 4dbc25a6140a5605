namespace StochasticSeismic.Codes;

/// <summary>DBN V.1.1-12:2014, of Ukraine.</summary>
public sealed record Dbn2014 : FormulaCode
{
    private static readonly Dictionary<string, (BetaCurve Beta, double[] Kgr)> Table = new()
    {
        ["I"] = (Falling(0.4, 1.35, 2.0 / 3), [1, 1.2, 1.3, 1.4]),
        ["II"] = (Falling(0.6, 1.8, 2.0 / 3), [1, 1, 1, 1]),
        ["III"] = (Falling(1.2, 3, 1), [1, 0.8, 0.75, 0.7]),
    };

    /// <param name="soil">One of <see cref="Soils"/>.</param>
    /// <param name="intensity">From 6 to 9, on map A.</param>
    /// <param name="storeys">Gives k3.</param>
    /// <param name="importance">k2.</param>
    /// <param name="higherOnMapB">Whether map B shows the site one point higher, which it cannot at 9.</param>
    public Dbn2014(string soil, int intensity, int storeys, double importance, bool higherOnMapB = false)
        : base("dbn-2014", Row(Table, soil).Beta)
    {
        Peak = Numerics.StandardGravity.Acceleration * (higherOnMapB ? At(intensity, 6, 0.08, 0.15, 0.3) : At(intensity, 6, 0.05, 0.1, 0.2, 0.4));
        SoilFactor = At(intensity, 6, Table[soil].Kgr);
        HeightFactor = Math.Clamp(1 + 0.04 * (storeys - 5), 1, 1.6);
        Importance = importance;
        VerticalRatio = 0.7;
        VerticalK1 = 0.5;
        Rules = new() { MassShare = 0.85 };
    }

    /// <summary>The categories of soil.</summary>
    public static IReadOnlyCollection<string> Soils => Table.Keys;

    /// <summary>A curve whose falling branch is the coefficient over a power of the period.</summary>
    private static BetaCurve Falling(double corner, double coefficient, double decay) =>
        new() { Rise = 0.1, Corner = corner, Decay = decay, Floor = 0.8, Step = coefficient / (2.5 * Math.Pow(corner, decay)) };
}
