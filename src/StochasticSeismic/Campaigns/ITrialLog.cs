using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>Where a campaign keeps its work, and finds that of earlier runs. Sets count from 0 and realisations from 1. One thread uses it.</summary>
internal interface ITrialLog
{
    /// <summary>The realisations of a set that are finished, by number.</summary>
    IEnumerable<(int Number, Observation? Kz)> Finished(int set);

    /// <summary>The trials that earlier runs made of a realisation.</summary>
    IEnumerable<ScaledTrial> Trials(int set, int number);

    /// <summary>The finished realisations of a set up to a number, in order.</summary>
    IReadOnlyList<Realisation> Realisations(int set, int last);

    void Add(int set, int number, ScaledTrial trial);

    void Add(int set, Realisation realisation);

    /// <summary>Notes the realisation at which the stopping rule ended a set.</summary>
    void StopAt(int set, int last);

    /// <summary>Makes what has been added outlast the process.</summary>
    /// <param name="isLast">False if it may be put off, since another call will follow.</param>
    void Save(bool isLast);
}

/// <summary>The log of a campaign that has no store.</summary>
internal sealed class MemoryLog : ITrialLog
{
    private readonly SortedDictionary<(int Set, int Number), Realisation> finished = [];

    public IEnumerable<(int Number, Observation? Kz)> Finished(int set) => Realisations(set, int.MaxValue).Select(realisation => (realisation.Number, realisation.Kz));

    public IEnumerable<ScaledTrial> Trials(int set, int number) => [];

    public IReadOnlyList<Realisation> Realisations(int set, int last) => [.. finished.Where(pair => pair.Key.Set == set && pair.Key.Number <= last).Select(pair => pair.Value)];

    public void Add(int set, int number, ScaledTrial trial)
    {
        // Its realisation brings it along.
    }

    public void Add(int set, Realisation realisation) => finished[(set, realisation.Number)] = realisation;

    public void StopAt(int set, int last)
    {
        // The result says so itself.
    }

    public void Save(bool isLast)
    {
        // Nothing here outlasts the process.
    }
}
