using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Sketch;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>What is a collapse does not depend on how a model is typed, or on what hangs on it.</summary>
public class CollapseCriteriaTests
{
    [Fact]
    public void A_floor_that_falls_is_a_collapse_however_heavy_the_other_nodes_are()
    {
        var frame = Fault("01-floor-falls-frame-survives");
        Assert.All((double[])[1e4, 5e4, 1e5], mass =>
            Assert.Equal(CollapseCause.FallingMass, Assert.IsType<Collapsed>(Losing(frame.WithNode(2, node => node with { Mass = mass }), 5)).Cause));
    }

    /// <summary>A balcony of 4 % of the mass, in ever more pieces, and a lamp of 0.3 %.</summary>
    [Theory]
    [InlineData(800, 1, true)]
    [InlineData(800, 12, true)]
    [InlineData(60, 1, false)]
    [InlineData(60, 12, false)]
    public void Falling_mass_is_judged_by_the_piece_that_falls_and_not_by_its_joints(double perMetre, int divisions, bool collapses)
    {
        var frame = Portal().Path(Light, 6, 4, 6.5, 4, 8.5, 4).ToFrame();
        var balcony = frame.Members[^1] with { Divisions = divisions };
        frame = frame with
        {
            Members = [.. frame.Members.SkipLast(1).Select(member => member with { Section = Heavy }), balcony with { Section = Heavy with { Material = Frames.Plastic } }],
            LineLoads = [new(balcony.Id) { Mass = perMetre }],
        };
        Assert.Equal(collapses, Losing(frame, frame.Members[^2].Id) is Collapsed);
    }

    [Fact]
    public void Many_small_pieces_that_fall_are_a_collapse_too()
    {
        var sketch = Portal();
        for (int i = 0; i < 16; i++)
        {
            sketch.Path(Light, 6, 4, 6.2 + 0.05 * i, 3).Mass(150, 6.2 + 0.05 * i, 3);
        }

        var frame = sketch.ToFrame();
        int[] hangers = [.. frame.Members.Skip(3).Select(member => member.Id)];
        Assert.IsType<Survived>(Losing(frame, hangers[..4]));
        Assert.IsType<Collapsed>(Losing(frame, hangers));
    }

    [Fact]
    public void The_fall_that_counts_is_half_a_storey_however_its_column_is_cut() => Assert.Equal(2, new ExplicitSolver(Fault("03-cut-column-shrinks-fall-limit")).Rules.FallLimit);

    [Fact]
    public void A_hanger_that_swings_is_no_storey()
    {
        var history = new ExplicitSolver(Fault("04-hanger-counts-as-storey")).Run(Sweep.Motion, 0.3);
        Assert.IsType<Survived>(history.Result.Outcome);
        Assert.InRange(history.Result.PeakStoreyDrift, 0.95 * history.PeakMovements[2].X / 4, 1.05 * history.PeakMovements[2].X / 4);
        Assert.True(history.PeakMovements[6].X > 0.1);
    }

