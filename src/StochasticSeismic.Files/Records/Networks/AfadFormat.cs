using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The older layout of Turkey's AFAD: a header, then three columns in the unit that its line of peaks names.</summary>
internal static partial class AfadFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is null)
        {
            return null;
        }

        var (index, count) = source.Number(Count(), "NUMBER OF DATA");
        double step = source.Number(Interval(), "SAMPLING INTERVAL").Value;
        var (heading, names) = source.Find(Heading()) ?? throw source.At(index).Refuse("the heading N-S E-W U-D is missing; the file may have been cut off");
        var unit = source.Find(Peaks()) is var (line, peaks) ? source.UnitIn(peaks.Groups[1].Value, line) : null;
        var values = source.Values(heading + 1);
        return values.Count == 3 * count
            ? [.. names.Groups[1].Captures.Select((name, column) => source.Channel(name.Value, [.. values.Where((_, i) => i % 3 == column)], unit, step, index))]
            : throw source.Miscounted(count, values.Count < 3 * count ? values.Count / 3 : (values.Count + 2) / 3, index);
    }

    [GeneratedRegex("^STRONG GROUND MOTION RECORDS OF T")]
    private static partial Regex Title();

    [GeneratedRegex(@"^NUMBER OF DATA\s*:(.*)")]
    private static partial Regex Count();

    [GeneratedRegex(@"^SAMPLING INTERVAL \(sec\)\s*:(.*)")]
    private static partial Regex Interval();

    [GeneratedRegex(@"PGA VALUES \((.+?)\)")]
    private static partial Regex Peaks();

    [GeneratedRegex(@"^(?:(N-S|E-W|U-D)[\s,]*){3}$")]
    private static partial Regex Heading();
}
