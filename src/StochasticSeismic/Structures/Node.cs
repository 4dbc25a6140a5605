using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A joint of the frame.</summary>
/// <param name="Id">The number by which members and loads refer to it.</param>
/// <param name="Position">In metres.</param>
public sealed record Node(int Id, Vector3D Position)
{
    /// <summary>The freedoms that a support holds.</summary>
    public Freedoms Fixed { get; init; }

    /// <summary>In kg. It acts in X, Y and Z, on top of the members' own mass.</summary>
    public double Mass { get; init => field = Guard.NotNegative(value, nameof(Mass)); }
}
