using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Finds the separator of a plain text, and the block of numbers between its titles and its footer.</summary>
internal sealed partial class Grid
{
    /// <summary>A comma comes last, since it may be a decimal mark. A space stands for any run of white space.</summary>
    private const string Separators = ";\t| ,";

    private const int LinesSampled = 200;

    public Grid(RecordSource source)
    {
        int[] filled = [.. Enumerable.Range(0, source.Lines.Length).Where(i => source.Lines[i].AsSpan().Trim(Separators + '"').Length > 0)];
        int[] plain = [.. filled.Where(i => !Comment().IsMatch(source.Lines[i]))];
        Separator = SeparatorOf([.. plain.Where(i => source.Lines[i].Any(char.IsAsciiDigit)).TakeLast(LinesSampled).Select(i => source.Lines[i])]);
        GridRow[] rows = [.. plain.Select(i => new GridRow(i, Cells(source.Lines[i], Separator))).Where(row => row.Cells.Length > 0)];
        GridRow[] numeric = [.. rows.Where(row => row.NumberCount > 0)];
        if (numeric.Length == 0)
        {
            throw source.At(filled.FirstOrDefault()).RefuseKind("this is neither a record in a known format nor columns of numbers");
        }

        // A row of data is as free of words as most rows are. A lone number just above the headings, such as a year, is a title.
        int words = numeric.Select(row => row.WordCount).Order().ElementAt((numeric.Length - 1) / 2);
        bool IsData(GridRow row) => row.NumberCount > 0 && row.WordCount <= words;
        int first = Array.FindIndex(rows, IsData), last = rows.Length - 1;
        if (rows[first..] is [{ Cells.Length: 1 }, { NumberCount: 0 } headings, ..] && headings.Cells.Any(cell => PlainHeader.IsTime(cell) || Labels.NamesComponent(cell)))
        {
            first = Math.Max(first, Array.FindIndex(rows, first + 1, IsData));
        }

        while (first > 0 && IsSpoilt(rows[first - 1], rows[first], first > 1 ? rows[first - 2] : null))
        {
            first--;
        }

        for (; last > first && (!IsData(rows[last]) || Summary().IsMatch(rows[last].Cells[0])) && !rows[last].Cells.Take(1).Any(NumberLike().IsMatch); last--)
        {
            source.Warn(rows[last].Index, $"{Spelling.Quote(source.Lines[rows[last].Index].Trim())} is taken for a footer, and left out");
        }

        Rows = rows[first..(last + 1)];
        Titles = [.. filled.TakeWhile(i => i < rows[first].Index)];
        (Sizes, Rows, Titles) = SizeLines.Take(source, Rows, Titles);
        GridRow[] opening = Rows[..Math.Min(Rows.Length, 20)];
        bool Mostly(GridRow[] some, int column) => 2 * some.Count(row => row.Value(column) is not null) >= some.Length;
        Columns = [.. Enumerable.Range(0, opening.Max(row => row.Cells.Length)).Where(column => Mostly(opening, column) || Mostly(Rows, column))];
        Width = Columns.Length > 0
            ? opening.GroupBy(row => row.Cells.Length).MaxBy(group => (group.Count(), group.Key))!.Key
            : throw source.At(Rows[0].Index).Refuse("no column holds numbers all the way down");
        Array.ForEach(Columns, column => ReadThousands(source, column));
    }

    public char Separator { get; }

    /// <summary>At least one.</summary>
    public GridRow[] Rows { get; }

    /// <summary>The indices of the lines above the rows that are not blank.</summary>
    public int[] Titles { get; }

    /// <summary>Those that hold numbers, at least one. Columns of notes, and empty ones, are passed over.</summary>
    public int[] Columns { get; }

    /// <summary>The usual number of cells in a row.</summary>
    public int Width { get; }

    /// <summary>From bare numbers above the rows, such as "4684 0.01".</summary>
    public SizeLines Sizes { get; }

    public static string[] Cells(string line, char separator)
    {
        string[] cells = separator == ' ' ? NumberLine.Words(line.Replace('"', ' '))
            : line.Contains('"', StringComparison.Ordinal) ? Csv.Rows(line, separator).FirstOrDefault()?.Cells ?? []
            : line.Split(separator, StringSplitOptions.TrimEntries);
        return cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }

    /// <summary>The one that makes numbers of the largest share of the cells; of equals, the earliest. Semicolons between numbers rule the comma out.</summary>
    private static char SeparatorOf(string[] lines)
    {
        double Share(char separator) => lines.Select(line => new GridRow(0, Cells(line, separator))).Sum(row => row.NumberCount / Math.Max(1.0, row.NumberCount + row.WordCount));
        bool semicolons = 2 * lines.Count(line => line.Contains(';', StringComparison.Ordinal) && new GridRow(0, Cells(line, ';')).NumberCount > 0) > lines.Length;
        return semicolons ? ';' : Separators.MaxBy(Share);
    }

    /// <summary>Settles the values of a column's cells such as "1,000", which were first read as decimals.</summary>
    private void ReadThousands(RecordSource source, int column)
    {
        foreach (char mark in ",.")
        {
            var doubtful = Rows.Where(row => ColumnNumbers.IsAmbiguous(row.Cell(column), mark));
            if (doubtful.FirstOrDefault() is not { } first)
            {
                continue;
            }

            var meaning = ColumnNumbers.Meaning(mark, Rows.Select(row => row.Cell(column)), Rows.SelectMany(row => row.Cells), Separator);
            if (meaning == ColumnNumbers.Mark.Unclear)
            {
                throw source.At(first.Index).Refuse($"in {Spelling.Quote(first.Cell(column))} {ColumnNumbers.Doubt(first.Cell(column))}");
            }

            if (meaning == ColumnNumbers.Mark.Thousands)
            {
                source.Warn(first.Index, ColumnNumbers.ReadInThousands(first.Cell(column)));
                doubtful.ToList().ForEach(row => row.Values[column] = ColumnNumbers.InThousands(row.Cell(column)));
            }
        }
    }

    /// <summary>A damaged first row must be refused, not passed over as a heading.</summary>
    private static bool IsSpoilt(GridRow row, GridRow next, GridRow? above) =>
        row.Cells.Length >= next.Cells.Length && !PlainHeader.IsTime(row.Cells[0]) && !row.Cells.Any(cell => Labels.Heading(cell).Unit is not null)
        && (row.Cells.Take(next.Cells.Length).All(cell => cell.Length == 0 || NumberLike().IsMatch(cell)) && row.Cells.Length <= next.Cells.Length + 1
            || (row.NumberCount > 0 && (row.Value(0) is 0 || above?.Cells.Any(cell => PlainHeader.IsTime(cell) || Labels.Heading(cell).Unit.Is(Dimension.Time)) == true)));

    [GeneratedRegex(@"^\s*""?(?:#(?![A-ZА-Я/0]+[!?]|N/A|Н/Д)|%|//|!|\$)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?:[-+−]?(?:[.,]?\d[^\s:/-]*(?:e-\d*)?|nan|inf\w*)|n/?a|null|#\S+|\*+|-)$", RegexOptions.IgnoreCase)]
    private static partial Regex NumberLike();

    [GeneratedRegex("^(?:total|sum|mean|average|max|min|итого|всего|сумма|среднее|макс|мин)", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();
}
