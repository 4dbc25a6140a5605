using System.Globalization;
using System.Text.RegularExpressions;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>Reads a hazard curve: levels of shaking, and the annual rates or the return periods of exceeding them.</summary>
internal static partial class HazardTable
{
    private static readonly string[] RateNames =
    [
        "rate", "annual_rate", "annual_frequency", "rate_of_exceedance", "annual_rate_of_exceedance", "annual_frequency_of_exceedance", "annual_exceedance_rate",
        "exceedance_rate", "mean_annual_rate", "mean_annual_frequency", "rate_per_year", "lambda", "afe", "mafe",
        "годовая_частота", "частота_превышения", "годовая_частота_превышения",
    ];

    private static readonly string[] PeriodNames = ["return_period", "return_period_years", "return_period_yr", "период_повторяемости", "повторяемость"];

    /// <summary>The curve, whether its levels are Sa rather than peak accelerations, and the period of that Sa in s if the heading states it.</summary>
    public static (HazardCurve Curve, bool IsSpectral, double? Period) Read(string path, Action<string>? warn)
    {
        var table = Table.Read(path, [.. RateNames, .. PeriodNames], warn);
        var header = table.Place.At(table.Header.Line);
        var (level, unit, isSpectral, period) = LevelColumn(table, header);
        bool isPeriod = table.Column(RateNames) < 0;
        int rate = table.Column(isPeriod ? PeriodNames : RateNames);
        if (!(isPeriod ? Years() : PerYear()).IsMatch(table.UnitOf(rate)))
        {
            throw header.Refuse($"the column {Spelling.Quote(table.Header[rate])} must be {(isPeriod ? "in years" : "a rate for one year")}");
        }

        // A hazard program writes zero for the levels that none of its earthquakes reach.
        bool IsNever(CsvRow row) => isPeriod ? Infinite().IsMatch(row[rate]) : table.Number(row, rate) == 0;
        CsvRow[] rows = [.. table.Rows.OrderBy(row => table.Positive(row, level))];
        int kept = Array.FindLastIndex(rows, row => !IsNever(row)) + 1;
        if (kept < rows.Length)
        {
            warn?.Invoke($"{table.Place.At(rows[kept].Line)}: the rows with a rate of zero, from this level up, are dropped; the curve runs on straight from its last two points");
        }

        var points = rows[..kept].Select(row => (Row: row, Level: unit.ToSi(table.Positive(row, level)), Rate: Math.Pow(table.Positive(row, rate), isPeriod ? -1 : 1))).ToList();
        foreach (var (_, higher) in points.Zip(points.Skip(1)).Where(pair => pair.Second.Level == pair.First.Level || pair.Second.Rate > pair.First.Rate))
        {
            throw table.Refuse(higher.Row, rate, "each level must differ from the others, and a higher one must be rarer");
        }

        return points.Count < 2
            ? throw header.Refuse("a hazard curve needs at least two rows with a rate above zero")
            : (new(points.Select(point => (point.Level, point.Rate))), isSpectral, period);
    }

    private static (int Column, Unit Unit, bool IsSpectral, double? Period) LevelColumn(Table table, Place header)
    {
        var (column, heading) = table.Header.Cells.Select(cell => Level().Match(cell)).Index().FirstOrDefault(cell => cell.Item.Success);
        string text = heading?.Groups["unit"].Value ?? throw header.Refuse("a column must be named pga or sa, with its unit, as in pga_g or sa_m_s2");
        return UnitText.Parse(text) is { } unit && unit.Is(Dimension.Acceleration)
            ? (column, unit, heading.Groups["spectral"].Success, PeriodIn(heading.Groups["period"], header))
            : throw header.Refuse($"{Spelling.Quote(text)} is not a known unit; it must be {Dimension.Acceleration.Wanted}");
    }

    private static double? PeriodIn(Group stated, Place header) =>
        !stated.Success ? null
        : double.TryParse(stated.Value.Replace(',', '.'), CultureInfo.InvariantCulture, out double period) && period is >= 0.01 and <= 100 ? period
        : throw header.Refuse("the period of Sa must be from 0.01 to 100 s; for a period of zero, name the column pga");

    [GeneratedRegex(
        @"^(?:pga|peak ground acceleration|пга|пиковое ускорение|(?<spectral>p?sa|spectral acceleration)(?:_t1| ?\((?:t1|(?:t ?= ?)?(?<period>[\d.,]+) ?s?)\))?)[\s_,]*[\s_,(\[](?<unit>[^)\]]+)[)\]]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Level();

    [GeneratedRegex("^(?:|a|y|yrs?|years?|год|годы|лет)$", RegexOptions.IgnoreCase)]
    private static partial Regex Years();

    [GeneratedRegex(@"^(?:|-|(?:1? ?/ ?|per |в )(?:a|y|yr|year|год)|(?:a|y|yr|year|год)\^?-1)$", RegexOptions.IgnoreCase)]
    private static partial Regex PerYear();

    [GeneratedRegex("^(?:inf(?:inity)?|∞)$", RegexOptions.IgnoreCase)]
    private static partial Regex Infinite();
}
