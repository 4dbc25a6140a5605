using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double;
using CSparse.Ordering;

namespace StochasticSeismic.Numerics;

/// <summary>An order in which to eliminate the unknowns of a symmetric matrix, and what its Cholesky factor will then cost.</summary>
internal sealed class Elimination
{
    /// <summary>With less work, in multiplications, a second ordering takes longer than it saves.</summary>
    private const double WorthDissecting = 1e9;

    private Elimination(SparseMatrix matrix, int[] order)
    {
        // In postorder every subtree is a run of steps, which changes no fill.
        int[] parents = Tree(matrix, order), post = Postorder(parents), stepOf = Permutation.Invert(post);
        Order = Array.ConvertAll(post, step => order[step]);
        Parents = Array.ConvertAll(post, step => parents[step] < 0 ? -1 : stepOf[parents[step]]);
        StepOf = Permutation.Invert(Order);
        Counts = ColumnCounts(matrix);
        (Terms, Work) = (Counts.Sum(count => (long)count), Counts.Sum(count => 0.5 * count * count));
    }

    /// <summary>The unknown that is eliminated at each step.</summary>
    public int[] Order { get; }

    public int[] StepOf { get; }

    /// <summary>The elimination tree: for each step, the first later one that it changes, or -1.</summary>
    public int[] Parents { get; }

    /// <summary>The terms in each column of the factor, with the diagonal.</summary>
    public int[] Counts { get; }

    /// <summary>In the whole factor.</summary>
    public long Terms { get; }

    /// <summary>The multiplications that make the factor.</summary>
    public double Work { get; }

    /// <summary>CSparse's approximate minimum degree; or nested dissection, if the unknowns have places and that takes less work.</summary>
    public static Elimination Of(SparseMatrix matrix, Func<Vector3D[]>? places)
    {
        var byDegree = new Elimination(matrix, AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..matrix.RowCount]);
        return places is not null && byDegree.Work > WorthDissecting && new Elimination(matrix, NestedDissection.Order(matrix, places())) is var dissected && dissected.Work < byDegree.Work
            ? dissected
            : byDegree;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Tree(SparseMatrix matrix, int[] order)
    {
        int[] stepOf = Permutation.Invert(order), parents = new int[order.Length], ancestors = new int[order.Length];
        for (int k = 0; k < order.Length; k++)
        {
            parents[k] = ancestors[k] = -1;
            for (int entry = matrix.ColumnPointers[order[k]]; entry < matrix.ColumnPointers[order[k] + 1]; entry++)
            {
                for (int step = stepOf[matrix.RowIndices[entry]], next; step >= 0 && step < k; step = next)
                {
                    (next, ancestors[step]) = (ancestors[step], k);
                    parents[step] = next < 0 ? k : parents[step];
                }
            }
        }

        return parents;
    }

    private static int[] Postorder(int[] parents)
    {
        int[] sizes = new int[parents.Length], ends = new int[parents.Length], post = new int[parents.Length];
        for (int step = 0; step < parents.Length; step++)
        {
            sizes[step]++;
            if (parents[step] >= 0)
            {
                sizes[parents[step]] += sizes[step];
            }
        }

        // From the roots down, each subtree takes the last free places of its parent's run.
        for (int step = parents.Length - 1, rootsEnd = parents.Length; step >= 0; step--)
        {
            ref int end = ref parents[step] < 0 ? ref rootsEnd : ref ends[parents[step]];
            post[ends[step] = end - 1] = step;
            end -= sizes[step];
        }

        return post;
    }

    /// <summary>
    /// A row of the factor fills the paths of the tree from the row's terms up to its diagonal. So each term adds one to its step, and takes one
    /// from where its path meets that of the term before; the sums over subtrees are then the counts (Gilbert, Ng and Peyton).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ColumnCounts(SparseMatrix matrix)
    {
        int[] counts = new int[Order.Length], lastOfRow = new int[Order.Length], merged = [.. Enumerable.Range(0, Order.Length)];
        Array.Fill(lastOfRow, -1);
        for (int step = 0; step < Order.Length; step++)
        {
            counts[step] += lastOfRow[step] < 0 ? 1 : 0;
            for (int entry = matrix.ColumnPointers[Order[step]]; entry < matrix.ColumnPointers[Order[step] + 1]; entry++)
            {
                int row = StepOf[matrix.RowIndices[entry]];
                if (row > step)
                {
                    counts[step]++;
                    if (lastOfRow[row] is >= 0 and var meeting)
                    {
                        while (merged[meeting] != meeting)
                        {
                            meeting = merged[meeting] = merged[merged[meeting]];
                        }

                        counts[meeting]--;
                    }

                    lastOfRow[row] = step;
                }
            }

            if (Parents[step] >= 0)
            {
                merged[step] = Parents[step];
                counts[Parents[step]] += counts[step] - 1;
            }
        }

        return counts;
    }
}
