using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.BracedFrames;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Mechanics;

/// <summary>Legs on ball joints, and braces between them, are free to spin about their own axes. That must stop no analysis.</summary>
public class PinnedTowerTests
{
    private static readonly Frame Tripod = Case("06-pinned-leg-cannot-carry-weight");

    /// <summary>The apex is at (1, 0.5, 4), so the lever rule gives the foot of the leg 0.7 of its load, along a leg that rises 4 m.</summary>
    [Theory]
    [InlineData(1, 0)]
    [InlineData(4, 0)]
    [InlineData(4, 0.002)]
    public void A_tripod_carries_its_weight_as_statics_says(int divisions, double bow)
    {
        var frame = Tripod.WithMaterials(steel => steel with { Density = 0 });
        var result = StaticAnalysis.Nonlinear(frame with { Members = [.. frame.Members.Select(member => member.Id > 1 ? member with { Divisions = divisions, Bow = (0, bow) } : member)] });
        Assert.True(result is { Converged: true, IsStable: true });
        Near.Equal(-0.7 * 15_000 * G * Math.Sqrt(17.25) / 4, result.State.Members[1].Axial, 0.001);
    }

    /// <summary>Under a force along X the straight brace 2 takes a fifth of it for each metre of its length, and yields first.</summary>
    [Fact]
    public void A_tripod_s_limit_and_pushover_are_those_of_its_weakest_bar()
    {
        var frame = Tripod with { Gravity = false };
        var (_, shape, steel) = frame.Members[1].Section;
        double strength = 5 * shape.Area * steel.YieldStress!.Value / Math.Sqrt(32.25);
        Near.Equal(strength, LimitAnalysis.Run(frame with { Loads = [new(2, new(1, 0, 0))] }).LoadFactor, 0.01);
        Near.Equal(strength, new Pushover { Pattern = PushPattern.Uniform, Target = 0.02 }.Run(frame).Curve[^1].BaseShear, 0.01);
        Assert.Equal(PushoverEnd.Target, new Pushover().Run(Tripod).End);
    }

    /// <summary>A bow too small to soften a brace would, if it could swing, still give a mode with no stiffness.</summary>
    [Fact]
    public void Bowed_braces_that_could_spin_do_not_swing_like_pendulums()
    {
        Frame Bowed(double bow) => Tripod with { Members = [.. Tripod.Members.Select(member => member.Id > 1 ? member with { Divisions = 4, Bow = (0, bow) } : member)] };
        Near.Equal(ModalAnalysis.Run(Bowed(0), 1).Modes[0].Period, ModalAnalysis.Run(Bowed(1e-5), 1).Modes[0].Period, 0.001);
    }

    [Fact]
    public void A_torque_on_a_leg_that_can_spin_is_still_refused() => Assert.Contains(
        "mechanism", Assert.Throws<FrameException>(() => StaticAnalysis.Nonlinear(Tripod with { Loads = [new(2, default, new(0, 0, 1e4))] })).Message, StringComparison.Ordinal);

    [Fact]
    public void Loads_on_the_supports_alone_have_no_limit() => Assert.Throws<FrameException>(() => LimitAnalysis.Run(Tripod with { Loads = [new(4, new(1, 0, 0))] }));

    /// <summary>Pins at the feet of a braced tower change little: within 3 % it is the same tower with clamped feet.</summary>
    [Theory]
    [InlineData(1, 4, 0.001)]
    [InlineData(2, 4, 0)]
    [InlineData(3, 1, 0)]
    [InlineData(6, 1, 0)]
    public void A_pinned_tower_runs_in_every_analysis(int panels, int divisions, double bow)
    {
        var tower = Tower(panels, brace => brace with { Divisions = divisions, Bow = (0, bow) });
        var clamped = tower with { Nodes = [.. tower.Nodes.Select(node => node.Id < 10 ? node with { Fixed = Freedoms.All } : node)] };
        int top = 10 * panels + 1;
        var standing = StaticAnalysis.Nonlinear(tower);
        Assert.True(standing is { Converged: true, IsStable: true });
        Near.Equal(StaticAnalysis.Linear(clamped).Nodes[top].Displacement.Z, standing.State.Nodes[top].Displacement.Z, 0.03);
        Near.Equal(ModalAnalysis.MainFrequency(clamped, Freedoms.X), ModalAnalysis.MainFrequency(tower, Freedoms.X), 0.03);
        Assert.InRange(BucklingAnalysis.Run(tower, 1)[0].Factor, 1, BucklingAnalysis.Run(clamped, 1)[0].Factor * 1.0001);
        var code = new Sp14(2018, "II", 8, 1);
        Near.Equal(ResponseAnalysis.Run(clamped, code).Directions[0].BaseShear, ResponseAnalysis.Run(tower, code).Directions[0].BaseShear, 0.03);
        Assert.IsType<Survived>(new ExplicitSolver(tower).Run(Constant(0.5, 0.3)).Result.Outcome);
    }

    [Fact]
    public void A_pinned_tower_s_limit_is_the_strength_that_its_pushover_finds()
    {
        var tower = Tower(1, brace => brace) with { Loads = [.. Enumerable.Range(11, 4).Select(node => new NodalLoad(node, new(0.25, 0, 0)))] };
        var pushed = new Pushover { Pattern = PushPattern.Loads, Target = 0.02 }.Run(tower);
        Assert.Equal(PushoverEnd.Target, pushed.End);
        Near.Equal(pushed.Curve.Max(point => point.BaseShear), LimitAnalysis.Run(tower).LoadFactor, 0.005);
    }
}
