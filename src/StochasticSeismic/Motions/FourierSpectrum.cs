using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace StochasticSeismic.Motions;

/// <summary>The Fourier amplitude spectrum of an accelerogram.</summary>
public sealed class FourierSpectrum
{
    /// <summary>Transforms the record, padded with stillness to at least twice its length.</summary>
    public FourierSpectrum(Accelerogram record)
    {
        var samples = record.Samples;
        var values = new Complex[(2 * samples.Count).CeilingToPowerOfTwo()];
        for (int i = 0; i < samples.Count; i++)
        {
            values[i] = samples[i];
        }

        Fourier.Forward(values, FourierOptions.NoScaling);
        FrequencyStep = 1 / (values.Length * record.Step);
        Amplitudes = [.. values.Take(values.Length / 2 + 1).Select(value => value.Magnitude * record.Step)];
    }

    /// <summary>The spacing of <see cref="Amplitudes"/>, in Hz.</summary>
    public double FrequencyStep { get; }

    /// <summary>In m/s, from zero to the Nyquist frequency.</summary>
    public IReadOnlyList<double> Amplitudes { get; }
}
