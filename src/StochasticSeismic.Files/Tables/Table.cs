using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>A table with named columns, as a spreadsheet saves it: any separator, a title above the header, a row of units under it, empty rows, comments.</summary>
internal sealed partial class Table
{
    private const int DeepestHeader = 50;

    private readonly char separator;
    private readonly Action<string>? warn;
    private readonly Dictionary<(int Column, char Mark), ColumnNumbers.Mark> marks = [];

    private Table(Place place, CsvRow header, IReadOnlyList<CsvRow> rows, char separator, Action<string>? warn)
    {
        (Place, Header, Rows) = (place, header, rows);
        (this.separator, this.warn) = (separator, warn);
    }

    public Place Place { get; }

    public CsvRow Header { get; }

    public IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>Reads the table whose header is the line with a cell that has one of the given names.</summary>
    public static Table Read(string path, string[] keyColumn, Action<string>? warn) => Read(FileContent.Open(path, Limits.TableBytes), keyColumn, warn);

    /// <summary>Of a workbook, the first sheet that has such a header.</summary>
    public static Table Read(FileContent file, string[] keyColumn, Action<string>? warn)
    {
        var sheets = TextFile.Sheets(file, Limits.TableBytes, warn);
        Sheet[] fitting = sheets.Count == 1 ? [] : [.. sheets.Where(sheet => HeaderOf(sheet.Text.Split('\n'), keyColumn).Header is not null)];
        if (fitting.Length > 1)
        {
            warn?.Invoke($"{fitting[0].Place}: this sheet is read, and {string.Join(", ", fitting.Skip(1).Select(sheet => Spelling.Quote(sheet.Name)))} left out");
        }

        var chosen = fitting.FirstOrDefault(sheets[0]);
        return Parse(chosen.Text, chosen.Place, keyColumn, warn);
    }

    public static Table Parse(string text, Place place, string[] keyColumn, Action<string>? warn)
    {
        string[] lines = text.Split('\n');
        var (header, separator) = HeaderOf(lines, keyColumn);
        if (header is null)
        {
            int first = Array.FindIndex(lines, line => !string.IsNullOrWhiteSpace(line));
            throw place.At(first + 1).Refuse($"no column is named \"{keyColumn[0]}\"; the table starts with {Spelling.Quote(lines[first])}");
        }

        // A comment has no separators; a row whose first cell happens to start with # has.
        var body = lines.Skip(header.Line).Select(line => line.StartsWith('#') && line.Count(c => c == separator) < Math.Max(1, header.Cells.Length - 1) ? "" : line);
        CsvRow[] rows = [.. Csv.Rows(string.Join('\n', body), separator, header.Line + 1)];
        while (rows is [_, .., var last] && last.Cells.Any(Footer().IsMatch) && !rows[0].Cells.Any(Footer().IsMatch))
        {
            warn?.Invoke($"{place.At(last.Line)}: this row is taken for a spreadsheet's summary, and left out");
            rows = rows[..^1];
        }

        if (rows is [var units, _, ..] && units.Cells.Length <= header.Cells.Length && units.Cells.All(IsUnit))
        {
            (header, rows) = (header with { Cells = [.. header.Cells.Select((name, column) => WithUnit(name, units[column]))] }, rows[1..]);
        }

        if (Array.Find(rows, row => row.Cells.Length > header.Cells.Length) is { } wide)
        {
            throw place.At(wide.Line).Refuse(Invariant(
                $"the row has {wide.Cells.Length} cells and the header {header.Cells.Length}; with decimal commas, separate the columns by semicolons"));
        }

        return rows.Length == 0 ? throw place.At(header.Line).Refuse("the table has a header and no rows") : new(place, header, rows, separator, warn);
    }

    /// <summary>The index of the column with one of these names in any case, or -1. A unit may follow the name; see <see cref="UnitOf"/>.</summary>
    public int Column(params string[] names)
    {
        int[] named = [.. Enumerable.Range(0, Header.Cells.Length).Where(column => IsNamed(Header[column], names))];
        int[] exact = [.. named.Where(column => UnitOf(column).Length == 0)];
        return (exact.Length > 0 ? exact : named) switch
        {
            [] => -1,
            [var only] => only,
            _ => throw Place.At(Header.Line).Refuse($"two columns are named \"{names[0]}\""),
        };
    }

