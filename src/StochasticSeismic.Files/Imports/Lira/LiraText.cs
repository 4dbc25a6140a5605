using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>One record of a document of LIRA's text: what stands between two slashes.</summary>
internal sealed record LiraRecord(string[] Words, Place Place)
{
    /// <summary>Zero past its end, as LIRA reads it.</summary>
    public double this[int index] => index < Words.Length ? Row.ToNumber(Words[index], string.Join(' ', Words.Take(8)), Place) : 0;

    public int Whole(int index) => this[index] is var number && double.IsInteger(number) && Math.Abs(number) < 1e9 ? (int)number : throw Refuse("a whole number is needed in it");

    public InputException Refuse(string cause) => Place.Refuse($"{Spelling.Quote(string.Join(' ', Words))}: {cause}");
}

/// <summary>The numbered documents of LIRA's input language: "( 4/ record/ record/ )", and "{13/ … }" for steel profiles.</summary>
internal sealed partial class LiraText
{
    private const int MostRecords = 2_000_000;

    private readonly OrderedDictionary<string, (string Text, int Line)> documents = [];
    private readonly HashSet<string> asked = [];

    public LiraText(string text, Place place)
    {
        Place = place;
        Match[] starts = [.. Start().Matches(text).Cast<Match>()];
        int line = 1, counted = 0;
        foreach (var (index, start) in starts.Index())
        {
            int from = start.Index + start.Length, to = index + 1 < starts.Length ? starts[index + 1].Index : text.Length;
            (line, counted) = (line + text.AsSpan(counted..from).Count('\n'), from);
            bool isBraced = start.Groups["open"].Value == "{";
            string body = text[from..to].TrimEnd(), name = (isBraced ? "{" : "") + start.Groups["number"].Value;
            if (!body.EndsWith(isBraced ? '}' : ')'))
            {
                throw place.At(line + body.Count(c => c == '\n')).Refuse($"document {start.Groups["number"].Value} is not closed; the file may be cut off");
            }

            Draft.Define(documents, name, (body[..^1], line), place.At(line));
        }
    }

    public Place Place { get; }

    /// <summary>The numbers of the documents that hold something and that nobody has asked for.</summary>
    public IEnumerable<string> Unread => documents.Where(document => !asked.Contains(document.Key) && !string.IsNullOrWhiteSpace(document.Value.Text)).Select(document => document.Key.TrimStart('{'));

    public static bool Is(string text) => Start().Match(text) is { Success: true } first && first.Groups["number"].Value is "0" or "1";

    public bool Has(int number) => documents.ContainsKey(Invariant($"{number}"));

    /// <summary>Empty if there is no such document.</summary>
    public (string Text, int Line) Whole(string name)
    {
        asked.Add(name);
        return documents.GetValueOrDefault(name, ("", 1));
    }

    /// <summary>With its repeats written out.</summary>
    /// <param name="number">Of the document.</param>
    /// <param name="zeros">How many zeros start a record that goes on with the one before; none if no record can.</param>
    public List<LiraRecord> Records(int number, int zeros = 0)
    {
        List<LiraRecord> records = [];
        using var written = Written(number).GetEnumerator();
        while (written.MoveNext())
        {
            var record = written.Current;
            if (record.Words[0] is "R" or "r")
            {
                Repeat(records, record, written.MoveNext() ? written.Current : throw record.Refuse("a repeat needs a record of increments after it"), zeros);
            }
            else
            {
                records.Add(record);
            }
        }

        List<(List<string> Words, Place Place)> joined = [];
        foreach (var record in records)
        {
            if (Continues(record, zeros) && joined.Count > 0)
            {
                joined[^1].Words.AddRange(record.Words[zeros..]);
            }
            else
            {
                joined.Add(([.. record.Words], record.Place));
            }
        }

        return joined.ConvertAll(record => new LiraRecord([.. record.Words], record.Place));
    }

    private static bool Continues(LiraRecord record, int zeros) => zeros > 0 && record.Words.Length > zeros && record.Words.Take(zeros).All(word => word == "0");

    /// <summary>"R n k" repeats the last n records k times, and "R n k i" those from the i-th. Each time adds the increments once more.</summary>
    private static void Repeat(List<LiraRecord> records, LiraRecord order, LiraRecord increments, int zeros)
    {
        int count = order.Whole(1), times = order.Whole(2), first = order.Words.Length > 3 ? order.Whole(3) - 1 : records.Count - count;
        if (count < 1 || times < 0 || first < 0 || first + count > records.Count)
        {
            throw order.Refuse("there are no such records to repeat");
        }

        var block = records.GetRange(first, count);
        order.Place.Check(records.Count + (long)times * block.Sum(record => (long)Math.Max(record.Words.Length, increments.Words.Length)), MostRecords, "values once they are repeated");
        foreach (var (time, record) in Enumerable.Range(1, times).SelectMany(_ => block, (time, record) => (time, record)))
        {
            int length = Math.Max(record.Words.Length, Enumerable.Range(1, increments.Words.Length).LastOrDefault(i => increments[i - 1] != 0));
            string Word(int i) => i < record.Words.Length && (increments[i] == 0 || (i < zeros && Continues(record, zeros))) ? record.Words[i] : Numbers.Exact(Numbers.Tidy(record[i] + time * increments[i]));
            records.Add(new([.. Enumerable.Range(0, length).Select(Word)], order.Place));
        }
    }

    /// <summary>A document starts a line, or follows the end of another.</summary>
    [GeneratedRegex(@"(?<=(?:^|[)}])[ \t]{0,80})(?<open>[({])[ \t]{0,9}(?<number>[0-9]{1,3})[ \t]{0,9}/", RegexOptions.Multiline)]
    private static partial Regex Start();

    private IEnumerable<LiraRecord> Written(int number)
    {
        var (text, line) = Whole(Invariant($"{number}"));
        Place.Check(text.AsSpan().Count('/'), MostRecords, "records in one document");
        foreach (string record in text.Split('/'))
        {
            if (record.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [_, ..] words)
            {
                yield return new(words, Place.At(line + record.AsSpan(0, record.Length - record.TrimStart().Length).Count('\n')));
            }

            line += record.AsSpan().Count('\n');
        }
    }
}
