using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>What lies between a node and the part of a member that bends: from the node outward, a rigid offset, a connection, and a cut in the flanges.</summary>
public sealed record MemberEnd
{
    /// <summary>The length next to the node that is rigid, in m. None unless set.</summary>
    public double? Offset { get; init => field = value is { } given ? Guard.NotNegative(given, nameof(Offset)) : null; }

    /// <summary>Whether, without an <see cref="Offset"/>, a beam is rigid up to the face of its column, and a column up to the flange of its deepest beam.</summary>
    public bool IsRigidToFace { get; init; }

    /// <summary>Rigid, and stronger than the member, unless set.</summary>
    public Connection? Connection { get; init; }

    /// <summary>None unless set.</summary>
    public ReducedSection? ReducedSection { get; init; }
}

/// <summary>How the end of a member passes on its strong-axis moment. It stands where the rigid offset ends.</summary>
public sealed record Connection
{
    /// <summary>In N m/rad. Rigid unless set.</summary>
    public double? Stiffness { get; init => field = Guard.Positive(value, nameof(Stiffness)); }

    /// <summary>In N m. Without it the connection stays elastic.</summary>
    public double? YieldMoment { get; init => field = Guard.Positive(value, nameof(YieldMoment)); }

    /// <summary>Its stiffness after yielding, as a share of <see cref="Stiffness"/>, up to 0.5. The hardening is kinematic. None unless set.</summary>
    public double Hardening { get; init => field = Guard.Within(value, 0, 0.5, nameof(Hardening)); }

    /// <summary>It breaks when its own rotation and the plastic rotation of the member beside it together reach this, in rad, either way. It never does unless set.</summary>
    public double? BreakRotation { get; init => field = Guard.Positive(value, nameof(BreakRotation)); }

    /// <summary>The share of its moment that it keeps when it breaks, from 0 to 1; by default 0.2. It keeps all its strength in shear and along the member.</summary>
    public double Residual { get; init => field = Guard.Within(value, 0, 1, nameof(Residual)); } = 0.2;

    /// <summary>Whether it can turn plastically, be it only once it has broken.</summary>
    internal bool MayFlow => YieldMoment is not null || BreakRotation is not null;

    /// <summary>The growth of its moment with its plastic rotation, in N m/rad.</summary>
    internal double PlasticModulus => Stiffness * Hardening / (1 - Hardening) ?? 0;
}
