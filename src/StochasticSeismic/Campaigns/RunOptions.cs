using StochasticSeismic.Dynamics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Campaigns;

/// <summary>How far a campaign has come.</summary>
/// <param name="Finished">Realisations whose search is over.</param>
/// <param name="Total">All realisations.</param>
/// <param name="Share">An estimate of the work done, from 0 to 1, which counts searches under way too.</param>
public sealed record CampaignProgress(int Finished, int Total, double Share);

/// <summary>How a campaign uses the machine. Nothing here changes the result of any realisation.</summary>
public sealed record RunOptions
{
    /// <summary>The most <see cref="Threads"/> allowed.</summary>
    public const int MostThreads = 1024;

    /// <summary>By default one for each processor.</summary>
    public int Threads { get; init => field = (int)Guard.Within(value, 1, MostThreads, nameof(Threads)); } = Math.Min(Environment.ProcessorCount, MostThreads);

    /// <summary>By default the widest.</summary>
    public VectorWidth Width { get; init; }

    /// <summary>Called once the frame has passed its checks, before the first trial.</summary>
    public Action<ExplicitSolver>? Prepared { get; init; }

    /// <summary>Called on the campaign's own thread at the start, and after every trial.</summary>
    public Action<CampaignProgress>? Progress { get; init; }

    /// <summary>The campaign's own solver, if <see cref="Workload.Prepare"/> has made it already.</summary>
    public ExplicitSolver? Solver { get; init; }

    /// <summary>Saves every trial, and spares those that it holds already. By default the work is kept in memory.</summary>
    public TrialStore? Store { get; init; }

    /// <summary>The part of the realisations to run. By default all. A shard takes no notice of the stopping rule.</summary>
    public Shard? Shard { get; init; }

    /// <summary>The number of the case, when a family runs the campaign.</summary>
    internal int? FamilyCase { get; init; }
}
