using StochasticSeismic.Campaigns;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Studies;

/// <summary>A campaign's result, with the statistics of each set.</summary>
/// <param name="result">The result.</param>
/// <param name="assessment">What to judge it against, beside K1.</param>
public sealed class CampaignFindings(CampaignResult result, Assessment? assessment = null)
{
    /// <summary>The result.</summary>
    public CampaignResult Result => result;

    /// <summary>In the campaign's order.</summary>
    public IReadOnlyList<SetStatistics> Sets { get; } =
    [
        .. result.Sets.Select((set, index) =>
            new SetStatistics(new(set, result.Campaign), assessment ?? new(), isRandom: result.Campaign.Structure is not null, period => LevelsAt(period, result, index))),
    ];

    /// <summary>Sa at a period of each motion of a set that has a Kz; null for T1, at which the realisations have it already. The motions are made again.</summary>
    private static double[]? LevelsAt(double? period, CampaignResult result, int set)
    {
        if (period is null || Math.Abs(period.Value / result.Period - 1) < 1e-9)
        {
            return null;
        }

        var measure = IntensityMeasure.SpectralAcceleration(period.Value);
        int[] numbers = [.. result.Sets[set].Realisations.Where(realisation => realisation.Kz is not null).Select(realisation => realisation.Number)];
        return InParallel.Map(numbers.Length, i => measure.Of(result.Campaign.Motion(set, numbers[i] - 1)));
    }
}
