using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;
using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Dynamics;

/// <summary>How a run ended short of its path.</summary>
internal sealed record Ending(CyclicEnd End, string Reason);

/// <summary>Tells when a structure in a jack is lost. Drift is no criterion, since the jack imposes it.</summary>
internal sealed class LossWatch
{
    /// <summary>A smaller share of the loads than this may fall with a piece of debris.</summary>
    private const double LeastLoadShare = 0.02;

    /// <summary>A bar that has shortened to this share of its length is crushed.</summary>
    private const double Crushed = 0.5;

    /// <summary>A joint that a moment has turned so far, in rad, has given way.</summary>
    private const double FarthestTurn = 1;

    private readonly TestRig rig;
    private readonly WideState<Number> state;
    private readonly Mesh mesh;
    private readonly CollapseRules rules;
    private readonly double[] loads;
    private readonly double leastLoad;

    /// <summary>Where the joints were when the structure was last in equilibrium.</summary>
    private readonly JointState<Number>[] balanced;

    public LossWatch(TestRig rig, WideState<Number> state)
    {
        (this.rig, this.state, mesh) = (rig, state, rig.Model.Mesh);
        rules = new(mesh, new());
        loads = mesh.AppliedLoads();
        leastLoad = LeastLoadShare * rig.Model.Joints.Sum(joint => joint.Load.Value.Length);
        balanced = state.Joints.ToArray();
    }

    /// <summary>The joints that nothing holds any more.</summary>
    public int[] Debris { get; private set; } = [];

    /// <summary>Notes that the structure is in equilibrium now.</summary>
    public void Balanced() => state.Joints.CopyTo(balanced);

    /// <summary>After a deletion: whether the node, or a load, has come loose.</summary>
    /// <param name="deleted">All the deleted bars in the kernel's order, the latest last.</param>
    public Ending? Severed(List<int> deleted)
    {
        var gone = deleted.Select(bar => rig.Model.Partition.Order[bar].Bar).ToHashSet();
        var last = rig.Model.Bars[deleted[^1]].Bar.Member;
        string cause = last.Strut is { } strut ? Invariant($"infill {strut.Infill} is crushed") : Invariant($"member {last.Id} has broken");
        bool[] held = Reached(gone, node => node.Supported != Freedoms.None);
        Debris = [.. Enumerable.Range(0, held.Length).Where(j => !held[j])];

        // A roller that guides the node does not resist the jack, and nor does the spring that stands in for the jack in a mechanism.
        if (!Reached(gone, node => node.Supported.Has(rig.Axis) && (node.Id != rig.Node || !rig.IsMechanism))[rig.Joint])
        {
            return new(CyclicEnd.Detached, Invariant($"{cause}, and nothing joins node {rig.Node} to the supports"));
        }

        return Carrier(Debris) is { } loose ? new(CyclicEnd.LoadsNotCarried, $"{cause}, and nothing holds up {mesh.Joints[loose].Name}") : null;
    }

    /// <summary>Whether loads have run away since the structure was last <see cref="Balanced"/>, or have crushed a bar.</summary>
    public Ending? GivenWay()
    {
        const string Lost = "the structure can no longer carry its loads";
        if (rig.Model.Bars.Where((bar, i) => IsCrushed(bar) && state.Bars.Integrity(i, 0) == 1).FirstOrDefault() is { } crushed)
        {
            return new(CyclicEnd.LoadsNotCarried, Invariant($"{Lost}: member {crushed.Bar.Member.Id} is crushed"));
        }

        int[] all = [.. Enumerable.Range(0, balanced.Length)];
        int? joint = Carrier(Array.FindAll(all, HasFallen)) ?? all.Where(HasTurned).Cast<int?>().FirstOrDefault();
        return joint is { } fallen ? new(CyclicEnd.LoadsNotCarried, $"{Lost}: {mesh.Joints[fallen].Name} gives way") : null;
    }

    private static bool IsFarAlong(Vector3D load, Vector3D movement, double limit) => movement.Dot(load) > limit * load.Length;

    private bool IsCrushed(DynamicBar bar)
    {
        Vector3D span = mesh.Joints[bar.B].Position - mesh.Joints[bar.A].Position;
        Vector3D chord = span + (state.Joints[bar.B].Displacement - state.Joints[bar.A].Displacement).Lane(0);
        return !bar.Bar.Member.IsOneWay && chord.Length < Crushed * span.Length;
    }

    private bool HasFallen(int j) => IsFarAlong(rig.Model.Joints[j].Load.Value, (state.Joints[j].Displacement - balanced[j].Displacement).Lane(0), rules.FallLimit);

    private bool HasTurned(int j) => mesh.Joints[j].Owner is Node && IsFarAlong(loads.Rotation(j), (state.Joints[j].Rotation - balanced[j].Rotation).Lane(0), FarthestTurn);

    /// <summary>Of some joints that have lost their support, one that makes it more than debris: by its load, or by the campaign's rule for falling mass.</summary>
    private int? Carrier(int[] joints) =>
        joints.Sum(j => loads.Translation(j).Length) > leastLoad ? joints.MaxBy(j => loads.Translation(j).Length)
        : mesh.Frame.Gravity && rules.Falling.Collapse(joints) is [var first, ..] ? first
        : null;

    /// <summary>For each joint, whether standing bars and rigid floors lead to it from some supports.</summary>
    private bool[] Reached(HashSet<int> gone, Func<Node, bool> isSupport)
    {
        HashSet<int> floors = [];
        while (true)
        {
            bool[] reached = Connectivity.Reached(mesh, joint => (joint.Owner is Node node && isSupport(node)) || floors.Contains(joint.Floor ?? -1), bar => !gone.Contains(bar));
            int known = floors.Count;
            floors.UnionWith(mesh.Joints.Where((_, j) => reached[j]).Select(joint => joint.Floor).OfType<int>());
            if (floors.Count == known)
            {
                return reached;
            }
        }
    }
}
