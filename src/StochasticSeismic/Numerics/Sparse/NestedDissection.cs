using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double;
using CSparse.Ordering;
using CSparse.Storage;

namespace StochasticSeismic.Numerics;

/// <summary>Cuts a mesh by planes, again and again, and eliminates the unknowns of each cut after those on both its sides. On a block of solids that takes a third of the work of minimum degree.</summary>
internal sealed class NestedDissection
{
    /// <summary>A piece with no more unknowns is ordered by minimum degree.</summary>
    private const int SmallPiece = 150;

    private static readonly double[] CutShares = [0.5, 0.42, 0.58];

    private readonly SparseMatrix matrix;
    private readonly double[][] coordinates;
    private readonly List<int> order = [];

    /// <summary>For each unknown, its place in the piece at hand, or -1.</summary>
    private readonly int[] inPiece;

    private NestedDissection(SparseMatrix matrix, Vector3D[] places)
    {
        this.matrix = matrix;
        coordinates = [.. Enumerable.Range(0, 3).Select(axis => Array.ConvertAll(places, place => Math.Round(place[axis], 6)))];
        inPiece = new int[places.Length];
        Array.Fill(inPiece, -1);
    }

    public static int[] Order(SparseMatrix matrix, Vector3D[] places)
    {
        var dissection = new NestedDissection(matrix, places);
        dissection.Dissect([.. Enumerable.Range(0, places.Length)]);
        return [.. dissection.order];
    }

    private void Dissect(int[] piece)
    {
        for (int i = 0; i < piece.Length; i++)
        {
            inPiece[piece[i]] = i;
        }

        int[][]? parts = piece.Length > SmallPiece ? BestCut(piece) : null;
        order.AddRange(parts is null ? ByDegree(piece) : []);
        Array.ForEach(piece, unknown => inPiece[unknown] = -1);
        if (parts is [var below, var above, var cut])
        {
            Dissect(below);
            Dissect(above);
            order.AddRange(cut);
        }
    }

    /// <summary>The unknowns on either side and in the cut, for the plane whose cut is least beside its smaller side; null if no plane parts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[][]? BestCut(int[] piece)
    {
        (double Cost, double[] Own, double[] Reach, double Plane) best = (double.PositiveInfinity, [], [], 0);
        foreach (double[] along in coordinates)
        {
            double[] own = Array.ConvertAll(piece, unknown => along[unknown]), sorted = [.. own];
            Array.Sort(sorted);
            var (lowest, highest) = Reaches(piece, own);

            // With the signs turned, the cut is taken from the other side of the plane.
            foreach (var (sign, signed, reach) in (ReadOnlySpan<(int, double[], double[])>)[(1, own, lowest), (-1, own.Scaled(-1), highest.Scaled(-1))])
            {
                foreach (double share in CutShares)
                {
                    double plane = sign * sorted[(int)(share * piece.Length)];
                    int below = 0, cut = 0;
                    for (int i = 0; i < piece.Length; i++)
                    {
                        below += signed[i] < plane ? 1 : 0;
                        cut += signed[i] >= plane && reach[i] < plane ? 1 : 0;
                    }

                    double cost = (cut + 1.0) / below / (piece.Length - below - cut);
                    best = cost < best.Cost ? (cost, signed, reach, plane) : best;
                }
            }
        }

        int SideOf(int i) => best.Own[i] < best.Plane ? 0 : best.Reach[i] < best.Plane ? 2 : 1;
        return double.IsFinite(best.Cost) ? [.. Enumerable.Range(0, 3).Select(side => piece.Where((_, i) => SideOf(i) == side).ToArray())] : null;
    }

    /// <summary>For each unknown, the least and the greatest coordinate of its neighbours in the piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[] Lowest, double[] Highest) Reaches(int[] piece, double[] own)
    {
        double[] lowest = [.. own], highest = [.. own];
        for (int i = 0; i < piece.Length; i++)
        {
            foreach (int row in Column(piece[i]))
            {
                if (inPiece[row] is >= 0 and var other)
                {
                    lowest[i] = own[other] < lowest[i] ? own[other] : lowest[i];
                    highest[i] = own[other] > highest[i] ? own[other] : highest[i];
                }
            }
        }

        return (lowest, highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ByDegree(int[] piece)
    {
        var pattern = new CoordinateStorage<double>(piece.Length, piece.Length, 16 * piece.Length);
        for (int i = 0; i < piece.Length; i++)
        {
            foreach (int row in Column(piece[i]))
            {
                if (inPiece[row] >= 0)
                {
                    pattern.At(inPiece[row], i, 1);
                }
            }
        }

        return Array.ConvertAll(AMD.Generate(SparseMatrix.OfIndexed(pattern), ColumnOrdering.MinimumDegreeAtPlusA)[..piece.Length], i => piece[i]);
    }

    private ReadOnlySpan<int> Column(int unknown) => matrix.RowIndices.AsSpan(matrix.ColumnPointers[unknown]..matrix.ColumnPointers[unknown + 1]);
}
