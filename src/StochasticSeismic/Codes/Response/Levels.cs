using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>Sums and drifts over the frame's storeys. Each joint counts with the level that is nearest to it.</summary>
internal sealed class Levels
{
    private readonly Mesh mesh;
    private readonly int[] levelOfJoint;

    public Levels(Mesh mesh)
    {
        this.mesh = mesh;
        Heights = [mesh.Storeys.Base, .. mesh.Storeys.Levels];
        levelOfJoint = [.. mesh.Joints.Select(joint => Heights.Index().MinBy(level => Math.Abs(level.Item - joint.Position.Z) - 1e-9 * level.Index).Index)];
        foreach (var column in Posts)
        {
            levelOfJoint[column.Top] = column.Storey + 1;
        }
    }

    /// <summary>The base, then each floor, in m.</summary>
    public IReadOnlyList<double> Heights { get; }

    public int Storeys => Heights.Count - 1;

    public Column[] Posts => mesh.Storeys.Columns;

    /// <summary>Whether a member rises at least twice as far as it runs.</summary>
    public static bool IsSteep(Vector3D span) => Math.Abs(span.Z) >= 2 * double.Hypot(span.X, span.Y);

    /// <summary>The joints nearest to the floor that tops a storey.</summary>
    public IEnumerable<int> JointsOn(int storey) => Enumerable.Range(0, levelOfJoint.Length).Where(joint => levelOfJoint[joint] == storey + 1);

    /// <summary>The storey that a member stands in or tops; -1 for one at the base.</summary>
    public int StoreyOf(Member member) => Math.Max(levelOfJoint[mesh.JointOf(member.Start)], levelOfJoint[mesh.JointOf(member.End)]) - 1;

    /// <summary>The sum of a field along an axis over each floor, from the lowest.</summary>
    public double[] OnFloors(double[] field, int axis)
    {
        var sums = new double[Heights.Count];
        for (int joint = 0; joint < levelOfJoint.Length; joint++)
        {
            sums[levelOfJoint[joint]] += field[6 * joint + axis];
        }

        return sums[1..];
    }

    /// <summary>What each storey carries of a field of forces.</summary>
    public double[] Shears(double[] forces, int axis)
    {
        double[] floors = OnFloors(forces, axis);
        return [.. floors.Select((_, storey) => floors[storey..].Sum())];
    }

    /// <summary>Each storey's drift along an axis, averaged over its columns.</summary>
    public double[] MeanDrifts(double[] field, int axis) =>
        [.. Enumerable.Range(0, Storeys).Select(storey => Posts.Where(post => post.Storey == storey).Select(post => post.Drift(field, axis)).DefaultIfEmpty().Average())];

    /// <summary>The drift of each post along X, then along Y.</summary>
    public double[] Drifts(double[] field) => [.. Posts.SelectMany<Column, double>(post => [post.Drift(field, 0), post.Drift(field, 1)])];
}

/// <summary>The drift of a column under a field of displacements.</summary>
internal static class ColumnDrift
{
    public static double Drift(this Column column, double[] field, int axis) => (field[6 * column.Top + axis] - field[6 * column.Bottom + axis]) / column.Height;
}
