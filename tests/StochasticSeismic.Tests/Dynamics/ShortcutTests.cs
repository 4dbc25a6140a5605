using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Each shortcut against the same trial without it.</summary>
public class ShortcutTests
{
    private static readonly ExplicitSolver Solver = new(ThreeStorey);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Single_precision_gives_the_peak_of_double_with_every_feature(int seed)
    {
        var solver = new ExplicitSolver(RandomFrames.Draw(seed));
        Assert.True(solver.IsSingle(Shortcuts.All));
        TrialResult Run(Shortcuts shortcuts) => solver.Run(Sweep.Motion, 2, new() { Until = 4, Shortcuts = shortcuts }).Result;
        var (exact, rounded) = (Run(Shortcuts.None), Run(Shortcuts.SinglePrecision));
        Assert.NotEqual(exact.PeakStoreyDrift, rounded.PeakStoreyDrift);
        Near.Equal(exact.PeakStoreyDrift, rounded.PeakStoreyDrift, 0.001);
        Assert.InRange(rounded.EnergyError, 0, 0.001);
    }

    [Fact]
    public void Single_precision_holds_a_motion_far_smaller_than_the_rounding_of_a_length()
    {
        var solver = new ExplicitSolver(ThreeStorey with { Gravity = false });
        double Peak(Shortcuts shortcuts) => solver.Run(Sweep.Motion, 1e-6, new() { Shortcuts = shortcuts }).Result.PeakStoreyDrift;
        Near.Equal(Peak(Shortcuts.None), Peak(Shortcuts.SinglePrecision), 0.001);
    }

    [Fact]
    public void A_step_too_short_for_single_precision_is_taken_in_double() =>
        Assert.False(new ExplicitSolver(Cantilever(Plastic), settings: new() { LargestStep = 1e-5 }).IsSingle(Shortcuts.All));

    [Fact]
    public void A_quiet_lead_in_is_skipped_and_the_clock_still_counts_it()
    {
        var random = new Random(1);
        var late = new GroundMotion(new(0.01, Enumerable.Range(0, 1000).Select(_ => 1e-3 * (random.NextDouble() - 0.5)).Concat(Sweep.Motion.X!.Samples)));
        var (whole, cut) = (Solver.Run(late, 8), Solver.Run(late, 8, new() { Shortcuts = Shortcuts.LeadIn }));
        Assert.InRange(cut.Samples[0].Time, 9.9, 10.1);
        Near.Equal(Assert.IsType<Collapsed>(whole.Result.Outcome).Time, Assert.IsType<Collapsed>(cut.Result.Outcome).Time, 0.001);

        // Any component that moves ends it.
        Assert.Equal(0, Solver.Run(late with { Z = Constant(1, 1).X }, 8, new() { Shortcuts = Shortcuts.LeadIn }).Samples[0].Time);
    }

    [Fact]
    public void A_trial_ends_in_a_quiet_tail_but_waits_for_a_late_shock()
    {
        double[] tail = [.. Sweep.Motion.X!.Samples, .. new double[2000]];
        var options = new HistoryOptions { Shortcuts = Shortcuts.EarlyEnd };
        var calm = Solver.Run(new(new(0.01, tail)), 1, options);
        Assert.InRange(calm.Samples[^1].Time, 5, 22);
        Assert.Equal(Solver.Run(new(new(0.01, tail))).Result.PeakStoreyDrift, calm.Result.PeakStoreyDrift);

        // One long push, which no oscillator resonates with.
        double[] shock = [.. tail, .. Enumerable.Range(0, 400).Select(i => 8 * Math.Sin(Math.PI * i / 400)), .. new double[200]];
        Assert.InRange(Assert.IsType<Collapsed>(Solver.Run(new(new(0.01, shock)), 1, options).Result.Outcome).Time, 40, 46);
    }

    /// <summary>Eccentric frames with a weak storey, with much weight, or with a low strain limit, each under scales that close in on its Kz from both sides.</summary>
    [Fact]
    public void A_frame_of_tested_steel_never_ends_early()
    {
        var solver = new ExplicitSolver(ThreeStorey.WithMaterials(steel => Tested with { Density = steel.Density }));
        var history = solver.Run(new(new(0.01, [.. Sweep.Motion.X!.Samples, .. new double[2000]])), 1, new() { Shortcuts = Shortcuts.EarlyEnd });
        Assert.InRange(history.Samples[^1].Time, 39.9, 41);
    }

    [Fact]
    public void Ending_early_changes_no_outcome()
    {
        int collapses = 0, shortened = 0;
        foreach (int seed in Enumerable.Range(1, 10))
        {
            var campaign = new Campaign
            {
                Frame = SwayFrame(new Random(seed)),
                K1 = 1,
                Seed = seed,
                Sets = [new SyntheticSet("", 6, new BolotinProcess { DominantFrequency = 0.5 + seed % 4, Peak = 4, Envelope = Envelope.Ohsaki(6) })],
            };
            var solver = new ExplicitSolver(campaign.Frame);
            foreach (var found in campaign.Run(new() { Threads = 1 }).Sets[0].Realisations)
            {
                var motion = campaign.Motion(0, found.Number - 1);
                var outline = new MotionOutline(motion, solver.Period, Shortcuts.All & ~Shortcuts.EarlyEnd);
                var whole = new Layout(VectorWidth.Widest, IsSingle: true, IsAcrossBars: false).NewBundle(solver).Run([.. found.Trials.Select(trial => new Trial(motion, trial.Scale) { Outline = outline })]);
                Assert.Equal(whole.Select(result => result.Outcome), found.Trials.Select(trial => trial.Result.Outcome));
                collapses += whole.Count(result => result.Outcome is Collapsed);
                shortened += whole.Zip(found.Trials).Count(pair => pair.First.EnergyError != pair.Second.Result.EnergyError);
            }
        }

        Assert.InRange(collapses, 60, 600);
        Assert.InRange(shortened, 60, 600);
    }

    private static Frame SwayFrame(Random random)
    {
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        var steel = Plastic with { Density = 7850, LimitPlasticStrain = random.Next(2) == 0 ? null : Between(0.03, 0.2) };
        Section Draw() => new("drawn", new WideFlange(Between(0.22, 0.36), Between(0.2, 0.3), 0.008, 0.013), steel);
        Storey[] storeys = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => new Storey(Between(3, 5), Draw(), Draw(), Draw(), Between(300, 1000)))];
        var frame = new RegularBuilding([Between(4, 7), Between(4, 7)], [6], storeys) { RigidFloors = random.Next(3) == 0 }.ToFrame();
        return frame.WithNode(frame.Nodes.Count, corner => corner with { Mass = corner.Mass * Between(1, 3) }) with { Damping = Damping.Mass(Between(0.01, 0.05)) };
    }
}
