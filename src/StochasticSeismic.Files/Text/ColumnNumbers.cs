using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Numbers with separators of thousands. Whether "1,000" is one or a thousand is told from the other numbers of its column and its table.</summary>
internal static partial class ColumnNumbers
{
    /// <summary>What a mark before three last digits means.</summary>
    public enum Mark
    {
        Decimal,
        Thousands,
        Unclear,
    }

    /// <summary>A number, which may have its thousands marked in a way that can mean nothing else: "1 000", "1,000.5", "1.000,5", "1,000,000".</summary>
    public static double? Parse(string cell)
    {
        if (Numbers.Parse(cell) is { } plain)
        {
            return plain;
        }

        var match = Grouped().Match(cell);
        return match.Success ? Numbers.Parse(cell.Replace(match.Groups["mark"].Value, "", StringComparison.Ordinal)) : null;
    }

    /// <summary>Whether a cell such as "1,000" or "12.500" could be read either way.</summary>
    public static bool IsAmbiguous(string cell, char mark) => cell.Length > 4 && cell[^4] == mark && OneGroup().IsMatch(cell);

    /// <summary>The cell's value where its one mark is that of thousands.</summary>
    public static double? InThousands(string cell) => Numbers.Parse(cell.Remove(cell.Length - 4, 1));

    /// <summary>The warning that goes with <see cref="InThousands"/>.</summary>
    public static string ReadInThousands(string cell) => Invariant($"{cell} is read as {InThousands(cell)}, since the other numbers have another mark for their decimals");

    /// <summary>Why an ambiguous cell is refused.</summary>
    public static string Doubt(string cell) => $"the mark may be that of decimals or of thousands; write {cell.Replace(',', '.')}0 or {cell.Remove(cell.Length - 4, 1)}";

    /// <summary>What a comma, or a point, means in the ambiguous cells of a column.</summary>
    /// <param name="mark">A comma or a point.</param>
    /// <param name="column">The column's cells.</param>
    /// <param name="table">All the cells.</param>
    /// <param name="separator">Of the columns. Semicolons are used where the comma is decimal.</param>
    public static Mark Meaning(char mark, IEnumerable<string> column, IEnumerable<string> table, char separator)
    {
        char other = mark == ',' ? '.' : ',';
        if (column.Any(cell => ShowsDecimal(cell, mark)))
        {
            return Mark.Decimal;
        }

        if (column.Any(cell => Grouped().Match(cell).Groups["mark"].Value == mark.ToString() && !IsAmbiguous(cell, mark)))
        {
            return Mark.Thousands;
        }

        bool markIsDecimal = table.Any(cell => ShowsDecimal(cell, mark));
        if (!table.Any(cell => ShowsDecimal(cell, other)))
        {
            return markIsDecimal || mark == '.' || separator == ';' ? Mark.Decimal : Mark.Unclear;
        }

        // Both marks as decimals, in the table or in this column, are a slip of the hand.
        return markIsDecimal || column.Any(cell => ShowsDecimal(cell, other)) ? (mark == '.' ? Mark.Decimal : Mark.Unclear) : Mark.Thousands;
    }

    private static bool ShowsDecimal(string cell, char mark) => cell.Contains(mark, StringComparison.Ordinal) && !IsAmbiguous(cell, mark) && Numbers.Parse(cell) is not null;

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?<mark>[ ,.'’\u2009])[0-9]{3}(?:\k<mark>[0-9]{3})*(?:(?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex("^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();
}
