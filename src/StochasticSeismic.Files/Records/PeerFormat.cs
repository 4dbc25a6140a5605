using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>PEER's .AT2: lines of text that end with the count and the step, then the samples, several to a line.</summary>
internal static partial class PeerFormat
{
    private const int LongestHeader = 40;

    /// <summary>Null if the file has no line with NPTS and DT.</summary>
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        var (index, sizes) = source.Lines.Take(LongestHeader).Select(line => Sizes().Match(line)).Index().FirstOrDefault(line => line.Item.Success);
        if (sizes is null)
        {
            return null;
        }

        Unit? unit = null;
        for (int i = 0; i < index; i++)
        {
            if (StatedUnit().Match(source.Lines[i]) is { Success: true } stated && RecordSource.ParseUnit(stated.Groups["unit"].Value) is { } known)
            {
                source.RefuseOtherKinds(source.Lines[i], i);
                unit = known;
            }
        }

        double? count = Numbers.Parse(sizes.Groups["count"].ValueSpan), step = Numbers.Parse(sizes.Groups["step"].ValueSpan);
        var values = Samples(source, index + 1);

        // Some writers fill the last line with zeros.
        bool padded = values.Count - count is > 0 and < 8 && values.Skip((int)count!).All(value => value == 0);
        return values.Count == count || padded
            ? [source.Channel("1", values[..(int)count!], unit, step ?? double.NaN, index)]
            : throw source.At(index).Refuse(Invariant(
                $"the header promises {sizes.Groups["count"]} samples and the file has {values.Count}{(values.Count < count ? "; it has been cut off" : "")}"));
    }

    private static List<double> Samples(RecordSource source, int first)
    {
        var values = new List<double>();
        for (int i = first; i < source.Lines.Length && !source.Lines[i].TrimStart().StartsWith("***", StringComparison.Ordinal); i++)
        {
            foreach (string word in Gap().Split(source.Lines[i]).Where(word => word.Length > 0))
            {
                values.Add(Numbers.Parse(word) ?? throw source.At(i).Refuse($"{Spelling.Quote(word)} is not a finite number"));
            }
        }

        return values;
    }

    /// <summary>White space, or the point where a negative number runs into the one before.</summary>
    [GeneratedRegex(@"\s+|(?<=\d)(?=-)")]
    private static partial Regex Gap();

    [GeneratedRegex(
        @"NPTS\s*=\s*(?<count>\d+)[\s,;]*DT\s*=\s*(?<step>-?\d*[.,]?\d+(?:E[-+]?\d+)?)|^\s*(?<count>\d+)[\s,]+(?<step>[-+.\dE]+)\s+NPTS\s*,?\s*DT",
        RegexOptions.IgnoreCase)]
    private static partial Regex Sizes();

    [GeneratedRegex(@"(?:units\s+(?:of|are)|acceleration\s+in(?!\s+units))\s+(?<unit>\S+)", RegexOptions.IgnoreCase)]
    private static partial Regex StatedUnit();
}
