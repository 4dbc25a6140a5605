using System.Text.RegularExpressions;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Reads what a sample of Kz is to be judged against: a hazard curve, and the check of FEMA P-695.</summary>
internal static partial class AssessmentReader
{
    private static readonly string[] RateNames = ["rate", "annual_rate", "return_period"];

    /// <param name="hazard">The path of a table of levels and their annual rates.</param>
    /// <param name="p695">Its table of keys.</param>
    /// <param name="period">The period to take if that has none, in s.</param>
    /// <param name="warn">Receives warnings.</param>
    public static Assessment Read(string? hazard, TomlValue? p695, Func<double>? period, Action<string>? warn)
    {
        var (curve, isSpectral) = hazard is null ? default : ReadHazard(Table.Read(hazard, RateNames, warn));
        var check = p695 is null ? null : ReadCheck(p695.Table("period", "ductility", "smt", "ratings", "category", "three_dimensional"), period);
        return new() { Hazard = curve, HazardIsSpectral = isSpectral, P695 = check };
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

    private static (HazardCurve?, bool) ReadHazard(Table table)
    {
        var header = table.Place.At(table.Header.Line);
        var (level, heading) = table.Header.Cells.Select(cell => Level().Match(cell)).Index().FirstOrDefault(cell => cell.Item.Success);
        var unit = heading is null
            ? throw header.Refuse("a column must be named pga or sa, with its unit, as in pga_g or sa_m_s2")
            : Unit.Parse(heading.Groups["unit"].Value.Replace('_', '/').ToLowerInvariant(), Dimension.Acceleration, header.Refuse);
        int rate = table.Column(RateNames);
        bool isPeriod = rate == table.Column("return_period");
        var points = table.Rows.Select(row => (Row: row, Level: unit.ToSi(table.Positive(row, level)), Rate: Math.Pow(table.Positive(row, rate), isPeriod ? -1 : 1))).OrderBy(point => point.Level).ToList();
        foreach (var (_, higher) in points.Zip(points.Skip(1)).Where(pair => pair.Second.Level == pair.First.Level || pair.Second.Rate > pair.First.Rate))
        {
            throw table.Refuse(higher.Row, rate, "each level must differ from the others, and a higher one must be rarer");
        }

        return points.Count < 2
            ? throw header.Refuse("a hazard curve needs at least two rows")
            : (new(points.Select(point => (point.Level, point.Rate))), heading.Groups["measure"].Value.Equals("sa", StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(@"^(?<measure>pga|sa)(?:_t1)?[\s_,(\[]+(?<unit>[^)\]]+)[)\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Level();
}
