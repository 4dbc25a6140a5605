using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.IntegralTransforms;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>
/// Bolotin's model of an earthquake: an envelope times a stationary Gaussian process with one dominant frequency.
/// X and Y are independent; each is scaled to the peak and leaves the ground at rest where it started.
/// </summary>
public sealed record BolotinProcess : Synthesiser
{
    /// <summary>The mean frequency at which the spectrum peaks, from 0.05 to 25 Hz.</summary>
    public required double DominantFrequency { get; init => field = Guard.Within(value, 0.05, 25, nameof(DominantFrequency)); }

    /// <summary>Of each component, in m/s2.</summary>
    public required double Peak { get; init => field = Guard.Positive(value, nameof(Peak)); }

    /// <summary>By default Ohsaki's for magnitude 7.</summary>
    public Envelope Envelope { get; init; } = Envelope.Ohsaki();

    /// <summary>The damping ratio of the shaping filter, from 0.02 to 0.6. The default, 0.215, is the mean of fits to real records.</summary>
    public double Bandwidth { get; init => field = Guard.Within(value, 0.02, 0.6, nameof(Bandwidth)); } = 0.215;

    /// <summary>The coefficient of variation of the dominant frequency between realisations, which is lognormal. From 0, the default, to 0.5.</summary>
    public double FrequencyScatter { get; init => field = Guard.Within(value, 0, 0.5, nameof(FrequencyScatter)); }

    /// <summary>The corner of the high-pass filter as a share of the dominant frequency, from 0.05 to 0.5. By default 0.25.</summary>
    public double HighPass { get; init => field = Guard.Within(value, 0.05, 0.5, nameof(HighPass)); } = 0.25;

    /// <inheritdoc/>
    public override IEnumerable<Accelerogram> Components(Random random)
    {
        double sigma = Math.Sqrt(Math.Log(1 + FrequencyScatter * FrequencyScatter));
        double dominant = DominantFrequency * Math.Exp(sigma * Normal.Sample(random, 0, 1) - sigma * sigma / 2);
        double step = DominantFrequency <= 5 ? 0.01 : DominantFrequency <= 10 ? 0.005 : 0.002;
        double[] envelope = Envelope.Sampled(step, Envelope.Untapered), taper = Envelope.Sampled(step, Envelope.Taper);
        Accelerogram Component(IEnumerable<double> noise)
        {
            // The envelope leaks some energy below the corner, enough to make the ground wander by a metre.
            double[] samples = Baseline.HighPass(step, envelope.Times([.. noise.Take(envelope.Length)]), HighPass * dominant / 2);
            samples = Baseline.BringToRest(step, samples.Times(taper), envelope.Times(taper));
            double largest = samples.LargestMagnitude();
            return new(step, samples.Select(sample => sample / largest * Peak));
        }

        while (true)
        {
            var noise = FilteredNoise(envelope.Length, step, dominant, random);
            yield return Component(noise.Select(value => value.Real));
            yield return Component(noise.Select(value => value.Imaginary));
        }
    }

    /// <summary>The power spectral density of the stationary process at a frequency in Hz, as a share of its peak, without frequency scatter.</summary>
    public double RelativeDensity(double frequency)
    {
        double tuning = Tuning();
        return Density(frequency / DominantFrequency, tuning) / Density(1, tuning);
    }

    /// <summary>Its real and imaginary parts are two independent processes. They repeat after the transform's length, so that is kept well beyond the count.</summary>
    private Complex[] FilteredNoise(int count, double step, double dominant, Random random)
    {
        var spectrum = new Complex[(count + count / 2).CeilingToPowerOfTwo()];
        double tuning = Tuning();
        for (int k = 0; k < spectrum.Length; k++)
        {
            int wave = (k + 1) / 2;
            double amplitude = Math.Sqrt(Density(wave / (spectrum.Length * step * dominant), tuning));
            spectrum[k % 2 == 1 ? spectrum.Length - wave : wave] = amplitude * new Complex(Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1));
        }

        Fourier.Inverse(spectrum);
        return spectrum;
    }

    /// <summary>
    /// White noise through a damped oscillator and a fourth-order Butterworth high-pass. The frequency,
    /// and the oscillator's own (the tuning), are given as multiples of the dominant one.
    /// </summary>
    private double Density(double frequency, double tuning)
    {
        double r2 = frequency * frequency / (tuning * tuning), h2 = frequency * frequency / (HighPass * HighPass), h8 = h2 * h2 * h2 * h2;
        return h8 / (1 + h8) / ((1 - r2) * (1 - r2) + 4 * Bandwidth * Bandwidth * r2);
    }

    /// <summary>Damping moves the peak below the oscillator's frequency; this puts it back on the dominant one.</summary>
    private double Tuning() => FindRoots.OfFunction(tuning => Density(1.0001, tuning) - Density(0.9999, tuning), 0.9, 1.01 / Math.Sqrt(1 - 2 * Bandwidth * Bandwidth));
}
