namespace StochasticSeismic.Codes;

/// <summary>SNiP KR 20-02:2009, of Kyrgyzstan. Its K2 is <see cref="SeismicCode.K1"/> here, and its K1 the importance.</summary>
public sealed record SnipKr2009 : FormulaCode
{
    private static readonly Dictionary<string, BetaCurve> Curves = new()
    {
        ["IA"] = new() { Corner = 0.4, Floor = 0.8 },
        ["IB"] = new() { Corner = 0.48, Floor = 0.8 },
        ["II"] = new() { Corner = 0.72, Floor = 1 },
        ["III"] = new() { Corner = 0.96, Floor = 1.2 },
    };

    /// <param name="soil">One of <see cref="Soils"/>.</param>
    /// <param name="intensity">From 7 to 10, which stands for "over 9".</param>
    /// <param name="storeys">Gives K3.</param>
    public SnipKr2009(string soil, int intensity, int storeys)
        : base("snip-kr-2009", Row(Curves, soil))
    {
        double seismicity = At(intensity, 7, 0.1, 0.2, 0.4, 0.7);
        Peak = seismicity * Numerics.StandardGravity.Acceleration;
        VerticalRatio = At(intensity, 7, 0.07, 0.15, 0.35, 0.7) / seismicity;
        HeightFactor = Math.Clamp(1 + 0.06 * (storeys - 5), 1, 1.8);
    }

    /// <summary>The categories of soil.</summary>
    public static IReadOnlyCollection<string> Soils => Curves.Keys;
}
