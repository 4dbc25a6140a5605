using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A <see cref="Patch"/> as the kernel sees it. These constants serve all lanes.</summary>
internal sealed class DynamicPatch
{
    // Fields, because the kernel reads them by reference.

    /// <summary>From its centre to each joint, unloaded.</summary>
    public readonly CoefficientVector[] Arms;

    /// <summary>The rows of the inverse of the sum of r.r - r r' over those arms, which turns the moment of a motion into its rotation.</summary>
    public readonly CoefficientVector[] InverseSpread = [];

    /// <summary>One over the number of its joints.</summary>
    public readonly Coefficient Share;

    private DynamicPatch(Mesh mesh, FiniteElement element, bool isGround, PatchMatrix matrix)
    {
        (Joints, Vectors, Size, Stride) = (element.Joints, element.Form.FreedomsPerJoint / 3, element.FreedomCount, matrix.Stride);
        (IsGround, Matrix, Share) = (isGround, matrix, 1.0 / Joints.Length);
        Vector3D centre = Vector3D.Of(axis => Joints.Average(joint => mesh.Joints[joint].Position[axis]));
        Vector3D[] arms = Array.ConvertAll(Joints, joint => mesh.Joints[joint].Position - centre);
        Arms = Array.ConvertAll(arms, arm => (CoefficientVector)arm);
        if (!isGround)
        {
            double[][] spread = [.. Enumerable.Range(0, 3).Select(i => Enumerable.Range(0, 3).Select(j => arms.Sum(arm => (i == j ? arm.Dot(arm) : 0) - arm[i] * arm[j])).ToArray())];
            InverseSpread = Array.ConvertAll(spread.Solve(Dense.Identity(3)), row => (CoefficientVector)new Vector3D(row[0], row[1], row[2]));
        }
    }

    public int[] Joints { get; }

    /// <summary>Two if its joints have rotations too, and otherwise one.</summary>
    public int Vectors { get; }

    /// <summary>The number of its freedoms.</summary>
    public int Size { get; }

    /// <inheritdoc cref="PatchMatrix.Stride"/>
    public int Stride { get; }

    /// <inheritdoc cref="Patch.IsGround"/>
    public bool IsGround { get; }

    public PatchMatrix Matrix { get; }

    /// <summary>Those of one form share their matrix.</summary>
    public static DynamicPatch[] Of(Condensation condensation)
    {
        var (mesh, matrices) = (condensation.System.Mesh, new Dictionary<ElementForm, PatchMatrix>());
        return [.. mesh.Elements.Zip(condensation.Patches, (element, patch) =>
            new DynamicPatch(mesh, element, patch.IsGround, matrices.GetValueOrDefault(element.Form) ?? (matrices[element.Form] = new(element.Form.Stiffness))))];
    }
}

/// <summary>A symmetric stiffness, column by column, in the forms that the layouts read.</summary>
internal sealed class PatchMatrix
{
    /// <summary>The kernel takes six rows at a time, or three registers of four or eight.</summary>
    private const int Rows = 24;

    public readonly AlignedArray<Coefficient> Both;
    public readonly AlignedArray<float> Singles;
    public readonly AlignedArray<double> Doubles;

    public PatchMatrix(double[][] stiffness)
    {
        Stride = (stiffness.Length + Rows - 1) / Rows * Rows;
        (Both, Singles, Doubles) = (new(Stride * stiffness.Length), new(Stride * stiffness.Length), new(Stride * stiffness.Length));
        for (int column = 0; column < stiffness.Length; column++)
        {
            for (int row = 0, place = column * Stride; row < stiffness.Length; row++, place++)
            {
                (Both[place], Singles[place], Doubles[place]) = (stiffness[column][row], (float)stiffness[column][row], stiffness[column][row]);
            }
        }
    }

    /// <summary>The length of a column, with the zeros that pad it.</summary>
    public int Stride { get; }
}
