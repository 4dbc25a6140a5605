using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Tests.Statistics;

public class DistributionFitTests
{
    /// <summary>Lieblein and Zelen's lives of 23 ball bearings, in millions of turns: the usual worked example of these fits.</summary>
    private static readonly Observation[] Bearings = Known(
        17.88, 28.92, 33.00, 41.52, 42.12, 45.60, 48.40, 51.84, 51.96, 54.12, 55.56, 67.80, 68.64, 68.64, 68.88, 84.12, 93.12, 98.64, 105.12, 105.84, 127.92, 128.04, 173.40);

    public static TheoryData<DistributionFamily> Families => [.. Enum.GetValues<DistributionFamily>()];

    [Fact]
    public void The_ball_bearings_have_their_published_fits()
    {
        var (weibull, lognormal) = (DistributionFit.To(Bearings, DistributionFamily.Weibull)!, DistributionFit.To(Bearings, DistributionFamily.Lognormal)!);
        Assert.Equal((2.102, 81.9, -113.69), (Math.Round(1 / weibull.Scale, 3), Math.Round(Math.Exp(weibull.Location), 1), Math.Round(weibull.LogLikelihood, 2)));
        Assert.Equal((4.150, 0.522, -113.13), (Math.Round(lognormal.Location, 3), Math.Round(lognormal.Scale, 3), Math.Round(lognormal.LogLikelihood, 2)));
    }

    /// <summary>The NIST handbook's test of 20 units for 500 hours, in which ten failed: shape 1.7208 and characteristic life 606.5.</summary>
    [Fact]
    public void A_censored_Weibull_sample_has_its_published_fit()
    {
        var fit = DistributionFit.To([.. Known(54, 187, 216, 240, 244, 335, 361, 373, 375, 386), .. Enumerable.Repeat(new Observation(500, true), 10)], DistributionFamily.Weibull)!;
        Near.Equal(1.7208, 1 / fit.Scale, 1e-4);
        Near.Equal(606.5, Math.Exp(fit.Location), 1e-4);
    }

