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
        source.RefuseOtherKinds(kind.Text, kind.Index);
        var (index, count) = source.Number(Count(), "NDATA");
        var values = source.Samples(count, index, entries[^1].Index + 1);
        string name = Stated("STREAM").Text is { Length: > 0 } stream ? stream : "1";
        return [source.Channel(name, values, Labels.ParseUnit(unit.Text), source.Number(Interval(), "SAMPLING_INTERVAL_S").Value, unit.Index)];
    }

    [GeneratedRegex(@"^([A-Z][A-Z0-9_/^]*):(.*)")]
    private static partial Regex Entry();

    [GeneratedRegex("^NDATA:(.*)")]
    private static partial Regex Count();

    [GeneratedRegex("^SAMPLING_INTERVAL_S:(.*)")]
    private static partial Regex Interval();
}
