using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>CSMIP's Volume 2: for each channel a header, then blocks of acceleration, velocity and displacement, then a line that starts with /&amp;.</summary>
internal static partial class CsmipFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is not var (top, _))
        {
            return source.Find(OtherVolume(), 0, 1) is null ? null : throw source.At(0).Refuse("this is CSMIP's Volume 1 or 3; give the corrected accelerogram, Volume 2");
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
                    double step = source.Positive(block.Groups["step"].Value, "the step", index);
                    channels.Add(source.Channel($"{name.Groups[1]}: {name.Groups[2]}", values, Labels.ParseUnit(block.Groups["unit"].Value), step, index));
                }
            }

            if (channels.Count == before)
            {
                throw source.At(title).Refuse("this channel has no block of acceleration; the file may have been cut off");
            }
        }

        return channels;
    }

    [GeneratedRegex(@"^Corrected accelerogram.*\bChan\s*(\d+):\s*(\S+(?: Deg)?)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex("^(?:Uncorrected accelerogram data|Response and Fourier amplitude spectra)", RegexOptions.IgnoreCase)]
    private static partial Regex OtherVolume();

    [GeneratedRegex(@"^(?<count>\d+) points of (?<kind>\w+) data equally spaced at\s*(?<step>\S+)\s+sec(?:.*?(?:\bin|units:)\s+(?<unit>[^\s)]+))?", RegexOptions.IgnoreCase)]
    private static partial Regex Block();

    [GeneratedRegex("^(?:/&|Corrected accelerogram)", RegexOptions.IgnoreCase)]
    private static partial Regex End();
}
