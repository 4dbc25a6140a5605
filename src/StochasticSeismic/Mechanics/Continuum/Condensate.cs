using CSparse.Double;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Some elements with their inner freedoms condensed away (Guyan): K = Kbb - Kbi Kii^-1 Kib, over all six freedoms of each joint of the boundary.</summary>
internal sealed class Condensate : ElementForm
{
    /// <summary>The most joints on a boundary. Its matrix is dense.</summary>
    public const int MostJoints = 700;

    /// <summary>So many right sides are solved for at once.</summary>
    private const int Batch = 16;

    private readonly SparseMatrix coupling;
    private readonly bool[] isUsed;

    /// <param name="elements">They must stand once their boundary is held.</param>
    /// <param name="termsOf">The unknowns that move a slot of a field: first the inner ones, and then those of the boundary.</param>
    /// <param name="places">Of the inner unknowns.</param>
    /// <param name="joints">How many the boundary has.</param>
    /// <param name="isGrounded">Whether the elements have a bed or a support of their own.</param>
    /// <exception cref="FrameException">They do not stand.</exception>
    public Condensate(IReadOnlyList<FiniteElement> elements, Func<int, (int Equation, double Factor)[]> termsOf, Vector3D[] places, int joints, bool isGrounded)
    {
        int inner = places.Length, size = inner + 6 * joints;
        var whole = new SparseMatrix(size, size, 0).With([.. elements.Select(element => (element, element.Form.Stiffness))], termsOf);
        int[] inside = [.. Enumerable.Range(0, inner)], outside = [.. Enumerable.Range(inner, 6 * joints)], innerRows = [.. inside, .. outside.Select(_ => -1)];
        (InnerStiffness, coupling, IsGrounded) = (whole.Part(inside, innerRows, inner), whole.Part(outside, innerRows, inner), isGrounded);
        Factors = SymmetricFactors.ByBlocks(InnerStiffness, () => places, terms => SizeLimit.Admit(terms, elements[0].Source))
            ?? throw new FrameException($"the frame is a mechanism: the part that has {elements[0].Source.Name} can move without straining; add a support", elements[0].Source);
        isUsed = Array.ConvertAll(outside, column => whole.ColumnPointers[column + 1] > whole.ColumnPointers[column]);
        Stiffness = OverBoundary(shapes => Array.ConvertAll(shapes, Pull));
        foreach (int column in outside)
        {
            for (int entry = whole.ColumnPointers[column]; entry < whole.ColumnPointers[column + 1]; entry++)
            {
                if (whole.RowIndices[entry] >= inner)
                {
                    Stiffness[column - inner][whole.RowIndices[entry] - inner] += whole.Values[entry];
                }
            }
        }

        Stiffness.Symmetrised();
    }

    public override int FreedomsPerJoint => 6;

    public override double[][] Stiffness { get; }

    public override bool IsGrounded { get; }

    /// <summary>Kii.</summary>
    public SparseMatrix InnerStiffness { get; }

    /// <summary>Of that.</summary>
    public SymmetricFactors Factors { get; }

    public override Freedoms Moves(int joint) => (Freedoms)Enumerable.Range(0, 6).Sum(i => isUsed[6 * joint + i] ? 1 << i : 0);

    /// <summary>For each set of inner loads, those on the boundary that stand for it.</summary>
    public double[][] Carried(double[][] loads) => Array.ConvertAll(Factors.SolveAll(loads), inner => Pull(inner).Scaled(-1));

    /// <summary>For each movement of the boundary, the inner displacements, under inner loads if any are given.</summary>
    public double[][] Inside(double[][] boundary, double[][]? loads = null) => Factors.SolveAll([.. boundary.Select((moved, i) =>
    {
        double[] right = loads is null ? new double[coupling.RowCount] : [.. loads[i]];
        coupling.Multiply(-1, moved, 1, right);
        return right;
    })]);

    /// <summary>A matrix over the boundary, each row of which is made from the inner displacements that a unit movement of one freedom causes.</summary>
    public double[][] OverBoundary(Func<double[][], double[][]> rowsFromShapes)
    {
        double[][] matrix = Dense.Zeros(coupling.ColumnCount, coupling.ColumnCount);
        foreach (int[] batch in Enumerable.Range(0, matrix.Length).Where(column => coupling.ColumnPointers[column + 1] > coupling.ColumnPointers[column]).Chunk(Batch))
        {
            Array.ForEach(batch, freedom => matrix[freedom][freedom] = 1);
            foreach (var (freedom, row) in batch.Zip(rowsFromShapes(Inside(Array.ConvertAll(batch, freedom => matrix[freedom])))))
            {
                matrix[freedom] = row;
            }
        }

        return matrix;
    }

    /// <summary>Kbi times inner displacements.</summary>
    private double[] Pull(double[] inner)
    {
        var forces = new double[coupling.ColumnCount];
        coupling.TransposeMultiply(inner, forces);
        return forces;
    }
}

/// <summary>The largest stiffness that is factorised.</summary>
internal static class SizeLimit
{
    private const long MostTerms = 500_000_000;

    /// <exception cref="FrameException">A factor with so many terms is too large.</exception>
    public static void Admit(long terms, object? culprit = null)
    {
        if (terms > MostTerms)
        {
            throw new FrameException(Invariant($"the factorised stiffness would take {8e-9 * terms:0.0} GB of memory, and the limit is {8e-9 * MostTerms:0} GB; use a coarser mesh"), culprit);
        }
    }
}
