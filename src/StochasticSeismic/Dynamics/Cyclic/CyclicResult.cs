using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>Why the curve of a <see cref="CyclicLoading"/> ends.</summary>
public enum CyclicEnd
{
    /// <summary>The whole path was followed.</summary>
    Completed,

    /// <summary>The structure is lost: it can no longer carry its weight and loads.</summary>
    LoadsNotCarried,

    /// <summary>The structure is lost: nothing joins the node to the supports.</summary>
    Detached,

    /// <summary>The integration went wrong at every step size tried. This says nothing about the structure.</summary>
    Failed,
}

/// <summary>The structure at rest at one point of the path.</summary>
/// <param name="Displacement">That of the path, in m.</param>
/// <param name="Force">What the jack exerts on the node, in N, positive along the axis.</param>
/// <param name="Movement">Of the node along X, Y and Z from its position under the loads, in m.</param>
/// <param name="DissipatedEnergy">The work of yielding since the start of the path, in J. The loads do a part of it as members shorten.</param>
public sealed record CyclicPoint(double Displacement, double Force, Vector3D Movement, double DissipatedEnergy);

/// <summary>A member that lost a bar.</summary>
/// <param name="Member">Its id.</param>
/// <param name="Point">The index, from 0, of the point of the path that the jack was moving to.</param>
/// <param name="Displacement">Where the jack was, in m.</param>
public sealed record CyclicDeletion(int Member, int Point, double Displacement);

/// <summary>A connection that broke.</summary>
/// <param name="Connection">Its member and node.</param>
/// <param name="Point">The index, from 0, of the point of the path that the jack was moving to.</param>
/// <param name="Displacement">Where the jack was, in m.</param>
public sealed record CyclicBreak(Fracture Connection, int Point, double Displacement);

/// <summary>An infill that was crushed and fell out.</summary>
/// <param name="Infill">Its place among the frame's, from 1.</param>
/// <param name="Point">The index, from 0, of the point of the path that the jack was moving to.</param>
public sealed record CyclicInfillLoss(int Infill, int Point);

/// <summary>A specimen with one support, driven across the line from that support to the node.</summary>
/// <param name="Length">Of that line, in m.</param>
/// <param name="AxialLoad">The weight and load on the node along it, in N, positive in compression.</param>
public sealed record Cantilever(double Length, double AxialLoad)
{
    /// <summary>Force x length + load x displacement, in N m, as laboratories report it.</summary>
    public double BaseMoment(CyclicPoint point) => point.Force * Length + AxialLoad * point.Displacement;
}

/// <summary>What a <see cref="CyclicLoading"/> gave.</summary>
/// <param name="Node">The id of the driven node.</param>
/// <param name="Direction">That it was driven in.</param>
/// <param name="Curve">A point for each of the path's, up to the last one that was reached.</param>
/// <param name="End">Why it ends there.</param>
public sealed record CyclicResult(int Node, Freedoms Direction, IReadOnlyList<CyclicPoint> Curve, CyclicEnd End)
{
    /// <summary>In words, how the structure was lost or the analysis failed; null if the path was completed.</summary>
    public string? Reason { get; init; }

    /// <summary>Where the jack was at the end, in m.</summary>
    public double LastDisplacement { get; init; }

    /// <summary>In order, each member once.</summary>
    public IReadOnlyList<CyclicDeletion> Deletions { get; init; } = [];

    /// <summary>In order.</summary>
    public IReadOnlyList<CyclicBreak> Breaks { get; init; } = [];

    /// <summary>In order.</summary>
    public IReadOnlyList<CyclicInfillLoss> LostInfills { get; init; } = [];

    /// <summary>The ids of the undivided members that were pushed past their Euler load, rising.</summary>
    public IReadOnlyList<int> PastEulerLoad { get; init; } = [];

    /// <summary>The first failure of each concrete member that had one, in order.</summary>
    public IReadOnlyList<FailureOnPath> Failures { get; init; } = [];

    /// <summary>Whether the bars of any concrete member yielded.</summary>
    public bool BarsYielded { get; init; }

    /// <summary>Null unless the structure is one.</summary>
    public Cantilever? Cantilever { get; init; }

    /// <summary>Whether the structure could not carry its loads with the node free, so that the jack held the node while they were put on.</summary>
    public bool WasHeldWhileLoaded { get; init; }

    /// <summary>What the user should know before trusting the curve.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>How often the run failed and was started again with half the step.</summary>
    public int Retries { get; init; }

    /// <summary>The <see cref="MemberFailure.Name"/> of the first failure; "flexure" if bars yielded and nothing failed; otherwise null.</summary>
    public string? FailureName => Failures is [var first, ..] ? first.Failure.Name : BarsYielded ? "flexure" : null;

    /// <summary>Whether the curve ends because the structure was lost.</summary>
    public bool IsLost => End is CyclicEnd.LoadsNotCarried or CyclicEnd.Detached;
}
