using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CSparse.Double;

namespace StochasticSeismic.Mechanics;

/// <summary>Sums the matrices of shells and solids, column by column. A list of all their terms, as bars are summed through, would take several times the memory of the result.</summary>
internal static class ElementAssembly
{
    /// <summary>A matrix with theirs added.</summary>
    /// <param name="start">Over the unknowns.</param>
    /// <param name="parts">Each with its symmetric matrix.</param>
    /// <param name="termsOf">The unknowns that move a slot of a field, and by how much each does.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SparseMatrix With(this SparseMatrix start, IReadOnlyList<(FiniteElement Element, double[][] Matrix)> parts, Func<int, (int Equation, double Factor)[]> termsOf)
    {
        if (parts.Count == 0)
        {
            return start;
        }

        int size = start.ColumnCount;
        var terms = new (int Equation, double Factor)[parts.Count][][];
        var touching = new List<(int Part, int Freedom, double Factor)>?[size];
        for (int part = 0; part < parts.Count; part++)
        {
            terms[part] = new (int, double)[parts[part].Element.FreedomCount][];
            for (int freedom = 0; freedom < terms[part].Length; freedom++)
            {
                foreach (var (equation, factor) in terms[part][freedom] = termsOf(parts[part].Element.Slot(freedom)))
                {
                    (touching[equation] ??= []).Add((part, freedom, factor));
                }
            }
        }

        var columns = new (int[] Rows, double[] Values)[size];
        int[] seenBy = new int[size], rows = new int[size], pointers = new int[size + 1];
        var sums = new double[size];
        for (int column = 0; column < size; column++)
        {
            int count = 0;
            for (int entry = start.ColumnPointers[column]; entry < start.ColumnPointers[column + 1]; entry++)
            {
                int row = rows[count++] = start.RowIndices[entry];
                (seenBy[row], sums[row]) = (column + 1, start.Values[entry]);
            }

            foreach (var (part, freedom, right) in CollectionsMarshal.AsSpan(touching[column]))
            {
                var (values, own) = (parts[part].Matrix[freedom], terms[part]);
                for (int other = 0; other < values.Length; other++)
                {
                    for (int k = 0; values[other] != 0 && k < own[other].Length; k++)
                    {
                        var (row, left) = own[other][k];
                        if (seenBy[row] != column + 1)
                        {
                            (seenBy[row], sums[row], rows[count++]) = (column + 1, 0, row);
                        }

                        sums[row] += left * values[other] * right;
                    }
                }
            }

            Array.Sort(rows, 0, count);
            (columns[column], pointers[column + 1]) = ((rows[..count], new double[count]), pointers[column] + count);
            for (int k = 0; k < count; k++)
            {
                columns[column].Values[k] = sums[rows[k]];
            }
        }

        var sum = new SparseMatrix(size, size, new double[pointers[size]], new int[pointers[size]], pointers);
        for (int column = 0; column < size; column++)
        {
            columns[column].Rows.CopyTo(sum.RowIndices, pointers[column]);
            columns[column].Values.CopyTo(sum.Values, pointers[column]);
        }

        return sum;
    }

    /// <summary>Some columns of a matrix, with its rows numbered anew. Rows whose new number is negative are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SparseMatrix Part(this SparseMatrix matrix, int[] columns, int[] newRows, int rowCount)
    {
        List<int> rows = [], pointers = [0];
        List<double> values = [];
        foreach (int column in columns)
        {
            for (int entry = matrix.ColumnPointers[column]; entry < matrix.ColumnPointers[column + 1]; entry++)
            {
                if (newRows[matrix.RowIndices[entry]] is >= 0 and var row)
                {
                    rows.Add(row);
                    values.Add(matrix.Values[entry]);
                }
            }

            pointers.Add(rows.Count);
        }

        return new(rowCount, columns.Length, [.. values], [.. rows], [.. pointers]);
    }
}
