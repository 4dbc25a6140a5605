using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>SLIST and TSPAIR, as ObsPy and EarthScope write them: for each trace a line that starts with TIMESERIES, then its samples, in TSPAIR each after its time.</summary>
internal static partial class TimeSeriesFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is null)
        {
            return null;
        }

        var samples = source with { Lines = Array.ConvertAll(source.Lines, line => Stamp().Replace(line, "")) };
        return [.. source.Sections(Title()).Select(section => Channel(samples, section.Start, section.End))];
    }

    private static RecordChannel Channel(RecordSource source, int start, int end)
    {
        var title = Title().Match(source.Lines[start]).Groups;
        var values = source.Samples(source.Positive(title["count"].Value, "the count", start), start, start + 1, end);

        // The name is network, station, location, channel and quality.
        string[] codes = title["name"].Value.Split('_');
        string name = codes.ElementAtOrDefault(3) is { Length: > 0 } code ? code : "1";
        var channel = source.Channel(name, values, source.UnitIn(title["unit"].Value, start), 1 / source.Positive(title["rate"].Value, "the rate", start), start);
        return channel.Described(name.Length == 3 ? name : null, $"{string.Join('_', codes.Take(3))} {name[..^1]} {title["minute"]}");
    }

    [GeneratedRegex(@"^TIMESERIES (?<name>[^,]*),\s*(?<count>\d+) samples,\s*(?<rate>\S+) sps,\s*(?<minute>[^,]{0,16})[^,]*,\s*(?:SLIST|TSPAIR)(?:,[^,]*(?:,\s*(?<unit>.*))?)?")]
    private static partial Regex Title();

    [GeneratedRegex(@"^\d{4}-\d\d-\d\dT[\d:.]+Z?[\s,]*")]
    private static partial Regex Stamp();
}
