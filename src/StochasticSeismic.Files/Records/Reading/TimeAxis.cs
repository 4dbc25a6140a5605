using MathNet.Numerics;

namespace StochasticSeismic.Files;

/// <summary>The times of a record's samples, and the even step that it is put on. The first time becomes zero.</summary>
internal sealed class TimeAxis
{
    /// <summary>The most samples that an uneven record is spread over.</summary>
    private const int MostSamples = 1_000_000;

    private readonly double[] times;

    /// <summary>From times in s, each with the index of its line.</summary>
    public TimeAxis(RecordSource source, IReadOnlyList<(double Time, int Index)> samples)
    {
        times = [.. samples.Select(sample => sample.Time - samples[0].Time)];
        for (int i = 1; i < times.Length; i++)
        {
            if (!(times[i] > times[i - 1] && times[i] < 1e9))
            {
                throw source.At(samples[i].Index).Refuse(Invariant($"the time {samples[i].Time} follows {samples[i - 1].Time}; times must rise, and span less than 1e9 s"));
            }
        }

        // Times that were rounded for printing, as those of 256 samples a second are, stray from even by up to their last digit.
        double mean = times.Length > 1 ? times[^1] / (times.Length - 1) : 1;
        double? grain = Enumerable.Range(0, 7).Select(digits => (double?)Numbers.Tidy(Math.Pow(10, -digits))).FirstOrDefault(unit => IsGrid(unit!.Value));
        double slack = Math.Clamp(grain ?? 0, 0.01 * mean, 0.3 * mean);
        IsUneven = times.Where((time, i) => Math.Abs(time - i * mean) > slack).Any();
        Step = Numbers.Tidy(!IsUneven ? mean
            : times[^1] / grain <= MostSamples ? ((double[])[5, 2, 1]).Select(multiple => multiple * grain!.Value).First(IsGrid)
            : Math.Max(mean / 50, times[^1] / MostSamples));
        if (IsUneven)
        {
            int odd = Enumerable.Range(1, times.Length - 1).MaxBy(i => times[i] - times[i - 1]);
            source.Warn(samples[odd].Index, Invariant($"the steps are uneven, and the longest, {times[odd] - times[odd - 1]:G4} s, ends here; the record is put on a step of {Step:G4} s by straight lines"));
        }
    }

    public bool IsUneven { get; }

    /// <summary>In s. For an uneven record it is, where it can be, a step that every time falls on, so that nothing is lost.</summary>
    public double Step { get; }

    /// <summary>The values at the first so many times, on the even step.</summary>
    public IReadOnlyList<double> Even(IReadOnlyList<double> values)
    {
        if (!IsUneven || values.Count < 2)
        {
            return values;
        }

        var line = Interpolate.Linear(times.Take(values.Count), values);
        double end = times[values.Count - 1];
        return [.. Enumerable.Range(0, (int)Math.Round(end / Step) + 1).Select(i => line.Interpolate(Math.Min(i * Step, end)))];
    }

    private bool IsGrid(double step) => times.All(time => Math.Abs(time / step - Math.Round(time / step)) < 1e-4);
}
