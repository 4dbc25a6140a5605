using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>
/// The 95 % interval of a calibrated K1. At each step the fractile of Kz at the target probability has a confidence interval, and K1 is right where that fractile is 1.
/// Below the interval even the upper bound is under 1, and above it even the lower bound is over 1. Between two steps the bounds are interpolated in logarithms.
/// </summary>
/// <param name="Low">Null if no step was surely unsafe.</param>
/// <param name="High">Null if the highest step was not surely safe.</param>
public sealed record K1Interval(double? Low, double? High)
{
    /// <param name="steps">By rising K1.</param>
    /// <param name="answer">The interval is widened to hold it.</param>
    /// <param name="target">The probability.</param>
    internal static K1Interval Of(IReadOnlyList<CalibrationStep> steps, double? answer, double target)
    {
        (double K1, double Low, double High)[] bounds = [.. steps.Select(step => Bounds(step, target))];
        double Crossing(int below, Func<(double K1, double Low, double High), double> bound, double otherwise)
        {
            double from = Math.Log(bound(bounds[below])), to = Math.Log(bound(bounds[below + 1]));
            return double.IsFinite(from - to) ? bounds[below].K1 * Math.Pow(bounds[below + 1].K1 / bounds[below].K1, from / (from - to)) : otherwise;
        }

        int surelyUnsafe = Array.FindLastIndex(bounds, step => step.High < 1), doubtful = Array.FindLastIndex(bounds, step => step.Low < 1);
        double? low = surelyUnsafe < 0 ? null : surelyUnsafe == bounds.Length - 1 ? bounds[^1].K1 : Crossing(surelyUnsafe, step => step.High, bounds[surelyUnsafe].K1);
        double? high = doubtful == bounds.Length - 1 ? null : doubtful < 0 ? bounds[0].K1 : Crossing(doubtful, step => step.Low, bounds[doubtful + 1].K1);
        return new(low > answer ? answer : low, high < answer ? answer : high);
    }

    /// <summary>In the set that has the least of each. Fresh motions are pooled with the first. A sample that allows no fit is judged by whether all of it stood, or none.</summary>
    private static (double K1, double Low, double High) Bounds(CalibrationStep step, double target)
    {
        var fractiles = step.Risk.Result.Sets.Select((set, index) =>
        {
            Observation[] sample = [.. set.Summary.Sample, .. step.Confirmation?.Result.Sets[index].Summary.Sample ?? []];
            int fallen = step.Risk.Fallen[index] + (step.Confirmation?.Fallen[index] ?? 0), count = sample.Length + fallen;
            return fallen == 0 && LognormalFit.To(sample) is { } fit ? fit.Fractile(target) : new Estimate(
                1,
                fallen == 0 && sample.All(kz => kz.Value >= 1) && Math.Pow(1 - target, count) < 1 - Estimate.UpperLevel ? double.PositiveInfinity : 0,
                sample.All(kz => kz.Value < 1) && Math.Pow(target, count) < 1 - Estimate.UpperLevel ? 0 : double.PositiveInfinity);
        }).ToList();
        return (step.K1, fractiles.Min(fractile => fractile.Low), fractiles.Min(fractile => fractile.High));
    }
}
