using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace StochasticSeismic.Motions;

/// <summary>Filters that shift no phase, applied through the Fourier transform.</summary>
internal static class Filter
{
    /// <summary>Multiplies each frequency, in Hz, by a gain. The samples are padded to at least twice their length, so that the end does not wrap round to the start.</summary>
    public static double[] Apply(double step, double[] samples, Func<double, double> gain)
    {
        var values = Transform(samples);
        for (int k = 0; k <= values.Length / 2; k++)
        {
            values[k] *= gain(k / (values.Length * step)) / values.Length;
            values[(values.Length - k) % values.Length] = Complex.Conjugate(values[k]);
        }

        Fourier.Inverse(values, FourierOptions.NoScaling);
        return Array.ConvertAll(values[..samples.Length], value => value.Real);
    }

    /// <summary>
    /// Likewise for a record that may have an offset or a tilt. Against the padding those would be jumps, which a filter turns into false peaks.
    /// So the straight line through the levels of the two ends is taken out first, and put back times the gain at zero frequency.
    /// </summary>
    public static double[] ApplyAboutTrend(double step, double[] samples, Func<double, double> gain)
    {
        // An end's level is the median of a twentieth of the record, which shaking that runs to the end does not move.
        int span = Math.Max(1, samples.Length / 20);
        double start = samples[..span].Median(), end = samples[^span..].Median(), slope = (end - start) / (samples.Length - span);
        double[] trend = [.. samples.Select((_, i) => start + slope * (i - (span - 1) / 2.0))];
        double[] filtered = Apply(step, [.. samples.Zip(trend, (sample, level) => sample - level)], gain);
        double kept = gain(0);
        return [.. filtered.Zip(trend, (sample, level) => sample + kept * level)];
    }

    /// <summary>The unscaled transform of the samples and the stillness that pads them.</summary>
    public static Complex[] Transform(double[] samples)
    {
        var values = new Complex[(2 * samples.Length).CeilingToPowerOfTwo()];
        for (int i = 0; i < samples.Length; i++)
        {
            values[i] = samples[i];
        }

        Fourier.Forward(values, FourierOptions.NoScaling);
        return values;
    }

    /// <summary>The gain of a fourth-order Butterworth filter run forward and back: for a low-pass of the frequency over the corner, for a high-pass of the inverse.</summary>
    public static double Butterworth(double ratio)
    {
        double fourth = ratio * ratio * ratio * ratio;
        return 1 / (1 + fourth * fourth);
    }
}
