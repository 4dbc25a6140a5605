using nietras.SeparatedValues;

namespace StochasticSeismic.Files;

/// <summary>A row of a delimited file, with its cells trimmed.</summary>
internal sealed record CsvRow(int Line, string[] Cells)
{
    /// <summary>Empty beyond the end of the row, and for the index -1 of a column that is not there.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>Delimited text, in and out.</summary>
internal static class Csv
{
    /// <summary>A spreadsheet takes a cell that starts with one of these for a formula. The apostrophe is its own escape.</summary>
    private const string FormulaStarts = "=+-@\t\r'";

    /// <summary>The rows that are not blank, with quotes undone and trailing empty cells dropped.</summary>
    public static IEnumerable<CsvRow> Rows(string text, char separator, int firstLine = 1)
    {
        var options = new SepReaderOptions { Sep = new Sep(separator), HasHeader = false, Unescape = true, DisableColCountCheck = true, Trim = SepTrim.Outer };
        using var reader = options.FromText(text);

        // Lines are counted here: without a header, Sep's own numbers are one too high.
        for (int line = firstLine; reader.MoveNext();)
        {
            int lines = 1 + reader.Current.Span.Count('\n');
            if (Cells(reader) is { Length: > 0 } cells)
            {
                yield return new(line, cells);
            }

            line += lines;
        }
    }

    public static string Write(IReadOnlyList<string> header, IEnumerable<string[]> rows)
    {
        using var text = new StringWriter();
        Write(text, header, rows);
        return text.ToString();
    }

    /// <summary>Row by row, for a table that may be too long to hold.</summary>
    public static void Write(TextWriter text, IReadOnlyList<string> header, IEnumerable<string[]> rows)
    {
        text.NewLine = "\n";
        using var writer = new SepWriterOptions(new Sep(',')) { Escape = true }.To(text, leaveOpen: true);
        writer.Header.Add(header);
        foreach (string[] cells in rows)
        {
            using var row = writer.NewRow();
            for (int i = 0; i < cells.Length; i++)
            {
                row[header[i]].Set(cells[i]);
            }
        }
    }

    /// <summary>A user's text as a cell that a spreadsheet will not run.</summary>
    public static string AsText(string text) => text.Length > 0 && FormulaStarts.Contains(text[0], StringComparison.Ordinal) ? "'" + text : text;

    /// <summary>Undoes <see cref="AsText"/>.</summary>
    public static string FromText(string cell) => cell is ['\'', var second, ..] && FormulaStarts.Contains(second, StringComparison.Ordinal) ? cell[1..] : cell;

    private static string[] Cells(SepReader reader)
    {
        var row = reader.Current;
        var cells = new string[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = row[i].ToString().Trim();
        }

        return cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }
}
