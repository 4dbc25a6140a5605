using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Campaigns;

/// <summary>Random structures, stopping rules and incremental analysis.</summary>
public class RandomCampaignTests
{
    private static readonly Campaign Short = new()
    {
        Frame = Cantilever(Plastic, 20_000) with { Gravity = true, Damping = Damping.Mass(0.03) },
        K1 = 0.25,
        Sets = [new SyntheticSet("short", 200, new BolotinProcess { DominantFrequency = 2, Peak = 4, Envelope = Envelope.Ohsaki(4) })],
    };

    [Fact]
    public void The_hypercube_meets_every_stratum_once_and_leaves_the_motions_alone()
    {
        var campaign = Short with { Structure = new() { Mass = new(0.1), YieldStress = new(0.08, 1.1) } };
        Variation[] drawn = [.. Enumerable.Range(0, 200).Select(index => campaign.Variation(0, index))];
        var mass = LogNormal.WithMeanVariance(1, 0.01);
        Assert.Equal(Enumerable.Range(0, 200), drawn.Select(variation => (int)(200 * mass.CumulativeDistribution(variation.Mass))).Order());
        Near.Equal(1.1, drawn.Average(variation => variation.YieldStress), 0.001);
        Assert.InRange(Correlation.Pearson(drawn.Select(variation => variation.Mass), drawn.Select(variation => variation.YieldStress)), -0.2, 0.2);
        Assert.All(drawn, variation => Assert.Equal(1, variation.Damping));
        Assert.Equal(Short.Motion(0, 7).X!.Samples, campaign.Motion(0, 7).X!.Samples);
    }

    /// <summary>An elastic cantilever under one sudden acceleration has Kz inversely as its mass, whatever its limit strain.</summary>
    [Fact]
    public void The_table_of_importance_finds_what_matters()
    {
        var campaign = Short with
        {
            Frame = Cantilever(Elastic),
            Sets = [new RecordedSet("same", [.. Enumerable.Repeat(Constant(5, 0.5), 24)])],
            Structure = new() { Mass = new(0.2), LimitStrain = new(0.3) },
            Search = new() { Tolerance = 0.002 },
        };
        var importances = Importance.Of(campaign.Run().Sets[0].Realisations);
        Assert.Equal(["Mass", "LimitStrain"], importances.Select(importance => importance.Property));
        Assert.Equal(-1, importances[0].Elasticity, 0.01);
        Assert.Equal(0, importances[1].Elasticity, 0.01);
        Assert.InRange(importances[0].VarianceShare, 0.99, 1);
    }

    [Fact]
    public void A_random_structure_s_results_do_not_depend_on_the_machine()
    {
        var campaign = Short with { Sets = [(SyntheticSet)Short.Sets[0] with { Realisations = 9 }], Structure = new() { Mass = new(0.1), YieldStress = new(0.1), Damping = new(0.3) } };
        IEnumerable<double> Kz(int threads, VectorWidth width) => campaign.Run(new() { Threads = threads, Width = width }).Sets[0].Realisations.Select(realisation => realisation.Kz!.Value);
        Assert.Equal(Kz(1, VectorWidth.Bits128), Kz(3, VectorWidth.Bits512));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_set_stops_at_the_first_check_at_which_it_is_known_well_enough(bool ofFractile)
    {
        var rule = new StoppingRule(ofFractile ? 0.15 : 0.1, ofFractile);
        var result = (Short with { Until = rule }).Run();
        var sample = result.Sets[0].Summary.Sample;
        Assert.True(result.IsComplete);
        Assert.InRange(sample.Count, 30, 150);
        Assert.True(rule.IsMetBy(result.Sets[0].Summary));
        Assert.False(rule.IsMetBy(new(sample.Take(sample.Count - 10), 0.25)));
        Assert.Equal(sample, (Short with { Until = rule }).Run(new() { Threads = 1, Width = VectorWidth.Bits128 }).Sets[0].Summary.Sample);
    }

    /// <summary>An elastic frame's drift is proportional to the multiplier, so it reaches half the collapse drift at half of Kz.</summary>
    [Fact]
    public void Incremental_curves_give_the_multiplier_at_a_drift()
    {
        var campaign = Short with
        {
            Frame = Cantilever(Elastic),
            Sets = [new RecordedSet("three", [Constant(0.5, 0.5), Constant(1, 0.5), Constant(2, 0.5)])],
            Collapse = new() { StoreyDrift = 0.01 },
            Search = new() { IncrementalPoints = 8, Tolerance = 0.001 },
        };
        var realisations = campaign.Run().Sets[0].Realisations;
        Assert.All(realisations, realisation =>
        {
            Near.Equal(realisation.Kz!.Value / 2, realisation.ScaleAtDrift(0.005)!.Value, 0.002);
            Assert.Equal(realisation.Kz, realisation.ScaleAtDrift(0.02));
            Assert.Contains(realisation.Trials, trial => Math.Abs(trial.Scale / realisation.Kz.Value - 0.125) < 1e-9);
        });
        Assert.All(IncrementalAnalysis.Percentiles(realisations), point =>
        {
            Near.Equal(point.Drift / 0.01 * realisations[1].Kz!.Value, point.Median, 0.003);
            Assert.True(point.Low < point.Median && point.Median < point.High);
        });
    }
}
