using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>The results of one set of motions.</summary>
public sealed class SetResult
{
    private readonly Lazy<KzSummary> summary;

    internal SetResult(MotionSet set, IReadOnlyList<Realisation> realisations, double k1, double level)
    {
        (Set, Realisations) = (set, realisations);
        summary = new(() => new(realisations.Select(realisation => realisation.Kz).OfType<Observation>(), k1, level));
    }

    /// <summary>The set.</summary>
    public MotionSet Set { get; }

    /// <summary>Those that are finished, by number.</summary>
    public IReadOnlyList<Realisation> Realisations { get; }

    /// <summary>Of the realisations that have a Kz, censored or not.</summary>
    public KzSummary Summary => summary.Value;

    /// <summary>Whether all its realisations are finished, or as many as the stopping rule needed.</summary>
    public bool IsComplete { get; internal init; }
}

/// <summary>The results of a campaign.</summary>
public sealed class CampaignResult
{
    internal CampaignResult(Campaign campaign, TimeStep step, double period, IReadOnlyList<SetResult> sets) => (Campaign, Step, Period, Sets) = (campaign, step, period, sets);

    /// <summary>What was run.</summary>
    public Campaign Campaign { get; }

    /// <summary>The solver's step.</summary>
    public TimeStep Step { get; }

    /// <summary>T1 of the realisations' <see cref="Intensities"/>, in s.</summary>
    public double Period { get; }

    /// <summary>In the campaign's order.</summary>
    public IReadOnlyList<SetResult> Sets { get; }

    /// <summary>False if it was cancelled first. The weakest motions finish soonest, so an incomplete sample is biased.</summary>
    public bool IsComplete => Sets.All(set => set.IsComplete);

    /// <summary>The one that ran it; null for a result that was read from a store.</summary>
    internal ExplicitSolver? Solver { get; init; }
}
