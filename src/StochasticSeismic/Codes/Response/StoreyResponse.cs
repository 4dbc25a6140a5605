namespace StochasticSeismic.Codes;

/// <summary>How evenly a storey deforms beside its neighbour.</summary>
public enum Regularity
{
    /// <summary>Within the first limit.</summary>
    Regular,

    /// <summary>Within the second.</summary>
    Moderate,

    /// <summary>Past both.</summary>
    Irregular,
}

/// <summary>One storey under action along one horizontal axis.</summary>
/// <param name="Elevation">Of the floor that tops it, in m.</param>
/// <param name="Mass">Of that floor, in kg.</param>
/// <param name="Shear">In N.</param>
/// <param name="Drift">The greatest of any column under the design forces, with accidental torsion, as a share of its height.</param>
/// <param name="Irregularity">
/// Its mean drift over that of the storey above. For the top storey, the root of its mass over its stiffness, over the same for the storey below.
/// </param>
/// <param name="Regularity">Null if the rules give no limits.</param>
/// <param name="Fvk">The factor on the seismic forces in its members.</param>
public sealed record StoreyResponse(double Elevation, double Mass, double Shear, double Drift, double Irregularity, Regularity? Regularity, double Fvk)
{
    /// <summary>From the storeys' floor heights (the base first), masses, shears, and mean and greatest drifts.</summary>
    internal static StoreyResponse[] Of(SeismicCode code, IReadOnlyList<double> heights, double[] masses, double[] shears, double[] mean, double[] greatest)
    {
        double PeriodSquared(int k) => masses[k] * mean[k] * (heights[k + 1] - heights[k]) / shears[k];
        return [.. masses.Select((mass, k) =>
        {
            double ratio = k + 1 < masses.Length ? mean[k] / mean[k + 1] : k > 0 ? Math.Sqrt(PeriodSquared(k) / PeriodSquared(k - 1)) : 1;
            ratio = double.IsFinite(ratio) ? ratio : 1;
            Regularity? regularity = code.Rules.RegularityLimits is not var (regular, moderate) ? null
                : ratio <= regular ? Codes.Regularity.Regular : ratio <= moderate ? Codes.Regularity.Moderate : Codes.Regularity.Irregular;
            double fvk = code.Rules.Fvk is var (slope, offset) ? Math.Clamp(slope * ratio - offset, 1, 1 / code.K1) : 1;
            return new StoreyResponse(heights[k + 1], mass, shears[k], greatest[k], ratio, regularity, fvk);
        })];
    }
}
