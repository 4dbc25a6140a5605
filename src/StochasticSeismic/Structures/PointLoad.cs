using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A load at one point within a member: a force, a moment, a mass that has weight and inertia, or several of these.</summary>
/// <param name="Member">The id of the loaded member.</param>
/// <param name="Position">As a share of its length from its start, from 0 to 1.</param>
public sealed record PointLoad(int Member, double Position)
{
    /// <summary>In N, in the global axes. It counts among the frame's loads, and brings no mass.</summary>
    public Vector3D Force { get; init; }

    /// <summary>In N m, about the global axes. It counts among the loads too.</summary>
    public Vector3D Moment { get; init; }

    /// <summary>In kg. Its weight acts with gravity.</summary>
    public double Mass { get; init => field = Guard.NotNegative(value, nameof(Mass)); }
}
