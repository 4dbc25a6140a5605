using StochasticSeismic.Numerics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>
/// Ends each synthetic set once its mean or its fractile is known well enough; the set's own count is then the most that are run.
/// It is tried on the first 20 realisations, and then after every ten or tenth more, so where it stops does not depend on the machine.
/// </summary>
/// <param name="Within">The half-width of the 95 % interval, as a share of the estimate.</param>
/// <param name="OfFractile">Whether that is of the fractile rather than of the mean.</param>
public sealed record StoppingRule(double Within, bool OfFractile = false)
{
    internal const int FirstCheck = 20;

    /// <summary>The half-width of the 95 % interval, as a share of the estimate.</summary>
    public double Within { get; } = Guard.Within(Within, 1e-4, 1);

    /// <summary>Whether a sample is enough.</summary>
    public bool IsMetBy(KzSummary summary) => (OfFractile ? summary.Fractile : summary.MeanInterval) is { } known && known.High - known.Low <= 2 * Within * known.Value;

    internal static int NextCheck(int count) => count + Math.Max(10, count / 10);
}
