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

        if (title.Groups["code"].Value is not ("0" or "1" or "2"))
        {
            throw source.At(top).RefuseKind($"this file holds {Spelling.Quote(title.Groups["kind"].Value)}, not acceleration in time");
        }

        int first = source.Find(IntegerLine(), top)?.Index ?? source.Lines.Length;
        int start = 1 + Enumerable.Range(first, source.Lines.Length - first).Where(i => source.Lines[i].Length > 0).Take(HeaderLines).LastOrDefault(first);
        var header = source.Values(first, start);
        if (header.Count != Integers + Reals)
        {
            throw source.At(top).Refuse(Invariant($"the header must have {Integers + Reals} numbers and has {header.Count}"));
        }

        if (header[Count] < 0)
        {
            throw source.At(first).Refuse("the header gives no count of samples");
        }

        string? name = source.Text(Component(), top, first);
        var unit = title.Groups["code"].Value == "0" ? UnitOfUnknown(source, top) : UnitText.Parse("cm/s2");

        // With no rate the record was digitised unevenly, and the count is that of its times and samples together.
        var channel = header[Rate] is > 0 and < NoValue
            ? source.Channel(name ?? "1", source.Samples(header[Count], first + 2, start), unit, 1 / header[Rate], first)
            : TimedSamples.Read(source, name ?? "1", unit, (first + 2, header[Count] / 2), start, int.MaxValue);
        return [channel.Described(name, name is null ? null : source.Recording(Origin(), top, first)) with { IsUncorrected = title.Groups["code"].Value == "1" }];
    }

    /// <summary>Converted files have the code for an unknown quantity. Their comments may still tell it.</summary>
    private static Unit? UnitOfUnknown(RecordSource source, int top)
    {
        var comments = source.Matches(Comment()).ToArray();
        Array.ForEach(comments, comment => source.RefuseOtherKinds(comment.Match.Value, comment.Index));
        if (source.Options.Unit is not null)
        {
            return null;
        }

        if (!comments.Any(comment => Labels.NamesAcceleration(comment.Match.Value)))
        {
            throw source.At(top).Refuse("this SMC file does not say what it holds; if it is acceleration, give --unit (in a campaign, unit), which in this format is as a rule cm/s2");
        }

        source.Warn(top, "the kind of data is unknown, and the comments name acceleration, so it is read in the format's cm/s2");
        return UnitText.Parse("cm/s2");
    }

    [GeneratedRegex(@"^\|.*")]
    private static partial Regex Comment();

    /// <summary>The line of the date, and the station.</summary>
    [GeneratedRegex(@"^(\d{4}\s+\d+\s+\d+\s.*|station\s*=.*?(?=component))", RegexOptions.IgnoreCase)]
    private static partial Regex Origin();

    [GeneratedRegex(@"^(?<code>\d)[ ,](?<kind>UNKNOWN|(?:UN)?CORRECTED[ ,]ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER AMPLITUDE SPECTRA)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"^-?\d+(?:[\s,]+-?\d+){7}$")]
    private static partial Regex IntegerLine();

    [GeneratedRegex(@"component\s*=\s*(\S+)", RegexOptions.IgnoreCase)]
    private static partial Regex Component();
}