    /// <summary>What a heading has in brackets or after a comma at its end; empty for nothing.</summary>
    public string UnitOf(int column) => Heading().Match(Header[column]).Groups["unit"].Value.Trim();

    public int RequiredColumn(params string[] names) =>
        Column(names) is var index and >= 0 ? index : throw Place.At(Header.Line).Refuse($"no column is named \"{names[0]}\"; the header has {string.Join(", ", Header.Cells)}");

    public double Positive(CsvRow row, int column) => Number(row, column) is { } value and > 0 ? value : throw Refuse(row, column, "it must be a number above zero");

    /// <summary>Null for a cell that is not one. Its thousands may be marked, where the table leaves no doubt of that.</summary>
    public double? Number(CsvRow row, int column)
    {
        string cell = row[column];
        if (!ColumnNumbers.IsAmbiguous(cell, ',') && !ColumnNumbers.IsAmbiguous(cell, '.'))
        {
            return ColumnNumbers.Parse(cell);
        }

        if (!marks.TryGetValue((column, cell[^4]), out var meaning))
        {
            marks[(column, cell[^4])] = meaning = ColumnNumbers.Meaning(cell[^4], Rows.Select(other => other[column]), Rows.SelectMany(other => other.Cells), separator);
            if (meaning == ColumnNumbers.Mark.Thousands)
            {
                warn?.Invoke($"{Place.At(row.Line)}: {ColumnNumbers.ReadInThousands(cell)}");
            }
        }

        return meaning switch
        {
            ColumnNumbers.Mark.Decimal => Numbers.Parse(cell),
            ColumnNumbers.Mark.Thousands => ColumnNumbers.InThousands(cell),
            _ => throw Refuse(row, column, ColumnNumbers.Doubt(cell)),
        };
    }

    public InputException Refuse(CsvRow row, int column, string cause) =>
        Place.At(row.Line).Refuse($"{Header[column]} is {(row[column].Length == 0 ? "empty" : Spelling.Quote(row[column]))}: {cause}");

    /// <summary>
    /// The last line that names the column, since a title may name it too. A header of one cell tells no separator,
    /// and the first one tried then leaves commas free to be decimal.
    /// </summary>
    private static (CsvRow? Header, char Separator) HeaderOf(string[] lines, string[] keyColumn) => (
        from index in Enumerable.Range(0, Math.Min(lines.Length, DeepestHeader))
        from candidate in ";\t,|"
        from row in Csv.Rows(lines[index].TrimStart('#'), candidate, index + 1)
        where row.Cells.Any(cell => IsNamed(cell, keyColumn))
        select (row, candidate)).OrderByDescending(found => found.row.Cells.Length).ThenByDescending(found => found.row.Line).FirstOrDefault();

    private static bool IsNamed(string cell, string[] names) =>
        cell.Length < 200 && names.Contains(Gap().Replace(Heading().Match(cell).Groups["name"].Value, "_"), StringComparer.OrdinalIgnoreCase);

    /// <summary>A heading with the unit from the row under it, unless it ends with that unit already.</summary>
    private static string WithUnit(string name, string unit)
    {
        unit = unit.Trim('(', ')', '[', ']');
        bool isRepeated = Heading().Match(name).Groups["unit"].Value == unit || name.EndsWith("_" + unit.Replace('/', '_'), StringComparison.OrdinalIgnoreCase);
        return isRepeated || unit is "" or "-" or "–" or "—" ? name : $"{name} ({unit})";
    }

    private static bool IsUnit(string cell) => cell.Length < 40 && (UnitWord().IsMatch(cell) || (UnitText.Parse(cell) ?? Unit.Parse(cell)) is not null);

    [GeneratedRegex(@"^(?<name>.*?)(?:\s*(?:\((?<unit>[^()]*)\)|\[(?<unit>[^\[\]]*)\])|,\s+(?<unit>[^,\s]+(?: [^,\s]+)?))?$", RegexOptions.Singleline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(?:|[-–—]|[(\[].*[)\]]|(?:1 ?/ ?|per |в )?(?:a|y|yrs?|years?|год|годы|лет)(?:\^?-1)?|б/р)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitWord();

    [GeneratedRegex("^(total|sum|mean|average|итого|всего|сумма|среднее):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Footer();

    [GeneratedRegex(@"[\s_]+")]
    private static partial Regex Gap();
}
