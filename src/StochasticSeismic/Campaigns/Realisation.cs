using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Campaigns;

/// <summary>How the search for a first collapse ended.</summary>
public enum SearchStatus
{
    /// <summary>Kz lies between a survival and a collapse, within the tolerance.</summary>
    Bracketed,

    /// <summary>The frame survived up to the cap, so Kz is only a lower bound.</summary>
    Censored,

    /// <summary>The lowest trial that did not survive failed numerically, so Kz is not known.</summary>
    Failed,

    /// <summary>The frame collapsed under every multiplier down to 0.0001, which points to a wrong unit.</summary>
    NoSurvival,
}

/// <summary>One trial of a search.</summary>
/// <param name="Scale">The multiplier on the motion.</param>
/// <param name="Result">What came of it.</param>
public sealed record ScaledTrial(double Scale, TrialResult Result);

/// <summary>The safety factor of a frame under one motion, with the trials that found it.</summary>
public sealed class Realisation
{
    internal Realisation(int number, IEnumerable<ScaledTrial> trials)
    {
        Number = number;
        Trials = [.. trials.OrderBy(trial => trial.Scale)];
        FirstFall = Trials.FirstOrDefault(trial => trial.Result.Outcome is not Survived);
        LastSurvival = Trials.TakeWhile(trial => trial.Result.Outcome is Survived).LastOrDefault();
    }

    /// <summary>Its place in its set, from 1.</summary>
    public int Number { get; }

    /// <summary>Of its motion at a multiplier of 1.</summary>
    public Intensities Intensities { get; internal init; } = new(0, 0, 0);

    /// <summary>How its frame differed from the nominal one.</summary>
    public Variation Variation { get; internal init; } = Variation.None;

    /// <summary>The <see cref="ExplicitSolver.Revision"/> that ran its trials; 0 if it comes from a store that did not record that.</summary>
    public int SolverRevision { get; internal init; } = ExplicitSolver.Revision;

    /// <summary>By rising scale.</summary>
    public IReadOnlyList<ScaledTrial> Trials { get; }

    /// <summary>The lower end of the bracket: the last survival below <see cref="FirstFall"/>.</summary>
    public ScaledTrial? LastSurvival { get; }

    /// <summary>The upper end of the bracket: the lowest trial that did not survive.</summary>
    public ScaledTrial? FirstFall { get; }

    /// <summary>How the search ended.</summary>
    public SearchStatus Status => FirstFall?.Result.Outcome switch
    {
        null => SearchStatus.Censored,
        Failed => SearchStatus.Failed,
        _ => LastSurvival is null ? SearchStatus.NoSurvival : SearchStatus.Bracketed,
    };

    /// <summary>The largest multiplier survived below the first collapse; null where the search did not find it.</summary>
    public Observation? Kz => Status is SearchStatus.Bracketed or SearchStatus.Censored ? new(LastSurvival!.Scale, Status == SearchStatus.Censored) : null;

    /// <summary>The highest multiplier that the frame was seen to survive above its first collapse, if any.</summary>
    public double? SurvivedAbove => Trials.LastOrDefault(trial => trial.Result.Outcome is Survived && trial.Scale > FirstFall?.Scale)?.Scale;
}
