using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>A column from one floor to the next, of one member or several.</summary>
/// <param name="Storey">From 0.</param>
/// <param name="Bottom">Its lower joint.</param>
/// <param name="Top">Its upper joint.</param>
/// <param name="Height">In m.</param>
/// <param name="Member">Its uppermost member.</param>
internal readonly record struct Post(int Storey, int Bottom, int Top, double Height, Member Member)
{
    public double Drift(double[] field, int axis) => (field[6 * Top + axis] - field[6 * Bottom + axis]) / Height;
}

/// <summary>The floors of any frame: the heights at which a column ends, meets another member or carries a mass.</summary>
internal sealed class Levels
{
    /// <summary>Nodes whose heights differ by less, in m, are on one floor.</summary>
    private const double SameFloor = 0.05;

    private readonly Mesh mesh;
    private readonly int[] levelOfJoint;

    public Levels(Mesh mesh)
    {
        this.mesh = mesh;
        var members = mesh.Frame.Members.Select(member => (Member: member, Ends: (int[])[.. ((int[])[mesh.JointOf(member.Start), mesh.JointOf(member.End)]).OrderBy(Z)])).ToArray();
        var columns = members.Where(m => IsSteep(mesh.Joints[m.Ends[1]].Position - mesh.Joints[m.Ends[0]].Position)).ToArray();
        var meeting = members.SelectMany(m => m.Ends).CountBy(joint => joint).ToDictionary();
        var (below, above) = (columns.ToLookup(m => m.Ends[1]), columns.ToLookup(m => m.Ends[0]));
        bool IsSplice(int joint) => meeting[joint] == 2 && below[joint].Any() && above[joint].Any() && mesh.Frame.Nodes[joint].Mass == 0;
        int Foot(int joint) => IsSplice(joint) ? Foot(below[joint].First().Ends[0]) : joint;

        var whole = columns.Where(m => !IsSplice(m.Ends[1])).ToArray();
        List<double> heights = [mesh.Joints.Min(joint => joint.Position.Z)];
        foreach (double z in whole.Select(m => Z(m.Ends[1])).Order().Where(z => z > heights[^1] + SameFloor))
        {
            heights.Add(z);
        }

        Heights = heights;
        levelOfJoint = [.. mesh.Joints.Select(joint => heights.Index().MinBy(level => Math.Abs(level.Item - joint.Position.Z) - 1e-9 * level.Index).Index)];
        Posts = [.. whole.Where(m => levelOfJoint[m.Ends[1]] > 0).Select(m => new Post(levelOfJoint[m.Ends[1]] - 1, Foot(m.Ends[0]), m.Ends[1], Z(m.Ends[1]) - Z(Foot(m.Ends[0])), m.Member))];
    }

    /// <summary>The base, then each floor, in m.</summary>
    public IReadOnlyList<double> Heights { get; }

    public int Storeys => Heights.Count - 1;

    public Post[] Posts { get; }

    /// <summary>Whether a member rises at least twice as far as it runs, which makes it a column.</summary>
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
    public double[] Drifts(double[] field) => [.. Posts.SelectMany<Post, double>(post => [post.Drift(field, 0), post.Drift(field, 1)])];

    private double Z(int joint) => mesh.Joints[joint].Position.Z;
}
