using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StochasticSeismic.Numerics;

/// <summary>Small dense matrices, held as arrays of rows. Every product is a sum of whole rows, so its rounding is the same on every processor.</summary>
internal static class Dense
{
    public static double[][] Zeros(int rows, int columns)
    {
        var matrix = new double[rows][];
        for (int i = 0; i < rows; i++)
        {
            matrix[i] = new double[columns];
        }

        return matrix;
    }

    /// <summary>The rows, each times its weight, summed: the transpose times a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Combined(this double[][] rows, double[] weights)
    {
        var sum = new double[rows.Length == 0 ? 0 : rows[0].Length];
        for (int i = 0; i < weights.Length; i++)
        {
            if (weights[i] != 0)
            {
                sum.Add(weights[i], rows[i]);
            }
        }

        return sum;
    }

    public static double[] Times(this double[][] matrix, double[] vector) => Array.ConvertAll(matrix, row => row.Dot(vector));

    public static double[][] Times(this double[][] left, double[][] right) => Array.ConvertAll(left, right.Combined);

    public static double[][] Scaled(this double[][] matrix, double factor) => Array.ConvertAll(matrix, row => row.Scaled(factor));

    public static double[][] Plus(this double[][] matrix, double factor, double[][] other) => [.. matrix.Select((row, i) => row.Plus(factor, other[i]))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[][] Transposed(this double[][] matrix)
    {
        double[][] transposed = Zeros(matrix[0].Length, matrix.Length);
        for (int i = 0; i < matrix.Length; i++)
        {
            for (int j = 0; j < transposed.Length; j++)
            {
                transposed[j][i] = matrix[i][j];
            }
        }

        return transposed;
    }

    /// <summary>Adds weight times B' D B.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddCongruent(this double[][] sum, double weight, double[][] b, double[][] d)
    {
        for (int k = 0; k < b.Length; k++)
        {
            double[] stress = b.Combined(d[k]);
            for (int i = 0; i < sum.Length; i++)
            {
                if (b[k][i] != 0)
                {
                    sum[i].Add(weight * b[k][i], stress);
                }
            }
        }
    }

    /// <summary>B' D B.</summary>
    public static double[][] Congruent(this double[][] d, double[][] b)
    {
        double[][] product = Zeros(b[0].Length, b[0].Length);
        product.AddCongruent(1, b, d);
        return product;
    }

    /// <summary>Makes exact a symmetry that holds but for rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[][] Symmetrised(this double[][] matrix)
    {
        for (int i = 0; i < matrix.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                matrix[i][j] = matrix[j][i] = 0.5 * (matrix[i][j] + matrix[j][i]);
            }
        }

        return matrix;
    }

    /// <summary>By Gauss and Jordan, with the largest pivot of each column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[][] Solve(this double[][] matrix, double[][] rights)
    {
        double[][] a = matrix.Scaled(1), x = rights.Scaled(1);
        for (int k = 0; k < a.Length; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < a.Length; i++)
            {
                pivot = Math.Abs(a[i][k]) > Math.Abs(a[pivot][k]) ? i : pivot;
            }

            (a[k], a[pivot], x[k], x[pivot]) = (a[pivot], a[k], x[pivot], x[k]);
            (x[k], a[k]) = (x[k].Scaled(1 / a[k][k]), a[k].Scaled(1 / a[k][k]));
            for (int i = 0; i < a.Length; i++)
            {
                if (i != k && a[i][k] is not 0 and var factor)
                {
                    a[i].Add(-factor, a[k]);
                    x[i].Add(-factor, x[k]);
                }
            }
        }

        return x;
    }

    public static double[][] Identity(int size)
    {
        double[][] identity = Zeros(size, size);
        for (int i = 0; i < size; i++)
        {
            identity[i][i] = 1;
        }

        return identity;
    }

    /// <summary>Of a stiffness whose last freedoms carry no load: all its freedoms in terms of the first ones.</summary>
    public static double[][] Condensation(this double[][] stiffness, int kept)
    {
        double[][] inner = Array.ConvertAll(stiffness[kept..], row => row[kept..]), coupling = Array.ConvertAll(stiffness[kept..], row => row[..kept]);
        return [.. Identity(kept), .. inner.Solve(coupling).Scaled(-1)];
    }

    /// <summary>A scalar product in four running sums. It is several times as fast as <see cref="Arrays.Dot"/>, and rounds otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LongDot(this double[] a, double[] b)
    {
        Vector256<double> sums = default;
        int i = 0;
        for (; i + 4 <= a.Length; i += 4)
        {
            sums += Vector256.Create(a, i) * Vector256.Create(b, i);
        }

        double sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
