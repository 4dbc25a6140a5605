using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>Where campaigns save their trials, and find those of earlier runs. The package StochasticSeismic.Files has one in SQLite.</summary>
public abstract class TrialStore
{
    internal TrialStore()
    {
    }

    /// <summary>The part of a campaign's realisations that it is for, if not all.</summary>
    internal abstract Shard? Part { get; }

    /// <param name="campaign">What is about to be run.</param>
    /// <param name="familyCase">The number of its case, if a family runs it.</param>
    /// <param name="step">The solver's.</param>
    /// <param name="period">T1, in s.</param>
    internal abstract ITrialLog Open(Campaign campaign, int? familyCase, TimeStep step, double period);
}
