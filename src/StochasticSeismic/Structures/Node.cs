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

    /// <summary>More mass along each of X, Y and Z, in kg. Unlike <see cref="Mass"/>, it has no weight.</summary>
    public Vector3D Inertia { get; init => field = Vector3D.Of(axis => Guard.NotNegative(value[axis], nameof(Inertia))); }

    /// <summary>Its moments of inertia about X, Y and Z, in kg m2.</summary>
    public Vector3D RotaryInertia { get; init => field = Vector3D.Of(axis => Guard.NotNegative(value[axis], nameof(RotaryInertia))); }

    /// <summary>The stiffness of elastic supports along X, Y and Z, in N/m.</summary>
    public Vector3D Spring { get; init => field = Vector3D.Of(axis => Guard.NotNegative(value[axis], nameof(Spring))); }

    /// <summary>The stiffness of elastic supports about X, Y and Z, in N m/rad.</summary>
    public Vector3D RotationalSpring { get; init => field = Vector3D.Of(axis => Guard.NotNegative(value[axis], nameof(RotationalSpring))); }

    /// <summary>None unless set.</summary>
    public Dashpot? Dashpot { get; init; }

    /// <summary>Without one, the columns and beams that meet here turn as one.</summary>
    public PanelZone? PanelZone { get; init; }

    /// <summary>The freedoms that are fixed or on a spring.</summary>
    internal Freedoms Supported => Fixed | (Freedoms)Enumerable.Range(0, 6).Sum(i => SpringOn(i) > 0 ? 1 << i : 0);

    internal bool HasInertia => Inertia != default || RotaryInertia != default;

    /// <summary>Its mass in the direction in which it has most.</summary>
    internal double GreatestMass => Mass + Math.Max(Inertia.X, Math.Max(Inertia.Y, Inertia.Z));

    internal double SpringOn(int freedom) => freedom < 3 ? Spring[freedom] : RotationalSpring[freedom - 3];
}
