using System.Numerics;
using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>
/// Brings the ground to rest and takes out its slow wandering, which a high-pass cannot do once its output is cut to a window.
/// It subtracts slow cosines under an envelope, in the amounts that leave the least squared displacement.
/// </summary>
internal sealed class DriftRemover
{
    private const int MostWaves = 60;

    private readonly double step;
    private readonly Func<double[], double[]> bringToRest;

    /// <summary>Each ends at rest, and their displacements are orthonormal.</summary>
    private readonly List<(double[] Acceleration, double[] Displacement)> waves = [];

    /// <summary>For samples on a step in s, with cosines up to a corner in Hz.</summary>
    public DriftRemover(double step, double[] envelope, double corner)
    {
        (this.step, bringToRest) = (step, Baseline.BringingToRest(step, envelope));
        for (int halves = 2; halves <= Math.Min(MostWaves, 1 + 2 * corner * step * envelope.Length); halves++)
        {
            double[] wave = Remove(Wave(envelope, halves));
            double[] displacement = Baseline.Displacements(step, wave);
            if (displacement.Norm() is > 1e-9 and var size)
            {
                waves.Add((wave.Scaled(1 / size), displacement.Scaled(1 / size)));
            }
        }
    }

    public double[] Remove(double[] samples)
    {
        samples = bringToRest(samples);
        double[] displacement = Baseline.Displacements(step, samples);
        foreach (var wave in waves)
        {
            double amount = displacement.Dot(wave.Displacement);
            samples.Add(-amount, wave.Acceleration);
            displacement.Add(-amount, wave.Displacement);
        }

        return samples;
    }

    /// <summary>So many half cosines under the envelope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Wave(double[] envelope, int halves)
    {
        var wave = new double[envelope.Length];
        Complex turn = Complex.FromPolarCoordinates(1, Math.PI * halves / envelope.Length), phase = 1;
        for (int i = 0; i < wave.Length; i++, phase *= turn)
        {
            wave[i] = envelope[i] * phase.Real;
        }

        return wave;
    }
}
