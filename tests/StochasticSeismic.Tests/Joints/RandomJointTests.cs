using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using Xunit.Abstractions;

namespace StochasticSeismic.Tests.Joints;

/// <summary>What must hold for any frame with any joints, tried on seeded ones that are out of square.</summary>
public class RandomJointTests(ITestOutputHelper output)
{
    private static readonly GroundMotion Short = new(new(0.01, Sweep.Motion.X!.Samples.Take(200)), new(0.01, Sweep.Motion.Y!.Samples.Take(200)));

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    /// <summary>The reference has no joints: each offset is a very stiff member, and each spring a very short one with the spring's flexibility.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Offsets_and_springs_act_as_members_typed_in_their_place(int seed)
    {
        var frame = RandomJoints.Draw(seed, hasCutsAndPanels: false).WithMaterials(steel => steel with { Density = 0 }) with { LineLoads = [], RigidFloors = [] };
        frame = frame.WithMember(13, member => member with { Bow = default });
        var typed = Typed(frame);
        AssertMovesAlike(frame, StaticAnalysis.Linear(typed), StaticAnalysis.Linear(frame), 0.002);
        Near.Equal(typed.Period(), frame.Period(), 0.002);
        Near.Equal(BucklingAnalysis.Run(typed)[0].Factor, BucklingAnalysis.Run(frame)[0].Factor, 0.01);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_balance_the_loads_on_members_and_their_arms(int seed)
    {
        var random = new Random(seed);
        var frame = RandomJoints.Draw(seed).WithMember(13, member => member with { Bow = default }) with { Gravity = false, Loads = [], RigidFloors = [] };
        frame = frame with { LineLoads = [.. frame.Members.Select(member => new LineLoad(member.Id) { Force = Vector3D.Of(_ => 1e3 * random.NextDouble()), From = (0.1 * random.NextDouble(), 1) })] };
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        var (force, moment) = (default(Vector3D), default(Vector3D));
        foreach (var (member, load) in frame.Members.Zip(frame.LineLoads))
        {
            Vector3D chord = at[member.End] - at[member.Start], whole = (1 - load.From.Position) * chord.Length * load.Force;
            (force, moment) = (force + whole, moment + (at[member.Start] + (1 + load.From.Position) / 2 * chord).Cross(whole));
        }

        var nodes = StaticAnalysis.Linear(frame).Nodes;
        Assert.InRange(nodes.Values.Aggregate(force, (sum, node) => sum + node.Reaction).Length, 0, 1e-8 * force.Length);
        Assert.InRange(nodes.Aggregate(moment, (sum, node) => sum + at[node.Key].Cross(node.Value.Reaction) + node.Value.ReactionMoment).Length, 0, 1e-8 * moment.Length);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_does_not_matter_which_way_a_member_runs(int seed)
    {
        var frame = RandomJoints.Draw(seed, breaks: 0.01).WithMember(13, member => member with { Bow = default }) with { LineLoads = [] };

        // The one piece that twists in a divided I-section is counted from its start, so the divisions are odd.
        frame = frame with { Members = [.. frame.Members.Select(member => member with { Divisions = member.Divisions | 1 })] };
        var reversed = frame with
        {
            Members = [.. frame.Members.Select(m => m with { Start = m.End, End = m.Start, AtStart = m.AtEnd, AtEnd = m.AtStart, StartRelease = m.EndRelease, EndRelease = m.StartRelease })],
        };
        AssertMovesAlike(frame, StaticAnalysis.Linear(frame), StaticAnalysis.Linear(reversed), 1e-7);
        TrialResult one = new ExplicitSolver(frame).Run(Short, 6).Result, other = new ExplicitSolver(reversed).Run(Short, 6).Result;
        Near.Equal(one.PeakStoreyDrift, other.PeakStoreyDrift, 1e-3);
        Assert.Equal(one.Breaks.Select(broken => (broken.Member, broken.Node)).Order(), other.Breaks.Select(broken => (broken.Member, broken.Node)).Order());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Energy_balances_and_the_layouts_agree_up_to_collapse(int seed)
    {
        var frame = RandomJoints.Draw(seed, breaks: 0.01);
        var solver = new ExplicitSolver(seed % 4 < 2 ? frame : frame.Tested());
        Trial[] trials = [new(Short, 7), new(Short, 30)];
        var results = new Layout(VectorWidth.Bits128, false, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.All(results, result => Assert.True(result is { Outcome: not Failed, Retries: 0, EnergyError: < 0.005 }, result.Bits()));
        Assert.NotEmpty(results[1].Breaks);
        Assert.Equal(results.Select(Bundles.Bits), new Layout(VectorWidth.Bits256, false, IsAcrossBars: true).NewBundle(solver).Run(trials).Select(Bundles.Bits));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_kernel_settles_where_statics_does(int seed)
    {
        // Only a divided member bows in the kernel.
        var frame = RandomJoints.Draw(seed).WithMaterials(steel => steel with { YieldStress = 3 * steel.YieldStress });
        frame = frame with { Members = [.. frame.Members.Select(member => member.IsPinEnded ? member : member with { Divisions = 4 })] };
        var (rig, state) = (new Rig(frame), StaticAnalysis.Nonlinear(frame).State);
        double size = state.Nodes.Values.Max(node => node.Displacement.Length);
        Assert.All(frame.Nodes.Index(), node => Assert.InRange((rig.Displacement(node.Index) - state.Nodes[node.Item.Id].Displacement).Length, 0, 0.005 * size));
    }

    [OpenSeesFact]
    public void OpenSees_finds_the_same_sway_and_the_same_peak_drift()
    {
        foreach (int seed in Enumerable.Range(1, 4))
        {
            var frame = RandomJoints.Draw(seed).WithMaterials(steel => steel with { Hardening = null });
            Vector3D sway = new Rig(frame).Displacement(8);
            double[] theirs = OpenSees.Run(new(frame, new(null)), "node 9 displacement");
            double swayError = (Vector3D.Of(i => theirs[i]) - sway).Length / sway.Length;
            double ours = new ExplicitSolver(frame).Run(Short, 4).Result.PeakStoreyDrift, drift = OpenSees.Run(new(frame, Short) { Scale = 4 }, "peak_storey_drift")[0];
            output.WriteLine(Invariant($"seed {seed}: the sway differs by {swayError:P1}; the drift is {ours:F4} against {drift:F4}"));
            Assert.InRange(swayError, 0, 0.01);
            Near.Equal(drift, ours, 0.03);
        }
    }

    private static void AssertMovesAlike(Frame frame, StaticState expected, StaticState actual, double tolerance)
    {
        double size = expected.Nodes.Values.Max(node => node.Displacement.Length);
        Assert.All(frame.Nodes, node => Assert.InRange((actual.Nodes[node.Id].Displacement - expected.Nodes[node.Id].Displacement).Length, 0, tolerance * size));
    }

    private static Frame Typed(Frame frame)
    {
        // Stiffer or shorter pieces would lose the reference in round-off.
        const double Stiff = 3e3, SpringLength = 0.01;
        var layout = JointLayout.Of(frame)!;
        List<Node> nodes = [.. frame.Nodes];
        List<Member> members = [];
        int Tip(Member member, int node, Vector3D inward)
        {
            var (_, shape, steel) = member.Section;
            void Extend(double length, Shape piece)
            {
                nodes.Add(new(100 + nodes.Count, nodes.Single(one => one.Id == node).Position + length * inward));
                members.Add(new(100 + members.Count, node, node = nodes[^1].Id, new("piece", piece, steel)) { Web = member.WebAcross(inward) });
            }

            var end = layout.EndOf(member, node);
            if (end.Offset > 0)
            {
                Extend(end.Offset, new GeneralShape(Stiff * shape.Area, Stiff * shape.StrongInertia, Stiff * shape.StrongInertia, Stiff * shape.StrongInertia));
            }

            if (end.Connection?.Stiffness is { } spring)
            {
                double inertia = 1 / (steel.ElasticModulus / (spring * SpringLength) + 1 / shape.StrongInertia);
                Extend(SpringLength, new GeneralShape(shape.Area, inertia, shape.WeakInertia, shape.TorsionConstant));
            }

            return node;
        }

        foreach (var member in frame.Members)
        {
            Vector3D axis = layout.Chord(member).Unit;
            members.Add(member with { Start = Tip(member, member.Start, axis), End = Tip(member, member.End, -1 * axis), Web = member.WebAcross(axis), AtStart = null, AtEnd = null });
        }

        return frame with { Nodes = nodes, Members = members };
    }
}
