using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Catches columns of numbers that are not the samples of an accelerogram.</summary>
internal static partial class SampleChecks
{
    /// <summary>The shape of fewer numbers tells nothing.</summary>
    private const int Fewest = 8;

    private const string Spectrum = "a response spectrum, not acceleration in time";
    private const string WayForward = "to make motions from it, give it as the spectrum of a set, or to --match";

    /// <summary>What loggers write for a sample that they lost.</summary>
    private static readonly double[] GapMarks = [999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 99999, 999999, 12345];

    public static void RefuseSpectrumHeadings(RecordSource source, PlainHeader header, int[] columns)
    {
        string[] headings = [.. columns.Select(column => header.Headings.ElementAtOrDefault(column) ?? "")];
        string? telling = Labels.NamesPeriods(headings[0]) ? headings[0] : headings.Any(PlainHeader.IsTimeInWords) ? null : Array.Find(headings, Labels.NamesOrdinates);

        // Headings of several words each may not have been parted.
        string line = source.Lines[header.Index].Trim();
        telling ??= !header.HasHeadings && Labels.NamesPeriods(line) && Labels.NamesOrdinates(line) ? line : null;
        if (telling is not null)
        {
            throw source.At(header.Index).RefuseKind($"the heading {Spelling.Quote(telling)} shows that this is {Spectrum}; {WayForward}");
        }
    }

    /// <summary>A spectrum is above zero throughout, starts at the ground's peak, and rises and falls in one hump. A record swings about its mean.</summary>
    public static void RefuseSpectrumShape(RecordSource source, PlainHeader header, List<double> values)
    {
        if (values.Count < Fewest || values.Exists(value => value < 0))
        {
            return;
        }

        double peak = values.Max(), mean = values.Average();
        int crossings = values.Zip(values.Skip(1)).Count(pair => pair.First < mean != pair.Second < mean);
        bool isHump = values[0] > peak / 8 && values[^1] > 0 && values[^1] < 0.6 * peak && crossings <= Math.Min(12, values.Count / 4);
        int? title = source.Find(SpectrumWord(), 0, header.Index + 1)?.Index;
        if (isHump || title is not null)
        {
            throw source.At(title ?? header.Index).RefuseKind(
                $"no value is below zero, and this looks like {Spectrum}; {WayForward}. If it is a record, head its first column \"time\"");
        }
    }

    public static void CheckSamples(RecordSource source, int index, List<double> values, bool hasTimes)
    {
        if (values.Count < Fewest)
        {
            return;
        }

        if (!hasTimes && Progression.Increment([.. values]) is { } increment)
        {
            throw source.At(index).Refuse(Invariant($"these numbers rise evenly by {increment}, so they are times or row numbers, not accelerations"));
        }

        double largest = values.MaxBy(Math.Abs);
        if (GapMarks.Contains(Math.Abs(largest)) && values.TrueForAll(value => value == largest || Math.Abs(value) < Math.Abs(largest) / 2))
        {
            source.Warn(index, Invariant($"sample {values.IndexOf(largest) + 1} is {largest}, far above the rest; if that marks a gap, fill it, since it is read as the peak"));
        }

        if (values.TrueForAll(value => value > 0) || values.TrueForAll(value => value < 0))
        {
            source.Warn(index, "the samples never change sign: they have an offset, which record --baseline or --low-cut removes, or they are a spectrum");
        }
    }

    [GeneratedRegex(@"spectr|спектр|\bps[av]\b", RegexOptions.IgnoreCase)]
    private static partial Regex SpectrumWord();
}
