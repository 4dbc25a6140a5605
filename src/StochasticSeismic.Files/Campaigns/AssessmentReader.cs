using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Reads what a sample of Kz is to be judged against: a hazard curve, and the check of FEMA P-695.</summary>
internal static class AssessmentReader
{
    /// <param name="hazard">The path of a table of levels and their annual rates.</param>
    /// <param name="p695">Its table of keys.</param>
    /// <param name="period">The period to take if that has none, in s.</param>
    /// <param name="warn">Receives warnings.</param>
    public static Assessment Read(string? hazard, TomlValue? p695, Func<double>? period, Action<string>? warn)
    {
        var (curve, isSpectral, statedPeriod) = hazard is null ? default : HazardTable.Read(hazard, warn);
        var check = p695 is null ? null : ReadCheck(p695.Table("period", "ductility", "smt", "ratings", "category", "three_dimensional"), period);
        return new() { Hazard = curve, HazardIsSpectral = isSpectral, HazardPeriod = statedPeriod, P695 = check };
    }

    private static FemaP695 ReadCheck(TomlTable table, Func<double>? period) => new()
    {
        Period = table["period"] is null && period is not null ? period() : table.Required("period").Within(Dimension.Time, 0.01, 100),
        Ductility = table.Required("ductility").Within(Dimension.Ratio, 1, 1000),
        MaximumConsidered = table.Required("smt").Positive(Dimension.Acceleration),
        Ratings = table.Required("ratings").Text().ToUpperInvariant() is var ratings && FemaP695.AreRatings(ratings)
            ? ratings
            : throw table.Required("ratings").Refuse("it must be three letters from A to D: for the design requirements, the test data and the model"),
        Category = table.Required("category").Choice(("Dmax", DesignCategory.DMax), ("Dmin", DesignCategory.BelowDMax), ("C", DesignCategory.BelowDMax), ("B", DesignCategory.BelowDMax)),
        IsThreeDimensional = table["three_dimensional"]?.Flag() ?? false,
    };
}
