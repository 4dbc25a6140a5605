namespace StochasticSeismic.Codes;

/// <summary>SNiP RK 2.03-30-2006, of Kazakhstan. Its K2 is <see cref="SeismicCode.K1"/> here, and its K1 the importance.</summary>
public sealed record SnipRk2006 : FormulaCode
{
    private static readonly Dictionary<string, (BetaCurve Beta, double[] Ko)> Table = new()
    {
        ["I"] = (new() { Corner = 0.48, Floor = 0.8 }, [0.5, 0.7, 1, 1]),
        ["II"] = (new() { Corner = 0.72, Floor = 1 }, [1, 1, 1, 1]),
        ["III"] = (new() { Corner = 0.96, Floor = 1.2 }, [1.6, 1.4, 1.2, 1]),
    };

    /// <summary>K3 is capped at 2, as for frames. The code has no Ko for soil III at intensity 10: it is 1 until it is set.</summary>
    /// <param name="soil">One of <see cref="Soils"/>.</param>
    /// <param name="intensity">From 7 to 10.</param>
    /// <param name="storeys">Gives K3.</param>
    public SnipRk2006(string soil, int intensity, int storeys)
        : base("snip-rk-2006", Row(Table, soil).Beta, new() { Corner = 0.1936, Decay = 0.5, Floor = 0.6 })
    {
        double seismicity = At(intensity, 7, 0.125, 0.25, 0.5, 0.8);
        Peak = seismicity * Numerics.StandardGravity.Acceleration;
        VerticalRatio = At(intensity, 7, 0.08, 0.18, 0.4, 0.7) / seismicity;
        SoilFactor = At(intensity, 7, Table[soil].Ko);
        HeightFactor = Math.Clamp(1 + 0.06 * (storeys - 5), 1, 2);
        VerticalK1 = 0.3;
    }

    /// <summary>The categories of soil.</summary>
    public static IReadOnlyCollection<string> Soils => Table.Keys;
}
