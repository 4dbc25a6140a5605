using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests.Mechanics;

/// <summary>Seeded random frames, with braces, pins, springs, span loads and a rigid floor, must not care how they are described.</summary>
public class InvarianceTests
{
    private static readonly GroundMotion Pulse = new(Tone(1.1, 6), Tone(0.7, 4));

    public static TheoryData<int> Seeds => [1, 2, 3, 4];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Turning_a_model_about_z_turns_its_response(int seed)
    {
        var frame = RandomFrames.Draw(seed);
        var (sin, cos) = Math.SinCos(seed + 0.4);
        Vector3D Turn(Vector3D v) => new(cos * v.X - sin * v.Y, sin * v.X + cos * v.Y, v.Z);
        Accelerogram Component(int axis) => new(0.01, Pulse.X!.Samples.Zip(Pulse.Y!.Samples, (x, y) => Turn(new(x, y, 0))[axis]));
        var turned = frame with
        {
            Nodes = [.. frame.Nodes.Select(node => node with { Position = Turn(node.Position) + new Vector3D(100, -40, 7) })],
            Members = [.. frame.Members.Select(member => member with { Web = Turn(member.Web ?? Vector3D.UnitZ) })],
            Loads = [.. frame.Loads.Select(load => load with { Force = Turn(load.Force), Moment = Turn(load.Moment) })],
            LineLoads = [.. frame.LineLoads.Select(load => load with { Force = Turn(load.Force) })],
        };
        AssertAlike(frame, turned, id => id, Turn, new(Component(0), Component(1)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Renumbering_and_reordering_change_nothing(int seed)
    {
        var frame = RandomFrames.Draw(seed);
        var random = new Random(seed);
        static int Id(int id) => 1000 - 7 * id;
        var shuffled = frame with
        {
            Nodes = [.. frame.Nodes.OrderBy(_ => random.Next()).Select(node => node with { Id = Id(node.Id) })],
            Members = [.. frame.Members.OrderBy(_ => random.Next()).Select(member => member with { Id = Id(member.Id), Start = Id(member.Start), End = Id(member.End) })],
            Loads = [.. frame.Loads.Select(load => load with { Node = Id(load.Node) })],
            LineLoads = [.. frame.LineLoads.Select(load => load with { Member = Id(load.Member) })],
            RigidFloors = [.. frame.RigidFloors.Select(floor => new RigidFloor([.. floor.Nodes.Reverse().Select(Id)]))],
        };
        AssertAlike(frame, shuffled, Id, v => v, Pulse);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Writing_a_model_in_other_units_changes_nothing(int seed)
    {
        using var scratch = new Scratch();
        var random = new Random(seed);
        double[] v = [.. Enumerable.Range(0, 5).Select(_ => 0.8 + 0.4 * random.NextDouble())];
        Frame Written(string length, double metres, string stress, double pascals) => ModelFile.Read(scratch.Write("frame.toml", Invariant($$"""
            building = { bays_x = ["{{6 * v[0] / metres}} {{length}}"], bays_y = ["{{5 / metres}} {{length}}"], storeys = ["{{4 * v[1] / metres}} {{length}}"], floor_load = "{{5e3 * v[2] / pascals}} {{stress}}", columns = "s", beams = "s" }
            loads = [{ node = 5, force = ["{{3e4 / pascals / metres / metres}} {{stress}} {{length}}2", 0, 0] }]
            materials.m = { E = "{{2e11 / pascals}} {{stress}}", fy = "{{3e8 * v[3] / pascals}} {{stress}}" }
            sections.s = { shape = "box", h = "{{0.2 * v[4] / metres}} {{length}}", b = "{{0.15 / metres}} {{length}}", t = "{{0.008 / metres}} {{length}}", material = "m" }
            """).Replace("kgf/cm2 см2", "kgf", StringComparison.Ordinal))).Frame;
        AssertAlike(Written("m", 1, "Pa", 1), seed % 2 == 0 ? Written("in", 0.0254, "ksi", 6_894_757.293168361) : Written("см", 0.01, "kgf/cm2", 98_066.5), id => id, x => x, Pulse);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_balance_the_loads_where_the_frame_stands(int seed)
    {
        var frame = RandomFrames.Draw(seed);
        foreach (bool nonlinear in (bool[])[false, true])
        {
            var state = nonlinear ? StaticAnalysis.Nonlinear(frame).State : StaticAnalysis.Linear(frame);
            var mesh = StaticMesh.Of(frame);
            double[] loads = mesh.SustainedLoads();
            Vector3D applied = Enumerable.Range(0, mesh.Joints.Count).Aggregate(default(Vector3D), (sum, j) => sum + loads.Translation(j));
            Assert.InRange(state.Nodes.Values.Aggregate(applied, (sum, node) => sum + node.Reaction).Length, 0, 1e-8 * applied.Length);

            var nodal = frame with { Gravity = false, LineLoads = [] };
            state = nonlinear ? StaticAnalysis.Nonlinear(nodal).State : StaticAnalysis.Linear(nodal);
            Vector3D Moment(int id, Vector3D force, Vector3D moment) =>
                (frame.Nodes.Single(node => node.Id == id).Position + (nonlinear ? state.Nodes[id].Displacement : default)).Cross(force) + moment;
            Vector3D turning = nodal.Loads.Aggregate(default(Vector3D), (sum, load) => sum + Moment(load.Node, load.Force, load.Moment));
            Vector3D left = state.Nodes.Aggregate(turning, (sum, node) => sum + Moment(node.Key, node.Value.Reaction, node.Value.ReactionMoment));

            // A rigid floor hands on forces in plan across whatever small differences of height its joints have taken.
            Assert.InRange(left.Length, 0, (nonlinear ? 1e-3 : 1e-8) * turning.Length);
        }
    }

    private static Accelerogram Tone(double hertz, double peak) => new(0.01, Enumerable.Range(0, 150).Select(i => peak * Math.Sin(Math.Tau * hertz * i / 100)));

    private static void AssertAlike(Frame frame, Frame other, Func<int, int> id, Func<Vector3D, Vector3D> turn, GroundMotion motion)
    {
        Assert.All(ModalAnalysis.Run(frame, 4).Modes.Zip(ModalAnalysis.Run(other, 4).Modes), modes => Near.Equal(modes.First.Frequency, modes.Second.Frequency, 1e-8));
        Near.Equal(BucklingAnalysis.Run(frame, 1)[0].Factor, BucklingAnalysis.Run(other, 1)[0].Factor, 1e-6);

        int top = frame.Nodes[^1].Id;
        foreach (var (a, b) in new[] { (StaticAnalysis.Linear(frame), StaticAnalysis.Linear(other)), (StaticAnalysis.Nonlinear(frame).State, StaticAnalysis.Nonlinear(other).State) })
        {
            Assert.InRange((turn(a.Nodes[top].Displacement) - b.Nodes[id(top)].Displacement).Length, 0, 1e-6 * a.Nodes[top].Displacement.Length);
            Near.Equal(a.Members[1].Axial, b.Members[id(1)].Axial, 1e-6);
        }

        var criteria = new CollapseCriteria { StoreyDrift = 1 };
        var first = new ExplicitSolver(frame, criteria).Run(Pulse, options: new() { Node = top });
        var second = new ExplicitSolver(other, criteria).Run(motion, options: new() { Node = id(top) });
        Assert.True(first.PlasticStrains.Values.Max() > 0);
        Assert.InRange(first.Result.EnergyError, 0, 0.01);
        Assert.InRange((turn(first.Samples[^1].Movement) - second.Samples[^1].Movement).Length, 0, 1e-6 * first.PeakMovements[top].Length);
    }
}
