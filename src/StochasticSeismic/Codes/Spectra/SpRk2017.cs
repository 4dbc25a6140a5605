using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>SP RK 2.03-30-2017, of Kazakhstan.</summary>
public sealed record SpRk2017 : BehaviourFactorCode
{
    /// <summary>The vertical curve is stated up to this period, in s, and is held there.</summary>
    private const double LastVerticalPeriod = 2;

    private static readonly Dictionary<string, (double Corner, double VerticalDecay)> Table = new()
    {
        ["I"] = (0.48, 0.6),
        ["IA"] = (0.48, 0.6),
        ["IB"] = (0.48, 0.6),
        ["II"] = (0.72, 0.45),
        ["III"] = (0.96, 0.35),
    };

    /// <param name="soil">One of <see cref="Soils"/>.</param>
    /// <param name="ag">The design acceleration at the site, soil included, in m/s2.</param>
    /// <param name="importance">Gamma Ih.</param>
    public SpRk2017(string soil, double ag, double importance)
        : base("sp-rk-2017", new() { Corner = Row(Table, soil).Corner }, new() { Plateau = 2.25, Corner = 0.2, Decay = Table[soil].VerticalDecay })
    {
        Peak = ag;
        Importance = importance;
        VerticalRatio = Math.Round(ag / StandardGravity.Acceleration, 9) switch { <= 0.12 => 0.7, <= 0.4 => 0.8, _ => 0.9 };
    }

    /// <summary>The types of ground. I stands for both IA and IB.</summary>
    public static IReadOnlyCollection<string> Soils => Table.Keys;

    /// <summary>Gamma Ih and gamma Iv of a building of use class II with five storeys or more, before any cap.</summary>
    public static (double Horizontal, double Vertical) ImportanceOfClassTwo(int storeys) => (1 + 0.06 * (storeys - 5), 1 + 0.04 * (storeys - 5));

    /// <summary>The acceleration at a site from the one that a map gives for rock, both in m/s2.</summary>
    /// <param name="soil">IA, IB, II or III.</param>
    /// <param name="reference">agR.</param>
    public static double AtSite(string soil, double reference)
    {
        double r = Guard.Positive(reference) / StandardGravity.Acceleration;
        return reference * soil switch
        {
            "IA" => 1,
            "IB" => Math.Clamp(1.4 - r, 1, 1.2),
            "II" => Math.Clamp(2 - 2.5 * r, 1.1, 1.6),
            "III" => Math.Clamp(2.5 - 3 * r, 1.3, 2.4),
            _ => throw new ArgumentOutOfRangeException(nameof(soil), "The soil must be one of IA, IB, II, III."),
        };
    }

    /// <inheritdoc/>
    public override double Beta(double period, Component component = Component.Horizontal) => component == Component.Vertical
        ? Vertical.At(Math.Min(period, LastVerticalPeriod))
        : Math.Max(Horizontal.At(period), period > Horizontal.Corner ? LowerBound / K1 : 0);

    private protected override double ElasticBeta(double period, Component component) => (this with { K1 = 1 }).Beta(period, component);
}
