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

        // A plain table may borrow this line for its title. It has headings, or a time and a sample on each of so many rows.
        string[] rows = [.. source.Lines.Skip(index + 1).Where(line => line.Length > 0)];
        string first = rows.FirstOrDefault("");
        bool hasTimes = rows.Length == Numbers.Parse(sizes.Groups["count"].Value) && first.AsSpan().ContainsAny(' ', ',') && Numbers.Parse(first) is null;
        if (source.Lines[index].StartsWith('#') || Labels.Heading(first).Unit is not null || hasTimes)
        {
            return null;
        }

        var titles = new Titles(source, [.. Enumerable.Range(0, index)]);
        var unit = TitleUnit.OfSamples(titles);
        if (index > 0)
        {
            int line = unit?.Index ?? index - 1;
            source.RefuseOtherKinds(source.Lines[line], line);
        }

        TitleFactor.WarnNotApplied(titles);
        int end = source.Find(Trailer(), index + 1, int.MaxValue)?.Index ?? int.MaxValue;
        var values = source.Samples(source.Positive(sizes.Groups["count"].Value, "NPTS", index), index, index + 1, end);
        var channel = source.Channel("1", values, source.Settle(unit), Step(source, sizes, index), index);

        // A line reads: earthquake, date, station, component. A rotated record has two such lines, of the components that it was made from.
        var named = titles.Matches(Component()).Where(line => Orientation.Of(line.Match.Groups["label"].Value) is not null).ToArray();
        return named is [var only]
            ? [channel.Described(only.Match.Groups["label"].Value, string.Join(' ', NumberLine.Words(only.Before)).ToUpperInvariant())]
            : [channel.Described(TitleComponent.Label(titles), null)];
    }

    private static double? Step(RecordSource source, Match sizes, int index)
    {
        var digits = sizes.Groups["step"];
        double number = Numbers.Parse(digits.ValueSpan) ?? double.NaN;
        string after = sizes.Value.EndsWith("DT", StringComparison.OrdinalIgnoreCase) ? "" : source.Lines[index][(digits.Index + digits.Length)..];
        return number > 0 ? source.Settle(new Stated<double?>(TitleStep.Parse(Numbers.Exact(number) + after), index)) : number;
    }

    [GeneratedRegex(
        @"NPTS\s*=[\s,]*(?<count>\d+)[\s,]*DT\s*=\s*(?:,(?=[\s.]|0[.,]))?\s*(?<step>-?\d*[.,]?\d+(?:E[-+]?\d+)?)|^(?<count>\d+)[\s,]+(?<step>-?\d*[.,]?\d+(?:E[-+]?\d+)?)[\s,]+NPTS[\s,]*DT",
        RegexOptions.IgnoreCase)]
    private static partial Regex Sizes();

    [GeneratedRegex(@"^\*\*\*\s*[a-z]", RegexOptions.IgnoreCase)]
    private static partial Regex Trailer();

    [GeneratedRegex(@"(?:,\s*(?<label>[\w-]+)|\s(?<label>\w+) COMP\w*)\s*(?:\(.*\))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Component();
}
