using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;
using static StochasticSeismic.Tests.Joints.Subassembly;

namespace StochasticSeismic.Tests.Joints;

/// <summary>Rigid offsets, against closed forms and against very stiff members.</summary>
public class OffsetTests
{
    private const double Length = 3, Foot = 0.3, Head = 0.5;

    private static Frame WithLinks => ModelFile.Read(Repository.Case("faults/12-stiff-offsets-refused.toml")).Frame;

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 3)]
    public void A_cantilever_bends_between_its_offsets_alone(int axis, int divisions)
    {
        var frame = Column(Elastic, divisions);
        double stiffness = 3 * E * (axis == 0 ? H200.StrongInertia : H200.WeakInertia) / (Math.Pow(Length - Foot, 3) - Math.Pow(Head, 3));
        var state = StaticAnalysis.Linear(frame.Pushed(2, Vector3D.Of(i => i == axis ? 1000 : 0)));
        Near.Equal(1000 / stiffness, state.Nodes[2].Displacement[axis], 1e-8);
        Near.Equal(1000 * Length, state.Nodes[1].ReactionMoment.Length, 1e-8);
        Near.Equal(Math.Tau * Math.Sqrt(2000 / stiffness), new Rig(frame).Ring(1, axis, 3).Period, 0.002);
    }

    /// <summary>Timoshenko and Gere, 2.4: a cantilever of length l under a rigid bar of length b buckles where k l tan(k l) = l / b.</summary>
    [Fact]
    public void An_offset_swings_under_the_axial_force()
    {
        double length = Length - Foot - Head, root = Root(x => x * Math.Tan(x) - length / Head, 0, Math.PI / 2), critical = E * H200.WeakInertia * Math.Pow(root / length, 2);
        var frame = Column(Elastic).Pushed(2, new(0, 0, -1e6));
        Near.Equal(critical / 1e6, BucklingAnalysis.Run(frame)[0].Factor, 1e-4);
        Near.Equal(critical / 1e6, LimitAnalysis.Run(frame).LoadFactor, 0.003);
    }

    [Fact]
    public void A_moment_rolls_a_cantilever_into_an_arc_with_a_straight_end()
    {
        const double Angle = 2;
        double radius = (Length - Foot - Head) / Angle;
        var tip = StaticAnalysis.Nonlinear(Column(Elastic) with { Plane = FramePlane.XZ, Loads = [new(2, default, new(0, E * H200.StrongInertia / radius, 0))] }).State.Nodes[2];
        Near.Equal(radius * (1 - Math.Cos(Angle)) + Head * Math.Sin(Angle), tip.Displacement.X, 5e-4);
        Near.Equal(Foot + radius * Math.Sin(Angle) + Head * Math.Cos(Angle) - Length, tip.Displacement.Z, 5e-4);
    }

    [Fact]
    public void The_hinge_forms_where_the_offset_ends()
    {
        double strength = Fy * H200.StrongPlasticModulus / (Length - Foot);
        Near.Equal(strength, Column(Plastic).Jacked(2, Freedoms.X, 0.12)[0], 0.005);
        Near.Equal(strength, 1000 * LimitAnalysis.Run(Column(Plastic).Pushed(2, new(1000, 0, 0)) with { Plane = FramePlane.XZ }).LoadFactor, 0.005);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_load_on_an_offset_goes_straight_to_its_node(int divisions)
    {
        const double Load = 20e3, Clear = 6 - Foot - Head;
        var frame = ClampedBeam(Elastic, new() { Offset = Foot }, new() { Offset = Head }, divisions);
        var state = StaticAnalysis.Linear(frame);
        var sections = state.Members[1].Sections;
        Assert.Equal((Foot / 6, 1 - Head / 6), (Math.Round(sections[0].Position, 12), sections[^1].Position), (a, b) => Math.Abs(a.Item1 - b.Item1) + Math.Abs(a.Item2 - b.Item2) < 1e-9);
        Near.Equal(Load * Clear * Clear / 12, sections[0].StrongMoment, 1e-9);
        Near.Equal(Load * (Clear / 2 + Head), state.Nodes[2].Reaction.Z, 1e-9);
        Near.Equal(Load * (Clear * Clear / 12 + Clear / 2 * Head + Head * Head / 2), state.Nodes[2].ReactionMoment.Y, 1e-9);

        var stations = new Stations(new(new Mesh(frame)));
        double[] forces = stations.Sustained(), moments = [.. stations.Of(frame.Members[0]).Select(station => DesignForces.At(forces, station).StrongMoment)];
        Near.Equal(Load * Clear * Clear / 12, moments.Max(), 1e-9);
        Near.Equal(-Load * Clear * Clear / 24, moments.Min(), 1e-9);
    }

    [Fact]
    public void Offsets_stand_for_stiff_links_and_keep_the_step_of_the_plain_frame()
    {
        Frame offset = Portal(new() { IsRigidToFace = true }), plain = Portal(null);
        Near.Equal(WithLinks.Period(), offset.Period(), 0.002);

        // The step follows the period, which is shorter only because the frame is stiffer.
        var solver = new ExplicitSolver(offset);
        Near.Equal(0.00294, new ExplicitSolver(plain).Step.Size, 1e-9);
        Assert.InRange(solver.Step.Size, 0.00294 * offset.Period() / plain.Period(), 0.00294);

        // Links ten times softer than the file's are still rigid, and leave a step that can be run.
        var link = new GeneralShape(0.1, 0.01, 0.01, 0.01);
        var linked = WithLinks with { Members = [.. WithLinks.Members.Select(member => member.Id < 4 ? member : member with { Section = member.Section with { Shape = link } })] };
        var motion = new GroundMotion(new Accelerogram(0.01, Sweep.Motion.X!.Samples.Take(250)));
        History actual = solver.Run(motion, 1.5), expected = new ExplicitSolver(linked, settings: new() { AddedMassLimit = 0.01 }).Run(motion, 1.5);
        Assert.True(actual.PlasticStrains[1] > 0.005 && actual.Result.EnergyError < 1e-3);
        Near.Equal(expected.PeakMovements[2].X, actual.PeakMovements[2].X, 0.02);
    }

    [Fact]
    public void A_stiff_link_draws_a_warning_that_gives_the_offset_in_its_place()
    {
        List<string> warnings = [];
        ModelFile.Read(Repository.Case("faults/12-stiff-offsets-refused.toml"), warnings.Add);
        Assert.Contains("member 4 is a short, very stiff link, one of 4", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Contains("run member 1 to the link's far node, and give that end an offset, as in end = { offset = \"225 mm\" }", warnings[0], StringComparison.Ordinal);
        Assert.Empty(StiffLink.In(FiveStorey));
    }

    [Fact]
    public void Stiff_links_may_run_one_history_but_no_campaign()
    {
        Assert.True(Workload.Of(WithLinks, new(), duration: 30, trials: 1).Steps > Workload.MostSteps);
        Assert.Contains("set by member 6", Assert.Throws<FrameException>(() => Workload.Of(WithLinks, new(), duration: 30, trials: 500)).Message, StringComparison.Ordinal);
    }

    /// <summary>A brace is pinned to gussets, which turn with the frame's nodes.</summary>
    [Fact]
    public void A_truss_bar_stretches_between_its_offsets_alone()
    {
        var frame = Oscillator(Elastic).WithNode(2, node => node with { Fixed = Freedoms.All & ~Freedoms.X }).WithMember(1, bar => bar with { AtStart = new() { Offset = Foot }, AtEnd = new() { Offset = Head } });
        double period = Math.Tau * Math.Sqrt(100_000 * (2 - Foot - Head) / (E * 1e-4));
        Near.Equal(period, frame.Period(), 1e-6);
        Near.Equal(period, new Rig(frame).Ring(1, 0, 3).Period, 0.001);
    }

    private static Frame Column(Material material, int divisions = 1) =>
        Cantilever(material, divisions: divisions).WithMember(1, member => member with { AtStart = new() { Offset = Foot }, AtEnd = new() { Offset = Head } });

    private static Frame Portal(MemberEnd? end)
    {
        var frame = WithLinks;
        return frame with
        {
            Nodes = [.. frame.Nodes.Take(4)],
            Members = [frame.Members[0] with { End = 2, AtEnd = end }, frame.Members[1] with { End = 4, AtEnd = end }, frame.Members[2] with { Start = 2, End = 4, AtStart = end, AtEnd = end }],
        };
    }
}
