using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Factorization;
using CSparse.Storage;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>Sums element matrices into a sparse matrix over the unknowns.</summary>
internal sealed class Assembly(Equations equations)
{
    private readonly CoordinateStorage<double> entries = new(equations.Count, equations.Count, Math.Min(32 * equations.Count + 1, 1 << 16));

    public void Add(Bar bar, double[,] matrix)
    {
        for (int i = 0; i < bar.FreedomCount; i++)
        {
            for (int j = 0; j < bar.FreedomCount; j++)
            {
                Add(bar.Slot(i), bar.Slot(j), matrix[i, j]);
            }
        }
    }

    /// <summary>Adds a field down the diagonal.</summary>
    public Assembly AddDiagonal(double[] field)
    {
        for (int slot = 0; slot < field.Length; slot++)
        {
            Add(slot, slot, field[slot]);
        }

        return this;
    }

    public SparseMatrix ToMatrix() => (SparseMatrix)SparseMatrix.OfIndexed(entries);

    private void Add(int row, int column, double value)
    {
        foreach (var (i, left) in value == 0 ? [] : equations[row])
        {
            foreach (var (j, right) in equations[column])
            {
                entries.At(i, j, left * value * right);
            }
        }
    }
}

/// <summary>What we need of CSparse, as functions that return their result.</summary>
internal static class Sparse
{
    public static double[] Times(this SparseMatrix matrix, double[] x)
    {
        var product = new double[matrix.RowCount];
        matrix.Multiply(x, product);
        return product;
    }

    public static SparseMatrix Plus(this SparseMatrix matrix, SparseMatrix other) => (SparseMatrix)matrix.Add(other);

    public static SparseMatrix Plus(this SparseMatrix matrix, double factor, SparseMatrix other) => Mix(1, matrix, factor, other);

    public static SparseMatrix SymmetricPart(this SparseMatrix matrix) => Mix(0.5, matrix, 0.5, (SparseMatrix)matrix.Transpose());

    /// <summary>The mesh's lumped mass, over the unknowns.</summary>
    public static SparseMatrix MassOver(this Mesh mesh, Equations equations) => new Assembly(equations).AddDiagonal(mesh.Field((joint, i) => joint.MassOn(i))).ToMatrix();

    public static double[] Diagonal(this SparseMatrix matrix) => [.. Enumerable.Range(0, matrix.RowCount).Select(i => matrix.At(i, i))];

    /// <summary>A function that solves with the symmetric matrix, or null if that is not positive definite.</summary>
    public static Func<double[], double[]>? Cholesky(this SparseMatrix matrix, Equations? equations = null) => matrix.Factors(equations) is { } factors ? factors.Solve : null;

    /// <summary>Null unless the matrix is positive definite. Its equations, if given, help to order a large one.</summary>
    public static SymmetricFactors? Factors(this SparseMatrix matrix, Equations? equations) => SymmetricFactors.Of(matrix, equations is null ? null : equations.Places, terms => SizeLimit.Admit(terms));

    /// <summary>A function that solves with a nearly symmetric matrix, or null if that is singular. It pivots off the diagonal only in need, which keeps it sparse.</summary>
    public static Func<double[], double[]>? Lu(this SparseMatrix matrix) => Solver(matrix, () => SparseLU.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA, 1e-6));

    private static SparseMatrix Mix(double a, SparseMatrix x, double b, SparseMatrix y)
    {
        var sum = new SparseMatrix(x.RowCount, x.ColumnCount, x.NonZerosCount + y.NonZerosCount);
        x.Add(a, b, y, sum);
        return sum;
    }

    private static Func<double[], double[]>? Solver(SparseMatrix matrix, Func<ISolver<double>> factorise)
    {
        try
        {
            var factors = matrix.RowCount == 0 ? null : factorise();
            return right =>
            {
                var solution = new double[right.Length];
                factors?.Solve(right, solution);
                return solution;
            };
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse has no narrower type for a bad pivot.
            return null;
        }
    }
}
