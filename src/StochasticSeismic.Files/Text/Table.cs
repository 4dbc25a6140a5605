using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>A table with named columns, as a spreadsheet saves it: any separator, a title above the header, empty rows, comments.</summary>
internal sealed partial class Table
{
    private const int DeepestHeader = 50;

    private Table(Place place, CsvRow header, IReadOnlyList<CsvRow> rows) => (Place, Header, Rows) = (place, header, rows);

    public Place Place { get; }

    public CsvRow Header { get; }

    public IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>Reads the table whose header is the line with a cell that has one of the given names.</summary>
    public static Table Read(string path, string[] keyColumn, Action<string>? warn) => Parse(TextFile.Read(path, Limits.TableBytes, warn), new Place(path), keyColumn, warn);

    public static Table Parse(string text, Place place, string[] keyColumn, Action<string>? warn)
    {
        string[] lines = text.Split('\n');

        // The last such line, since a title may name the column too. A header of one cell tells no separator,
        // and the first one tried then leaves commas free to be decimal.
        var (header, separator) = (
            from index in Enumerable.Range(0, Math.Min(lines.Length, DeepestHeader))
            from candidate in ";\t,|"
            from row in Csv.Rows(lines[index].TrimStart('#'), candidate, index + 1)
            where row.Cells.Any(cell => IsNamed(cell, keyColumn))
            select (row, candidate)).OrderByDescending(found => found.row.Cells.Length).ThenByDescending(found => found.row.Line).FirstOrDefault();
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

        if (Array.Find(rows, row => row.Cells.Length > header.Cells.Length) is { } wide)
        {
            throw place.At(wide.Line).Refuse(Invariant(
                $"the row has {wide.Cells.Length} cells and the header {header.Cells.Length}; with decimal commas, separate the columns by semicolons"));
        }

        return rows.Length == 0 ? throw place.At(header.Line).Refuse("the table has a header and no rows") : new(place, header, rows);
    }

    /// <summary>The index of the column with one of these names in any case, or -1.</summary>
    public int Column(params string[] names)
    {
        int index = Array.FindIndex(Header.Cells, cell => IsNamed(cell, names));
        return index == Array.FindLastIndex(Header.Cells, cell => IsNamed(cell, names))
            ? index
            : throw Place.At(Header.Line).Refuse($"two columns are named \"{names[0]}\"");
    }

    public int RequiredColumn(params string[] names) =>
        Column(names) is var index and >= 0 ? index : throw Place.At(Header.Line).Refuse($"no column is named \"{names[0]}\"; the header has {string.Join(", ", Header.Cells)}");

    public double Positive(CsvRow row, int column) =>
        Numbers.Parse(row[column]) is { } value and > 0 ? value : throw Refuse(row, column, "it must be a number above zero");

    public InputException Refuse(CsvRow row, int column, string cause) =>
        Place.At(row.Line).Refuse($"{Header[column]} is {(row[column].Length == 0 ? "empty" : Spelling.Quote(row[column]))}: {cause}");

    private static bool IsNamed(string cell, string[] names) => names.Contains(Gap().Replace(cell, "_"), StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex("^(total|sum|mean|average|итого|всего|сумма|среднее):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Footer();

    [GeneratedRegex(@"[\s_]+")]
    private static partial Regex Gap();
}
