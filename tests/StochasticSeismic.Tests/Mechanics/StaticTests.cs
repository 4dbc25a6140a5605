using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Mechanics;

/// <summary>What docs/verification.md leaves out, against beam theory. The cantilever is 3 m high.</summary>
public class StaticTests
{
    private static readonly double Rigidity = E * H200.StrongInertia, PlasticMoment = Fy * H200.StrongPlasticModulus;

    [Fact]
    public void A_cantilever_on_springs_adds_their_movement_and_they_give_the_reactions()
    {
        var frame = Cantilever(Elastic).WithNode(1, foot => foot with { Fixed = Freedoms.Z, Spring = new(1e6, 0, 0), RotationalSpring = new(0, 2e6, 0) });
        var state = StaticAnalysis.Linear(frame with { Plane = FramePlane.XZ, Loads = [new(2, new(1000, 0, 0))] });
        Near.Equal(1000 * (9 / Rigidity + 1e-6 + 9 / 2e6), state.Nodes[2].Displacement.X, 1e-8);
        Near.Equal(-1000, state.Nodes[1].Reaction.X, 1e-8);
        Near.Equal(-3000, state.Nodes[1].ReactionMoment.Y, 1e-8);
    }

    [Theory]
    [InlineData(Release.None, 1.0 / 12, 1.0 / 12)]
    [InlineData(Release.Weak, 1.0 / 12, 1.0 / 12)]
    [InlineData(Release.Strong, 1.0 / 8, 0)]
    public void A_release_frees_one_end_about_one_axis(Release release, double start, double end)
    {
        var sections = StaticAnalysis.Linear(Beam(Elastic, member => member with { EndRelease = release }) with { LineLoads = [new(1) { Mass = 1000 / G }] }).Members[1].Sections;
        Assert.Equal(start * 36_000, sections[0].StrongMoment, 1e-6);
        Assert.Equal(end * 36_000, sections[^1].StrongMoment, 1e-6);
        Assert.Equal(-3000 - (start - end) * 6000, sections[0].StrongShear, 1e-6);
    }

    /// <summary>A load that rises from 0 to q along a clamped beam gives end moments of q L^2 / 30 and q L^2 / 20.</summary>
    [Fact]
    public void A_triangular_load_has_its_fixed_end_moments()
    {
        var sections = StaticAnalysis.Linear(Beam(Elastic) with { LineLoads = [new(1) { Force = new(0, 0, -1000), From = (0, 0) }] }).Members[1].Sections;
        Near.Equal(1200, sections[0].StrongMoment, 1e-9);
        Near.Equal(1800, sections[^1].StrongMoment, 1e-9);
    }

