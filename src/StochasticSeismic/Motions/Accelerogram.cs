using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>
/// One component of ground acceleration in m/s2, sampled evenly from time zero and linear between samples.
/// The ground starts at rest, and does not accelerate after the last sample. Immutable.
/// </summary>
public sealed class Accelerogram
{
    private readonly double[] samples;
    private readonly double[] velocity;
    private readonly double rate;

    /// <summary>From a step in seconds and at least two finite samples in m/s2, which are copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Accelerogram(double step, IEnumerable<double> samples)
    {
        Step = Guard.Positive(step);
        rate = 1 / step;
        this.samples = [.. samples];
        Peak = this.samples.LargestMagnitude();
        if (this.samples.Length < 2 || !double.IsFinite(Peak))
        {
            throw new ArgumentException("An accelerogram needs at least two samples, all finite.", nameof(samples));
        }

        velocity = new double[this.samples.Length];
        for (int i = 1; i < velocity.Length; i++)
        {
            velocity[i] = velocity[i - 1] + step * (this.samples[i - 1] + this.samples[i]) / 2;
        }
    }

    /// <summary>In s.</summary>
    public double Step { get; }

    /// <summary>In m/s2.</summary>
    public IReadOnlyList<double> Samples => samples.AsReadOnly();

    /// <summary>The largest magnitude, in m/s2.</summary>
    public double Peak { get; }

    /// <summary>The time of the last sample, in s.</summary>
    public double Duration => (samples.Length - 1) * Step;

    /// <summary>The samples themselves, which must not be changed.</summary>
    internal double[] Values => samples;

    /// <summary>Components on the shortest of their steps and to the end of the longest. One that is null, or has ended, is still.</summary>
    public static (double Step, double[][] Samples) OnOneStep(IReadOnlyList<Accelerogram?> components)
    {
        double step = components.Min(component => component?.Step) ?? 1;
        int count = (int)Math.Round(components.Max(component => component?.Duration ?? 0) / step) + 1;
        double Sample(Accelerogram? component, int i) => component?.Step == step ? component.samples.ElementAtOrDefault(i) : component?.AccelerationAt(i * step) ?? 0;
        return (step, [.. components.Select(component => Enumerable.Range(0, count).Select(i => Sample(component, i)).ToArray())]);
    }

    /// <summary>A copy with every sample multiplied.</summary>
    public Accelerogram Scaled(double factor) => new(Step, samples.Scaled(factor));

    /// <summary>In m/s2, at a time in s.</summary>
    public double AccelerationAt(double time)
    {
        double position = time * rate;
        if (position < 0 || position > samples.Length - 1 + 1e-6)
        {
            return 0;
        }

        int i = Math.Min((int)position, samples.Length - 2);
        return samples[i] + (position - i) * (samples[i + 1] - samples[i]);
    }

    /// <summary>The exact integral of the acceleration, in m/s, up to a time in s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double VelocityAt(double time)
    {
        double position = Math.Clamp(time * rate, 0, samples.Length - 1);
        int i = Math.Min((int)position, samples.Length - 2);
        double part = position - i;
        return velocity[i] + part * Step * (samples[i] + 0.5 * part * (samples[i + 1] - samples[i]));
    }

    /// <summary>The exact integral at each sample, in m/s.</summary>
    public double[] Velocities() => [.. velocity];

    /// <summary>The exact second integral at each sample, in m.</summary>
    public double[] Displacements() => Baseline.Displacements(Step, samples);
}
