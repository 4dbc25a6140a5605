using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The lines of a record's file, and the rules that every format shares. Lines are indexed from 0.</summary>
internal sealed partial record RecordSource(Place File, string[] Lines, RecordOptions Options)
{
    /// <summary>A format makes itself known within this many lines.</summary>
    public const int LongestHeader = 150;

    public Place At(int index) => File.At(index + 1);

    public void Warn(int index, string warning) => Options.Warn?.Invoke($"{At(index)}: {warning}");

    /// <summary>The lines as a network wrote them, without the quotes and separators that a pass through a spreadsheet adds.</summary>
    public RecordSource WithoutCells() => this with { Lines = Array.ConvertAll(Lines, line => line.Replace("\"", "", StringComparison.Ordinal).Replace(';', ' ').Replace('\t', ' ').TrimStart().TrimEnd(' ', ',')) };

    /// <summary>The lines in a range that match.</summary>
    public IEnumerable<(int Index, Match Match)> Matches(Regex pattern, int start = 0, int end = int.MaxValue) =>
        from index in Enumerable.Range(start, Math.Max(0, Math.Min(end, Lines.Length) - start))
        where Lines[index].Length < 2000 && pattern.IsMatch(Lines[index])
        select (index, pattern.Match(Lines[index]));

    /// <summary>The first line in a range that matches; by default the range is the header.</summary>
    public (int Index, Match Match)? Find(Regex pattern, int start = 0, int end = LongestHeader) =>
        Matches(pattern, start, end).FirstOrDefault() is { Match: not null } found ? found : null;

    /// <summary>The pattern's first group on the first line in a range that matches; null if none does.</summary>
    public string? Text(Regex pattern, int start = 0, int end = LongestHeader) => Find(pattern, start, end)?.Match.Groups[1].Value.Trim(' ', ',');

    /// <summary>What names a recording: the pattern's first group on all the lines of a range that match. Null if none does.</summary>
    public string? Recording(Regex pattern, int start = 0, int end = LongestHeader)
    {
        string[] parts = [.. Matches(pattern, start, end).SelectMany(line => NumberLine.Words(line.Match.Groups[1].Value))];
        return parts.Length > 0 ? string.Join(' ', parts).ToUpperInvariant() : null;
    }

    /// <summary>The ranges of lines that each start with a match, as the channels of a file do.</summary>
    public IEnumerable<(int Start, int End)> Sections(Regex title)
    {
        int[] starts = [.. Matches(title).Select(line => line.Index), int.MaxValue];
        return starts.Zip(starts[1..]);
    }

    /// <summary>The number above zero on a header line that must be there: the pattern's first group.</summary>
    public (int Index, double Value) Number(Regex pattern, string name, int start = 0, int end = LongestHeader) => Find(pattern, start, end) is var (index, match)
        ? (index, Positive(match.Groups[1].Value, name, index))
        : throw At(start).Refuse($"the header has no {name}");

    public double Positive(string text, string name, int index) =>
        Numbers.Parse(text.Trim(' ', ',')) is > 0 and var value ? value : throw At(index).Refuse($"{name} is {Spelling.Quote(text.Trim())}; it must be a number above zero");

    /// <summary>All the numbers on a range of lines. Only what is there is allocated, whatever a header claims.</summary>
    public List<double> Values(int start, int end = int.MaxValue)
    {
        var values = new List<double>();
        for (int i = start; i < Math.Min(end, Lines.Length); i++)
        {
            if (AddPlain(Lines[i], values))
            {
                continue;
            }

            // A comma is a decimal mark only while it is the one mark in its word.
            bool separates = Lines[i].Contains(',', StringComparison.Ordinal) && SeparatingComma().IsMatch(Lines[i]);
            foreach (string word in Lines[i].StartsWith('|') ? [] : NumberLine.Words(separates ? Lines[i].Replace(',', ' ') : Lines[i]))
            {
                values.Add(Numbers.Parse(word) ?? throw At(i).Refuse($"{Spelling.Quote(word)} is not a finite number{(i == Lines.Length - 1 ? "; the file may have been cut off" : "")}"));
            }
        }

        return values;
    }

    /// <summary>The samples on a range of lines, which must be as many as the header promises on the line with the given index.</summary>
    public List<double> Samples(double promised, int index, int start, int end = int.MaxValue)
    {
        List<double> values;
        try
        {
            values = Values(start, end);
        }
        catch (InputException error) when (error.Place.Line == Lines.Length)
        {
            // A file that is cut inside a number is better told by its counts.
            int whole = Values(start, Lines.Length - 1).Count + NumberLine.Words(Lines[^1]).Length;
            throw whole < promised ? Miscounted(promised, whole, index) : error;
        }

        // Some writers fill the last line with zeros.
        bool padded = values.Count - promised is > 0 and < 8 && values.Skip((int)promised).All(value => value == 0);
        if (values.Count != promised && !padded)
        {
            throw Miscounted(promised, values.Count, index);
        }

        if (end >= Lines.Length)
        {
            RefuseCutNumber();
        }

        return values[..(int)promised];
    }

    public InputException Miscounted(double promised, int found, int index) =>
        At(index).Refuse(Invariant($"the header promises {promised:0.#} samples and the file has {found}{(found < promised ? "; it has been cut off" : "")}"));

    /// <summary>A file that ends inside its last number, as in 0.4751 for 0.4751E-03, would otherwise gain a false peak.</summary>
    public void RefuseCutNumber()
    {
        static int Exponent(string word) => word.AsSpan().IndexOfAny("EeDd") is >= 0 and var at ? word.Length - at : 0;
        string[] words = [.. Lines[^Math.Min(Lines.Length, 30)..].SelectMany(NumberLine.Words).Reverse().TakeWhile(word => Numbers.Parse(word) is not null).Take(30)];
        if (Lines[^1].Length > 0 && words is [var last, var before, _, _, _, ..] && Exponent(last) < Exponent(before) && Numbers.Parse(last) != 0
            && words.Skip(1).All(word => Exponent(word) == Exponent(before)))
        {
            throw At(Lines.Length - 1).Refuse($"the last number, {Spelling.Quote(last)}, lacks the exponent that the others have; the file has been cut off");
        }
    }

    /// <summary>Refuses a title that names velocity, displacement or a spectrum.</summary>
    public void RefuseOtherKinds(string text, int index)
    {
        if (Labels.OtherKind(text) is { } kind)
        {
            throw At(index).RefuseKind($"this file holds {Spelling.Quote(kind)}, not acceleration in time");
        }
    }

    /// <summary>The quick way through the usual line, of plain numbers between spaces. Any other line is left alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AddPlain(ReadOnlySpan<char> line, List<double> values)
    {
        int before = values.Count;
        for (line = line.TrimStart(' '); line.Length > 0; line = line.TrimStart(' '))
        {
            int length = line.IndexOf(' ') is >= 0 and var space ? space : line.Length;
            if (length > Numbers.Longest || !double.TryParse(line[..length], NumberStyles.Float, NumberFormatInfo.InvariantInfo, out double value) || !double.IsFinite(value))
            {
                values.RemoveRange(before, values.Count - before);
                return false;
            }

            values.Add(value);
            line = line[length..];
        }

        return true;
    }

    [GeneratedRegex(@"\.|, |,\d+,|,-")]
    private static partial Regex SeparatingComma();
}
