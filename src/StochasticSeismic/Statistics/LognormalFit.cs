using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace StochasticSeismic.Statistics;

/// <summary>
/// A lognormal distribution fitted to a sample, with intervals. Without censoring they are exact, from the noncentral t distribution;
/// with it they come from the same pivot, simulated.
/// </summary>
public sealed class LognormalFit
{
    private readonly double mu;
    private readonly int count;

    /// <summary>For a censored sample: how far the fitted mean strays, in true deviations, and the fitted deviation over the true one.</summary>
    private readonly Lazy<(double Shift, double Ratio)[]>? replicas;

    private LognormalFit(DistributionFit fit, IReadOnlyCollection<Observation> sample)
    {
        int known = sample.Count(observation => !observation.IsCensored), size = Replicas.Size(sample);
        (mu, Dispersion, count) = (fit.Location, Unbiased(fit.Scale, known), sample.Count);
        double shrink = Math.Sqrt((double)size / count);
        replicas = known == count ? null : new(() => [.. Replicas.Of(fit, sample).Select(r => (shrink * r.Location, Math.Pow(Unbiased(r.Scale, r.Known.Length), shrink)))]);
    }

    /// <summary>The median, which is the geometric mean.</summary>
    public double Median => Math.Exp(mu);

    /// <summary>The standard deviation of the logarithm, with n - 1 in the denominator.</summary>
    public double Dispersion { get; }

    /// <summary>Fits by maximum likelihood. Null unless there are two different uncensored values.</summary>
    public static LognormalFit? To(IReadOnlyCollection<Observation> sample) => DistributionFit.To(sample, DistributionFamily.Lognormal) is { } fit ? new(fit, sample) : null;

    /// <summary>The probability density.</summary>
    public double Density(double value) => value > 0 ? LogNormal.PDF(mu, Dispersion, value) : 0;

    /// <summary>The probability of a lower value.</summary>
    public double Cdf(double value) => value > 0 ? Normal.CDF(mu, Dispersion, Math.Log(value)) : 0;

    /// <summary>The value with the given probability below it.</summary>
    public Estimate Fractile(double probability) => new(
        Math.Exp(mu + Normal.InvCDF(0, 1, probability) * Dispersion), ToleranceBound(probability, Estimate.UpperLevel), ToleranceBound(probability, 1 - Estimate.UpperLevel));

    /// <summary>The value that, with the given confidence, has no more than the given probability below it.</summary>
    public double ToleranceBound(double probability, double confidence) => Math.Exp(mu + Dispersion * Pivot(Normal.InvCDF(0, 1, probability), 1 - confidence));

    /// <summary><see cref="Cdf"/>, with its interval.</summary>
    public Estimate ProbabilityBelow(double value) => ReliabilityIndex(value).Map(beta => Normal.CDF(0, 1, -beta));

    /// <summary>How many standard deviations a value lies below the median, in logarithms.</summary>
    public Estimate ReliabilityIndex(double value)
    {
        double seen = Standardise(value), reach = 100 + 100 * Math.Abs(seen);
        double Truth(double level) => replicas is null
            ? NoncentralT.Shift(seen * Math.Sqrt(count), count - 1, level) / Math.Sqrt(count)
            : Bisection.FindRoot(z => Pivot(z, level) - seen, -reach, reach, 1e-9, 200);
        return new Estimate(seen, Truth(Estimate.UpperLevel), Truth(1 - Estimate.UpperLevel)).Map(z => -z);
    }

    /// <summary>The confidence that the true probability below a value is no more than the one given.</summary>
    public double ConfidenceThatBelow(double value, double probability)
    {
        double seen = Standardise(value), z = Normal.InvCDF(0, 1, probability);
        return replicas is null
            ? Math.Clamp(1 - NoncentralT.Cdf(seen * Math.Sqrt(count), count - 1, z * Math.Sqrt(count)), 0, 1)
            : replicas.Value.Count(r => (z - r.Shift) / r.Ratio > seen) / (replicas.Value.Length + 1.0);
    }

    private static double Unbiased(double scale, int known) => scale * Math.Sqrt(known / (known - 1.0));

    private double Standardise(double value) => (Math.Log(value) - mu) / Dispersion;

    /// <summary>A quantile of where the fit puts, in its own deviations, the point that truly lies z deviations from the mean.</summary>
    private double Pivot(double z, double level) => replicas is null
        ? NoncentralT.Quantile(level, count - 1, z * Math.Sqrt(count)) / Math.Sqrt(count)
        : replicas.Value.Select(r => (z - r.Shift) / r.Ratio).Quantile(level);
}
