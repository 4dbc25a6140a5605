using MathNet.Numerics.Distributions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Statistics;

/// <summary>The seismic design categories of FEMA P-695.</summary>
public enum DesignCategory
{
    /// <summary>B, C, and the lower bound of D.</summary>
    BelowDMax,

    /// <summary>The upper bound of D.</summary>
    DMax,
}

/// <summary>A collapse margin, and the margins that FEMA P-695 asks for.</summary>
/// <param name="Ratio">CMR: the median collapse intensity over the maximum considered one, times 1.2 for a space frame under two components.</param>
/// <param name="ShapeFactor">SSF.</param>
/// <param name="Uncertainty">The total, beta.</param>
/// <param name="NeededOfGroup">ACMR at a 10 % chance of collapse, which the mean of a group of models must reach.</param>
/// <param name="NeededOfEach">ACMR at 20 %, which each model must reach.</param>
public sealed record CollapseMargin(double Ratio, double ShapeFactor, double Uncertainty, double NeededOfGroup, double NeededOfEach)
{
    /// <summary>ACMR.</summary>
    public double Adjusted => Ratio * ShapeFactor;
}

/// <summary>The acceptance check of FEMA P-695. Its shape factor is calibrated to that report's own far-field records.</summary>
public sealed record FemaP695
{
    /// <summary>The fundamental period, in s.</summary>
    public required double Period { get; init => field = Guard.Positive(value, nameof(Period)); }

    /// <summary>The period-based ductility from a pushover, 1 or more.</summary>
    public required double Ductility { get; init => field = Guard.Within(value, 1, 1000, nameof(Ductility)); }

    /// <summary>S_MT: the spectral acceleration of the maximum considered earthquake at that period, in m/s2.</summary>
    public required double MaximumConsidered { get; init => field = Guard.Positive(value, nameof(MaximumConsidered)); }

    /// <summary>The ratings A to D of the design requirements, the test data and the model, such as "BBC".</summary>
    public required string Ratings { get; init => field = AreRatings(value) ? value : throw new ArgumentException("Three letters from A to D are needed.", nameof(Ratings)); }

    /// <summary>The category that sets the expected spectral shape.</summary>
    public required DesignCategory Category { get; init; }

    /// <summary>Whether a space frame was shaken by two components at once.</summary>
    public bool IsThreeDimensional { get; init; }

    /// <summary>Whether a text is three of the capitals A to D.</summary>
    public static bool AreRatings(string text) => text.Length == 3 && text.All(letter => letter is >= 'A' and <= 'D');

    /// <summary>The margin for a median spectral acceleration at collapse, in m/s2.</summary>
    public CollapseMargin Check(double medianAtCollapse)
    {
        double records = Math.Min(0.1 + 0.1 * Ductility, 0.4);
        double total = Math.Round(40 * Math.Sqrt(records * records + Ratings.Sum(letter => Math.Pow(letter switch { 'A' => 0.1, 'B' => 0.2, 'C' => 0.35, _ => 0.5 }, 2)))) / 40;
        double slope = Ductility >= 8 ? 0.32 : 0.14 * Math.Pow(Ductility - 1, 0.42), shape = (Category == DesignCategory.DMax ? 1.5 : 1) - Math.Clamp(0.6 * (1.5 - Period), 0, 0.6);
        double Needed(double probability) => Math.Exp(-total * Normal.InvCDF(0, 1, probability));
        return new((IsThreeDimensional ? 1.2 : 1) * medianAtCollapse / MaximumConsidered, Math.Exp(slope * shape), total, Needed(0.1), Needed(0.2));
    }
}
