using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Statistics;

/// <summary>
/// What a sample of Kz says about K1. What the sample is too small to give is null, never a guess.
/// A censored value enters the mean and the scatter at its lower bound, and the fit as what it is.
/// </summary>
public sealed class KzSummary
{
    /// <summary>The share of motions that <see cref="FractileK1"/> lets the frame fall under, unless another is asked for.</summary>
    public const double DefaultLevel = 0.05;

    /// <summary>Summarises a sample.</summary>
    /// <param name="sample">The safety factors.</param>
    /// <param name="k1">The factor that the frame was designed with.</param>
    /// <param name="level">The probability below the fractile, from 0.0001 to 0.5.</param>
    public KzSummary(IEnumerable<Observation> sample, double k1, double level = DefaultLevel)
    {
        Sample = [.. sample];
        K1 = Guard.Positive(k1);
        Level = Guard.Within(level, 1e-4, 0.5);
        double[] values = [.. Sample.Select(observation => observation.Value)];
        Mean = values.Length > 0 ? values.Mean() : null;
        if (values.Length > 1)
        {
            double mean = values.Mean(), deviation = values.StandardDeviation();
            double reach = StudentT.InvCDF(0, 1, values.Length - 1, Estimate.UpperLevel) * deviation / Math.Sqrt(values.Length);
            StandardDeviation = deviation;
            MeanInterval = new(mean, mean - reach, mean + reach);
        }

        Fit = LognormalFit.To(Sample);
        Fractile = Fit?.Fractile(level);
        ProbabilityBelowOne = Fit?.ProbabilityBelow(1);
    }

    /// <summary>The values, in the order given.</summary>
    public IReadOnlyList<Observation> Sample { get; }

    /// <summary>The factor that the frame was designed with.</summary>
    public double K1 { get; }

    /// <summary>The probability below <see cref="Fractile"/>.</summary>
    public double Level { get; }

    /// <summary>The arithmetic mean: a lower bound if any value is censored.</summary>
    public double? Mean { get; }

    /// <summary>The mean with Student's interval.</summary>
    public Estimate? MeanInterval { get; }

    /// <summary>With n - 1 in the denominator.</summary>
    public double? StandardDeviation { get; }

    /// <summary>The lognormal fit.</summary>
    public LognormalFit? Fit { get; }

    /// <summary>The fit's Kz at <see cref="Level"/>.</summary>
    public Estimate? Fractile { get; }

    /// <summary>The fit's probability of collapse at the design intensity.</summary>
    public Estimate? ProbabilityBelowOne { get; }

    /// <summary>K1 over the mean, as Mkrtychev and Bulushev have it. A frame built to it would fall under about half the motions.</summary>
    public double? CorrectedK1 => K1 / Mean;

    /// <summary>That with its interval; null where the interval of the mean reaches zero.</summary>
    public Estimate? CorrectedK1Interval => MeanInterval is { Low: > 0 } mean ? mean.Map(kz => K1 / kz) : null;

    /// <summary>K1 over <see cref="Fractile"/>.</summary>
    public Estimate? FractileK1 => Fractile?.Map(kz => K1 / kz);
}
