using System.Text.RegularExpressions;
using MathNet.Numerics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>A response spectrum as a user gives it.</summary>
/// <param name="At">Its value at a period in s.</param>
/// <param name="IsFactor">Whether that is a dynamic factor, and not an acceleration in m/s2.</param>
/// <param name="First">The shortest period at which it is known.</param>
/// <param name="Last">The longest.</param>
internal sealed record SpectrumCurve(Func<double, double> At, bool IsFactor, double First = 0, double Last = TargetSpectrum.GreatestPeriod)
{
    /// <summary>The curve times a factor, over a list of two periods, or by default over as much of the usual range as it covers.</summary>
    public TargetSpectrum Target(double factor, TomlValue? range, double damping, Func<string, InputException> refuse)
    {
        double[]? given = range?.List(2).Select(end => end.Within(Dimension.Time, Math.Max(First, TargetSpectrum.LeastPeriod), Math.Min(Last, TargetSpectrum.GreatestPeriod))).ToArray();
        double shortest = given?[0] ?? Math.Max(First, TargetSpectrum.UsualShortest), longest = given?[1] ?? Math.Min(Last, TargetSpectrum.UsualLongest);
        return longest >= 1.5 * shortest
            ? new(period => factor * At(period), shortest, longest, damping)
            : throw (range is null ? refuse : range.Refuse)(Invariant($"the periods to match run from {shortest} to {longest} s; the longest must be at least 1.5 times the shortest"));
    }
}

/// <summary>Reads a table of periods and spectral values, saved in any of the ways that a plain record may be.</summary>
internal static partial class SpectrumFile
{
    /// <summary>A misfit that draws a warning.</summary>
    public const double PoorMatch = 0.15;

    /// <summary>Straight between its rows. The unit is for a table that does not state one.</summary>
    public static SpectrumCurve Read(string path, TomlValue? unit, Action<string> warn)
    {
        var source = new RecordSource(new Place(path), TextFile.Read(path, warn).Split('\n'), new() { Warn = warn });
        var grid = new Grid(source);
        var header = new PlainHeader(source, grid);
        int Only(Regex name, int usual) => header.Headings.Index().Where(heading => name.IsMatch(heading.Item)).ToArray() is [var only] ? only.Index
            : grid.Columns.Length == 2 ? grid.Columns[usual]
            : throw source.At(header.Index).Refuse("a spectrum needs two columns, period and value; among more, name them period and sa, or period and beta");
        int periods = Only(Period(), 0), values = Only(Value(), periods == grid.Columns[0] ? 1 : 0);
        string heading = header.Headings.ElementAtOrDefault(values) ?? "", first = header.Headings.ElementAtOrDefault(periods) ?? "";
        Unit? own = Labels.Heading(heading).Unit ?? header.Unit, asked = unit is null ? null : Unit.Parse(unit.Text(), Dimension.Acceleration, unit.Refuse);
        bool isFactor = Factor().IsMatch(heading) && Labels.Heading(heading).Unit is null, isFrequency = Frequency().IsMatch(first);
        var scale = isFactor ? null : (own ?? asked) switch
        {
            null => throw source.At(header.Index).Refuse("the table does not state its unit; name the column such as sa_g, sa_m_s2 or beta, or give spectrum_unit (for record, --spectrum-unit)"),
            var stated when !stated.Is(Dimension.Acceleration) => throw source.At(header.Index).Refuse($"the unit is that of {Dimension.NameOf(stated.Powers)}, not of an acceleration"),
            var stated when asked is not null && asked.ToSi(1) != stated.ToSi(1) => throw unit!.Refuse($"{path} states its own unit, and this contradicts it"),
            var stated => stated,
        };

        var points = new SortedDictionary<double, double>();
        var time = Labels.Heading(first).Unit;
        foreach (var row in grid.Rows)
        {
            InputException Refuse(int column, string cause) => source.At(row.Index).Refuse($"{Spelling.Quote(row.Cell(column))} in column {Invariant($"{column + 1}")}: {cause}");
            double at = row.Value(periods) is >= 0 and < 1e9 and var number && (number > 1e-9 || !isFrequency) ? number : throw Refuse(periods, "it must be a period, or a frequency above zero");
            double value = row.Value(values) is > 1e-9 and < 1e9 and var ordinate ? scale?.ToSi(ordinate) ?? ordinate : throw Refuse(values, "it must be a number above zero");
            at = isFrequency ? 1 / at : time.Is(Dimension.Time) ? time!.ToSi(at) : at;
            points[at] = points.GetValueOrDefault(at, value) == value ? value : throw Refuse(periods, "this period is given twice, with different values");
        }

        return points.Count >= 2
            ? new(Interpolate.Linear(points.Keys, points.Values).Interpolate, isFactor, points.Keys.First(), points.Keys.Last())
            : throw source.At(grid.Rows[0].Index).Refuse("a spectrum needs at least two rows");
    }

    /// <summary>Matches a record that moves, and warns if it could not be brought near.</summary>
    public static Accelerogram? Match(Accelerogram? record, TargetSpectrum target, Place place, Action<string> warn)
    {
        if (record is not { Peak: > 0 })
        {
            return record;
        }

        if (record.Duration < target.Longest || record.Duration > 1e6 * target.Shortest / 8 || record.Samples.Count < 10)
        {
            throw place.Refuse(Invariant($"a record of {record.Duration:G4} s cannot be matched from {target.Shortest} to {target.Longest} s; it must last from the longest period to 125,000 times the shortest"));
        }

        var matched = record.MatchedTo(target);
        if (target.Misfit(matched) is > PoorMatch and var misfit)
        {
            warn(Invariant($"{place}: after matching, its spectrum is still {100 * misfit:F0} % from the target"));
        }

        return matched;
    }

    [GeneratedRegex(@"^(?:t|т|period\w*|период\w*|f|freq\w*|частота)(?:$|[\s_,(\[/])", RegexOptions.IgnoreCase)]
    private static partial Regex Period();

    [GeneratedRegex(@"^(?:f|freq\w*|частота)(?:$|[\s_,(\[/])|(?:hz|гц)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Frequency();

    [GeneratedRegex(@"^(?:p?sa|se|beta|β|бета)(?:$|[\s_,(\[/])", RegexOptions.IgnoreCase)]
    private static partial Regex Value();

    [GeneratedRegex("^(?:beta|β|бета|коэф)", RegexOptions.IgnoreCase)]
    private static partial Regex Factor();
}
