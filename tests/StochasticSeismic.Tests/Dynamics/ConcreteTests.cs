using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.ConcreteFrames;

namespace StochasticSeismic.Tests;

/// <summary>Reinforced concrete against hand calculations, and against itself on other meshes and lanes.</summary>
public class ConcreteTests
{
    private const double Bar = Math.PI / 4 * 0.02 * 0.02;

    private static readonly GroundMotion Short = new(new(0.01, Sweep.Motion.X!.Samples.Take(500)), new(0.01, Sweep.Motion.Y!.Samples.Take(500)));

    [Theory]
    [InlineData(MemberKind.Frame)]
    [InlineData(MemberKind.Truss)]
    public void A_column_is_squashed_by_its_concrete_and_its_bars_and_pulled_by_its_bars_alone(MemberKind kind)
    {
        var frame = Cantilever(Column(0.3, 0.006), 1.5).WithNode(2, top => top with { Fixed = Freedoms.X | Freedoms.RY });
        frame = frame with { Members = [frame.Members[0] with { Kind = kind }] };
        var squashed = new CyclicLoading(2, Freedoms.Z, Ramp(-0.03, 400)).Run(frame);
        Near.Equal(Fc * (0.16 - 8 * Bar) + 8 * Bar * Fy, -squashed.Curve.Min(point => point.Force), 0.05);
        Assert.Equal("axial", squashed.FailureName);
        Near.Equal(8 * Bar * Fy, new CyclicLoading(2, Freedoms.Z, Ramp(0.008, 8)).Run(frame).Curve.Max(point => point.Force), 0.01);
    }

    /// <summary>The stress block: M = As fy (d - a / 2), with a = As fy / (0.85 fc b). The other bars lie near the neutral axis, and add a little.</summary>
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_beam_with_unequal_steel_has_the_moments_of_the_stress_block_whichever_way_it_is_typed(bool isReversed, bool hasFlange)
    {
        var frame = Cantilever(Beam(hasFlange ? new TeeBeam(0.5, 0.3, 1, 0.12) : null), 2.5);
        frame = frame with { Members = [isReversed ? frame.Members[0] with { Start = 2, End = 1 } : frame.Members[0]] };
        static double ByHand(int bars, double width) => bars * Bar * Fy * (0.45 - bars * Bar * Fy / (2 * 0.85 * Fc * width));
        Near.Equal(ByHand(4, 0.3), Peak(frame, -0.03), 0.04, "the top in tension");
        Assert.InRange(Peak(frame, 0.03) / ByHand(2, hasFlange ? 1 : 0.3), 0.97, hasFlange ? 1.2 : 1.1);
    }

