using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The USGS's SMC: 11 lines of text, 48 integers on 6 lines, 50 reals on 10, comments that start with a bar, and samples, which the format fixes in cm/s2.</summary>
internal static partial class SmcFormat
{
    private const int Integers = 48, Reals = 50, HeaderLines = 16, Count = 16, Rate = Integers + 1;

    /// <summary>A real that is not known is 1.7E+38.</summary>
    private const double NoValue = 1e38;

    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title(), 0, 5) is not var (top, title))
        {
            return null;
        }

        if (title.Groups["code"].Value is not ("1" or "2"))
        {
            throw source.At(top).Refuse($"this file holds {Spelling.Quote(title.Groups["kind"].Value)}, not acceleration in time");
        }

        int first = source.Find(IntegerLine(), top)?.Index ?? source.Lines.Length;
        int start = 1 + Enumerable.Range(first, source.Lines.Length - first).Where(i => source.Lines[i].Length > 0).Take(HeaderLines).LastOrDefault(first);
        var header = source.Values(first, start);
        if (header.Count != Integers + Reals)
        {
            throw source.At(top).Refuse(Invariant($"the header must have {Integers + Reals} numbers and has {header.Count}"));
        }

        if (header[Rate] is not (> 0 and < NoValue) || header[Count] < 0)
        {
            throw source.At(first).Refuse("the header gives no count or no sampling rate, as for an unevenly digitised record; give the corrected accelerogram");
        }

        string name = source.Find(Component(), top, first)?.Match.Groups[1].Value ?? "1";
        return [source.Channel(name, source.Samples(header[Count], first + 2, start), Labels.ParseUnit("cm/s2"), 1 / header[Rate], first)];
    }

    [GeneratedRegex(@"^(?<code>\d)[ ,](?<kind>UNKNOWN|(?:UN)?CORRECTED[ ,]ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPLITUDE SPECTRA)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"^-?\d+(?:[\s,]+-?\d+){7}$")]
    private static partial Regex IntegerLine();

    [GeneratedRegex(@"component\s*=\s*(\S+)", RegexOptions.IgnoreCase)]
    private static partial Regex Component();
}
