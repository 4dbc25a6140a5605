namespace StochasticSeismic.Files;

/// <summary>A line of plain text, cut into cells.</summary>
/// <param name="Index">Of the line, from 0.</param>
/// <param name="Cells">Trimmed, with none empty at the end.</param>
internal sealed record GridRow(int Index, string[] Cells)
{
    /// <summary>Null for a cell that is not a number.</summary>
    public double?[] Values { get; private init; } = Array.ConvertAll(Cells, cell => cell.EndsWith(',') ? null : ColumnNumbers.Parse(cell));

    public int NumberCount => Values.Count(value => value is not null);

    public int WordCount => Cells.Count(cell => cell.Length > 0) - NumberCount;

    public string Cell(int column) => column < Cells.Length ? Cells[column] : "";

    public double? Value(int column) => column < Values.Length ? Values[column] : null;

    public GridRow WithoutLastCell() => this with { Cells = Cells[..^1], Values = Values[..^1] };
}
