using MathNet.Numerics.Statistics;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>The multipliers below which 16, 50 and 84 % of the motions first bring a frame to a drift.</summary>
public sealed record IdaPoint(double Drift, double Low, double Median, double High);

/// <summary>Incremental dynamic analysis: peak storey drift against the multiplier, from the trials of the searches.</summary>
public static class IncrementalAnalysis
{
    /// <summary>The trials below the first collapse, from the origin. The curve is taken as straight between them.</summary>
    public static IReadOnlyList<(double Scale, double Drift)> Curve(this Realisation realisation) =>
        [(0, 0), .. realisation.Trials.TakeWhile(trial => trial.Result.Outcome is Survived).Select(trial => (trial.Scale, trial.Result.PeakStoreyDrift))];

    /// <summary>The multiplier at which the drift first reaches a limit, or Kz if the frame falls sooner. Null where the search found no Kz.</summary>
    public static Observation? ScaleAtDrift(this Realisation realisation, double drift)
    {
        var curve = realisation.Curve();
        var (below, above) = curve.Zip(curve.Skip(1)).FirstOrDefault(pair => pair.Second.Drift >= drift);
        return realisation.Kz is null || above == default ? realisation.Kz : new(double.Lerp(below.Scale, above.Scale, (drift - below.Drift) / (above.Drift - below.Drift)));
    }

    /// <summary>The three lines, at 40 drifts up to the largest that any realisation survived. A censored realisation counts at its bound.</summary>
    public static IReadOnlyList<IdaPoint> Percentiles(IReadOnlyList<Realisation> realisations)
    {
        Realisation[] known = [.. realisations.Where(realisation => realisation.Kz is not null)];
        double reach = known.SelectMany(realisation => realisation.Curve()).Select(point => point.Drift).DefaultIfEmpty().Max();
        return [.. Enumerable.Range(1, reach > 0 ? 40 : 0).Select(i => reach * i * i / 1600).Select(drift =>
        {
            double[] scales = [.. known.Select(realisation => realisation.ScaleAtDrift(drift)!.Value)];
            return new IdaPoint(drift, scales.Quantile(0.16), scales.Median(), scales.Quantile(0.84));
        })];
    }
}
