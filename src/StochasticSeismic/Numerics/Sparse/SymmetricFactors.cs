using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;

namespace StochasticSeismic.Numerics;

/// <summary>The Cholesky factor of a sparse, positive definite matrix. CSparse factorises a small one, and a large one goes by dense blocks. Not for use by several threads.</summary>
internal sealed class SymmetricFactors
{
    /// <summary>With fewer unknowns, blocks gain nothing.</summary>
    private const int FewestForBlocks = 2000;

    private readonly Func<double[][], double[][]> solve;

    private SymmetricFactors(Func<double[][], double[][]> solve) => this.solve = solve;

    /// <summary>Null unless the matrix is positive definite.</summary>
    /// <param name="matrix">With both its triangles.</param>
    /// <param name="places">Where each unknown lies, if that is known.</param>
    /// <param name="admit">Is told how many terms a large factor will have before any is made, and may throw.</param>
    public static SymmetricFactors? Of(SparseMatrix matrix, Func<Vector3D[]>? places = null, Action<long>? admit = null) =>
        matrix.RowCount < FewestForBlocks ? TermByTerm(matrix) : ByBlocks(matrix, places, admit);

    /// <summary>Likewise, by dense blocks however small it is, which pays for a dense matrix or for many right sides.</summary>
    public static SymmetricFactors? ByBlocks(SparseMatrix matrix, Func<Vector3D[]>? places = null, Action<long>? admit = null)
    {
        if (matrix.RowCount == 0)
        {
            return new(rights => rights);
        }

        matrix = WithSymmetricPattern(matrix);
        var elimination = Elimination.Of(matrix, places);
        admit?.Invoke(elimination.Terms);
        return SupernodalCholesky.Of(matrix, elimination) is { } factors ? new(factors.Solve) : null;
    }

    public double[] Solve(double[] right) => solve([right])[0];

    public double[][] SolveAll(double[][] rights) => solve(rights);

    /// <summary>Rounding may leave a term on one side of the diagonal where its mirror is exactly zero and is not stored.</summary>
    private static SparseMatrix WithSymmetricPattern(SparseMatrix matrix)
    {
        long imbalance = 0;
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            foreach (int row in matrix.RowIndices.AsSpan(matrix.ColumnPointers[column]..matrix.ColumnPointers[column + 1]))
            {
                imbalance += Math.Sign(row - column) * (long)HashCode.Combine(Math.Min(row, column), Math.Max(row, column));
            }
        }

        if (imbalance == 0)
        {
            return matrix;
        }

        var mirror = matrix.Transpose();
        Array.Clear(mirror.Values);
        return (SparseMatrix)matrix.Add(mirror);
    }

    private static SymmetricFactors? TermByTerm(SparseMatrix matrix)
    {
        try
        {
            var factors = matrix.RowCount == 0 ? null : SparseCholesky.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
            return new(rights => Array.ConvertAll(rights, right =>
            {
                var solution = new double[right.Length];
                factors?.Solve(right, solution);
                return solution;
            }));
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse has no narrower type for a bad pivot.
            return null;
        }
    }
}
