using MathNet.Numerics.LinearAlgebra;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>What is done to a record before it is used. Each gives a new accelerogram.</summary>
public static class Processing
{
    /// <summary>The most samples that resampling may make.</summary>
    public const int MostSamples = 10_000_000;

    /// <summary>Subtracts the polynomial, of a degree from 0 to 6, that leaves the least squared velocity, then brings the ground to rest where it started.</summary>
    public static Accelerogram BaselineCorrected(this Accelerogram record, int degree = 2)
    {
        int count = record.Values.Length, terms = Math.Min((int)Guard.Within(degree, 0, 6) + 1, count - 1);
        double[][] powers = [.. Enumerable.Range(0, terms).Select(power => record.Values.Select((_, i) => Math.Pow(2.0 * i / count - 1, power)).ToArray())];
        double[][] drifts = [.. powers.Select(power => new Accelerogram(record.Step, power).Velocities())];
        double[] velocity = record.Velocities(), corrected = [.. record.Values];
        var amounts = Matrix<double>.Build.Dense(terms, terms, (i, j) => drifts[i].Dot(drifts[j])).Solve(CreateVector.Dense(terms, i => drifts[i].Dot(velocity)));
        for (int i = 0; i < terms; i++)
        {
            corrected.Add(-amounts[i], powers[i]);
        }

        return AtRest(record.Step, corrected);
    }

    /// <summary>
    /// A fourth-order Butterworth filter run forward and back, which shifts no phase and halves the amplitude at a corner.
    /// Corners are in Hz, and null for none. A low cut takes out an offset or a tilt, and brings the ground to rest.
    /// </summary>
    public static Accelerogram BandPassed(this Accelerogram record, double? lowCut, double? highCut)
    {
        double low = Guard.Positive(lowCut) ?? 0, high = Guard.Within(highCut ?? double.MaxValue, Math.BitIncrement(low), double.MaxValue, nameof(highCut));
        double[] filtered = Filter.ApplyAboutTrend(record.Step, record.Values, frequency => (low > 0 ? Filter.Butterworth(low / frequency) : 1) * Filter.Butterworth(frequency / high));
        return low > 0 ? AtRest(record.Step, filtered) : new(record.Step, filtered);
    }

    /// <summary>On another step, in s. For a longer one, what it could not hold is first faded out, from 80 % of its Nyquist frequency.</summary>
    public static Accelerogram Resampled(this Accelerogram record, double step)
    {
        int count = (int)(record.Duration / Guard.Within(step, record.Duration / MostSamples, record.Duration) + 1e-6) + 1;
        var source = step > record.Step ? new(record.Step, Filter.ApplyAboutTrend(record.Step, record.Values, frequency => Math.Clamp(5 - 10 * frequency * step, 0, 1))) : record;
        return step == record.Step ? record : new(step, Enumerable.Range(0, count).Select(i => source.AccelerationAt(i * step)));
    }

    /// <summary>Scaled by one factor, so that its spectrum over the target's has a geometric mean of one. The record must move.</summary>
    public static Accelerogram ScaledTo(this Accelerogram record, TargetSpectrum target)
    {
        Guard.Positive(record.Peak);
        return record.Scaled(Math.Exp(target.Periods.Zip(target.Accelerations, (period, wanted) => Math.Log(wanted / record.PseudoAcceleration(period, target.Damping))).Average()));
    }

    /// <summary>
    /// Scaled, then changed as little as will make its spectrum the target; <see cref="TargetSpectrum.Misfit"/> tells how near it came.
    /// The changes fall where the record is strong. A step longer than a quarter of the shortest period is divided first.
    /// </summary>
    public static Accelerogram MatchedTo(this Accelerogram record, TargetSpectrum target)
    {
        record = record.Resampled(record.Step / Math.Ceiling(4 * record.Step / target.Shortest - 1e-9)).ScaledTo(target);

        // The fourth root of the power over some seconds: wide enough for the long periods, which outlast the strong phase.
        double[] power = Filter.Apply(record.Step, record.Values.Times(record.Values), frequency => Math.Exp(-Math.Pow(2 * frequency * target.Longest, 2)));
        double most = power.Max(), ramp = Math.Min(1, record.Duration / 20) / record.Step;
        double[] envelope = [.. power.Select((level, i) => Math.Pow(Math.Max(level / most, 0), 0.25) * Math.Min(1, Math.Min(i, power.Length - 1 - i) / ramp))];
        return new(record.Step, new SpectrumMatcher(target, record.Step, envelope).Match(record.Values));
    }

    private static Accelerogram AtRest(double step, double[] samples) =>
        new(step, Baseline.BringToRest(step, samples, [.. samples.Select((_, i) => Math.Sin(Math.PI * (i + 0.5) / samples.Length))]));
}