    [Fact]
    public void Damping_and_T1_follow_the_sway_and_not_an_outrigger()
    {
        var frame = Fault("05-local-mode-sets-damping-and-t1");
        var bare = frame with { Nodes = [.. frame.Nodes.SkipLast(1)], Members = [.. frame.Members.SkipLast(1)] };
        var solver = new ExplicitSolver(frame);
        Near.Equal(0.320, Campaign.FirstPeriod(frame), 0.005);
        Near.Equal(new ExplicitSolver(bare).Run(Sweep.Motion, 0.3).PeakMovements[2].X, solver.Run(Sweep.Motion, 0.3).PeakMovements[2].X, 0.02);
        Assert.Contains("is local", Assert.Single(solver.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_sway_is_found_behind_many_local_modes()
    {
        var sketch = Portal();
        for (int i = 0; i < 9; i++)
        {
            sketch.Path(Thin, 6, 4, 6.1 + 0.1 * i, 1).Mass(15, 6.1 + 0.1 * i, 1);
        }

        Assert.Equal(9, new ExplicitSolver(sketch.ToFrame()).Model.Fundamental.Index);
        Near.Equal(Campaign.FirstPeriod(Portal().ToFrame()), Campaign.FirstPeriod(sketch.ToFrame()), 0.01);
    }

    /// <summary>A light mass whose own period is near the sway's drags the floor along, but the mode is still its own.</summary>
    [Theory]
    [InlineData(0.50)]
    [InlineData(0.55)]
    [InlineData(0.60)]
    [InlineData(0.65)]
    public void A_mode_with_most_of_its_energy_in_an_appendage_is_local(double length)
    {
        var frame = Portal().Path(Thin, 6, 4, 6, 4 + length).Mass(150, 6, 4 + length).ToFrame();
        Near.Equal(Campaign.FirstPeriod(Portal().ToFrame()), Campaign.FirstPeriod(frame), 0.05);
    }

    /// <summary>The mesh's own effect is that of dividing every member in three. The search's tolerance is 1 % on each side.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Cuts_and_appendages_move_Kz_no_more_than_the_mesh_does(int seed)
    {
        var random = new Random(seed);
        double span = 5 + 2 * random.NextDouble(), mass = 3e4 + 3e4 * random.NextDouble();
        var frame = new Sketch().Path(Heavy, 0, 0, 0, 4, 0, 7.5, span, 7.5, span, 4, span, 0).Path(Heavy, 0, 4, span, 4).Mass(mass, 0, 4, span, 4, 0, 7.5, span, 7.5).ToFrame();
        var process = new BolotinProcess { DominantFrequency = 1 / Campaign.FirstPeriod(frame), Peak = 4, Envelope = Envelope.Ohsaki(5, 4) };
        double Kz(Frame one) => new Campaign { Frame = one, K1 = 0.25, Seed = seed, Sets = [new SyntheticSet("x", 1, process)] }.Run(new() { Threads = 1 }).Sets[0].Summary.Mean!.Value;

        double kz = Kz(frame), ofMesh = Math.Abs(Kz(frame with { Members = [.. frame.Members.Select(member => member with { Divisions = 3 })] }) / kz - 1);
        Near.Equal(kz, Kz(frame.Cut(random)), ofMesh + 0.02);
        Near.Equal(kz, Kz(frame.WithAppendage(random, mostMass: 60)), ofMesh + 0.02);
    }

    /// <summary>A sudden force F on an elastic bar peaks at 2 F. Its Euler load is pi^2 E I / L^2.</summary>
    [Theory]
    [InlineData(0.48, false)]
    [InlineData(0.52, true)]
    [InlineData(-2, false)]
    public void A_straight_bar_is_named_once_it_is_pushed_past_its_Euler_load(double share, bool isNamed)
    {
        double euler = Math.PI * Math.PI * Frames.E * (1e-8 / 12) / 4;
        var result = new ExplicitSolver(Frames.Oscillator(Frames.Elastic)).Run(Frames.Constant(share * euler / 100_000, 0.6)).Result;
        Assert.Equal(isNamed ? [1] : [], result.PastEulerLoad);
    }

    /// <summary>A uniform cantilever has the period 2 pi L^2 / (3.516 sqrt(E I / m)), which is 1.121 s here.</summary>
    [Fact]
    public void A_mesh_too_coarse_for_its_own_mass_is_warned_of_with_the_right_period()
    {
        var mast = Fault("13-undivided-mast-period");
        Assert.Contains("1.61 s, and 1.13 s", ModalAnalysis.MeshWarning(mast), StringComparison.Ordinal);
        Assert.Contains(ModalAnalysis.MeshWarning(mast), new ExplicitSolver(mast).Warnings);
        Assert.Null(ModalAnalysis.MeshWarning(mast with { Members = [mast.Members[0] with { Divisions = 6 }] }));
        Assert.Null(ModalAnalysis.MeshWarning(Frames.FiveStorey));
    }

    private static Frame Fault(string name) => ModelFile.Read(Repository.Case($"faults/{name}.toml")).Frame;

    private static Sketch Portal() => new Sketch().Path(Heavy, 0, 0, 0, 4, 6, 4, 6, 0).Mass(2e4, 0, 4, 6, 4);

    private static Outcome Losing(Frame frame, params int[] members) =>
        new ExplicitSolver(frame).Run(new(null), 1, new() { Losses = [.. members.Select(member => new Deletion(member, 0))] }).Result.Outcome;
}