    /// <summary>Strain compatibility, with 0.003 at the edge and a block of fc over 0.85 of the neutral axis's depth. Confinement and friction add to that under a heavy load, as in the tests.</summary>
    [Theory]
    [InlineData(false, 0.1)]
    [InlineData(false, 0.2)]
    [InlineData(false, 0.3)]
    [InlineData(true, 0.12)]
    [InlineData(true, 0.22)]
    public void A_column_lies_on_or_a_little_above_the_interaction_curve_of_a_hand_calculation(bool isRound, double neutralAxis)
    {
        var square = Column(0.25);
        var section = isRound ? square with { Shape = new SolidCircle(0.4), Reinforcement = new(Bars, 0.03, new(Bars, 0.01, 0.2)) { Around = [new(8, 0.02)] } } : square;
        double[] levels = isRound ? [.. Enumerable.Range(0, 8).Select(i => 0.15 * double.CosPi((i + 0.5) / 4))] : [0.15, 0.15, 0.15, 0, 0, -0.15, -0.15, -0.15];
        (double Z, double Force)[] forces =
        [
            .. levels.Select(z => (z, Bar * Math.Clamp(200e9 * 0.003 * (1 - (0.2 - z) / neutralAxis), -Fy, Fy))),
            .. Strip.Between(0.2 - 0.85 * neutralAxis, 0.2, 100).Select(strip => (strip.At, Fc * strip.Width * (isRound ? 2 * Math.Sqrt(0.04 - strip.At * strip.At) : 0.4))),
        ];
        var frame = Cantilever(section, 2, forces.Sum(each => each.Force) / (Fc * section.Shape.Area));
        Assert.InRange(Peak(frame, 0.03) / forces.Sum(each => each.Z * each.Force), 0.95, 1.2);
    }

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(0.3, 0.4593)]
    [InlineData(0.6, 0.6)]
    public void Modes_use_the_cracked_stiffness_of_the_stated_rule(double loadRatio, double share)
    {
        var section = Column() with { Material = Material.Concrete(Fc) with { Density = 0 } };
        var frame = Cantilever(section, 2, loadRatio).WithNode(2, top => top with { Mass = 1e4 }) with { ShearDeformation = false };
        double stiffness = 3 * share * section.Material.ElasticModulus * section.Shape.StrongInertia / 8;
        Near.Equal(Math.Sqrt(stiffness / 1e4) / Math.Tau, ModalAnalysis.Run(frame, 1).Modes[0].Frequency, 0.001);
    }

    [Fact]
    public void A_short_column_with_sparse_ties_fails_in_shear_and_then_drops_its_load()
    {
        var brittle = new CyclicLoading(2, Freedoms.X, Cycles(0.6, 8)).Run(Cantilever(Column(0.3, 0.006), 0.6, 0.25));
        Assert.Equal((FailureMode.Shear, true), (brittle.Failures[0].Failure.Mode, brittle.IsLost));
        Assert.InRange(brittle.Failures[0].Point, 0, brittle.Deletions[0].Point - 1);

        var ductile = new CyclicLoading(2, Freedoms.X, Cycles(1.6, 5)).Run(Cantilever(Column(), 1.6, 0.25));
        Assert.Equal(("flexure", CyclicEnd.Completed), (ductile.FailureName, ductile.End));
    }

    [Fact]
    public void Ties_at_the_ends_do_not_save_a_span_that_has_none()
    {
        var sparse = Column(0.3, 0.006);
        var mixed = sparse with { Reinforcement = sparse.Reinforcement! with { AtEnds = Column(0.06).Reinforcement } };
        Assert.Equal(FailureMode.Shear, new CyclicLoading(2, Freedoms.X, Cycles(0.5, 3)).Run(Cantilever(mixed, 0.5, 0.2)).Failures[0].Failure.Mode);
    }

    [Theory]
    [InlineData(false, 2, 1)]
    [InlineData(false, 8, 1)]
    [InlineData(false, 1, 2)]
    [InlineData(true, 2, 1)]
    [InlineData(true, 4, 1)]
    public void Softening_in_flexure_and_in_shear_does_not_depend_on_the_mesh(bool failsInShear, int divisions, int fibres)
    {
        double height = failsInShear ? 1.4 : 3;
        var frame = Cantilever(failsInShear ? Column(0.3, 0.006) : Column(0.2), height, 0.2).WithNode(2, top => top with { Fixed = Freedoms.RY });
        double[] Forces(int pieces, int refinement) =>
        [
            .. new CyclicLoading(2, Freedoms.X, Cycles(height, failsInShear ? 2 : 4)) { Settings = new() { FibreRefinement = refinement } }
                .Run(frame with { Members = [frame.Members[0] with { Divisions = pieces }] }).Curve.Select(point => point.Force),
        ];
        double[] expected = Forces(1, 1), actual = Forces(divisions, fibres);
        Assert.Equal(expected.Length, actual.Length);
        Assert.InRange(expected[^8..].Max(Math.Abs) / expected.Max(), 0, 0.8);
        Assert.InRange(Math.Sqrt(expected.Zip(actual, (a, b) => (a - b) * (a - b)).Sum() / expected.Sum(a => a * a)), 0, 0.08);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pushover_follows_the_driven_column_and_names_the_same_failure(bool failsInShear)
    {
        var frame = failsInShear ? Cantilever(Column(0.3, 0.006), 0.6, 0.2) : Cantilever(Column(0.35, 0.006), 2.5, 0.3);
        double target = failsInShear ? 0.012 : 0.07;
        var driven = new CyclicLoading(2, Freedoms.X, Ramp(target, 60)).Run(frame);
        var pushed = new Pushover { Target = target }.Run(frame);
        double peak = driven.Curve.Max(point => point.Force);
        Assert.Equal((PushoverEnd.Target, driven.Failures[0].Failure.Mode), (pushed.End, pushed.Failures[0].Failure.Mode));
        Near.Equal(peak, pushed.Curve.Max(point => point.BaseShear), 0.04);
        Assert.Equal(driven.Curve[^1].Force, pushed.Curve[^1].BaseShear, 0.06 * peak);
    }

    [Fact]
    public void A_rigid_floor_does_not_prestress_its_beams()
    {
        // A portal on pins, whose columns are far the stronger, fails by the two hinges of its beam.
        var column = Column() with { Material = new() { ElasticModulus = 30e9 }, Reinforcement = null };
        var portal = new Frame
        {
            Nodes = [new(1, default) { Fixed = Freedoms.Translations }, new(2, new(5, 0, 0)) { Fixed = Freedoms.Translations }, new(3, new(0, 0, 3)), new(4, new(5, 0, 3))],
            Members = [new(1, 1, 3, column), new(2, 2, 4, column), new(3, 3, 4, Beam())],
            RigidFloors = [new([3, 4])],
            Gravity = false,
            Plane = FramePlane.XZ,
        };
        Near.Equal(6 * Bar * Fy * 0.425 / 3, new CyclicLoading(3, Freedoms.X, Ramp(0.09, 9)).Run(portal).Curve.Max(point => point.Force), 0.06);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(true, false)]
    public void A_frame_of_concrete_and_steel_keeps_its_energy_and_its_bits_in_every_layout(bool hasSparseTies, bool isSingle)
    {
        var frame = Building(hasSparseTies ? Column(0.35, 0.005) with { Reinforcement = Column(0.35, 0.005).Reinforcement! with { Top = [new(4, 0.028)], Bottom = [new(4, 0.028)] } } : Column());
        var brace = new Member(99, 5, 10, new("brace", new Pipe(0.06, 0.003), Frames.Tested)) { Kind = MemberKind.Truss };
        var solver = new ExplicitSolver(frame with { Members = [.. frame.Members.Select(member => member.Id == 5 ? member with { Divisions = 2 } : member), brace] });
        Trial[] trials = [new(Short, 0.2), new(Short, 25), new(Short, 6) { Variation = new() { ConcreteStrength = 0.8, YieldStress = 1.1, Ductility = 0.5 } }, new(Short, 10)];
        var expected = new Layout(VectorWidth.Widest, isSingle, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.All(expected, result => Assert.Equal((0, true), (result.Retries, result.EnergyError < 0.01)));
        Assert.Equal((true, null), (expected[0].Outcome is Survived, expected[0].FirstFailure));
        Assert.Equal(hasSparseTies, expected[1].FirstFailure!.Time < Assert.IsType<Collapsed>(expected[1].Outcome).Time);
        static string Bits(TrialResult result) => $"{result.Bits()} {result.FirstFailure}";
        Assert.All((VectorWidth[])[VectorWidth.Bits128, VectorWidth.Bits256, VectorWidth.Bits512], width =>
            Assert.Equal(expected.Select(Bits), new Layout(width, isSingle, IsAcrossBars: true).NewBundle(solver).Run(trials).Select(Bits)));
    }

    [Fact]
    public void A_concrete_beam_that_falls_is_a_collapse_though_it_carries_nothing()
    {
        var frame = Building(Column());
        frame = frame with { Nodes = [.. frame.Nodes, new(50, new(-4, 0, 6))], Members = [.. frame.Members, new(50, 9, 50, Beam(new SolidRectangle(1.2, 0.6)))] };
        var result = new Layout(VectorWidth.Widest, IsSingle: false, IsAcrossBars: true).NewBundle(new(frame)).Run([new(Short, 0.01) { Losses = [new(50, 0.1)] }])[0];
        Assert.Equal(CollapseCause.FallingMass, Assert.IsType<Collapsed>(result.Outcome).Cause);
    }

    [Fact]
    public void A_tall_wall_has_the_shear_span_of_its_whole_height()
    {
        var wall = new Section("wall", new SolidRectangle(3, 0.2), Material.Concrete(Fc));
        var frame = new Frame
        {
            Nodes = [Frames.Support(1, 0, 0, 0), .. Enumerable.Range(1, 5).Select(i => new Node(i + 1, new(0, 0, 3 * i)))],
            Members = [.. Enumerable.Range(1, 5).Select(i => new Member(i, i, i + 1, wall with { Name = $"storey {i}" }))],
        };
        Assert.Equal([10.5, 8.4, 6.3, 4.2, 3], new Mesh(frame).Concrete.Values.Select(member => Math.Round(member.Span.Shear, 9)));
        Assert.Equal([false, true, true, true, true], new Mesh(frame).Concrete.Values.Select(member => member.StandsOnWall));
    }

    private static double[] Ramp(double to, int steps) => [.. Enumerable.Range(1, steps).Select(i => to * i / steps)];

    /// <summary>Two at each whole per cent of drift.</summary>
    private static double[] Cycles(double height, int most) => [.. from drift in Enumerable.Range(1, most) from i in Enumerable.Range(1, 16) select 0.01 * drift * height * double.SinPi(i / 4.0)];

    /// <summary>The greatest moment at the base, in a push to a drift.</summary>
    private static double Peak(Frame frame, double drift)
    {
        var result = new CyclicLoading(2, Freedoms.X, Ramp(drift * frame.Nodes[1].Position.Z, 40)).Run(frame);
        return result.Curve.Max(point => Math.Abs(result.Cantilever!.BaseMoment(point)));
    }
}
