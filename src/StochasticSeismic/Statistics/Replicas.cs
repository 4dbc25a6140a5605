using StochasticSeismic.Numerics;

namespace StochasticSeismic.Statistics;

/// <summary>
/// The parametric bootstrap: samples like the one at hand, drawn from its fit, censored alike and fitted again.
/// They are drawn in standard units with a fixed seed, so results repeat.
/// </summary>
internal static class Replicas
{
    public const int Count = 999;

    /// <summary>Beyond this size a statistic's distribution has settled, and larger replicas would only take longer.</summary>
    public const int LargestSize = 400;

    /// <summary>Each replica's uncensored values, sorted, and its fit. Censoring is at the sample's lowest bound.</summary>
    public static IEnumerable<(double[] Known, double Location, double Scale)> Of(DistributionFit fit, IReadOnlyCollection<Observation> sample)
    {
        var shape = StandardShape.Of(fit.Family);
        var random = new SeededRandom(sample.Count, (int)fit.Family);
        double cap = Cap(fit, sample);
        int size = Size(sample);
        for (int found = 0, tried = 0; found < Count && tried < 20 * Count; tried++)
        {
            double[] known = [.. Enumerable.Range(0, size).Select(_ => shape.Quantile(Math.Max(random.NextDouble(), 1e-300))).Where(z => z < cap).Order()];
            if (DistributionFit.Maximise(shape, known, [.. Enumerable.Repeat(cap, size - known.Length)]) is var (location, scale, _))
            {
                found++;
                yield return (known, location, scale);
            }
        }
    }

    /// <summary>The sample's own size, or as large as it takes to have about <see cref="LargestSize"/> uncensored values.</summary>
    public static int Size(IReadOnlyCollection<Observation> sample) =>
        (int)Math.Min(Math.Min(sample.Count, 20 * LargestSize), (double)LargestSize * sample.Count / sample.Count(o => !o.IsCensored));

    /// <summary>In standard units; infinite without censoring.</summary>
    public static double Cap(DistributionFit fit, IEnumerable<Observation> sample) =>
        sample.Where(o => o.IsCensored).Select(o => fit.Standardise(o.Value)).DefaultIfEmpty(double.PositiveInfinity).Min();
}
