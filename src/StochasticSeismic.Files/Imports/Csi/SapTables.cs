using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The tables of SAP2000's text: a line "TABLE: name", and then a line of field=value for each row, which " _" continues.</summary>
internal sealed partial class SapTables
{
    private readonly OrderedDictionary<string, List<Row>> tables = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> asked = new(StringComparer.OrdinalIgnoreCase);

    public SapTables(string text, Place place)
    {
        Place = place;
        List<Row>? rows = null;
        Row? open = null;
        string table = "";
        string[] lines = text.TrimEnd().Split('\n');
        foreach (var (index, raw) in lines.Index())
        {
            var (line, here) = (raw.Trim(), place.At(index + 1));
            if (line.StartsWith("END TABLE DATA", StringComparison.OrdinalIgnoreCase))
            {
                return;
            }

            if (line.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase))
            {
                table = line["TABLE:".Length..].Trim().Trim('"');
                tables.TryAdd(table, []);
                (rows, open) = (tables[table], null);
            }
            else if (rows is not null && line.Length > 0 && line[0] is not (';' or '$'))
            {
                if (open is null)
                {
                    rows.Add(open = new(here));
                }

                bool isContinued = line == "_" || line.EndsWith(" _", StringComparison.Ordinal) || line.EndsWith("\t_", StringComparison.Ordinal);
                Fill(open, isContinued ? line[..^1] : line, here, table);
                open = isContinued ? open : null;
            }
        }

        throw place.At(lines.Length).Refuse("the file is cut off: it does not end with END TABLE DATA");
    }

    public Place Place { get; }

    /// <summary>The tables that have rows and that nobody has asked for.</summary>
    public IEnumerable<string> Unread => tables.Where(table => table.Value.Count > 0 && !asked.Contains(table.Key)).Select(table => table.Key);

    /// <summary>None if there is no such table.</summary>
    public IReadOnlyList<Row> this[string name]
    {
        get
        {
            asked.Add(name);
            return tables.GetValueOrDefault(name) ?? [];
        }
    }

    public static bool Is(string text) => Heading().IsMatch(text);

    /// <summary>The rows of all tables whose names start so.</summary>
    public IEnumerable<Row> Starting(string start) => tables.Keys.Where(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase)).SelectMany(name => this[name]);

    /// <summary>Free text, as in notes, may hold anything. In the tables of the structure a line that is not understood is refused.</summary>
    private static void Fill(Row row, string line, Place place, string table)
    {
        int end = 0;
        for (var field = Field().Match(line); field.Success; field = field.NextMatch())
        {
            row.Set(field.Groups["name"].Value, field.Groups["value"].Value, place);
            end = field.Index + field.Length;
        }

        if (line[end..].Trim() is { Length: > 0 } rest && row["Notes"] is null && Structural().IsMatch(table))
        {
            throw place.Refuse($"{Spelling.Quote(rest)} is not of the form field=value");
        }
    }

    [GeneratedRegex(@"^[ \t]*TABLE:[ \t]*""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Heading();

    [GeneratedRegex(@"\G\s*(?<name>(?>[^\s=]+))=(?:""(?<value>(?>[^""]*))""|(?<value>(?>[^\s""]\S*))|(?=\s|$))")]
    private static partial Regex Field();

    [GeneratedRegex("^(JOINT|FRAME|AREA|CONNECTIVITY|MASS|CONSTRAINT|ACTIVE|LOAD PATTERN|MATERIAL PROPERTIES 0[23])", RegexOptions.IgnoreCase)]
    private static partial Regex Structural();
}
