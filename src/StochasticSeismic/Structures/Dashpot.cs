using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Viscous dampers between a node and the ground. They act in histories alone.</summary>
public sealed record Dashpot
{
    /// <summary>Along X, Y and Z, in N s/m.</summary>
    public Vector3D Along { get; init => field = Vector3D.Of(axis => Guard.NotNegative(value[axis], nameof(Along))); }

    /// <summary>About them, in N m s/rad.</summary>
    public Vector3D About { get; init => field = Vector3D.Of(axis => Guard.NotNegative(value[axis], nameof(About))); }
}
