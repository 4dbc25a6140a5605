using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>
/// Caltech's Volume 1, the uncorrected accelerogram, as CSMIP, USC, RENADIC and BHRC write it. For each channel: lines of text,
/// a header of integers and one of reals, then evenly spaced samples or pairs of time and sample.
/// </summary>
internal static partial class Volume1Format
{
    /// <summary>Where BHRC's header of reals has the samples a second, from 0.</summary>
    private const int BhrcRate = 6;

    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title(), 0, 5) is not var (top, _) || source.Find(Count()) is null || source.Find(Corrected(), 0, top) is not null)
        {
            return null;
        }

        RecordChannel[] channels = [.. source.Sections(Title()).Select(section => Channel(source, section.Start, section.End))];
        source.Warn(top, "this is an uncorrected accelerogram, Volume 1; its ground may drift unless it is filtered, as record --low-cut does");
        return channels;
    }

    private static RecordChannel Channel(RecordSource source, int start, int end)
    {
        end = source.Find(End(), start, end)?.Index ?? end;
        var (index, count) = source.Number(Count(), "count of points", start, end);
        int numbers = source.Find(NumberLine.OnlyNumbers(), index, end)?.Index ?? throw source.Miscounted(count, 0, index);
        var (unitLine, units) = source.Find(Units(), start, numbers) ?? (index, Match.Empty);
        var unit = units.Success ? source.UnitIn(units.Groups[1].Value, unitLine) : null;
        var label = source.Find(Component(), start, numbers)?.Match;
        string name = label is null ? "1" : label.Groups["number"].Success ? $"{label.Groups["number"]}: {label.Groups["label"]}" : label.Groups["label"].Value;

        RecordChannel channel;
        if (source.Find(Block(), index, end) is var (line, block))
        {
            var values = source.Samples(source.Positive(block.Groups["count"].Value, "the count", line), line, line + 1, end);
            double? step = source.Settle(new Stated<double?>(TitleStep.Parse(block.Groups["step"].Value), line));
            channel = source.Channel(name, values, block.Groups["unit"].Success ? source.UnitIn(block.Groups["unit"].Value, line) : unit, step, line);
        }
        else if (source.Lines[start].StartsWith('*'))
        {
            var (reals, first) = AfterHeader(source, numbers, end);
            channel = source.Channel(name, source.Samples(count, index, first, end), unit, BhrcStep(source, reals, count, index), index);
        }
        else
        {
            channel = TimedSamples.Read(source, name, unit, (index, count), AfterHeader(source, numbers, end).First, end);
        }

        return channel.Described(label?.Groups["label"].Value, source.Recording(CsmipFormat.Origin(), start, numbers)) with { IsUncorrected = true };
    }

    /// <summary>The header's reals, and the line after them. They follow its integers, and end with a short line.</summary>
    private static (List<double> Reals, int First) AfterHeader(RecordSource source, int start, int end)
    {
        int[] lines = [.. source.Matches(NumberLine.OnlyNumbers(), start, Math.Min(end, start + RecordSource.LongestHeader)).Select(line => line.Index)];
        int[] reals = [.. lines.SkipWhile(line => source.Lines[line].AsSpan().IndexOfAny('.', ',') < 0)];
        if (reals.Length == lines.Length || reals.Length == 0)
        {
            return ([], start);
        }

        int width = source.Values(reals[0], reals[0] + 1).Count;
        int last = reals.FirstOrDefault(line => source.Values(line, line + 1).Count < width, reals[^1]);
        return (source.Values(reals[0], last + 1), last + 1);
    }

    private static double BhrcStep(RecordSource source, List<double> reals, double count, int index)
    {
        double duration = source.Number(Duration(), "DURATION", index, index + 1).Value, rate = reals.ElementAtOrDefault(BhrcRate);
        return rate <= 0 ? Numbers.Tidy(duration / count)
            : Math.Abs(rate * duration - count) <= 1 + 0.01 * count ? 1 / rate
            : throw source.At(index).Refuse(Invariant($"{count} points in {duration} s contradict the header's rate of {rate} Hz"));
    }

    [GeneratedRegex(@"^(?:(?:FILE\s+\d+\s+OF\s+)?Uncorrected accelerogram data|\*\s*VOL1DS)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex("^Corrected accelerogram", RegexOptions.IgnoreCase)]
    private static partial Regex Corrected();

    [GeneratedRegex(@"^No\. of points\s*=\s*(\d+)", RegexOptions.IgnoreCase)]
    private static partial Regex Count();

    [GeneratedRegex(@"DURATION\s*=\s*(\S+)", RegexOptions.IgnoreCase)]
    private static partial Regex Duration();

    [GeneratedRegex(@"^Units\b.*?\b(?:are\s+sec\w*\.?\s+and|are|is)\s+(.+?)(?:\s{3}|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Units();

    [GeneratedRegex(@"^(?:Chan\s*(?<number>\d+):\s*|COMP\s+)(?<label>[^\s(]+(?: Deg)?)", RegexOptions.IgnoreCase)]
    private static partial Regex Component();

    [GeneratedRegex(@"^(?<count>\d+) (?:Accelerogram points|points of acc\w* data equally spaced) at\s*(?<step>.*?)(?:\s*(?:in units of|\(units:)\s*(?<unit>.+)|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Block();

    [GeneratedRegex("^/&")]
    private static partial Regex End();
}
