using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>GeoNet's V1A and V2A: for each channel 16 lines of text, 40 integers, 60 reals, then acceleration, velocity and displacement with nothing between them.</summary>
internal static partial class GeoNetFormat
{
    /// <summary>Indices from 0 among the header's numbers. The counts of velocity and displacement follow that of acceleration.</summary>
    private const int HeaderNumbers = 100, Count = 33, Factor = 47, Step = 65;

    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is null || source.Find(Peak()) is null)
        {
            return null;
        }

        return [.. source.Sections(Title()).Select(section => Channel(source, section.Start, section.End))];
    }

    private static RecordChannel Channel(RecordSource source, int start, int end)
    {
        var peak = source.Find(Peak(), start, end);
        int first = source.Find(IntegerLine(), peak?.Index ?? start, end)?.Index ?? end;
        var numbers = source.Values(first, end);
        if (numbers.Count < HeaderNumbers || numbers[Count..(Count + 3)].Exists(count => count < 0 || !double.IsInteger(count)))
        {
            throw source.At(start).Refuse("this channel's header is damaged or has been cut off");
        }

        double promised = numbers[Count..(Count + 3)].Sum();
        int found = numbers.Count - HeaderNumbers;
        if (found != promised)
        {
            throw source.Miscounted(found < numbers[Count] ? numbers[Count] : promised, found, first + 3);
        }

        string name = source.Find(Component(), start, first)?.Match.Groups[1].Value ?? "1";

        // Raw readings are multiples of a unit that a line of the text names, and the header's numbers repeat.
        var unit = source.Find(Readings(), start, first) is var (line, readings)
            ? source.UnitIn(readings.Groups[1].Value, line)
            : source.UnitIn(peak?.Match.Groups[1].Value ?? "", peak?.Index ?? start)?.Times(numbers[Factor] > 0 ? numbers[Factor] : 1);
        var channel = source.Channel(name, numbers.Slice(HeaderNumbers, (int)numbers[Count]), unit, numbers[Step], peak?.Index ?? start);
        return channel.Described(name, source.Recording(Origin(), start, start + 1)) with { IsUncorrected = source.Lines[start].StartsWith("Un", StringComparison.OrdinalIgnoreCase) };
    }

    [GeneratedRegex(@"^(?:Un)?corrected accelerogram\b(?!.*\b(?:Chan\s*\d|COMP\s)| data)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"accelerogram\s+(\S+)", RegexOptions.IgnoreCase)]
    private static partial Regex Origin();

    [GeneratedRegex(@"in units of\s+(.+?)\s+at intervals", RegexOptions.IgnoreCase)]
    private static partial Regex Readings();

    [GeneratedRegex(@"^Acceleration:\s+peak\s*\S+\s+(\S+)", RegexOptions.IgnoreCase)]
    private static partial Regex Peak();

    [GeneratedRegex(@"^-?\d+(?:[\s,]+-?\d+){9}$")]
    private static partial Regex IntegerLine();

    [GeneratedRegex(@"^Component\s+(\S+)")]
    private static partial Regex Component();
}
