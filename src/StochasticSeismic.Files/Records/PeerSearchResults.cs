namespace StochasticSeismic.Files;

/// <summary>The report that comes with a download from PEER, _SearchResults.csv. One of its tables lists the files of each record.</summary>
internal static class PeerSearchResults
{
    private static readonly string[] FileColumns = ["Horizontal-1 Acc. Filename", "Horizontal-2 Acc. Filename", "Vertical Acc. Filename"];

    /// <summary>Null for any other file.</summary>
    public static List<Row>? TryRead(FileContent file, Action<string>? warn)
    {
        var sheet = TextFile.Sheets(file, Limits.TableBytes, null)[0];
        string[] lines = sheet.Text.Split('\n');
        int top = Array.FindIndex(lines, line => line.Contains(FileColumns[0], StringComparison.OrdinalIgnoreCase));
        if (top < 0)
        {
            return null;
        }

        // The table ends at an empty row or at the next title.
        char separator = ",;\t".MaxBy(candidate => lines[top].Count(c => c == candidate));
        var rows = lines.Skip(top).Select((line, i) => Csv.Rows(line, separator, top + i + 1).FirstOrDefault()).TakeWhile(row => row?.Cells.Length > 1).OfType<CsvRow>().ToArray();
        int Column(string name) => Array.FindIndex(rows[0].Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (rows.Length < 2 || Column(FileColumns[0]) < 0)
        {
            throw sheet.Place.At(top + 1).Refuse("PEER's table lists no records");
        }

        if (Array.Find(rows, row => row.Cells.Length > rows[0].Cells.Length || row[Column(FileColumns[0])].Trim('-').Length == 0
            || (Column(FileColumns[1]) >= 0 && row[Column(FileColumns[1])].Length == 0)) is { } damaged)
        {
            throw sheet.Place.At(damaged.Line).Refuse("this row does not fit the header of PEER's table: it must name the two horizontal files in their columns");
        }

        if (Array.Find(rows[1..], row => Numbers.Parse(row[Column("Scale Factor")]) is not (null or 1)) is { } scaled)
        {
            warn?.Invoke($"{sheet.Place.At(scaled.Line)}: PEER's scale factors are not applied; set the level with peak or sa, or list the records in a table with a column scale");
        }

        // Dashes stand for a component that was not recorded.
        return [.. rows.Skip(1).Select(row => new Row(sheet.Place.At(row.Line), [.. FileColumns.Select(name => row[Column(name)]).Select(cell => cell.Trim('-').Length > 0 ? cell : null)]))];
    }

    /// <summary>One record.</summary>
    /// <param name="Place">Its line.</param>
    /// <param name="Files">The names for x, y and z; null for none.</param>
    public sealed record Row(Place Place, string?[] Files)
    {
        /// <summary>Unknown for a file that is not listed here.</summary>
        public Direction DirectionOf(string name) =>
            Array.FindIndex(Files, file => name.Equals(file, StringComparison.OrdinalIgnoreCase)) is >= 0 and var axis ? (Direction)axis : Direction.Unknown;
    }
}
