using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>China's CSMNC: lines of text with the component, the unit, the count and the step, then the samples, several to a line.</summary>
internal static partial class CsmncFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Sizes()) is not var (index, sizes) || source.Find(Quantity(), 0, index) is not var (line, quantity))
        {
            return null;
        }

        source.RefuseOtherKinds(source.Lines[line], line);
        double count = source.Positive(sizes.Groups["count"].Value, "the count", index);
        int first = source.Find(NumberLine.OnlyNumbers(), index)?.Index ?? throw source.Miscounted(count, 0, index);
        double? step = source.Settle(new Stated<double?>(TitleStep.Parse(sizes.Groups["step"].Value), index));
        string? name = source.Text(Component(), 0, index);
        var channel = source.Channel(name ?? "1", source.Samples(count, index, first), source.UnitIn(quantity.Groups[1].Value, line), step, line);
        return [channel.Described(name, source.Recording(Origin(), 0, index)) with { IsUncorrected = source.Lines[line].StartsWith("UN", StringComparison.Ordinal) }];
    }

    [GeneratedRegex(@"^NO\. OF POINTS:\s*(?<count>\d+)\s+EQUALLY SPACED INTERVALS OF:\s*(?<step>.+)")]
    private static partial Regex Sizes();

    [GeneratedRegex(@"\bUNIT:\s*(.+)")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"^COMP\.\s*(\S+)")]
    private static partial Regex Component();

    [GeneratedRegex(@"^(STATION:.*|OBSERVING POINT:.*|\d+\s.*\sBTM)")]
    private static partial Regex Origin();
}
