using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>The finished realisations of one set, and how many it needs.</summary>
internal sealed class SetProgress(Campaign campaign, MotionSet set)
{
    private readonly Dictionary<int, Realisation> finished = [];
    private readonly StoppingRule? rule = set is SyntheticSet ? campaign.Until : null;

    /// <summary>How many are finished from the first without a gap.</summary>
    private int unbroken;
    private int nextCheck = StoppingRule.FirstCheck;

    /// <summary>The set's count, until the stopping rule lowers it.</summary>
    public int Needed { get; private set; } = set.Count;

    public int Done => IsComplete ? Needed : finished.Count;

    public bool IsComplete => unbroken >= Needed;

    /// <summary>Any that ran ahead of the stopping rule are left out.</summary>
    public IEnumerable<Realisation> Realisations => finished.Values.Where(realisation => realisation.Number <= Needed);

    public void Add(Realisation realisation)
    {
        finished[realisation.Number] = realisation;
        while (!IsComplete && finished.ContainsKey(unbroken + 1))
        {
            if (++unbroken == nextCheck && rule is not null)
            {
                var sample = Enumerable.Range(1, unbroken).Select(number => finished[number].Kz).OfType<Observation>();
                Needed = rule.IsMetBy(new(sample, campaign.K1, campaign.FractileLevel)) ? unbroken : Needed;
                nextCheck = StoppingRule.NextCheck(unbroken);
            }
        }
    }
}
