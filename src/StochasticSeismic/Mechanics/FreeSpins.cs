using CSparse.Double;
using CSparse.Storage;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The ways in which a frame's nodes can turn without straining a member, as when a pinned leg spins about its own axis.
/// One rotation of one node is held for each. That is statically determinate, so it changes no force in a straight member.
/// </summary>
internal sealed class FreeSpins
{
    /// <summary>
    /// Every member is given a stiffness of 1 in bending, and this in twist, so that a long line of members held at one end does not pass for free.
    /// A spin is free if its stiffness is under <see cref="Softest"/>, as it is in a leg whose rounded coordinates kink it by under 0.01 rad.
    /// </summary>
    private const double TwistStiffness = 100, Softest = 1e-4;

    private readonly Dictionary<int, int> indexOfNode;
    private readonly Freedoms[] held;

    public FreeSpins(Frame frame)
    {
        indexOfNode = frame.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        held = new Freedoms[frame.Nodes.Count];
        Member[] turning = [.. frame.Members.Where(member => !member.IsAxialBar)];
        var stiffness = UnitStiffness(frame, turning);
        HoldLooseNodes(frame, turning, stiffness);
        var random = new SeededRandom(held.Length);
        while (SoftestSpin(stiffness, random) is { } spin)
        {
            // Of nodes that turn alike, a support is the one to hold.
            int slot = Enumerable.Range(0, spin.Length).MaxBy(i => Math.Abs(spin[i]) * (frame.Nodes[i / 3].Supported == Freedoms.None ? 1 : 1.1));
            held[slot / 3] |= (Freedoms)(1 << (3 + slot % 3));
            stiffness.At(slot, slot, TwistStiffness);
            SwingsBow |= turning.Any(member => member.Bow != default && Math.Abs(Axis(frame, member).Dot(Vector3D.Of(i => spin[3 * indexOfNode[SpinsWith(member)] + i]))) > Softest);
        }
    }

    /// <summary>Whether a spin turns a bowed member, whose mass then swings freely about its chord.</summary>
    public bool SwingsBow { get; private set; }

    /// <summary>The rotations to hold at a node.</summary>
    public Freedoms HeldAt(Node node) => indexOfNode.TryGetValue(node.Id, out int index) ? held[index] : Freedoms.None;

    /// <summary>The node that a member spins with.</summary>
    private static int SpinsWith(Member member) => member.Slides.Start.HasFlag(Release.Torsion) ? member.End : member.Start;

    private static bool PassesTorque(Member member) => !(member.StartRelease | member.EndRelease).HasFlag(Release.Torsion);

    /// <summary>By inverse iteration; null if even the softest way to turn is not free.</summary>
    private static double[]? SoftestSpin(CoordinateStorage<double> entries, SeededRandom random)
    {
        var stiffness = (SparseMatrix)SparseMatrix.OfIndexed(entries);
        var factors = new LduFactors(stiffness);
        double[] spin = [.. Enumerable.Range(0, stiffness.RowCount).Select(_ => random.NextDouble() - 0.5)];
        for (int i = 0; i < 8; i++)
        {
            spin = factors.Solve(spin);
            spin = spin.Scaled(1 / spin.Norm());
        }

        return spin.Dot(stiffness.Times(spin)) < Softest ? spin : null;
    }

    private Vector3D Axis(Frame frame, Member member) => (frame.Nodes[indexOfNode[member.End]].Position - frame.Nodes[indexOfNode[member.Start]].Position).Unit;

    /// <summary>A node at which every member is released in bending and passes no torque, as in a lattice tower, is free in all three ways. It needs no search.</summary>
    private void HoldLooseNodes(Frame frame, Member[] turning, CoordinateStorage<double> stiffness)
    {
        var meeting = turning.SelectMany(member => (int[])[member.Start, member.End], (member, node) => (member, node)).GroupBy(end => end.node, end => end.member);
        var onFloors = frame.RigidFloors.SelectMany(floor => floor.Nodes).ToHashSet();
        foreach (var members in meeting.Where(members => members.All(member => member.ReleaseAt(members.Key) == Release.Both && !PassesTorque(member))))
        {
            int index = indexOfNode[members.Key];
            held[index] = Freedoms.All & ~(Freedoms.Translations | frame.Nodes[index].Supported | (onFloors.Contains(members.Key) ? RigidFloor.Tied : Freedoms.None));
            SwingsBow |= members.Any(member => member.Bow != default && SpinsWith(member) == members.Key);
            for (int slot = 3 * index; slot < 3 * index + 3; slot++)
            {
                stiffness.At(slot, slot, TwistStiffness);
            }
        }
    }

    /// <summary>Over the three rotations of each node, with every translation held.</summary>
    private CoordinateStorage<double> UnitStiffness(Frame frame, Member[] turning)
    {
        int size = 3 * held.Length;
        var entries = new CoordinateStorage<double>(size, size, 16 * size);
        void Add(double stiffness, Vector3D about, int first, int second)
        {
            for (int i = 0; i < 9; i++)
            {
                entries.At(3 * indexOfNode[first] + i / 3, 3 * indexOfNode[second] + i % 3, stiffness * about[i / 3] * about[i % 3]);
            }
        }

        foreach (var member in turning)
        {
            Vector3D axis = Axis(frame, member), web = member.PrincipalWeb(axis);
            double twist = PassesTorque(member) ? TwistStiffness : 0;
            foreach (var (near, far, release) in (ReadOnlySpan<(int, int, Release)>)[(member.Start, member.End, member.Releases.Start), (member.End, member.Start, member.Releases.End)])
            {
                Add(twist, axis, near, near);
                Add(-twist, axis, near, far);
                Add(release.HasFlag(Release.Strong) ? 0 : 1, web.Cross(axis), near, near);
                Add(release.HasFlag(Release.Weak) ? 0 : 1, web, near, near);
            }
        }

        // A node that only axial bars meet has no rotations to hold.
        var turned = turning.SelectMany<Member, int>(member => [member.Start, member.End]).ToHashSet();
        var onFloors = frame.RigidFloors.SelectMany(floor => floor.Nodes).ToHashSet();
        for (int slot = 0; slot < size; slot++)
        {
            var node = frame.Nodes[slot / 3];
            var restrained = turned.Contains(node.Id) ? node.Supported | frame.HeldByPlane | (onFloors.Contains(node.Id) ? RigidFloor.Tied : Freedoms.None) : Freedoms.All;
            entries.At(slot, slot, restrained.Has(3 + slot % 3) ? TwistStiffness : 1e-4 * Softest);
        }

        return entries;
    }
}
