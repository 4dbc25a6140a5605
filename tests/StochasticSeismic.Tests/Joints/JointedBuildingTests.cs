using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;
using static StochasticSeismic.Tests.Joints.Subassembly;

namespace StochasticSeismic.Tests.Joints;

/// <summary>All kinds of joint together, in space frames.</summary>
public class JointedBuildingTests
{
    private static readonly GroundMotion Short = new(new(0.01, Sweep.Motion.X!.Samples.Take(250)), new(0.01, Sweep.Motion.Y!.Samples.Take(250)));

    private static readonly Box Tube = new(0.3, 0.25, 0.012);

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(true, false)]
    public void The_bits_are_the_same_at_every_width_and_in_both_layouts(bool isTested, bool isSingle)
    {
        var steel = isTested ? Plastic with { Behaviour = SteelBehaviour.Tested, UltimateStress = 1.4 * Fy } : Plastic with { LimitPlasticStrain = 0.1 };
        var frame = Building(steel, Tube, rigidFloors: isTested);
        var solver = new ExplicitSolver(isSingle && !isTested ? frame with { Damping = Damping.Rayleigh(0.03, 1, 30) } : frame);
        Trial[] trials = [new(Short, 1), new(Short, 6), new(Short, 30), new(Short, 5) { Variation = new() { Mass = 1.2, YieldStress = 0.8 } }];
        var expected = new Layout(VectorWidth.Bits128, isSingle, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.Contains(expected, result => result is { Outcome: Survived, Breaks: [] });
        Assert.Contains(expected, result => result.Breaks.Count > 1);
        Assert.All(expected, result => Assert.True(result is { Outcome: not Failed, Retries: 0, EnergyError: < 0.005 }, result.Bits()));
        Layout[] others = [new(VectorWidth.Bits512, isSingle, false), new(VectorWidth.Bits128, isSingle, true), new(VectorWidth.Bits256, isSingle, true), new(VectorWidth.Bits512, isSingle, true)];
        Assert.All(others, layout => Assert.Equal(expected.Select(Bundles.Bits), layout.NewBundle(solver).Run(trials).Select(Bundles.Bits)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(FloorSpan.Both)]
    public void Joints_leave_the_step_about_as_long(FloorSpan? span)
    {
        var frame = Building(Plastic, span: span);
        var plain = frame with { Nodes = [.. frame.Nodes.Select(node => node with { PanelZone = null })], Members = [.. frame.Members.Select(member => member with { AtStart = null, AtEnd = null })] };
        Assert.InRange(new ExplicitSolver(frame).Step.Size / new ExplicitSolver(plain).Step.Size, 0.8, 1.3);
    }

    /// <summary>Statics and the explicit kernel share the arms, but return their connections and panels by code of their own, on other meshes.</summary>
    [Theory]
    [InlineData(Freedoms.X, true)]
    [InlineData(Freedoms.Y, false)]
    public void A_pushover_and_a_jack_find_one_curve(Freedoms direction, bool isBox)
    {
        var frame = Building(Plastic, isBox ? Tube : null, rigidFloors: isBox, FloorSpan.X, breaks: null, isSmall: true);
        var push = new Pushover { Direction = direction, Pattern = PushPattern.Loads, ControlNode = 5, Target = 0.1 }.Run(frame.Pushed(5, direction == Freedoms.X ? new(5e5, 0, 0) : new(0, 5e5, 0)));
        Assert.Equal(PushoverEnd.Target, push.End);
        Near.Equal(push.Curve[^1].BaseShear, frame.Jacked(5, direction, 0.1)[0], 0.02);
    }

    [Fact]
    public void A_building_turned_in_plan_has_the_same_periods_and_the_same_history()
    {
        const double Angle = 0.5;
        var frame = Building(Plastic, new Box(0.3, 0.5, 0.005), breaks: 0.003);
        Near.Equal(frame.Period(), frame.Turned(Angle).Period(), 1e-8);
        Accelerogram Part(double share) => new(0.01, Short.X!.Samples.Select(sample => share * sample));
        History along = new ExplicitSolver(frame).Run(new(Part(1)), 12), turned = new ExplicitSolver(frame.Turned(Angle)).Run(new(Part(Math.Cos(Angle)), Part(Math.Sin(Angle))), 12);
        Assert.True(along.Result is { Outcome: Survived, Breaks.Count: > 0 } && along.PanelShears.Values.Max() > 0.003, $"{along.Result.Bits()} {along.PanelShears.Values.Max()}");
        Assert.All(along.PanelShears, panel => Near.Equal(panel.Value, turned.PanelShears[panel.Key], 1e-3));
    }

    /// <summary>The frame is cut into parts, which share panel zones as they share joints.</summary>
    [Fact]
    public void A_large_frame_settles_where_statics_puts_it()
    {
        Section column = new("column", Post, Plastic), beam = new("beam", Beam, Plastic);
        var storey = new Storey(3.5, column, beam, beam, 500) { PanelZones = new(), BeamEndsX = new() { ReducedSection = new() } };
        var frame = new RegularBuilding([.. Enumerable.Repeat(6.0, 90)], [], [storey, storey, storey]) { Width = 1 }.ToFrame() with { Gravity = false };
        frame = frame with { Loads = [.. frame.Nodes.Where(node => node.Position.Z > 10).Select(node => new NodalLoad(node.Id, new(1000, 0, 0)))] };
        var rig = new Rig(frame);
        Assert.NotEqual(0, rig.State.Model.Partition.StandIns);
        var state = StaticAnalysis.Linear(frame);
        Assert.All(rig.State.Model.Mesh.Panels, panel => Near.Equal(state.Nodes[panel.Node].PanelShear!.Value, Math.Abs(rig.State.Joints[panel.Joint].Rotation.X.Lane(0)), 0.002));
    }
}
