using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The DYNA layout of ESM, ITACA and AFAD: lines of KEY: value, then one sample a line.</summary>
internal static partial class EsmFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Interval()) is null || source.Find(Count()) is null)
        {
            return null;
        }

        var entries = source.Matches(Entry(), 0, RecordSource.LongestHeader).ToArray();
        (int Index, string Text) Stated(string key) =>
            entries.FirstOrDefault(entry => entry.Match.Groups[1].Value == key) is (var line, { } match) ? (line, match.Groups[2].Value.Trim(' ', ',')) : (0, "");
        var (kind, unit) = (Stated("DATA_TYPE"), Stated("UNITS"));
        if (kind.Text.Contains("SPECTR", StringComparison.OrdinalIgnoreCase))
        {
            throw source.At(kind.Index).RefuseKind($"this file holds {Spelling.Quote(kind.Text)}, not acceleration in time");
        }

        source.RefuseOtherKinds(kind.Text, kind.Index);
        var (index, count) = source.Number(Count(), "NDATA");
        var values = source.Samples(count, index, entries[^1].Index + 1);
        string name = Stated("STREAM").Text is { Length: > 0 } stream ? stream : "1";
        var channel = source.Channel(name, values, source.UnitIn(unit.Text, unit.Index), source.Number(Interval(), "SAMPLING_INTERVAL_S").Value, unit.Index);

        // The stream's first letters name the instrument, of which a station may have two.
        string? recording = source.Recording(Origin()) is { } origin ? $"{origin} {name[..^1]}" : null;
        return [channel.Described(Stated("STREAM").Text, recording) with { IsUncorrected = Stated("PROCESSING").Text.Equals("none", StringComparison.OrdinalIgnoreCase) }];
    }

    [GeneratedRegex(@"^([A-Z][A-Z0-9_/^]*):(.*)")]
    private static partial Regex Entry();

    [GeneratedRegex("^(?:EVENT_DATE_YYYYMMDD|EVENT_TIME_HHMMSS|NETWORK|STATION_CODE|LOCATION):(.*)")]
    private static partial Regex Origin();

    [GeneratedRegex("^NDATA:(.*)")]
    private static partial Regex Count();

    [GeneratedRegex("^SAMPLING_INTERVAL_S:(.*)")]
    private static partial Regex Interval();
}
