using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Distributions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>
/// The model of Rezaeian and Der Kiureghian: white noise through an oscillator whose frequency drifts, under a gamma envelope,
/// with parameters predicted from the earthquake and the site. The components of one earthquake share its parameters.
/// </summary>
public sealed record ScenarioProcess : Synthesiser
{
    private const double Step = 0.005;

    /// <summary>The filter's frequency is held for this many steps, a tenth of a second, over which it drifts by about 0.01 Hz.</summary>
    private const int Batch = 20;

    /// <summary>In Hz. A frequency that drifts linearly would otherwise pass through zero.</summary>
    private const double LowestFrequency = 0.3, HighestFrequency = 40;

    /// <summary>The moment magnitude, from 5 to 9.</summary>
    public required double Magnitude { get; init => field = Guard.Within(value, 5, 9, nameof(Magnitude)); }

    /// <summary>To the rupture, in m, from 1 to 300 km.</summary>
    public required double Distance { get; init => field = Guard.Within(value, 1e3, 3e5, nameof(Distance)); }

    /// <summary>Vs30, from 100 to 3000 m/s.</summary>
    public required double ShearWaveSpeed { get; init => field = Guard.Within(value, 100, 3000, nameof(ShearWaveSpeed)); }

    /// <summary>A reverse fault; by default strike-slip.</summary>
    public bool IsReverse { get; init; }

    /// <summary>Whether each earthquake draws its own parameters, as by default, or all have the medians.</summary>
    public bool Scatter { get; init; } = true;

    /// <summary>The corner of the critically damped high-pass, from 0.05 to 1 Hz. By default 0.2.</summary>
    public double HighPass { get; init => field = Guard.Within(value, 0.05, 1, nameof(HighPass)); } = 0.2;

    /// <summary>Applied to each earthquake's parameters, to put known values in place of predicted ones.</summary>
    public Func<ScenarioParameters, ScenarioParameters> Adjust { get; init; } = parameters => parameters;

    /// <summary>Whether the scenario is among those that the model was fitted to: magnitude 6 to 8, 10 to 100 km, and 600 m/s or more.</summary>
    public bool IsWithinData => Magnitude is >= 6 and <= 8 && Distance is >= 1e4 and <= 1e5 && ShearWaveSpeed >= 600;

    /// <summary>The median of each parameter.</summary>
    public ScenarioParameters Median => Adjust(ScenarioModel.At(this, new double[6]));

    /// <inheritdoc/>
    public override IEnumerable<Accelerogram> Components(Random random)
    {
        var quake = Scatter ? Adjust(ScenarioModel.At(this, [.. Normal.Samples(random, 0, 1).Take(6)])) : Median;
        var shape = Envelope.Gamma(quake.SignificantDuration, quake.MidTime);
        double[] envelope = shape.Sampled(Step, shape.At), taper = shape.Sampled(Step, shape.Taper);
        var drift = new DriftRemover(Step, envelope, HighPass / 2);
        while (true)
        {
            double[] samples = Baseline.HighPass(Step, FilteredNoise(quake, envelope.Length, random).Times(envelope), HighPass, criticallyDamped: true);
            samples = drift.Remove(samples.Times(taper));

            // Scaled last, since the high-pass takes a few percent of the energy.
            yield return new(Step, samples.Scaled(Math.Sqrt(2 * StandardGravity.Acceleration / Math.PI * quake.AriasIntensity / (Step * samples.Dot(samples)))));
        }
    }

    /// <summary>
    /// Each pulse of noise rings on at the frequency of its own time, and the sum is divided by its standard deviation.
    /// The pulses of a batch share a frequency, so they ring as one complex number. So does their variance,
    /// since the square of Im z is half of |z|^2 - Re z^2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] FilteredNoise(ScenarioParameters quake, int count, Random random)
    {
        double[] sum = new double[count], variance = new double[count];
        for (int first = 0; first < count; first += Batch)
        {
            double frequency = Math.Clamp(quake.MidFrequency + quake.FrequencySlope * ((first + Batch / 2) * Step - quake.MidTime), LowestFrequency, HighestFrequency);
            var pole = new Oscillator(1 / frequency, Math.Min(quake.Bandwidth, 0.99)).Pole;
            Complex decay = Complex.Exp(pole * Step), decaySquared = decay * decay, ring = 0, squares = 0;
            double magnitudes = 0, fading = decaySquared.Magnitude;

            for (int k = first; k < Math.Min(count, first + Batch); k++)
            {
                (ring, squares, magnitudes) = (ring * decay, squares * decaySquared, magnitudes * fading);
                sum[k] += ring.Imaginary;
                variance[k] += (magnitudes - squares.Real) / 2;
                (ring, squares, magnitudes) = (ring + frequency * Normal.Sample(random, 0, 1), squares + frequency * frequency, magnitudes + frequency * frequency);
            }

            // Until it has died to e^-6, which leaves out less than 0.01 % of its energy.
            var after = Math.Min(count, first + Batch)..(int)Math.Min(count, first + Batch + 2 - 6 / (pole.Real * Step));
            RingOn(sum.AsSpan(after), -Complex.ImaginaryOne * ring, decay);
            RingOn(variance.AsSpan(after), -squares / 2, decaySquared);
            RingOn(variance.AsSpan(after), magnitudes / 2, fading);
        }

        for (int k = 0; k < count; k++)
        {
            sum[k] = variance[k] > 0 ? sum[k] / Math.Sqrt(variance[k]) : 0;
        }

        return sum;
    }

    /// <summary>Adds the real parts of z d, z d^2 and so on, four at a time since each depends on the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RingOn(Span<double> values, Complex z, Complex d)
    {
        Complex first = z * d, second = first * d, third = second * d, fourth = third * d, leap = d * d * (d * d);
        var real = Vector256.Create(first.Real, second.Real, third.Real, fourth.Real);
        var imaginary = Vector256.Create(first.Imaginary, second.Imaginary, third.Imaginary, fourth.Imaginary);
        for (; values.Length >= 4; values = values[4..])
        {
            (Vector256.Create<double>(values) + real).CopyTo(values);
            (real, imaginary) = (leap.Real * real - leap.Imaginary * imaginary, leap.Real * imaginary + leap.Imaginary * real);
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] += real[i];
        }
    }
}
