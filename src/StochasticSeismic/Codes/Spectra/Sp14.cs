namespace StochasticSeismic.Codes;

/// <summary>SP 14.13330, of Russia. The editions of 2014 and 2018 share their spectrum.</summary>
public sealed record Sp14 : FormulaCode
{
    private static readonly Dictionary<string, double> Corners = new() { ["I"] = 0.4, ["II"] = 0.4, ["III"] = 0.8, ["IV"] = 0.8 };

    /// <param name="edition">2014 or 2018.</param>
    /// <param name="soil">One of <see cref="Soils"/>.</param>
    /// <param name="intensity">7, 8 or 9.</param>
    /// <param name="importance">K0.</param>
    public Sp14(int edition, string soil, int intensity, double importance)
        : base(Invariant($"sp14-{edition}"), new() { Rise = 0.1, Corner = Row(Corners, soil), Decay = 0.5, Floor = 0.8 })
    {
        if (edition is not (2014 or 2018))
        {
            throw new ArgumentOutOfRangeException(nameof(edition), "The edition must be 2014 or 2018.");
        }

        Peak = Motions.Intensity.Peak(intensity);
        Importance = importance;
        VerticalRatio = 0.75;
        Rules = new() { SignificantShare = 0.05, LeastModes = 3, Combination = ModeCombination.Sp14, Eccentricity = 0.1, TorsionAbove = 30 };
    }

    /// <summary>The categories of soil.</summary>
    public static IReadOnlyCollection<string> Soils => Corners.Keys;

    /// <summary>Table 4.2 of the 2018 edition pairs K0 of 1.2 with 2, and 1.1 with 1.5.</summary>
    private protected override double UsualCheckImportance => Importance switch { 1.2 => 2, 1.1 => 1.5, var other => other };

    /// <summary>K psi is 1 for vertical action.</summary>
    private protected override double Reduction(Component component) => base.Reduction(component) / (component == Component.Vertical ? Dissipation : 1);
}
