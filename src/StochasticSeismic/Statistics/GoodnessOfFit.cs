namespace StochasticSeismic.Statistics;

/// <summary>The Anderson-Darling test of a fit, over the uncensored range.</summary>
/// <param name="Statistic">A squared.</param>
/// <param name="PValue">The chance of a statistic this large if the family is right, allowing for the fitted parameters and the censoring. At least 0.001.</param>
public sealed record GoodnessOfFit(double Statistic, double PValue)
{
    /// <summary>Tests a fit against the sample that it was fitted to. Null with fewer than five values below the censoring.</summary>
    public static GoodnessOfFit? Of(DistributionFit fit, IReadOnlyCollection<Observation> sample)
    {
        var shape = StandardShape.Of(fit.Family);
        double cap = Replicas.Cap(fit, sample);
        double[] known = [.. sample.Where(o => !o.IsCensored).Select(o => fit.Standardise(o.Value)).Where(z => z < cap).Order()];
        if (known.Length < 5)
        {
            return null;
        }

        double statistic = AndersonDarling(known.Select(shape.Cdf), sample.Count, shape.Cdf(cap));
        double[] simulated = [.. NullDistribution(fit, sample)];
        return new(statistic, (1.0 + simulated.Count(value => value >= statistic)) / (1 + simulated.Length));
    }

    internal static IEnumerable<double> NullDistribution(DistributionFit fit, IReadOnlyCollection<Observation> sample)
    {
        var shape = StandardShape.Of(fit.Family);
        double cap = Replicas.Cap(fit, sample);
        int size = Replicas.Size(sample);
        return Replicas.Of(fit, sample).Select(replica =>
            AndersonDarling(replica.Known.Select(z => shape.Cdf((z - replica.Location) / replica.Scale)), size, shape.Cdf((cap - replica.Location) / replica.Scale)));
    }

    /// <summary>n times the integral of (F_n - u)^2 / (u (1 - u)) from 0 to the end, piece by piece between the sorted probabilities.</summary>
    private static double AndersonDarling(IEnumerable<double> probabilities, int size, double end)
    {
        double sum = 0, from = 0;
        foreach (var (below, probability) in probabilities.Append(end).Index())
        {
            double to = Math.Clamp(probability, 1e-300, 1 - 1e-16), level = (double)below / size;
            sum += (below > 0 ? level * level * Math.Log(to / from) : 0) - (1 - level) * (1 - level) * Math.Log((1 - to) / (1 - from)) - (to - from);
            from = to;
        }

        return size * sum;
    }
}
