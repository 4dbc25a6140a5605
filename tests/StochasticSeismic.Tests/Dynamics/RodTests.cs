using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.BracedFrames;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Rod bracing in the explicit solver: as tension-only members, and as bowed bars that buckle under the weight.</summary>
public class RodTests
{
    private static readonly Frame Bowed = Case("07-rod-cross-bracing-refused");

    [Fact]
    public void Crossed_rods_vibrate_with_the_stiffness_of_one_and_the_damping_asked_for()
    {
        var (period, damping) = new Rig(Between(Plastic) with { Damping = Damping.Mass(0.03) }).Ring(1, 0, 5);
        Near.Equal(Math.Tau * Math.Sqrt(100_000 / 1e7), period, 0.002);
        Near.Equal(0.03, damping, 0.02);
    }

    /// <summary>The mass is thrown with 150 J. A rod holds 45 J when it yields at 3 mm and 30 kN, so it flows 3.5 mm, and gives those 45 J back.</summary>
    [Fact]
    public void A_rod_that_has_yielded_is_slack_by_its_plastic_elongation()
    {
        var rig = new Rig(Between(Plastic));
        rig.Launch(1, new(Math.Sqrt(2 * 150 / 100_000.0), 0, 0));
        double[] first = rig.Run(0.4, () => rig.Displacement(1).X);
        Near.Equal(0.0065, first.Max(), 0.01);
        List<double> sways = [];
        double[] forces = rig.Run(2, () =>
        {
            sways.Add(rig.Displacement(1).X);
            return rig.State.Bars.AxialForce(0, 0);
        });
        Assert.All(sways.Zip(forces), at => Assert.Equal(1e7 * Math.Max(0, at.First - (first.Max() - 0.003)), at.Second, 100.0));
        Assert.Equal(0, forces.Min());
        Near.Equal(-0.003, sways.Min(), 0.01);
        Near.Equal(first.Max(), sways.Max(), 0.01);
        Near.Equal(105, rig.Energy.Plastic.Lane(0), 0.01);
    }

    /// <summary>A sudden steady acceleration of 0.9 of the strength drives the rod to 1 / (2 (1 - 0.9)) = 5 times its yield strain of 0.0015.</summary>
    [Theory]
    [InlineData(0.0057, true)]
    [InlineData(0.0063, false)]
    public void A_rod_is_deleted_at_its_limit_strain(double limit, bool breaks) => Assert.Equal(
        breaks ? [1] : [],
        new ExplicitSolver(Between(Plastic with { LimitPlasticStrain = limit })).Run(Constant(-0.27, 1.5)).Result.Deletions.Select(deletion => deletion.Member));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rods_give_the_same_bits_in_every_layout_and_keep_the_energy_balance(bool isSingle)
    {
        Material[] steels = [Plastic with { LimitPlasticStrain = 0.004 }, Elastic, Plastic with { Hardening = new KinematicHardening(0.02) }, Plastic with { Hardening = new Sp16Diagram() }, Plastic];
        var frame = RodBuilding(i => steels[i % steels.Length]);
        var solver = new ExplicitSolver(isSingle ? frame : frame with { Damping = Damping.Rayleigh(0.03, 1, 30) });
        GroundMotion motion = new(new(0.01, Sweep.Motion.X!.Samples.Take(300)), new(0.01, Sweep.Motion.Y!.Samples.Take(300)));
        Trial[] trials = [new(motion, 1), new(motion, 4), new(motion, 12) { Variation = new() { YieldStress = 0.8 } }];
        var expected = new Layout(VectorWidth.Widest, isSingle, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.Contains(expected, result => result.Deletions.Count > 0);
        Assert.All(expected, result => Assert.InRange(result.EnergyError, 0, 0.005));
        Assert.All(
            from width in (VectorWidth[])[VectorWidth.Bits128, VectorWidth.Bits256, VectorWidth.Bits512] from acrossBars in (bool[])[false, true] select new Layout(width, isSingle, acrossBars),
            layout => Assert.Equal(expected.Select(Bundles.Bits), layout.NewBundle(solver).Run(trials).Select(Bundles.Bits)));
    }

    [Fact]
    public void A_trial_with_rods_does_not_end_early()
    {
        static bool Holds(Frame frame) => new ExplicitSolver(frame) is var solver && SwayReserve<Scalar<double>>.Holds(solver.Model, solver.Rules);
        Assert.False(Holds(Bay()));
        Assert.True(Holds(Bay() with { Members = [.. Bay().Members.Select(member => member with { Kind = MemberKind.Truss })] }));
    }

    /// <summary>The stretched rod holds A fy cos 45 = 80 kN, or 6.1 m/s2 on the frame's 13 t. A sudden push is doubled, so 2 m/s2 leaves it elastic, and 8 is too much.</summary>
    [Fact]
    public void Bowed_rods_that_buckle_under_the_weight_leave_the_frame_standing()
    {
        var solver = new ExplicitSolver(Bowed);
        Assert.Contains(solver.Warnings, warning => warning.Contains("buckles under the weight", StringComparison.Ordinal));
        Assert.InRange(solver.Run(Constant(0, 0.5)).PeakMovements[2].Length, 0, 1e-6);
        Assert.IsType<Survived>(solver.Run(Constant(2, 1)).Result.Outcome);
        Assert.IsType<Collapsed>(solver.Run(Constant(8, 2)).Result.Outcome);
    }

    /// <summary>At 42 kN a piece of the rod is twice as stiff in bending as at rest, which a step chosen for it at rest does not survive.</summary>
    [Fact]
    public void A_bowed_rod_in_tension_keeps_the_step_stable()
    {
        var history = new ExplicitSolver(Bowed with { Loads = [new(2, new(-30e3, 0, 0))] }).Run(Constant(0, 0.5));
        Assert.InRange(history.PeakMovements[2].Length, 0, 1e-6);
    }

    /// <summary>A column is squashed by 200 t.</summary>
    [Theory]
    [InlineData(MemberKind.Truss)]
    [InlineData(MemberKind.TensionOnly)]
    public void A_rod_braced_frame_that_is_too_heavy_is_still_refused(MemberKind kind)
    {
        var frame = Bowed.WithNode(2, eaves => eaves with { Mass = 400_000 });
        frame = kind == MemberKind.Truss ? frame : frame with { Members = [.. frame.Members.Select(member => member.Id < 4 ? member : member with { Kind = kind, Divisions = 1, Bow = default })] };
        Assert.Contains("cannot carry its own weight", Assert.Throws<FrameException>(() => new ExplicitSolver(frame)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Rods_too_thin_to_hold_the_weight_upright_are_refused() => Assert.Contains(
        "cannot carry its own weight", Assert.Throws<FrameException>(() => new ExplicitSolver(Bay(1.1 * E * Rod.Shape.Area * Cos * Cos / Diagonal * 3 / G) with { Gravity = true })).Message, StringComparison.Ordinal);

    /// <summary>The mass of <see cref="Oscillator"/>, node 2, between two rods in line.</summary>
    private static Frame Between(Material material)
    {
        var frame = Oscillator(material);
        var rod = frame.Members[0] with { Kind = MemberKind.TensionOnly };
        return frame with { Nodes = [.. frame.Nodes, Support(3, 4, 0, 0)], Members = [rod, rod with { Id = 2, Start = 2, End = 3 }] };
    }
}
