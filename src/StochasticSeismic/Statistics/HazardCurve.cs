using MathNet.Numerics.Distributions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Statistics;

/// <summary>How often a site's shaking exceeds each level: straight between its points on logarithmic axes, and beyond its ends.</summary>
public sealed class HazardCurve
{
    private readonly (double Level, double Rate)[] logs;

    /// <summary>From at least two points with rising levels, in m/s2, and falling rates, a year.</summary>
    public HazardCurve(IEnumerable<(double Level, double Rate)> points)
    {
        logs = [.. points.Select(point => (Math.Log(Guard.Positive(point.Level)), Math.Log(Guard.Positive(point.Rate))))];
        if (logs.Length < 2 || logs.Zip(logs.Skip(1)).Any(pair => pair.Second.Level <= pair.First.Level || pair.Second.Rate > pair.First.Rate))
        {
            throw new ArgumentException("A hazard curve needs at least two points, with rising levels and falling rates.", nameof(points));
        }
    }

    /// <summary>The annual rate of exceeding a level in m/s2.</summary>
    public double RateAbove(double level)
    {
        double x = Math.Log(level);
        int i = Math.Clamp(Array.FindLastIndex(logs, point => point.Level <= x), 0, logs.Length - 2);
        return Math.Exp(double.Lerp(logs[i].Rate, logs[i + 1].Rate, (x - logs[i].Level) / (logs[i + 1].Level - logs[i].Level)));
    }

    /// <summary>The annual rate of collapse, and the share of it that comes from levels outside the curve's points.</summary>
    /// <param name="median">Of the lognormal capacity, in m/s2.</param>
    /// <param name="dispersion">The standard deviation of its logarithm.</param>
    public (double Rate, double Extrapolated) CollapseRate(double median, double dispersion)
    {
        const double Step = 0.005;
        double rate = 0, outside = 0;
        for (double z = -10 + Step / 2; z < 10; z += Step)
        {
            double x = Math.Log(median) + z * dispersion, part = Step * Normal.PDF(0, 1, z) * RateAbove(Math.Exp(x));
            rate += part;
            outside += x < logs[0].Level || x > logs[^1].Level ? part : 0;
        }

        return (rate, rate > 0 ? outside / rate : 1);
    }
}
