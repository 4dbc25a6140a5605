using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CSparse.Double;

namespace StochasticSeismic.Numerics;

/// <summary>Cholesky's factorisation by dense blocks, left-looking (Ng and Peyton). CSparse works term by term, which on a large mesh takes many times as long.</summary>
internal sealed class SupernodalCholesky
{
    /// <summary>Columns share a block if that stores no more than this share of zeros, or if the block is no wider than this.</summary>
    private const double MostZeros = 0.1, AlwaysMerged = 4;

    private readonly Elimination elimination;
    private readonly List<Supernode> blocks = [];

    private SupernodalCholesky(Elimination elimination) => this.elimination = elimination;

    /// <summary>Null unless the matrix is positive definite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SupernodalCholesky? Of(SparseMatrix matrix, Elimination elimination)
    {
        var factors = new SupernodalCholesky(elimination);
        int size = matrix.RowCount;
        int[] placeOfRow = new int[size], seenBy = new int[size];

        // Under each column: the finished blocks that have their next row there, and that row's place in them.
        var waiting = new List<(Supernode Block, int From)>?[size];
        for (int first = 0, end; first < size; first = end)
        {
            end = factors.EndOfBlock(first);
            List<(Supernode Block, int From)> earlier = [];
            List<int> rows = [.. Enumerable.Range(first, end - first)];
            for (int column = first; column < end; column++)
            {
                earlier.AddRange(waiting[column] ?? []);
                waiting[column] = null;
                foreach (int row in Entries(matrix, elimination.Order[column]))
                {
                    Note(elimination.StepOf[row], end, seenBy, rows);
                }
            }

            // Its children in the tree bring all the rows that any earlier block does.
            foreach (var (child, from) in earlier)
            {
                foreach (int row in from == child.Width ? child.Rows.AsSpan(from) : [])
                {
                    Note(row, end, seenBy, rows);
                }
            }

            rows.Sort();
            var block = new Supernode(first, end - first, [.. rows]);
            factors.Fill(block, matrix, placeOfRow);
            foreach (var (other, from) in earlier)
            {
                Wait(other, block.Subtract(other, from, placeOfRow), waiting);
            }

            if (!block.Factorise())
            {
                return null;
            }

            Wait(block, block.Width, waiting);
            factors.blocks.Add(block);
        }

        return factors;
    }

    /// <summary>Several right sides take little longer than one, since the factor is read from memory once for sixteen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Solve(double[][] rights)
    {
        int[] order = elimination.Order;
        double[][] solutions = Array.ConvertAll(rights, right => new double[right.Length]);
        foreach (int[] batch in Enumerable.Range(0, rights.Length).Chunk(16))
        {
            Vector256<double>[][] fours = [.. batch.Chunk(4).Select(_ => new Vector256<double>[order.Length])];
            for (int side = 0; side < batch.Length; side++)
            {
                var lanes = MemoryMarshal.Cast<Vector256<double>, double>(fours[side / 4].AsSpan());
                for (int step = 0; step < order.Length; step++)
                {
                    lanes[4 * step + side % 4] = rights[batch[side]][order[step]];
                }
            }

            for (int i = 0; i < blocks.Count * fours.Length; i++)
            {
                blocks[i / fours.Length].Forward(fours[i % fours.Length]);
            }

            for (int i = blocks.Count * fours.Length - 1; i >= 0; i--)
            {
                blocks[i / fours.Length].Backward(fours[i % fours.Length]);
            }

            for (int side = 0; side < batch.Length; side++)
            {
                var lanes = MemoryMarshal.Cast<Vector256<double>, double>(fours[side / 4].AsSpan());
                for (int step = 0; step < order.Length; step++)
                {
                    solutions[batch[side]][order[step]] = lanes[4 * step + side % 4];
                }
            }
        }

        return solutions;
    }

    private static ReadOnlySpan<int> Entries(SparseMatrix matrix, int column) => matrix.RowIndices.AsSpan(matrix.ColumnPointers[column]..matrix.ColumnPointers[column + 1]);

    /// <summary>Adds a row below a block to its rows, once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Note(int row, int end, int[] seenBy, List<int> rows)
    {
        if (row >= end && seenBy[row] != end)
        {
            seenBy[row] = end;
            rows.Add(row);
        }
    }

    private static void Wait(Supernode block, int from, List<(Supernode, int)>?[] waiting)
    {
        if (from < block.Rows.Length)
        {
            (waiting[block.Rows[from]] ??= []).Add((block, from));
        }
    }

    /// <summary>Copies a block's columns of the matrix into it, and notes where its rows lie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Supernode block, SparseMatrix matrix, int[] placeOfRow)
    {
        for (int place = 0; place < block.Rows.Length; place++)
        {
            placeOfRow[block.Rows[place]] = place;
        }

        for (int column = 0; column < block.Width; column++)
        {
            int unknown = elimination.Order[block.First + column];
            for (int entry = matrix.ColumnPointers[unknown]; entry < matrix.ColumnPointers[unknown + 1]; entry++)
            {
                if (elimination.StepOf[matrix.RowIndices[entry]] is var row && row >= block.First + column)
                {
                    block.Values[placeOfRow[row] * block.Width + column] = matrix.Values[entry];
                }
            }
        }
    }

    private int EndOfBlock(int first)
    {
        int end = first + 1;
        for (long terms = elimination.Counts[first]; end - first < Supernode.MostColumns && elimination.Parents[end - 1] == end; end++)
        {
            int width = end - first + 1;
            terms += elimination.Counts[end];
            if (width > AlwaysMerged && terms < (1 - MostZeros) * width * (elimination.Counts[end] + 0.5 * (width - 1)))
            {
                break;
            }
        }

        return end;
    }
}
