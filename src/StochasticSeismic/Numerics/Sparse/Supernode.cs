using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StochasticSeismic.Numerics;

/// <summary>
/// A run of columns of a Cholesky factor that have their terms in the same rows, held as a dense block, row by row.
/// Every sum runs in one order on registers of four numbers, whatever the processor.
/// </summary>
/// <param name="first">Its first column.</param>
/// <param name="width">How many columns it has.</param>
/// <param name="rows">Rising; they begin with its own columns.</param>
internal sealed unsafe class Supernode(int first, int width, int[] rows)
{
    public const int MostColumns = 96;

    /// <summary>The block of products that fits the registers.</summary>
    private const int TileRows = 6, TileColumns = 8;

    public int First => first;

    public int Width => width;

    public int[] Rows => rows;

    public double[] Values { get; } = new double[rows.Length * width];

    /// <summary>Takes from this block what an earlier one adds to it.</summary>
    /// <param name="earlier">A finished block.</param>
    /// <param name="from">Its first row that is a column of this one.</param>
    /// <param name="placeOfRow">Where each row of the factor lies in this block.</param>
    /// <returns>Its first row beyond this block's columns.</returns>
    [MethodImpl(Hot.Call)]
    [SkipLocalsInit]
    public int Subtract(Supernode earlier, int from, int[] placeOfRow)
    {
        var (depth, below, to) = (earlier.Width, earlier.Rows, from);
        while (to < below.Length && below[to] < first + width)
        {
            to++;
        }

        double* packed = stackalloc double[MostColumns * (MostColumns + TileColumns)], tile = stackalloc double[TileRows * TileColumns];
        fixed (double* source = earlier.Values, target = Values)
        {
            for (int j = 0; j < (to - from + TileColumns - 1) / TileColumns * TileColumns; j++)
            {
                double* column = packed + j / TileColumns * TileColumns * depth + j % TileColumns, row = source + Math.Min(from + j, to - 1) * depth;
                for (int k = 0; k < depth; k++)
                {
                    column[k * TileColumns] = row[k];
                }
            }

            for (int i = from; i < below.Length; i += TileRows)
            {
                int height = Math.Min(TileRows, below.Length - i);
                for (int j = from; j < Math.Min(to, i + TileRows); j += TileColumns)
                {
                    Multiply(source + i * depth, height, packed + (j - from) * depth, depth, tile);
                    int count = Math.Min(TileColumns, to - j);
                    bool isRun = count == TileColumns && below[j + TileColumns - 1] - below[j] == TileColumns - 1;
                    for (int r = 0; r < height; r++)
                    {
                        double* row = target + placeOfRow[below[i + r]] * width - first, products = tile + r * TileColumns;
                        if (isRun)
                        {
                            row += below[j];
                            (Vector256.Load(row) - Vector256.Load(products)).Store(row);
                            (Vector256.Load(row + 4) - Vector256.Load(products + 4)).Store(row + 4);
                            continue;
                        }

                        for (int c = 0; c < count; c++)
                        {
                            row[below[j + c]] -= products[c];
                        }
                    }
                }
            }
        }

        return to;
    }

