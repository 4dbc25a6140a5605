using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>Which realisations of one set are finished, and how many it needs.</summary>
internal sealed class SetProgress
{
    private readonly Campaign campaign;
    private readonly int set;
    private readonly Shard? shard;
    private readonly StoppingRule? rule;

    /// <summary>Those that are finished beyond <see cref="unbroken"/>.</summary>
    private readonly Dictionary<int, Observation?> ahead = [];

    /// <summary>The values up to <see cref="unbroken"/>, if there is a rule to ask.</summary>
    private readonly List<Observation> sample = [];

    /// <summary>Up to this number, each is finished or is another shard's.</summary>
    private int unbroken;
    private int finished, nextCheck = StoppingRule.FirstCheck;

    /// <summary>Starts from what the log holds.</summary>
    public SetProgress(Campaign campaign, int set, ITrialLog log, Shard? shard = null)
    {
        (this.campaign, this.set, this.shard, Last) = (campaign, set, shard, campaign.Sets[set].Count);

        // The rule needs every realisation from the first, which a shard lacks. It is asked when the shards are merged.
        rule = campaign.Sets[set] is SyntheticSet && shard is null ? campaign.Until : null;
        Advance();
        foreach (var (number, kz) in log.Finished(set).TakeWhile(realisation => realisation.Number <= Last))
        {
            Add(number, kz);
        }
    }

    /// <summary>The number of the last realisation: the set's count, until the stopping rule lowers it.</summary>
    public int Last { get; private set; }

    public int Needed => shard?.ShareOf(set, Last) ?? Last;

    public int Done => IsComplete ? Needed : finished;

    public bool IsComplete => unbroken >= Last;

    /// <summary>Whether a realisation is still to be finished here.</summary>
    public bool Wants(int number) => number > unbroken && number <= Last && IsOwn(number) && !ahead.ContainsKey(number);

    public void Add(int number, Observation? kz)
    {
        ahead.Add(number, kz);
        finished++;
        Advance();
    }

    private bool IsOwn(int number) => shard?.Holds(set, number - 1) ?? true;

    private void Advance()
    {
        while (!IsComplete && (ahead.Remove(unbroken + 1, out var kz) || !IsOwn(unbroken + 1)))
        {
            unbroken++;
            if (rule is not null && kz is not null)
            {
                sample.Add(kz);
            }

            if (rule is not null && unbroken == nextCheck)
            {
                Last = rule.IsMetBy(new(sample, campaign.K1, campaign.FractileLevel)) ? unbroken : Last;
                nextCheck = StoppingRule.NextCheck(unbroken);
            }
        }
    }
}
