using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CSparse;
using CSparse.Double;
using CSparse.Ordering;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The factors L D U of a sparse, nearly symmetric matrix, with every pivot on the diagonal. A symmetric matrix has as many negative eigenvalues
/// as D has negative terms (Sylvester's law of inertia), so those count the ways in which a frame is unstable. CSparse does not show its pivots.
/// </summary>
internal sealed class LduFactors
{
    /// <summary>The unknown that is eliminated at each step.</summary>
    private readonly int[] order;

    /// <summary>For each step, the column of L below the diagonal, and the row of U that mirrors it.</summary>
    private readonly List<(int Step, double Lower, double Upper)>[] terms;
    private readonly double[] pivots;

    /// <summary>Each step borders the factors so far with one more row and column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LduFactors(SparseMatrix matrix)
    {
        int size = matrix.RowCount;
        order = size == 0 ? [] : AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..size];
        terms = [.. order.Select(_ => new List<(int, double, double)>(16))];
        pivots = new double[size];
        int[] stepOf = Permutation.Invert(order), visitedBy = new int[size];
        double[] row = new double[size], column = new double[size];
        (SparseMatrix, double[])[] borders = [(matrix, column), ((SparseMatrix)matrix.Transpose(), row)];
        List<int> filled = [];
        for (int k = 0; k < size; k++)
        {
            filled.Clear();
            visitedBy[k] = k;
            foreach (var (source, border) in borders)
            {
                for (int entry = source.ColumnPointers[order[k]]; entry < source.ColumnPointers[order[k] + 1]; entry++)
                {
                    int j = stepOf[source.RowIndices[entry]];
                    border[j] += j <= k ? source.Values[entry] : 0;

                    // A term fills in all its ancestors in the elimination tree, in which a step's parent is the first that it touches.
                    for (; j < k && visitedBy[j] != k; j = terms[j].Count > 0 ? terms[j][0].Step : k)
                    {
                        visitedBy[j] = k;
                        filled.Add(j);
                    }
                }
            }

            filled.Sort();
            Eliminate(k, row, column, filled);
        }
    }

    /// <summary>How many pivots are not positive.</summary>
    public int NegativeCount => pivots.Count(pivot => !(pivot > 0));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] right)
    {
        double[] x = Array.ConvertAll(order, i => right[i]), solution = new double[right.Length];
        for (int k = 0; k < x.Length; k++)
        {
            foreach (var (later, lower, _) in CollectionsMarshal.AsSpan(terms[k]))
            {
                x[later] -= lower * x[k];
            }
        }

        for (int k = x.Length - 1; k >= 0; k--)
        {
            x[k] /= pivots[k];
            foreach (var (later, _, upper) in CollectionsMarshal.AsSpan(terms[k]))
            {
                x[k] -= upper * x[later];
            }

            solution[order[k]] = x[k];
        }

        return solution;
    }

    /// <summary>Turns row and column k of the matrix into those of the factors, and leaves zeros in their place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int k, double[] row, double[] column, List<int> filled)
    {
        foreach (int j in filled)
        {
            double inRow = row[j], inColumn = column[j];
            terms[j].Add((k, inRow / pivots[j], inColumn / pivots[j]));
            foreach (var (later, lower, upper) in CollectionsMarshal.AsSpan(terms[j]))
            {
                row[later] -= inRow * upper;
                column[later] -= inColumn * lower;
            }

            row[j] = column[j] = 0;
        }

        pivots[k] = row[k];
        row[k] = column[k] = 0;
    }
}
