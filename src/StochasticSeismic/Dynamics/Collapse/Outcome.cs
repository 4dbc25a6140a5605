using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>How a frame came out of one motion: <see cref="Survived"/>, <see cref="Collapsed"/> or <see cref="Failed"/>.</summary>
public abstract record Outcome;

/// <summary>The frame stood to the end of the motion.</summary>
public sealed record Survived : Outcome;

/// <summary>The frame fell.</summary>
/// <param name="Cause">Which criterion was passed.</param>
/// <param name="Time">In s from the start of the motion.</param>
/// <param name="Member">The column that drifted, or the member whose inner point fell.</param>
/// <param name="Node">The top of that column, or the node that fell.</param>
/// <param name="Elevation">The Z of that point in the unloaded frame, in m.</param>
public sealed record Collapsed(CollapseCause Cause, double Time, int? Member, int? Node, double Elevation) : Outcome;

/// <summary>The integration went wrong, at every step size tried. This says nothing about the frame.</summary>
/// <param name="Time">When it was noticed, in s.</param>
/// <param name="Reason">What was noticed.</param>
public sealed record Failed(double Time, string Reason) : Outcome;

/// <summary>The ways a frame falls.</summary>
public enum CollapseCause
{
    /// <summary>A storey drifted past the limit.</summary>
    StoreyDrift,

    /// <summary>A mass lost its support.</summary>
    FallingMass,
}

/// <summary>A member that lost a bar to its limit plastic strain, or was taken out, at a time in s.</summary>
public sealed record Deletion(int Member, double Time);

/// <summary>The connection of a member to a node, both by id, that broke at a time in s.</summary>
public sealed record ConnectionBreak(int Member, int Node, double Time);

/// <summary>An infill that was crushed and fell out. That is no collapse.</summary>
/// <param name="Infill">Its place among the frame's, from 1.</param>
/// <param name="Time">In s.</param>
public sealed record InfillLoss(int Infill, double Time);

/// <summary>One run of the frame under one scaled motion.</summary>
/// <param name="Outcome">How it ended.</param>
/// <param name="PeakStoreyDrift">Over all standing columns, the sway under gravity included.</param>
/// <param name="EnergyError">The imbalance of energy at the end, as a share of the most that was put in.</param>
/// <param name="Deletions">In order of time, each member once.</param>
/// <param name="Retries">How often the run failed and was started again with half the step.</param>
public sealed record TrialResult(Outcome Outcome, double PeakStoreyDrift, double EnergyError, IReadOnlyList<Deletion> Deletions, int Retries)
{
    /// <summary>The ids of the undivided members that were pushed past their Euler load, rising. They stayed straight, so the frame did better than it should.</summary>
    public IReadOnlyList<int> PastEulerLoad { get; init; } = [];

    /// <summary>The connections that reached their breaking rotation, in order of time. Their members are still in place.</summary>
    public IReadOnlyList<ConnectionBreak> Breaks { get; init; } = [];

    /// <summary>In order of time. They are not among the <see cref="Deletions"/>.</summary>
    public IReadOnlyList<InfillLoss> LostInfills { get; init; } = [];

    /// <summary>The first failure of a concrete member; null if there was none. In a collapse without one, the member whose bars yielded first fails in flexure as the frame falls.</summary>
    public MemberFailure? FirstFailure { get; init; }
}