    /// <summary>If x is Weibull, c - ln x is Gumbel with the same scale.</summary>
    [Fact]
    public void The_Gumbel_fit_mirrors_the_Weibull()
    {
        var gumbel = DistributionFit.To(Known([.. Bearings.Select(life => 10 - Math.Log(life.Value))]), DistributionFamily.Gumbel)!;
        Near.Equal(1 / 2.102, gumbel.Scale, 3e-4);
        Near.Equal(10 - Math.Log(81.87), gumbel.Location, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Censored_fits_are_unbiased_where_dropping_the_censored_is_not(DistributionFamily family)
    {
        var truth = new DistributionFit(family, 2, 0.2, 0);
        var random = new Random(21);
        Observation[][] samples = [.. Enumerable.Range(0, 400).Select(_ => Draw(truth, 200, 0.6, random))];
        DistributionFit[] fits = [.. samples.Select(sample => DistributionFit.To(sample, family)!)];
        Assert.Equal(2, fits.Average(fit => fit.Location), 0.003);
        Near.Equal(0.2, fits.Average(fit => fit.Scale), 0.015);
        Assert.True(samples.Average(sample => DistributionFit.To([.. sample.Where(o => !o.IsCensored)], family)!.Location) < 1.95);
        Near.Equal(truth.Density(truth.Quantile(0.3)), (truth.Cdf(truth.Quantile(0.3) + 1e-6) - 0.3) / 1e-6, 1e-4);
    }

    /// <summary>Stephens's 5 % points of A squared with both parameters fitted: 0.752 for the normal and 0.757 for the extreme-value distribution. Unfitted it would be 2.49.</summary>
    [Theory]
    [InlineData(DistributionFamily.Lognormal, 0.752)]
    [InlineData(DistributionFamily.Weibull, 0.757)]
    [InlineData(DistributionFamily.Gumbel, 0.757)]
    public void The_test_of_fit_has_the_published_critical_values(DistributionFamily family, double critical)
    {
        var sample = Draw(new(family, 2, 0.2, 0), 200, 1, new Random(22));
        Near.Equal(critical, GoodnessOfFit.NullDistribution(DistributionFit.To(sample, family)!, sample).Quantile(0.95), 0.07);
    }

    [Fact]
    public void The_statistic_is_Anderson_and_Darling_s_and_rejects_a_wrong_family()
    {
        var fit = DistributionFit.To(Bearings, DistributionFamily.Lognormal)!;
        double textbook = -23 - Enumerable.Range(0, 23).Sum(i => (2 * i + 1) * Math.Log(fit.Cdf(Bearings[i].Value) * (1 - fit.Cdf(Bearings[22 - i].Value)))) / 23;
        var test = GoodnessOfFit.Of(fit, Bearings)!;
        Near.Equal(textbook, test.Statistic, 1e-9);
        Assert.True(test.PValue > 0.5);

        var skewed = Draw(new(DistributionFamily.Gumbel, 2, 0.3, 0), 300, 0.9, new Random(23));
        Assert.True(GoodnessOfFit.Of(DistributionFit.To(skewed, DistributionFamily.Weibull)!, skewed)!.PValue < 0.01);
    }

    [Fact]
    public void Intervals_from_a_censored_sample_cover_the_truth_93_to_97_times_in_100()
    {
        var truth = new DistributionFit(DistributionFamily.Lognormal, 0.3, 0.2, 0);
        var random = new Random(24);
        Observation[][] samples = [.. Enumerable.Range(0, 600).Select(_ => Draw(truth, 20, 0.7, random))];
        Assert.InRange(samples.AsParallel().Count(sample => Covers(LognormalFit.To(sample)!.Fractile(0.05), truth.Quantile(0.05))) / 600.0, 0.93, 0.97);
    }

    [Fact]
    public void Bootstrap_intervals_cover_a_skewed_mean_93_to_97_times_in_100()
    {
        var truth = new LogNormal(0, 0.45, new Random(25));
        Assert.InRange(Enumerable.Range(0, 1000).Count(_ => Covers(Nonparametric.BootstrapMean([.. truth.Samples().Take(22)])!, truth.Mean)) / 1000.0, 0.93, 0.97);
    }

    /// <summary>Wilks's sample sizes for a 95/95 bound are 59 for the least value and 93 for the second.</summary>
    [Theory]
    [InlineData(58, null)]
    [InlineData(59, 1.0)]
    [InlineData(92, 1.0)]
    [InlineData(93, 2.0)]
    public void The_distribution_free_bound_needs_Wilks_s_sample_sizes(int count, double? bound) =>
        Assert.Equal(bound, Nonparametric.ToleranceBound([.. Enumerable.Range(1, count).Select(i => (double)i)], 0.05, 0.95));

    [Fact]
    public void The_confidence_in_a_probability_is_that_of_its_tolerance_bound()
    {
        var fit = LognormalFit.To(Bearings)!;
        Assert.Equal(0.9, fit.ConfidenceThatBelow(fit.ToleranceBound(0.1, 0.9), 0.1), 1e-6);
        Near.Equal((4.1504 - Math.Log(10)) / fit.Dispersion, fit.ReliabilityIndex(10).Value, 1e-4);
    }

    [Fact]
    public void A_kernel_density_has_unit_area_and_follows_the_truth()
    {
        var density = Nonparametric.KernelDensity([.. new Normal(2, 0.3, new Random(26)).Samples().Take(3000)])!;
        Near.Equal(1, Enumerable.Range(0, 200).Sum(i => 0.02 * density(0.02 * i)), 1e-3);
        Near.Equal(Normal.PDF(2, 0.3, 2.2), density(2.2), 0.05);
    }

    /// <summary>For a hazard k0 a^-k the rate is k0 median^-k exp(k^2 beta^2 / 2).</summary>
    [Fact]
    public void The_collapse_rate_under_a_power_law_is_its_closed_form()
    {
        var (rate, extrapolated) = new HazardCurve(((double[])[0.5, 2, 4, 30]).Select(level => (level, 0.05 * Math.Pow(level, -2.5)))).CollapseRate(6, 0.4);
        Near.Equal(0.05 * Math.Pow(6, -2.5) * Math.Exp(0.5), rate, 1e-6);
        Assert.InRange(extrapolated, 0, 1e-6);
    }

    /// <summary>The report's tables: 1.90 and 1.52 at a total uncertainty of 0.5; 0.525 for ratings B; a shape factor of 1.61 for a long, ductile frame in D max.</summary>
    [Fact]
    public void The_P695_check_gives_the_tabulated_margins()
    {
        var check = new FemaP695 { Period = 1.5, Ductility = 8, MaximumConsidered = 6, Ratings = "BBA", Category = DesignCategory.DMax, IsThreeDimensional = true };
        var margin = check.Check(9);
        Assert.Equal((0.5, 1.90, 1.52, 1.8), (margin.Uncertainty, Math.Round(margin.NeededOfGroup, 2), Math.Round(margin.NeededOfEach, 2), Math.Round(margin.Ratio, 9)));
        Near.Equal(1.61, margin.ShapeFactor, 0.005);
        Assert.Equal(0.525, (check with { Ratings = "BBB" }).Check(9).Uncertainty);
    }

    private static Observation[] Known(params double[] values) => [.. values.Select(value => new Observation(value))];

    private static bool Covers(Estimate estimate, double truth) => estimate.Low <= truth && truth <= estimate.High;

    /// <summary>Censored at the quantile that leaves the given share known.</summary>
    private static Observation[] Draw(DistributionFit truth, int count, double known, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => random.NextDouble()).Select(p => new Observation(truth.Quantile(Math.Min(p, known)), p > known))];
}
