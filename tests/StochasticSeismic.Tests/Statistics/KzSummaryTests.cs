using MathNet.Numerics.Distributions;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Tests.Statistics;

public class KzSummaryTests
{
    /// <summary>One-sided normal tolerance factors for 95 % content at 95 % confidence, as in the usual tables.</summary>
    [Theory]
    [InlineData(2, 26.260)]
    [InlineData(5, 4.203)]
    [InlineData(10, 2.911)]
    [InlineData(50, 2.065)]
    public void The_noncentral_t_gives_the_tabulated_tolerance_factors(int count, double factor) =>
        Near.Equal(factor, NoncentralT.Quantile(0.95, count - 1, 1.644854 * Math.Sqrt(count)) / Math.Sqrt(count), 0.0005);

    [Fact]
    public void Intervals_cover_the_truth_in_about_95_samples_of_100()
    {
        var truth = new LogNormal(0.35, 0.16, new Random(11));
        KzSummary[] summaries = [.. Enumerable.Range(0, 600).Select(_ => new KzSummary(truth.Samples().Take(20).Select(kz => new Observation(kz)), 0.25))];
        void Covers(double value, Func<KzSummary, Estimate?> estimate) =>
            Assert.InRange(summaries.Select(estimate).Count(interval => interval!.Low <= value && value <= interval.High) / 600.0, 0.925, 0.975);
        Covers(truth.Mean, summary => summary.MeanInterval);
        Covers(0.25 / truth.Mean, summary => summary.CorrectedK1Interval);
        Covers(0.25 / truth.InverseCumulativeDistribution(0.05), summary => summary.FractileK1);
        Covers(truth.CumulativeDistribution(1), summary => summary.ProbabilityBelowOne);
    }

    [Fact]
    public void The_fit_sees_through_censoring()
    {
        var fit = LognormalFit.To([.. new LogNormal(Math.Log(2), 0.3, new Random(12)).Samples().Take(20_000).Select(kz => new Observation(Math.Min(kz, 1.9), kz > 1.9))])!;
        Near.Equal(2, fit.Median, 0.01);
        Near.Equal(0.3, fit.Dispersion, 0.02);
    }

    [Fact]
    public void What_a_sample_cannot_give_is_null()
    {
        Assert.Null(new KzSummary([], 0.25).CorrectedK1);
        var one = new KzSummary([new(2)], 0.25);
        Assert.Equal((0.125, null, null), (one.CorrectedK1, one.StandardDeviation, one.FractileK1));
        Assert.Null(new KzSummary([new(2), new(2), new(2)], 0.25).Fit);
        Assert.Null(new KzSummary([new(2, true), new(3, true)], 0.25).Fit);
    }
}
