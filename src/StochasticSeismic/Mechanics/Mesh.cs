using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A valid frame cut into bars, with its mass lumped at the joints. The first joints are the frame's nodes, in order.
/// A field over the mesh is an array of six values a joint: x, y, z, rx, ry, rz.
/// </summary>
internal sealed class Mesh
{
    private readonly List<Joint> joints = [];
    private readonly List<Bar> bars = [];
    private readonly Dictionary<int, int> jointOfNode = [];

    /// <param name="frame">It is validated here.</param>
    /// <param name="divisions">Overrides the members' own divisions.</param>
    public Mesh(Frame frame, Func<Member, int>? divisions = null)
    {
        frame.Validate();
        Frame = frame;
        foreach (var node in frame.Nodes)
        {
            jointOfNode[node.Id] = joints.Count;
            joints.Add(new Joint { Owner = node, Position = node.Position, Held = node.Fixed | frame.HeldByPlane, CarriedMass = node.Mass });
        }

        foreach (var member in frame.Members)
        {
            Cut(member, divisions?.Invoke(member) ?? member.Divisions);
        }
    }

    public Frame Frame { get; }

    public IReadOnlyList<Joint> Joints => joints;

    /// <summary>Member by member, from start to end.</summary>
    public IReadOnlyList<Bar> Bars => bars;

    public int FieldSize => 6 * joints.Count;

    public int JointOf(int nodeId) => jointOfNode[nodeId];

    /// <summary>The weight of all mass, as a field; zero without gravity.</summary>
    public double[] Weight()
    {
        var field = new double[FieldSize];
        for (int j = 0; Frame.Gravity && j < joints.Count; j++)
        {
            field[6 * j + 2] = -StandardGravity.Acceleration * joints[j].Mass;
        }

        return field;
    }

    /// <summary>The frame's loads, as a field.</summary>
    public double[] AppliedLoads()
    {
        var field = new double[FieldSize];
        foreach (var load in Frame.Loads)
        {
            field.Add(JointOf(load.Node), load.Force, load.Moment);
        }

        return field;
    }

    /// <summary>The weight and the loads together.</summary>
    public double[] SustainedLoads()
    {
        double[] field = Weight();
        field.Add(1, AppliedLoads());
        return field;
    }

    private void Cut(Member member, int pieces)
    {
        int a = JointOf(member.Start), end = JointOf(member.End);
        Vector3D start = joints[a].Position, span = joints[end].Position - start;
        bool pinned = member.Kind == MemberKind.Truss;
        for (int piece = 1; piece <= pieces; piece++)
        {
            int b = piece == pieces ? end : joints.Count;
            if (piece < pieces)
            {
                joints.Add(new Joint { Owner = member, Position = start + (double)piece / pieces * span, Held = Frame.HeldByPlane });
            }

            bool pinA = pinned && piece == 1, pinB = pinned && piece == pieces;
            var bar = new Bar(member, (a, b), joints[b].Position - joints[a].Position, new Pins(pinA, pinA, pinB, pinB), Frame.ShearDeformation);
            double half = member.Section.Material.Density * member.Section.Shape.Area * bar.Length / 2;
            joints[a].SteelMass += half;
            joints[b].SteelMass += half;
            bars.Add(bar);
            a = b;
        }
    }
}
