namespace StochasticSeismic.Files;

/// <summary>The numbers of a plain text, down its columns or along its rows. A cell that is needed and is not a number is refused.</summary>
internal sealed class NumberBlock
{
    private readonly RecordSource source;

    /// <summary>Without a last column that numbers the rows, if it may have one.</summary>
    public NumberBlock(RecordSource source, Grid grid, bool mayEndWithCounter)
    {
        (this.source, Rows, Columns) = (source, grid.Rows, grid.Columns);
        if (mayEndWithCounter && Progression.EndsRows(grid))
        {
            // A short last row ends with a smaller number of samples.
            RefuseGaps([.. Rows[..^1].Select(row => row.Values[^1]!.Value)], Columns[^1]);
            source.Warn(Rows[0].Index, "the last column numbers the lines, and is left out");
            (Rows, Columns) = ([.. Rows.Select(row => row.WithoutLastCell())], Columns[..^1]);
        }
    }

    public GridRow[] Rows { get; }

    /// <summary>Those that hold numbers, at least one.</summary>
    public int[] Columns { get; }

    /// <summary>The cells of a column that are numbers.</summary>
    public double[] Known(int column) => [.. Rows.Select(row => row.Value(column)).OfType<double>()];

    /// <summary>One of several components may be shorter than the rest, though not by just the one row that a cut would take.</summary>
    public List<double> Column(int column, bool mayEndEarly)
    {
        int count = Array.FindLastIndex(Rows, row => row.Cell(column).Length > 0) + 1;
        return [.. Rows.Take(mayEndEarly && count < Rows.Length - 1 ? count : Rows.Length).Select(row => Value(row, column))];
    }

    private double Value(GridRow row, int column) => row.Value(column) ?? throw source.At(row.Index).Refuse(row.Cell(column).Length > 0
        ? $"{Spelling.Quote(row.Cell(column))} is not a finite number"
        : Invariant($"column {column + 1} is empty in this row: {Spelling.Quote(source.Lines[row.Index].Trim())}"));

    /// <summary>Row after row from a column on. Only the last row may be short.</summary>
    public List<(double Value, int Index)> Flattened(int first, bool lenient = false) =>
    [
        .. from row in Rows
           from column in Enumerable.Range(first, Math.Max(0, Math.Max(row.Cells.Length, ReferenceEquals(row, Rows[^1]) ? 0 : Columns[^1] + 1) - first))
           select (lenient ? row.Value(column) ?? 0 : Value(row, column), row.Index),
    ];

    public List<double> SamplesFrom(int first) => [.. Flattened(first).Select(cell => cell.Value)];

    /// <summary>Refuses a column of row numbers, or of times, that skips.</summary>
    public void RefuseGaps(int column) => RefuseGaps([.. Column(column, mayEndEarly: false)], column);

    private void RefuseGaps(double[] numbers, int column)
    {
        if (Progression.FirstGap(numbers) is { } gap)
        {
            throw source.At(Rows[gap].Index).Refuse(Invariant($"column {column + 1} numbers the rows, and {numbers[gap]} follows {numbers[gap - 1]}; rows are missing or repeated"));
        }
    }
}
