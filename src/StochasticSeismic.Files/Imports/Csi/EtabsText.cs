using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>One line of ETABS's text, after its first word.</summary>
internal sealed record EtabsLine(string[] Words, Place Place)
{
    public string Word(int index) => index < Words.Length ? Words[index] : throw Place.Refuse("this line ends too soon");

    public double Number(int index) => Row.ToNumber(Word(index), Word(0), Place);

    /// <summary>The pairs of a key and a value that follow some names. A key that lacks its value is given an empty one.</summary>
    public Row Pairs(int names, Row? into = null)
    {
        into ??= new(Place);
        for (int i = names; i < Words.Length; i += 2)
        {
            into.Set(Words[i], i + 1 < Words.Length ? Words[i + 1] : "", Place);
        }

        return into;
    }
}

/// <summary>The lines of ETABS's text by their first words, such as POINT and LINEASSIGN.</summary>
internal sealed partial class EtabsText
{
    private readonly OrderedDictionary<string, List<EtabsLine>> commands = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> asked = new(StringComparer.OrdinalIgnoreCase);

    public EtabsText(string text, Place place)
    {
        Place = place;
        bool isLog = false;
        string[] lines = text.TrimEnd().Split('\n');
        foreach (var (index, line) in lines.Index())
        {
            string[] words = line.TrimStart().StartsWith('$') ? [] : [.. Word().Matches(line).Select(word => word.Groups["word"].Value)];
            string command = words is [var first, ..] ? first.ToUpperInvariant() : "";
            if ((command == "END" && words.Length == 1 && !isLog) || line.Contains("$ END OF MODEL FILE", StringComparison.OrdinalIgnoreCase))
            {
                return;
            }

            isLog = command == "STARTCOMMENTS" || (isLog && command != "ENDCOMMENTS");
            if (!isLog && command is not ("" or "ENDCOMMENTS"))
            {
                commands.TryAdd(command, []);
                commands[command].Add(new(words[1..], place.At(index + 1)));
            }
        }

        throw place.At(lines.Length).Refuse("the file is cut off: it does not end with END");
    }

    public Place Place { get; }

    /// <summary>The first words that nobody has asked for.</summary>
    public IEnumerable<string> Unread => commands.Keys.Except(asked);

    public IReadOnlyList<EtabsLine> this[string command]
    {
        get
        {
            asked.Add(command);
            return commands.GetValueOrDefault(command) ?? [];
        }
    }

    public static bool Is(string text) => Storey().IsMatch(text);

    /// <summary>The things that a command defines, by name. Several lines may each give some keys of one.</summary>
    public Dictionary<string, Row> Defined(string command) =>
        Gathered(command, 1).ToDictionary(one => one.Names[0], one => one.Row, StringComparer.OrdinalIgnoreCase);

    /// <summary>Likewise, for things that are known by several names, such as a label and a storey.</summary>
    public IEnumerable<(string[] Names, Row Row)> Gathered(string command, int names) => this[command]
        .GroupBy(line => string.Join('\n', Enumerable.Range(0, names).Select(line.Word)), StringComparer.OrdinalIgnoreCase)
        .Select(lines => (lines.First().Words[..names], lines.Aggregate(new Row(lines.First().Place), (row, line) => line.Pairs(names, row))));

    [GeneratedRegex(@"""(?<word>[^""]*)""?|(?<word>[^\s""]+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[ \t]*(STORY[ \t]+""|PROGRAM[ \t]+""ETABS)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Storey();
}
