using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>COSMOS 1.20: for each channel text, integers, reals, comments and samples, each part announced by a line. Channels that are not acceleration are passed over.</summary>
internal static partial class CosmosFormat
{
    /// <summary>Indices from 0 in the real header: the step of these samples in ms, and the recorder's in s.</summary>
    private const int StepInMilliseconds = 61, RecordedStep = 33;

    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is not var (top, _))
        {
            return null;
        }

        int[] starts = [.. source.Matches(Title()).Select(title => title.Index), int.MaxValue];
        RecordChannel[] channels = [.. starts.Zip(starts[1..], (start, end) => Channel(source, start, end)).OfType<RecordChannel>()];
        return channels.Length > 0 ? channels : throw source.At(top).Refuse($"this file holds {Spelling.Quote(source.Lines[top].Split('(')[0].Trim())}, not acceleration in time");
    }

    private static RecordChannel? Channel(RecordSource source, int start, int end)
    {
        if (!Labels.NamesAcceleration(source.Lines[start]))
        {
            return null;
        }

        (int Index, Match Match) Part(Regex pattern, string name) =>
            source.Find(pattern, start, end) ?? throw source.At(start).Refuse($"this channel has no line that announces its {name}; the file may have been cut off");
        var reals = source.Values(Part(Reals(), "real header").Index + 1, Part(Comments(), "comments").Index);
        var (index, data) = Part(Data(), "samples");
        var last = source.Find(End(), index, end);
        var values = source.Samples(source.Positive(data.Groups["count"].Value, "the count", index), index, index + 1, last?.Index ?? end);
        var unit = Labels.ParseUnit(data.Groups["unit"].Value) ?? throw source.At(index).Refuse(
            $"the unit is {Spelling.Quote(data.Groups["unit"].Value.Trim())}, not one of acceleration; give a processed file, V1 or V2");
        double? step = reals.ElementAtOrDefault(StepInMilliseconds) is > 0 and var ms ? ms / 1000 : reals.ElementAtOrDefault(RecordedStep) is > 0 and var s ? s : null;
        string name = (source.Find(Code(), start, index) ?? source.Find(Orientation(), start, index))?.Match.Groups[1].Value ?? "1";
        return source.Channel(name, values, unit, step, index);
    }

    [GeneratedRegex(@"\(Format v\d\d\.\d\d with\s+\d+ text lines", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"^\d+\s+Real-header values", RegexOptions.IgnoreCase)]
    private static partial Regex Reals();

    [GeneratedRegex(@"^\d+\s+Comment line", RegexOptions.IgnoreCase)]
    private static partial Regex Comments();

    [GeneratedRegex(@"^(?<count>\d+)\s+[a-z. ]+(?:pts|points).*units\s*=(?<unit>[^(,]*)", RegexOptions.IgnoreCase)]
    private static partial Regex Data();

    [GeneratedRegex("^End-of-data", RegexOptions.IgnoreCase)]
    private static partial Regex End();

    [GeneratedRegex(@"<SCNL>\s*\w+\.(\w+)")]
    private static partial Regex Code();

    [GeneratedRegex(@"^Sta Chan[^:]*:\s*([^\s(]+(?: Deg)?)", RegexOptions.IgnoreCase)]
    private static partial Regex Orientation();
}
