using StochasticSeismic.Campaigns;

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
        [.. result.Sets.Select(set => new SetStatistics(new(set, result.Campaign.Until), assessment ?? new(), isRandom: result.Campaign.Structure is not null))];
}
