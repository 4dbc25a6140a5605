using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Lanes of bars and lanes of trials must give the same bits, at every width.</summary>
public class LayoutTests
{
    private static readonly VectorWidth[] Widths = [VectorWidth.Bits128, VectorWidth.Bits256, VectorWidth.Bits512];

    private static readonly GroundMotion Short = new(new(0.01, Sweep.Motion.X!.Samples.Take(120)), new(0.01, Sweep.Motion.Y!.Samples.Take(120)));

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    [InlineData(4, false)]
    [InlineData(1, true, true)]
    [InlineData(2, true, true)]
    [InlineData(3, false, true)]
    public void Unlike_bars_share_a_register_without_noticing_each_other(int seed, bool isSingle, bool isPartlyTested = false)
    {
        var solver = new ExplicitSolver(Motley(seed).WithMaterials(steel => isPartlyTested && steel is { YieldStress: { } yield, LimitPlasticStrain: null }
            ? steel with { Behaviour = SteelBehaviour.Tested, UltimateStress = 1.3 * yield, Hardening = null }
            : steel));
        Trial[] trials =
        [
            new(Short, 60),
            new(Short with { RZ = Constant(0.05, 1).X }, 6),
            new(Short, 9) { Variation = new() { Mass = 1.2, YieldStress = 0.8, Damping = 1.5, LimitStrain = 0.3, Ductility = 0.2 } },
            new(Short, 3) { Losses = [new(solver.Model.Bars[^1].Bar.Member.Id, 0.3)], Until = 1 },
        ];
        var expected = new Layout(VectorWidth.Widest, isSingle, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.Contains(expected[..3], result => result.Deletions.Count > 0);
        Assert.Contains(expected, result => result.Outcome is Survived);
        Assert.DoesNotContain(expected, result => result.Outcome is Failed);
        Assert.All(Widths, width => Assert.Equal(expected.Select(Bundles.Bits), new Layout(width, isSingle, IsAcrossBars: true).NewBundle(solver).Run(trials).Select(Bundles.Bits)));
    }

    /// <summary>
    /// The layouts visit a hinge's fibres at different steps, so a margin that rounding could cross would show here.
    /// Short pieces bent far are its worst case: their plastic elongation is thousands of times the elastic one.
    /// </summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 8)]
    public void Skipping_the_fibres_of_ideal_steel_changes_no_bit_however_far_it_flows(int seed, int divisions)
    {
        var frame = RandomFrames.Draw(3 * seed);
        var solver = new ExplicitSolver(frame with { Members = [.. frame.Members.Select(member => member.Id <= 4 ? member with { Divisions = divisions } : member)] }, new() { StoreyDrift = 0.5 });
        Trial[] trials = [.. Enumerable.Range(1, 8).Select(i => new Trial(Short, 20 * i))];
        var expected = new Layout(VectorWidth.Widest, IsSingle: true, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.Contains(expected, result => result is { Outcome: not Failed, PeakStoreyDrift: > 0.3 });
        Assert.Equal(expected.Select(Bundles.Bits), new Layout(VectorWidth.Widest, IsSingle: true, IsAcrossBars: true).NewBundle(solver).Run(trials).Select(Bundles.Bits));
    }

    /// <summary>A pack that is not full has lanes that belong to no bar.</summary>
    [Fact]
    public void An_overflow_leaves_no_trace_for_the_next_trial()
    {
        var solver = new ExplicitSolver(Motley(5));
        var bundle = new Bundle<Scalar<float>>(solver, Layout.AcrossBars<float>(solver.Model));
        var before = bundle.Run([new(Short, 9)])[0];
        bundle.Start(new(Short, 9), 1000 * solver.Step.Size);
        Assert.IsType<Failed>(bundle.Run([])[0].Outcome);
        Assert.Equal(before.Bits(), bundle.Run([new(Short, 9)])[0].Bits());
    }

    [Theory]
    [InlineData(8, 1, false)]
    [InlineData(40, 1000, false)]
    [InlineData(40, 1, true)]
    [InlineData(15_000, 1000, true)]
    public void A_campaign_lays_bars_across_the_lanes_if_they_are_many_or_its_searches_few(int bars, int searches, bool acrossBars) =>
        Assert.All(Widths, width => Assert.Equal(acrossBars, Layout.For(width, isSingle: true, bars, searches).IsAcrossBars));

    /// <summary>Two storeys of two bays each way, in which every member has a shape and a steel of its own.</summary>
    private static Frame Motley(int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        Material Steel() => random.Next(8) == 0 ? Elastic : Plastic with
        {
            YieldStress = Between(240e6, 400e6),
            LimitPlasticStrain = random.Next(2) == 0 ? Between(0.01, 0.05) : null,
            Hardening = random.Next(5) switch { 0 => new KinematicHardening(Between(0.005, 0.02)), 1 => new Sp16Diagram(), _ => null },
        };
        Section Draw() => random.Next(4) == 0
            ? new("box", new Box(Between(0.2, 0.3), 0.2, 0.008), Steel())
            : new("wide", new WideFlange(Between(0.25, 0.35), 0.25, 0.008, 0.014), Steel()) { ResidualStress = Between(0, 0.3) };

        var any = Draw();
        var frame = new RegularBuilding([5, 6], [4, 7], [new(3.5, any, any, any, 700), new(3, any, any, any, 700)]) { RigidFloors = seed % 2 == 0 }.ToFrame();
        var braces = Enumerable.Range(1, 2).Select(node => new Member(100 + node, node, node + 10, new("brace", new Pipe(0.06, 0.003), Steel())) { Kind = MemberKind.Truss });
        return frame.WithNode(5, foot => foot with { Fixed = Freedoms.X | Freedoms.Y | Freedoms.RZ, Spring = new(0, 0, 3e8), RotationalSpring = new(2e7, 2e7, 0) }) with
        {
            Members = [.. frame.Members.Select(member => member.Id == 3 ? member with { Section = Draw() with { Material = Plastic with { Density = 7850 } }, Divisions = 2 } : member with { Section = Draw() }), .. braces],
            Damping = seed == 3 ? Damping.Rayleigh(0.03, 1, 30) : Damping.Mass(0.03),
        };
    }
}
