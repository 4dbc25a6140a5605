using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>How much one random property of the frame matters to Kz.</summary>
/// <param name="Property">The name of a property of <see cref="Variation"/>.</param>
/// <param name="Elasticity">The percent by which Kz changes for one percent of it.</param>
/// <param name="StandardError">Of the elasticity.</param>
/// <param name="VarianceShare">The share of the variance of ln Kz that it explains. The motions account for the rest.</param>
/// <param name="RankCorrelation">Spearman's, with Kz.</param>
public sealed record Importance(string Property, double Elasticity, double StandardError, double VarianceShare, double? RankCorrelation)
{
    internal static readonly (string Name, Func<Variation, double> Value)[] Properties =
    [
        (nameof(Variation.YieldStress), v => v.YieldStress), (nameof(Variation.Mass), v => v.Mass), (nameof(Variation.Damping), v => v.Damping), (nameof(Variation.LimitStrain), v => v.LimitStrain),
        (nameof(Variation.Ductility), v => v.Ductility), (nameof(Variation.ConcreteStrength), v => v.ConcreteStrength),
    ];

    /// <summary>By least squares of ln Kz on the logarithms of the multipliers, most important first. Empty with too few uncensored realisations.</summary>
    public static IReadOnlyList<Importance> Of(IEnumerable<Realisation> realisations)
    {
        Realisation[] known = [.. realisations.Where(realisation => realisation.Status == SearchStatus.Bracketed)];
        double[] kz = [.. known.Select(realisation => Math.Log(realisation.Kz!.Value))];
        var varied = Properties.Select(property => (property.Name, Logs: known.Select(realisation => Math.Log(property.Value(realisation.Variation))).ToArray()))
            .Where(property => property.Logs.Distinct().Count() > 1).ToList();
        if (varied.Count == 0 || kz.Length < varied.Count + 3 || kz.Distinct().Count() < 2)
        {
            return [];
        }

        var design = Matrix<double>.Build.Dense(kz.Length, varied.Count + 1, (row, column) => column < varied.Count ? varied[column].Logs[row] : 1);
        var inverse = design.TransposeThisAndMultiply(design).Inverse();
        var slopes = inverse * design.TransposeThisAndMultiply(Vector<double>.Build.Dense(kz));
        double noise = Math.Pow((design * slopes - Vector<double>.Build.Dense(kz)).L2Norm(), 2) / (kz.Length - design.ColumnCount);
        double[] explained = [.. varied.Select((property, i) => slopes[i] * slopes[i] * property.Logs.Variance())];
        return [.. varied.Select((property, i) => new Importance(
            property.Name, slopes[i], Math.Sqrt(noise * inverse[i, i]), explained[i] / (explained.Sum() + noise), Nonparametric.RankCorrelation(property.Logs, kz)))
            .OrderByDescending(importance => importance.VarianceShare)];
    }
}
