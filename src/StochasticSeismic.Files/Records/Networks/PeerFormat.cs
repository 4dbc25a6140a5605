using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>PEER's .AT2: lines of text that end with the count and the step, then the samples, several to a line.</summary>
internal static partial class PeerFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Sizes()) is not var (index, sizes))
        {
            return null;
        }

        // A plain table may borrow this line for its title.
        string[] next = [.. source.Lines.Skip(index + 1).Where(line => line.Length > 0).Take(1)];
        if (source.Lines[index].StartsWith('#') || (next is [var heading] && Labels.Heading(heading).Unit is not null))
        {
            return null;
        }

        Unit? unit = null;
        foreach (var (line, stated) in source.Matches(StatedUnit(), 0, index))
        {
            source.RefuseOtherKinds(source.Lines[line], line);
            unit = Labels.ParseUnit(stated.Groups["unit"].Value) ?? unit;
        }

        if (unit is null && index > 0)
        {
            source.RefuseOtherKinds(source.Lines[index - 1], index - 1);
        }

        int end = source.Find(Trailer(), index + 1, int.MaxValue)?.Index ?? int.MaxValue;
        var values = source.Samples(source.Positive(sizes.Groups["count"].Value, "NPTS", index), index, index + 1, end);
        var channel = source.Channel("1", values, unit, Numbers.Parse(sizes.Groups["step"].ValueSpan) ?? double.NaN, index);
        return [channel with { Direction = source.Find(Vertical(), 0, index) is null ? Direction.Unknown : Direction.Z }];
    }

    [GeneratedRegex(
        @"NPTS\s*=[\s,]*(?<count>\d+)[\s,]*DT\s*=\s*(?:,(?=[\s.]|0[.,]))?\s*(?<step>-?\d*[.,]?\d+(?:E[-+]?\d+)?)|^(?<count>\d+)[\s,]+(?<step>-?\d*[.,]?\d+(?:E[-+]?\d+)?)[\s,]+NPTS[\s,]*DT",
        RegexOptions.IgnoreCase)]
    private static partial Regex Sizes();

    [GeneratedRegex(@"(?:units[\s,]+(?:of|are)|acceleration\s+in(?!\s+units))[\s,]+(?<unit>[^\s,]+)", RegexOptions.IgnoreCase)]
    private static partial Regex StatedUnit();

    [GeneratedRegex(@"^\*\*\*\s*[a-z]", RegexOptions.IgnoreCase)]
    private static partial Regex Trailer();

    [GeneratedRegex(@",\s*(?:UP|DWN|DOWN|UD|V|VER|VRT|VERT\w*|Z)\s*(?:\(.*\))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Vertical();
}
