using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace StochasticSeismic.Statistics;

/// <summary>A lognormal distribution fitted to a sample. Its intervals are exact without censoring, and approximate with it.</summary>
public sealed class LognormalFit
{
    private readonly double mu;

    /// <summary>The number of uncensored values, which sets the width of the intervals.</summary>
    private readonly int count;

    private LognormalFit(double mu, double sigma, int count) => (this.mu, Dispersion, this.count) = (mu, sigma, count);

    /// <summary>The median, which is the geometric mean.</summary>
    public double Median => Math.Exp(mu);

    /// <summary>The standard deviation of the logarithm, with n - 1 in the denominator.</summary>
    public double Dispersion { get; }

    /// <summary>Fits by maximum likelihood. Null unless there are two different uncensored values.</summary>
    public static LognormalFit? To(IReadOnlyCollection<Observation> sample)
    {
        double[] known = [.. sample.Where(o => !o.IsCensored).Select(o => Math.Log(o.Value))];
        double[] bounds = [.. sample.Where(o => o.IsCensored).Select(o => Math.Log(o.Value))];
        if (known.Distinct().Count() < 2)
        {
            return null;
        }

        // Expectation-maximisation: each censored value is replaced by the moments of the tail above its bound.
        var (mu, sigma) = (known.Concat(bounds).Mean(), known.Concat(bounds).PopulationStandardDeviation());
        for (int round = 0; bounds.Length > 0 && round < 100_000; round++)
        {
            double first = known.Sum(x => x - mu), second = known.Sum(x => (x - mu) * (x - mu));
            foreach (double bound in bounds)
            {
                double z = (bound - mu) / sigma, hazard = z > 30 ? z : Normal.PDF(0, 1, z) / Normal.CDF(0, 1, -z);
                first += sigma * hazard;
                second += sigma * sigma * (1 + z * hazard);
            }

            double shift = first / sample.Count, before = sigma;
            (mu, sigma) = (mu + shift, Math.Sqrt(second / sample.Count - shift * shift));
            if (Math.Abs(shift) + Math.Abs(sigma - before) < 1e-11 * sigma)
            {
                break;
            }
        }

        return new(mu, sigma * Math.Sqrt(known.Length / (known.Length - 1.0)), known.Length);
    }

    /// <summary>The probability density.</summary>
    public double Density(double value) => value > 0 ? LogNormal.PDF(mu, Dispersion, value) : 0;

    /// <summary>The probability of a lower value.</summary>
    public double Cdf(double value) => value > 0 ? Normal.CDF(mu, Dispersion, Math.Log(value)) : 0;

    /// <summary>The value with the given probability below it.</summary>
    public Estimate Fractile(double probability)
    {
        double z = Normal.InvCDF(0, 1, probability), root = Math.Sqrt(count);
        double Bound(double level) => NoncentralT.Quantile(level, count - 1, z * root) / root;
        return new Estimate(z, Bound(1 - Estimate.UpperLevel), Bound(Estimate.UpperLevel)).Map(k => Math.Exp(mu + k * Dispersion));
    }

    /// <summary><see cref="Cdf"/>, with its interval.</summary>
    public Estimate ProbabilityBelow(double value)
    {
        double z = (Math.Log(value) - mu) / Dispersion, root = Math.Sqrt(count);
        double Bound(double level) => NoncentralT.Shift(z * root, count - 1, level) / root;
        return new Estimate(z, Bound(Estimate.UpperLevel), Bound(1 - Estimate.UpperLevel)).Map(k => Normal.CDF(0, 1, k));
    }
}
