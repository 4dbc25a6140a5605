namespace StochasticSeismic.Motions;

/// <summary>The Fourier amplitude spectrum of an accelerogram.</summary>
public sealed class FourierSpectrum
{
    /// <summary>Transforms the record, padded with stillness to at least twice its length.</summary>
    public FourierSpectrum(Accelerogram record)
    {
        var values = Filter.Transform(record.Values);
        FrequencyStep = 1 / (values.Length * record.Step);
        Amplitudes = [.. values.Take(values.Length / 2 + 1).Select(value => value.Magnitude * record.Step)];
    }

    /// <summary>The spacing of <see cref="Amplitudes"/>, in Hz.</summary>
    public double FrequencyStep { get; }

    /// <summary>In m/s, from zero to the Nyquist frequency.</summary>
    public IReadOnlyList<double> Amplitudes { get; }

    /// <summary>In Hz, that of the largest amplitude above zero frequency; null for a still record.</summary>
    public double? DominantFrequency => Amplitudes.Index().Skip(1).MaxBy(line => line.Item) is { Item: > 0 } top ? top.Index * FrequencyStep : null;
}
