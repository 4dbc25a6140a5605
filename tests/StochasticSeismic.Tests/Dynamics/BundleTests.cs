using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Lanes must not notice each other, and a failure must never pass for a result.</summary>
public class BundleTests
{
    private static readonly ExplicitSolver Solver = new(ThreeStorey.WithMaterials(steel => steel with { LimitPlasticStrain = 0.05 }));

    [Fact]
    public void A_trial_then_a_collapse_then_the_trial_again_gives_the_same_bits()
    {
        var bundle = new Bundle<Wide256<double>>(Solver);
        TrialResult[] results = [.. ((double[])[0.8, 20, 0.8]).Select(scale => Run(bundle, [scale])[0])];
        Assert.IsType<Collapsed>(results[1].Outcome);
        Assert.Equal(results[0].Bits(), results[2].Bits());
    }

    [Theory]
    [InlineData(Shortcuts.None)]
    [InlineData(Shortcuts.All)]
    public void A_trial_does_not_depend_on_its_width_its_lane_or_its_neighbours(Shortcuts shortcuts)
    {
        var random = new Random(5);
        double[] scales = [.. Enumerable.Range(0, 20).Select(_ => 0.2 * Math.Pow(30, random.NextDouble()))];
        TrialResult[] alone = [.. scales.Select(scale => Solver.Run(Sweep.Motion, scale, new() { Shortcuts = shortcuts }).Result)];
        Trial[] trials = [.. scales.Select(scale => new Trial(Sweep.Motion, scale) { Outline = new(Sweep.Motion, Solver.Period, shortcuts) })];
        Assert.Contains(alone, result => result.Deletions.Count > 0);
        Assert.Contains(alone, result => result.Outcome is Survived);
        foreach (var width in (VectorWidth[])[VectorWidth.Bits128, VectorWidth.Bits256, VectorWidth.Bits512])
        {
            Assert.Equal(alone.Select(Bundles.Bits), new Layout(width, Solver.IsSingle(shortcuts), IsAcrossBars: false).NewBundle(Solver).Run(trials).Select(Bundles.Bits));
        }
    }

    [Fact]
    public void A_record_scaled_a_hundred_times_ends_early_and_frees_its_lane()
    {
        var order = new List<int>();
        var results = Run(new Bundle<Wide128<double>>(Solver), [0.5, 100, 100, 100], order);
        Assert.Equal([1, 2, 3, 0], order);
        Assert.All(results[1..], result => Assert.InRange(Assert.IsType<Collapsed>(result.Outcome).Time, 0, 2));
    }

    [Fact]
    public void An_abandoned_trial_leaves_no_trace_in_its_lane()
    {
        var bundle = new Bundle<Wide128<float>>(Solver);
        var (abandoned, first) = (new Trial(Sweep.Motion, 2), Run(bundle, [0.8])[0]);
        bundle.Start(abandoned);
        for (int batch = 0; batch < 400; batch++)
        {
            bundle.Advance();
        }

        bundle.Abandon(abandoned);
        Assert.Equal(first.Bits(), Assert.Single(Run(bundle, [0.8])).Bits());
    }

    /// <summary>Yielding keeps such an instability bounded.</summary>
    [Theory]
    [InlineData(1.07)]
    [InlineData(1.12)]
    public void A_step_that_is_only_just_unstable_is_noticed_in_a_yielding_frame(double excess)
    {
        var bundle = new Bundle<Wide128<float>>(Solver);
        bundle.Start(new Trial(Sweep.Motion, 0.4), excess * Solver.Step.Size);
        var result = bundle.Run([])[0];
        Assert.Equal(1, result.Retries);
        Near.Equal(Solver.Run(Sweep.Motion, 0.4).Result.PeakStoreyDrift, result.PeakStoreyDrift, 0.02);
    }

    [Theory]
    [InlineData(1.3, 1)]
    [InlineData(3, 2)]
    public void An_unstable_step_is_retried_until_it_gives_the_right_answer(double excess, int retries)
    {
        var result = RunWithStep(excess * Solver.Step.Size);
        Assert.IsType<Survived>(result.Outcome);
        Assert.Equal(retries, result.Retries);
        Near.Equal(Solver.Run(Sweep.Motion, 0.05).Result.PeakStoreyDrift, result.PeakStoreyDrift, 0.005);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(12)]
    [InlineData(100)]
    public void A_solver_failure_on_a_nearly_elastic_frame_is_a_failure_and_not_a_collapse(double excess) =>
        Assert.IsType<Failed>(RunWithStep(excess * Solver.Step.Size).Outcome);

    private static TrialResult RunWithStep(double step)
    {
        var bundle = new Bundle<Wide128<double>>(Solver);
        bundle.Start(new Trial(Sweep.Motion, 0.05), step);
        return bundle.Run([])[0];
    }

    private static TrialResult[] Run(IBundle bundle, double[] scales, List<int>? order = null) => bundle.Run([.. scales.Select(scale => new Trial(Sweep.Motion, scale))], order);
}