    /// <summary>Turns the block into columns of the factor, with the inverses of the diagonal in its place. False if a pivot is not positive.</summary>
    [MethodImpl(Hot.Call)]
    public bool Factorise()
    {
        fixed (double* values = Values)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                double* row = values + i * width;
                for (int j = 0; j < Math.Min(i, width); j++)
                {
                    row[j] = (row[j] - Dot(row, values + j * width, j)) * values[j * width + j];
                }

                if (i < width && !((row[i] = 1 / Math.Sqrt(row[i] - Dot(row, row, i))) is > 0 and < double.PositiveInfinity))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Its step of solving L y = b in place, for four right sides.</summary>
    [MethodImpl(Hot.Call)]
    public void Forward(Vector256<double>[] x)
    {
        fixed (double* values = Values)
        fixed (Vector256<double>* own = &x[first])
        {
            for (int i = 0; i < rows.Length; i++)
            {
                double* row = values + i * width;
                Vector256<double> even = default, odd = default;
                int k = 0, count = Math.Min(i, width);
                for (; k + 1 < count; k += 2)
                {
                    even = Vector256.MultiplyAddEstimate(Vector256.Create(row[k]), own[k], even);
                    odd = Vector256.MultiplyAddEstimate(Vector256.Create(row[k + 1]), own[k + 1], odd);
                }

                even = k < count ? Vector256.MultiplyAddEstimate(Vector256.Create(row[k]), own[k], even) : even;
                ref var unknown = ref x[rows[i]];
                unknown = (unknown - (even + odd)) * (i < width ? row[i] : 1);
            }
        }
    }

    /// <summary>Likewise of L' x = y.</summary>
    [MethodImpl(Hot.Call)]
    public void Backward(Vector256<double>[] x)
    {
        fixed (double* values = Values)
        fixed (Vector256<double>* own = &x[first])
        {
            int i = width;
            for (; i + 1 < rows.Length; i += 2)
            {
                double* row = values + i * width, next = row + width;
                Vector256<double> one = -x[rows[i]], other = -x[rows[i + 1]];
                for (int k = 0; k < width; k++)
                {
                    own[k] = Vector256.MultiplyAddEstimate(Vector256.Create(next[k]), other, Vector256.MultiplyAddEstimate(Vector256.Create(row[k]), one, own[k]));
                }
            }

            for (int r = i < rows.Length ? i : width - 1; r >= 0; r = Math.Min(r, width) - 1)
            {
                double* row = values + r * width;
                var known = -(r < width ? own[r] *= row[r] : x[rows[r]]);
                for (int k = Math.Min(r, width) - 1; k >= 0; k--)
                {
                    own[k] = Vector256.MultiplyAddEstimate(Vector256.Create(row[k]), known, own[k]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(double* a, double* b, int count)
    {
        Vector256<double> sums = default;
        int k = 0;
        for (; k + 4 <= count; k += 4)
        {
            sums = Vector256.MultiplyAddEstimate(Vector256.Load(a + k), Vector256.Load(b + k), sums);
        }

        double sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        for (; k < count; k++)
        {
            sum += a[k] * b[k];
        }

        return sum;
    }

    /// <summary>Six rows times eight packed columns. Where there are fewer rows, the last is taken again.</summary>
    [MethodImpl(Hot.Call)]
    private static void Multiply(double* a, int height, double* packed, int depth, double* tile)
    {
        double* a1 = a + Math.Min(1, height - 1) * depth, a2 = a + Math.Min(2, height - 1) * depth, a3 = a + Math.Min(3, height - 1) * depth;
        double* a4 = a + Math.Min(4, height - 1) * depth, a5 = a + (height - 1) * depth;
        Vector256<double> left0 = default, left1 = default, left2 = default, left3 = default, left4 = default, left5 = default;
        Vector256<double> right0 = default, right1 = default, right2 = default, right3 = default, right4 = default, right5 = default;
        for (nint k = 0; k < depth; k++, packed += TileColumns)
        {
            Vector256<double> left = Vector256.Load(packed), right = Vector256.Load(packed + 4);
            Accumulate(a[k], left, right, ref left0, ref right0);
            Accumulate(a1[k], left, right, ref left1, ref right1);
            Accumulate(a2[k], left, right, ref left2, ref right2);
            Accumulate(a3[k], left, right, ref left3, ref right3);
            Accumulate(a4[k], left, right, ref left4, ref right4);
            Accumulate(a5[k], left, right, ref left5, ref right5);
        }

        var sums = (Vector256<double>*)tile;
        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]) = (left0, right0, left1, right1, left2, right2);
        (sums[6], sums[7], sums[8], sums[9], sums[10], sums[11]) = (left3, right3, left4, right4, left5, right5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(double factor, Vector256<double> left, Vector256<double> right, ref Vector256<double> leftSum, ref Vector256<double> rightSum)
    {
        var spread = Vector256.Create(factor);
        leftSum = Vector256.MultiplyAddEstimate(spread, left, leftSum);
        rightSum = Vector256.MultiplyAddEstimate(spread, right, rightSum);
    }
}
