using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What a single history does and records beyond its outcome.</summary>
public sealed record HistoryOptions
{
    /// <summary>Members that are lost at once, each at a time in s.</summary>
    public IReadOnlyList<Deletion> Losses { get; init; } = [];

    /// <summary>The run lasts at least this long, in s, with the ground still once its motion has ended.</summary>
    public double Duration { get; init => field = Guard.Within(value, 0, 1e5, nameof(Duration)); }

    /// <summary>If set, the run ends at this time, in s, however much of the motion is left; a frame that still stands has then survived.</summary>
    public double? Until { get; init => field = Guard.Positive(value, nameof(Until)); }

    /// <summary>How the frame differs from the nominal one, as in a realisation of a random structure.</summary>
    public Variation Variation { get; init; } = Variation.None;

    /// <summary>None by default. With those of a campaign, it repeats one of that campaign's trials to the bit.</summary>
    public Shortcuts Shortcuts { get; init; }

    /// <summary>The most threads that share a large frame; by default one for each processor. It does not change the result.</summary>
    public int Threads { get; init => field = (int)Guard.Within(value, 1, 1 << 20, nameof(Threads)); } = Environment.ProcessorCount;

    /// <summary>The node whose movement is sampled. By default the one in the middle of the roof.</summary>
    public int? Node { get; init; }

    /// <summary>The least time between samples, in s. By default 0.005.</summary>
    public double SampleInterval { get; init => field = Guard.NotNegative(value, nameof(SampleInterval)); } = 0.005;

    /// <summary>The time between snapshots of the whole frame, in s. By default none are taken.</summary>
    public double? SnapshotInterval { get; init => field = Guard.Positive(value, nameof(SnapshotInterval)); }
}

/// <summary>The response at one instant.</summary>
/// <param name="Time">In s.</param>
/// <param name="Movement">Of the sampled node from its position under gravity, relative to the ground, in m.</param>
/// <param name="BaseShear">The force of the frame on its supports, less that under gravity, in N.</param>
/// <param name="StoreyDrifts">For each of <see cref="History.Levels"/>, the largest drift of a standing column that ends there.</param>
public sealed record HistorySample(double Time, Vector3D Movement, Vector3D BaseShear, IReadOnlyList<double> StoreyDrifts);

/// <summary>The whole frame at one instant.</summary>
/// <param name="Time">In s.</param>
/// <param name="Displacements">Of each of <see cref="History.Points"/>, relative to the ground, in m.</param>
/// <param name="PlasticStrains">Of each of <see cref="History.Bars"/>; null for one that has been deleted.</param>
public sealed record Snapshot(double Time, IReadOnlyList<Vector3D> Displacements, IReadOnlyList<double?> PlasticStrains);

/// <summary>The response of a frame to one motion.</summary>
public sealed class History
{
    internal History()
    {
    }

    /// <summary>How it ended.</summary>
    public required TrialResult Result { get; init; }

    /// <summary>By node id: the largest absolute movement along each axis from the position under gravity, relative to the ground, in m.</summary>
    public required IReadOnlyDictionary<int, Vector3D> PeakMovements { get; init; }

    /// <summary>By member id: the greatest plastic strain, by the measure of the collapse criteria.</summary>
    public required IReadOnlyDictionary<int, double> PlasticStrains { get; init; }

    /// <summary>By the id of each node with a panel zone: its greatest shear strain in either plane, in rad.</summary>
    public IReadOnlyDictionary<int, double> PanelShears { get; init; } = new Dictionary<int, double>();

    /// <summary>The ids of the nodes whose panel zones were sheared further than their law is known to hold, rising.</summary>
    public IReadOnlyList<int> PanelsPastTests { get; init; } = [];

    /// <summary>The first failure of each concrete member that had one, in order of time.</summary>
    public IReadOnlyList<MemberFailure> Failures { get; init; } = [];

    /// <summary>The id of the node that <see cref="Samples"/> follow.</summary>
    public required int SampledNode { get; init; }

    /// <summary>The <see cref="Structures.StoreyLayout.Levels"/>.</summary>
    public required IReadOnlyList<double> Levels { get; init; }

    /// <summary>In order of time, from zero or from the end of a skipped lead-in.</summary>
    public required IReadOnlyList<HistorySample> Samples { get; init; }

    /// <summary>The unloaded positions of the frame's nodes, in order, and then of the points inside divided members.</summary>
    public required IReadOnlyList<Vector3D> Points { get; init; }

    /// <summary>Each piece of a member: the member's id, and the indices of the piece's ends among <see cref="Points"/>. A strut has the number of its infill, with a minus.</summary>
    public required IReadOnlyList<(int Member, int From, int To)> Bars { get; init; }

    /// <summary>In order of time, from the first sample to the end; empty unless asked for.</summary>
    public required IReadOnlyList<Snapshot> Snapshots { get; init; }
}
