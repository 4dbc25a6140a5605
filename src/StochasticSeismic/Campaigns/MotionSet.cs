using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Campaigns;

/// <summary>Motions at the design intensity, whose safety factors form one sample.</summary>
/// <param name="Name">A caption. It does not affect the motions.</param>
public abstract record MotionSet(string Name)
{
    /// <summary>The number of realisations.</summary>
    public abstract int Count { get; }

    /// <summary>The motion with an index from 0. The generator is that realisation's own.</summary>
    public abstract GroundMotion Motion(int index, Random random);
}

/// <summary>Realisations of a random process.</summary>
public sealed record SyntheticSet(string Name, int Realisations, Synthesiser Process) : MotionSet(Name)
{
    /// <inheritdoc/>
    public override int Count => Realisations;

    /// <inheritdoc/>
    public override GroundMotion Motion(int index, Random random) => Process.Realise(random);
}

/// <summary>Recorded earthquakes.</summary>
public sealed record RecordedSet(string Name, IReadOnlyList<GroundMotion> Records) : MotionSet(Name)
{
    /// <summary>In m/s2. Each record is scaled by one factor so that its larger peak equals this. By default records are taken as they are.</summary>
    public double? Peak { get; init => field = Guard.Positive(value, nameof(Peak)); }

    /// <inheritdoc/>
    public override int Count => Records.Count;

    /// <inheritdoc/>
    public override GroundMotion Motion(int index, Random random) =>
        Peak is { } peak && Records[index].Peak > 0 ? Records[index].Scaled(peak / Records[index].Peak) : Records[index];
}
