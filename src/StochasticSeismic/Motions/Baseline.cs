using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>Removes the drift that windowing leaves in the velocity and displacement of the ground.</summary>
internal static class Baseline
{
    /// <summary>A causal second-order high-pass, by default Butterworth's, with a corner in Hz: the acceleration of a soft oscillator, by the trapezoid rule.</summary>
    public static double[] HighPass(double step, double[] samples, double corner, bool criticallyDamped = false)
    {
        double w = Math.Tau * corner, c = (criticallyDamped ? 2 : Math.Sqrt(2)) * w, h = step / 2, u = 0, v = 0;
        var filtered = new double[samples.Length];
        filtered[0] = samples[0];
        for (int i = 1; i < samples.Length; i++)
        {
            (u, v) = (u + step * v + h * h * filtered[i - 1], v + h * filtered[i - 1]);
            filtered[i] = (samples[i] - c * v - w * w * u) / (1 + c * h + w * w * h * h);
            (u, v) = (u + h * h * filtered[i], v + h * filtered[i]);
        }

        return filtered;
    }

    /// <summary>Subtracts the weights times a straight line, chosen so that the final velocity and displacement are both zero.</summary>
    public static double[] BringToRest(double step, double[] samples, double[] weights) => BringingToRest(step, weights)(samples);

    /// <summary>Likewise, for many samples with one set of weights.</summary>
    public static Func<double[], double[]> BringingToRest(double step, double[] weights)
    {
        var ramp = new double[weights.Length];
        for (int i = 0; i < ramp.Length; i++)
        {
            ramp[i] = weights[i] * i / weights.Length;
        }

        var (level, slope) = (Integrate(step, weights), Integrate(step, ramp));
        double determinant = level.Velocity * slope.Displacement - slope.Velocity * level.Displacement;
        return samples =>
        {
            var drift = Integrate(step, samples);
            double[] corrected = [.. samples];
            corrected.Add((slope.Velocity * drift.Displacement - drift.Velocity * slope.Displacement) / determinant, weights);
            corrected.Add((drift.Velocity * level.Displacement - level.Velocity * drift.Displacement) / determinant, ramp);
            return corrected;
        };
    }

    /// <summary>The exact displacement at each sample, from rest.</summary>
    public static double[] Displacements(double step, double[] samples)
    {
        var displacements = new double[samples.Length];
        Integrate(step, samples, displacements);
        return displacements;
    }

    /// <summary>The state after the last sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Velocity, double Displacement) Integrate(double step, double[] samples, double[]? displacements = null)
    {
        double velocity = 0, displacement = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            displacement += step * (velocity + step * (2 * samples[i - 1] + samples[i]) / 6);
            velocity += step * (samples[i - 1] + samples[i]) / 2;
            displacements?[i] = displacement;
        }

        return (velocity, displacement);
    }
}
