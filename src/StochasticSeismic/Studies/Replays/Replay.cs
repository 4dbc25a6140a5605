using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Studies;

/// <summary>One trial of a campaign, run again with all that a history records.</summary>
public sealed class Replay
{
    /// <summary>Runs it.</summary>
    /// <param name="campaign">The campaign.</param>
    /// <param name="set">The index of the trial's set, from 0.</param>
    /// <param name="index">That of its realisation.</param>
    /// <param name="trial">The trial as it came out before.</param>
    /// <param name="options">What to record. The shortcuts and the variation are taken from the campaign.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="Structures.FrameException">The frame is refused.</exception>
    public Replay(Campaign campaign, int set, int index, ScaledTrial trial, HistoryOptions? options = null, CancellationToken cancellation = default)
    {
        Solver = new(campaign.Frame, campaign.Collapse, campaign.Solver, cancellation);
        options = (options ?? new()) with { Shortcuts = campaign.Shortcuts, Variation = campaign.Variation(set, index) };
        History = Solver.Run(campaign.Motion(set, index), trial.Scale, options, cancellation);
        var (now, before) = (History.Result, trial.Result);
        IsSame = now.Deletions.SequenceEqual(before.Deletions) && now.Breaks.SequenceEqual(before.Breaks) && now.LostInfills.SequenceEqual(before.LostInfills)
            && now with { Deletions = before.Deletions, Breaks = before.Breaks, LostInfills = before.LostInfills, PastEulerLoad = before.PastEulerLoad } == before;
    }

    /// <summary>The solver that ran it.</summary>
    public ExplicitSolver Solver { get; }

    /// <summary>What happened.</summary>
    public History History { get; }

    /// <summary>Whether it came out as before, to the bit.</summary>
    public bool IsSame { get; }
}
