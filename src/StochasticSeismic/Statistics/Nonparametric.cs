using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Statistics;

/// <summary>What a sample says without any assumed distribution. Each gives null where the sample is too small, or all alike.</summary>
public static class Nonparametric
{
    /// <summary>The mean, with a studentised bootstrap interval, which follows a skewed sample better than Student's.</summary>
    public static Estimate? BootstrapMean(IReadOnlyList<double> values)
    {
        if (values.Distinct().Count() < 5)
        {
            return null;
        }

        // The studentised mean of a few thousand values is distributed like that of any more.
        var (mean, deviation) = values.MeanStandardDeviation();
        var random = new SeededRandom(values.Count);
        var resample = new double[Math.Min(values.Count, 4000)];
        double[] pivots = [.. Enumerable.Range(0, 2 * Replicas.Count + 1).Select(_ =>
        {
            for (int i = 0; i < resample.Length; i++)
            {
                resample[i] = values[(int)(random.NextDouble() * values.Count)];
            }

            var (again, spread) = ArrayStatistics.MeanStandardDeviation(resample);
            return (again - mean) / spread * Math.Sqrt(resample.Length);
        }).Where(double.IsFinite)];
        double error = deviation / Math.Sqrt(values.Count);
        return new(mean, mean - error * pivots.Quantile(Estimate.UpperLevel), mean - error * pivots.Quantile(1 - Estimate.UpperLevel));
    }

    /// <summary>Wilks's bound: the largest value of the sample that, with the given confidence, has no more than the given probability below it.</summary>
    public static double? ToleranceBound(IReadOnlyList<double> values, double probability, double confidence)
    {
        int rank = Enumerable.Range(0, values.Count).TakeWhile(below => 1 - Binomial.CDF(probability, values.Count, below) >= confidence).Count();
        return rank == 0 ? null : values.Order().ElementAt(rank - 1);
    }

    /// <summary>The share of events among some trials, with Wilson's interval.</summary>
    public static Estimate? Share(int events, int trials)
    {
        double z = Normal.InvCDF(0, 1, Estimate.UpperLevel), middle = (events + z * z / 2) / (trials + z * z);
        double reach = z * Math.Sqrt((double)events * (trials - events) / trials + z * z / 4) / (trials + z * z);
        return trials == 0 ? null : new((double)events / trials, Math.Max(0, middle - reach), Math.Min(1, middle + reach));
    }

    /// <summary>A Gaussian kernel estimate of the density, with Silverman's bandwidth.</summary>
    public static Func<double, double>? KernelDensity(IReadOnlyList<double> values)
    {
        double[] all = [.. values];
        double spread = all.InterquartileRange() is > 0 and var range ? Math.Min(all.StandardDeviation(), range / 1.34) : all.StandardDeviation();
        double bandwidth = 0.9 * spread * Math.Pow(all.Length, -0.2);
        return all.Distinct().Count() < 2 ? null : x => all.Average(value => Normal.PDF(value, bandwidth, x));
    }

    /// <summary>Spearman's rank correlation.</summary>
    public static double? RankCorrelation(IReadOnlyList<double> a, IReadOnlyList<double> b) => a.Count > 2 && Correlation.Spearman(a, b) is var r && double.IsFinite(r) ? r : null;
}
