using System.Numerics;
using System.Runtime.InteropServices;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>
/// Changes an accelerogram until its response spectrum is the target. A few rounds reshape its Fourier amplitudes, which gets the
/// broad shape right and then stalls. The rest add the least acceleration that moves each oscillator's peak to its target.
/// Only the changes are filtered and brought to rest, so a record that already fits keeps its own velocity and displacement.
/// </summary>
/// <param name="target">The spectrum.</param>
/// <param name="step">That of the samples, in s.</param>
/// <param name="envelope">How freely each sample may be changed, from 0 to 1.</param>
internal sealed class SpectrumMatcher(TargetSpectrum target, double step, double[] envelope)
{
    private const int FourierRounds = 4, MostRounds = 40;

    private const double Tolerance = 0.04;

    /// <summary>Neighbouring oscillators that peak together ask for nearly the same change; this keeps their differences from being amplified.</summary>
    private const double Regularisation = 0.02;

    private readonly Oscillator[] oscillators = [.. target.Periods.Select(period => new Oscillator(period, target.Damping))];
    private readonly double[] window = [.. envelope.Select(level => Math.Min(1, 4 * level))];

    /// <summary>Takes out what is well beyond the longest period.</summary>
    public DriftRemover Drift { get; } = new(step, envelope, 0.4 / target.Longest);

    /// <summary>For each oscillator, half of a bell that is two of its periods wide.</summary>
    private double[][] Bells => field ??= Array.ConvertAll(oscillators, oscillator =>
    {
        int reach = (int)Math.Ceiling(oscillator.Period / step);
        return Enumerable.Range(0, reach + 1).Select(k => 1 + Math.Cos(Math.PI * k / reach)).ToArray();
    });

    /// <summary>The best of the rounds.</summary>
    public double[] Match(double[] samples)
    {
        (double Misfit, double[] Samples) best = (double.MaxValue, samples);
        for (int round = 0; round <= MostRounds; round++)
        {
            var peaks = Array.ConvertAll(oscillators, oscillator => oscillator.Peak(step, samples));
            double[] ratios = [.. peaks.Select((peak, i) => Math.Abs(peak.Value) / target.Accelerations[i])];
            double misfit = ratios.Max(ratio => Math.Abs(ratio - 1));
            best = misfit < best.Misfit ? (misfit, samples) : best;
            if (misfit < Tolerance)
            {
                break;
            }

            double[] change = round < FourierRounds ? Reshape(samples, ratios) : MovePeaks(peaks);
            change = Filter.Apply(step, change, frequency => Filter.Butterworth(0.6 / (target.Longest * frequency)));
            change = Drift.Remove(change.Times(window));
            change.Add(1, samples);
            samples = change;
        }

        return best.Samples;
    }

    private double[] Reshape(double[] samples, double[] ratios)
    {
        var gain = Interpolate.Linear(target.Periods, ratios.Select(ratio => Math.Min(1 / ratio, 10) - 1));
        return Filter.Apply(step, samples, frequency => gain.Interpolate(Math.Clamp(1 / frequency, target.Shortest, target.Longest)));
    }

    /// <summary>A peak is linear in the samples while its time stays put, so the least change is a sum of the peaks' own influence lines.</summary>
    private double[] MovePeaks((double Value, double Time)[] peaks)
    {
        Influence[] lines = [.. peaks.Select((peak, i) => InfluenceOn(i, peak.Time))];
        var overlaps = Overlaps(lines);
        double[] wanted = [.. peaks.Select((peak, i) => Math.CopySign(target.Accelerations[i], peak.Value) - peak.Value)];
        var amounts = overlaps.Cholesky().Solve(CreateVector.Dense(wanted));
        var change = new double[envelope.Length];
        foreach (var (line, amount) in lines.Zip(amounts))
        {
            for (int k = 0; k < line.Values.Length; k++)
            {
                change[line.Start + k] += amount * line.Values[k] * envelope[line.Start + k];
            }
        }

        return change;
    }

    /// <summary>
    /// The response at a time to a unit of each sample before it, times the envelope, back to where it has died to 2 %. Alone it would leave
    /// the ground moving, so a bell two periods wide, which has nothing at the oscillator's own frequency, takes that velocity away.
    /// </summary>
    private Influence InfluenceOn(int index, double time)
    {
        var oscillator = oscillators[index];
        var pole = oscillator.Pole;
        int last = Math.Min((int)(time / step), envelope.Length - 1), start = Math.Clamp((int)((time + 4 / pole.Real) / step), 0, last);
        Complex decay = Complex.Exp(pole * step), response = -step * oscillator.Omega * oscillator.Omega / pole.Imaginary * Complex.Exp(pole * (time - last * step));
        int reach = Bells[index].Length - 1, end = Math.Min(last + reach, envelope.Length - 1);
        var values = new double[end - start + 1];
        for (int k = last; k >= start; k--, response *= decay)
        {
            values[k - start] = response.Imaginary * envelope[k];
        }

        double[] level = envelope[start..(end + 1)], bell = new double[values.Length];
        double[] shape = Bells[index];
        for (int k = Math.Max(start, last - reach); k <= end; k++)
        {
            bell[k - start] = shape[Math.Abs(k - last)] * envelope[k];
        }

        values.Add(-values.Dot(level) / (bell.Dot(level) + 1e-12), bell);
        return new(start, values);
    }

    /// <summary>
    /// The product of each line with each, and a little more on the diagonal. A line is multiplied with a register of others at once, so that every sum
    /// still runs from sample to sample: a stored motion is known by its bits, and they must not depend on the processor.
    /// </summary>
    private Matrix<double> Overlaps(Influence[] lines)
    {
        int lanes = System.Numerics.Vector<double>.Count;
        var overlaps = Matrix<double>.Build.Dense(lines.Length, lines.Length);
        double[] table = new double[envelope.Length * 2 * lanes];
        var rows = MemoryMarshal.Cast<double, System.Numerics.Vector<double>>(table.AsSpan());
        for (int first = 0; first < lines.Length; first += 2 * lanes)
        {
            var some = lines[first..Math.Min(lines.Length, first + 2 * lanes)];
            var (start, end) = (some.Min(line => line.Start), some.Max(line => line.Start + line.Values.Length));
            table.AsSpan(2 * lanes * start, 2 * lanes * (end - start)).Clear();
            for (int j = 0; j < some.Length; j++)
            {
                for (int k = 0; k < some[j].Values.Length; k++)
                {
                    table[2 * lanes * (some[j].Start + k) + j] = some[j].Values[k];
                }
            }

            for (int i = first; i < lines.Length; i++)
            {
                var (from, values) = lines[i];
                System.Numerics.Vector<double> lower = default, upper = default;
                for (int k = Math.Max(start, from), last = Math.Min(end, from + values.Length); k < last; k++)
                {
                    lower += values[k - from] * rows[2 * k];
                    upper += values[k - from] * rows[2 * k + 1];
                }

                for (int j = 0; j < some.Length; j++)
                {
                    double sum = j < lanes ? lower[j] : upper[j - lanes];
                    overlaps[i, first + j] = overlaps[first + j, i] = i == first + j ? (1 + Regularisation) * sum + 1e-12 : sum;
                }
            }
        }

        return overlaps;
    }

    private sealed record Influence(int Start, double[] Values);
}