    [Theory]
    [InlineData(FloorSpan.Both, 8, 4)]
    [InlineData(FloorSpan.X, 0, 12)]
    [InlineData(FloorSpan.Y, 12, 0)]
    public void A_floor_of_6_by_4_gives_each_beam_its_share(FloorSpan span, double longBeam, double shortBeam)
    {
        var section = new Section("s", H200, Elastic);
        var frame = new RegularBuilding([6], [4], [new(3, section, section, section, 500)]) { FloorSpan = span }.ToFrame();
        double Area(int member) => frame.LineLoads.Where(load => load.Member == member).Sum(load => (load.To.Position - load.From.Position) * (load.From.Factor + load.To.Factor) / 2);
        Assert.Equal((longBeam, shortBeam), (Math.Round(6 * Area(5), 9), Math.Round(4 * Area(7), 9)));
        Near.Equal(12_000, ModalAnalysis.Run(frame, 1).FreeMass.X, 1e-12);
        Near.Equal(12_000 * G, StaticAnalysis.Linear(frame).Nodes.Values.Sum(node => node.Reaction.Z), 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_settlement_bends_a_clamped_beam_by_6_E_I_d_over_L_squared(bool nonlinear)
    {
        var frame = Beam(Plastic) with { SupportMovements = [new(2, new(0, 0, -0.001))] };
        var state = nonlinear ? StaticAnalysis.Nonlinear(frame).State : StaticAnalysis.Linear(frame);
        Near.Equal(-0.001, state.Nodes[2].Displacement.Z, 1e-12);
        Near.Equal(6 * Rigidity * 0.001 / 36, state.Members[1].Sections[0].StrongMoment, 1e-4);
    }

    /// <summary>An initial bow grows by 1 / (1 - P / Pe), and so does the moment P e.</summary>
    [Fact]
    public void A_bowed_strut_amplifies_its_bow()
    {
        double load = 0.5 * Math.PI * Math.PI * Rigidity / 400;
        var strut = Cantilever(Elastic, height: 20).WithNode(2, top => top with { Fixed = Freedoms.X });
        strut = strut with { Members = [strut.Members[0] with { Kind = MemberKind.Truss, Divisions = 4, Bow = (0.001, 0) }], Plane = FramePlane.XZ, Loads = [new(2, new(0, 0, -load))] };
        Near.Equal(2 * load * 0.02, StaticAnalysis.Nonlinear(strut).State.Members[1].Sections.Max(at => Math.Abs(at.StrongMoment)), 0.005);
    }

    [Fact]
    public void A_lean_acts_as_a_sideways_force() => Near.Equal(
        1e5 / 200 * 9 / Rigidity,
        StaticAnalysis.Linear(Cantilever(Elastic) with { Lean = (0.005, 0), Loads = [new(2, new(0, 0, -1e5))] }).Nodes[2].Displacement.X,
        0.005);

    [Fact]
    public void The_weight_is_held_while_the_loads_are_multiplied()
    {
        double euler = Math.PI * Math.PI * E * H200.WeakInertia / 36;
        var frame = Cantilever(Elastic, mass: 0.4 * euler / G) with { Gravity = true };
        Near.Equal(2.5, BucklingAnalysis.Run(frame)[0].Factor, 1e-4);
        Near.Equal(0.6, BucklingAnalysis.Run(frame with { Loads = [new(2, new(0, 0, -euler))] })[0].Factor, 1e-4);
        Assert.Empty(BucklingAnalysis.Run(frame with { Loads = [new(2, new(0, 0, euler))] }));
    }

    [Fact]
    public void A_perfect_column_s_limit_is_its_bifurcation_and_above_it_equilibrium_is_unstable()
    {
        double euler = Math.PI * Math.PI * E * H200.WeakInertia / 36;
        var limit = LimitAnalysis.Run(Cantilever(Elastic) with { Loads = [new(2, new(0, 0, -euler))] });
        Assert.Equal(LimitKind.Bifurcation, limit.Kind);
        Near.Equal(1, limit.LoadFactor, 0.003);
        Assert.False(StaticAnalysis.Nonlinear(Cantilever(Elastic) with { Loads = [new(2, new(0, 0, -1.1 * euler))] }).IsStable);
    }

    [Fact]
    public void An_overload_does_not_converge_and_the_last_state_is_the_plastic_limit()
    {
        var result = StaticAnalysis.Nonlinear(Cantilever(Plastic) with { Plane = FramePlane.XZ, Loads = [new(2, new(2 * PlasticMoment / 3, 0, 0))] });
        Assert.False(result.Converged);
        Near.Equal(0.5, result.Reached, 0.005);
        Near.Equal(-result.Reached * 2 * PlasticMoment / 3, result.State.Nodes[1].Reaction.X, 1e-6);
    }

    /// <summary>Once the base has hinged, V L + P d = Mp: the curve falls with the slope P / L.</summary>
    [Fact]
    public void A_pushover_goes_past_the_peak_down_the_P_delta_line()
    {
        var shape = new SolidRectangle(0.1, 0.3);
        double load = 0.02 * Fy * shape.Area;
        var result = new Pushover { Target = 0.5 }.Run(Cantilever(Plastic, load / G, shape: shape) with { Gravity = true, Plane = FramePlane.XZ });
        Assert.Equal((PushoverEnd.Target, 2, load / G, 1.0), (result.End, result.ControlNode, result.EffectiveMass, result.Participation));
        Near.Equal(0.5, result.Curve[^1].Displacement, 1e-6);
        Near.Equal((Fy * shape.StrongPlasticModulus - load * 0.5) / Math.Sqrt(9 - 0.25), result.Curve[^1].BaseShear, 0.01);
        Assert.True(result.Curve.Max(point => point.BaseShear) > 1.2 * result.Curve[^1].BaseShear);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_pushover_of_a_space_frame_reaches_its_target(int seed) =>
        Assert.Equal(PushoverEnd.Target, new Pushover { Direction = seed == 2 ? Freedoms.X : Freedoms.Y }.Run(RandomFrames.Draw(seed)).End);

    [Fact]
    public void Stages_agree_between_the_linear_and_the_nonlinear_analysis_while_displacements_are_small()
    {
        var erection = StochasticSeismic.Verification.Case.Model("staged-truss").Erection;
        Assert.All(StaticAnalysis.Linear(erection).Zip(StaticAnalysis.Nonlinear(erection)), stage =>
        {
            Near.Equal(stage.First.State.Nodes[1].Displacement.Z, stage.Second.State.Nodes[1].Displacement.Z, 0.02);
            Assert.Equal(stage.First.State.Members.Keys, stage.Second.State.Members.Keys);
        });
    }

    /// <summary>Clamped at both ends, 6 m long, along X.</summary>
    private static Frame Beam(Material material, Func<Member, Member>? change = null) => new()
    {
        Nodes = [Support(1, 0, 0, 0), Support(2, 6, 0, 0)],
        Members = [(change ?? (member => member))(new(1, 1, 2, new("beam", H200, material)))],
        ShearDeformation = false,
    };
}
