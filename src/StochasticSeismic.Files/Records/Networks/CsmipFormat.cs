using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Volume 2 of CSMIP and of USC: for each channel a header, then blocks of acceleration, velocity and displacement, then a line that starts with /&amp;.</summary>
internal static partial class CsmipFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is not var (top, _))
        {
            return null;
        }

        var channels = new List<RecordChannel>();
        foreach (var (title, name) in source.Matches(Title(), top))
        {
            int end = source.Find(End(), title + 1, int.MaxValue)?.Index ?? int.MaxValue;
            var blocks = source.Matches(Block(), title, end).ToArray();
            int before = channels.Count;
            foreach (var (i, (index, block)) in blocks.Index())
            {
                // All blocks are counted, since a file that is cut in any of them has lost the channels after it.
                var values = source.Samples(source.Positive(block.Groups["count"].Value, "the count", index), index, index + 1, i + 1 < blocks.Length ? blocks[i + 1].Index : end);
                if (Labels.NamesAcceleration(block.Groups["kind"].Value))
                {
                    double? step = source.Settle(new Stated<double?>(TitleStep.Parse(block.Groups["step"].Value), index));
                    string label = name.Groups["label"].Value;
                    string numbered = name.Groups["number"].Success ? $"{name.Groups["number"]}: {label}" : label;
                    var channel = source.Channel(numbered, values, source.UnitIn(block.Groups["unit"].Value, index), step, index);
                    channels.Add(channel.Described(label, source.Recording(Origin(), title, index)));
                }
            }

            if (channels.Count == before)
            {
                throw source.At(title).Refuse("this channel has no block of acceleration; the file may have been cut off");
            }
        }

        return channels;
    }

    /// <summary>The station and the start of its recording, which Volumes 1 and 2 give alike.</summary>
    [GeneratedRegex(@"(^Station (?:No\.|Id\.|USC#)\s*\S+|(?<=(?:Start|Trigger) time:).*?\d:\d\d|^[A-Z]+ \d+, \d{4}\s+-?\d+:?\d\d)", RegexOptions.IgnoreCase)]
    public static partial Regex Origin();

    [GeneratedRegex(@"^Corrected accelerogram.*\b(?:Chan\s*(?<number>\d+):\s*|COMP\s+)(?<label>\S+(?: Deg)?)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(
        @"^(?<count>\d+) points of (?<kind>\w+) data equally spaced at\s*(?<step>\S+\s+\w+)"
        + @"(?:.*?(?:\bin(?: units(?: of)?)?|units:)\s+(?<unit>.+?)\.?\s*(?:\(\d+[a-z]\d.*)?$)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Block();

    [GeneratedRegex("^(?:/&|Corrected accelerogram)", RegexOptions.IgnoreCase)]
    private static partial Regex End();
}
