using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The older layout of Italy's ITACA: lines of key : value, one that names the quantity and its unit, then five samples to a line.</summary>
internal static partial class ItacaFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Step()) is null || source.Find(Count()) is null || source.Find(Series()) is not var (line, series))
        {
            return null;
        }

        source.RefuseOtherKinds(source.Lines[line], line);
        var (index, count) = source.Number(Count(), "Number of Data");
        string? name = source.Text(Component(), 0, line);
        var channel = source.Channel(name ?? "1", source.Samples(count, index, line + 1), source.UnitIn(series.Groups[1].Value, line), source.Number(Step(), "Time Increment").Value, line);
        return [channel.Described(name, source.Recording(Origin(), 0, line))];
    }

    [GeneratedRegex(@"^Time Increment \(s\)\s*:(.*)")]
    private static partial Regex Step();

    [GeneratedRegex(@"^Number of Data\s*:(.*)")]
    private static partial Regex Count();

    [GeneratedRegex(@"^\w+ time series in (.+)")]
    private static partial Regex Series();

    [GeneratedRegex(@"^Orientation\s*:\s*(\S+)")]
    private static partial Regex Component();

    [GeneratedRegex("^(?:Event Date|Station Code)[^:]*:(.*)")]
    private static partial Regex Origin();
}
