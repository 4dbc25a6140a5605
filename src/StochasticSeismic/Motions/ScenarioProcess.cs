using System.Numerics;
using System.Runtime.CompilerServices;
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
        double amplitude = Math.Sqrt(2 * StandardGravity.Acceleration / Math.PI * quake.AriasIntensity / (Step * envelope.Dot(envelope)));
        while (true)
        {
            double[] samples = Baseline.HighPass(Step, FilteredNoise(quake, envelope.Length, random).Times(envelope), HighPass, criticallyDamped: true);
            yield return new(Step, Baseline.BringToRest(Step, samples.Times(taper), envelope).Scaled(amplitude));
        }
    }

    /// <summary>Each pulse of noise rings on at the frequency of its own time. The sum is divided by its standard deviation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] FilteredNoise(ScenarioParameters quake, int count, Random random)
    {
        double[] sum = new double[count], variance = new double[count];
        for (int i = 0; i < count; i++)
        {
            double frequency = Math.Clamp(quake.MidFrequency + quake.FrequencySlope * (i * Step - quake.MidTime), LowestFrequency, HighestFrequency);
            var pole = new Oscillator(1 / frequency, Math.Min(quake.Bandwidth, 0.99)).Pole;
            Complex decay = Complex.Exp(pole * Step), ring = frequency;
            double pulse = Normal.Sample(random, 0, 1);

            // Until it has died to e^-6, which leaves out less than 0.01 % of its energy.
            for (int k = i, end = (int)Math.Min(count, i + 2 - 6 / (pole.Real * Step)); k < end; k++, ring *= decay)
            {
                sum[k] += pulse * ring.Imaginary;
                variance[k] += ring.Imaginary * ring.Imaginary;
            }
        }

        return [.. sum.Zip(variance, (value, square) => square > 0 ? value / Math.Sqrt(square) : 0)];
    }
}
