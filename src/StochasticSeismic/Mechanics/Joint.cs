using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A point of the mesh: one of the frame's nodes, or a cut inside a divided member. The shear strains of a panel zone are a joint of their own too.</summary>
internal sealed record Joint
{
    /// <summary>The <see cref="Node"/> or the <see cref="Panel"/> that it is, or the <see cref="Member"/> that it lies in.</summary>
    public required object Owner { get; init; }

    public required Vector3D Position { get; init; }

    /// <summary>By supports, by the frame's plane, and against the <see cref="FreeSpins"/> of bowed members.</summary>
    public required Freedoms Held { get; init; }

    /// <summary>The index of the rigid floor that it lies in, if any.</summary>
    public int? Floor { get; init; }

    /// <summary>Half the mass of each bar that ends here.</summary>
    public double SteelMass { get; set; }

    /// <summary>All other mass.</summary>
    public double CarriedMass { get; set; }

    /// <summary>The part of that which shells and solids bring. They bring its weight too.</summary>
    public double ElementMass { get; set; }

    /// <summary>The part of that which is of solids under a frame of members. It is soil, whose mass would hide the frame's own.</summary>
    public double SoilMass { get; set; }

    /// <summary>More mass along each axis, which has no weight.</summary>
    public Vector3D Inertia { get; init; }

    /// <summary>About each axis, in kg m2.</summary>
    public Vector3D RotaryInertia { get; init; }

    /// <summary>Whether a point load of a member stands on it.</summary>
    public bool IsUnderLoad { get; init; }

    /// <summary>Whether an elastic bed holds it up.</summary>
    public bool IsBedded { get; set; }

    /// <summary>In a mesh for histories: whether it is condensed away, and so is held and has no mass.</summary>
    public bool IsDormant { get; init; }

    /// <summary>Likewise: whether ground without weight holds it.</summary>
    public bool IsOnGround { get; init; }

    /// <summary>Whether it moves so little against the ground that a history may slow its ringing by an inertia between the two, which no motion of the ground loads.</summary>
    public bool IsAnchored => Floor is null && (IsOnGround || Owner is Node { Dashpot: not null, Spring.Z: > 0 });

    /// <summary>That which has weight, and so acts in every direction.</summary>
    public double Mass => SteelMass + CarriedMass;

    /// <summary>In the direction in which it has most.</summary>
    public double GreatestMass => Mass + Math.Max(Inertia.X, Math.Max(Inertia.Y, Inertia.Z));

    /// <summary>In the free direction in which it has least.</summary>
    public double LeastMass => Inertia == default ? Mass : Enumerable.Range(0, 3).Where(axis => !Held.Has(axis)).Select(MassOn).DefaultIfEmpty(Mass).Min();

    /// <summary>Whether it is a node that a support, a spring or a bed holds up.</summary>
    public bool IsFooting => IsBedded || (Owner is Node { Supported: not Freedoms.None } node && (node.Supported | Held).HasFlag(Freedoms.Z));

    public string Name => Owner switch
    {
        Node node => Invariant($"node {node.Id}"),
        Panel panel => Invariant($"the panel zone of node {panel.Node.Id}"),
        _ => Invariant($"a point inside member {((Member)Owner).Id}"),
    };

    /// <summary>All its inertia in freedom 0 to 5.</summary>
    public double MassOn(int freedom) => freedom < 3 ? Mass + Inertia[freedom] : RotaryInertia[freedom - 3];

    /// <summary>The law of freedom 0 to 5, if that is the shear strain of a panel zone.</summary>
    public PanelLaw? PanelLaw(int freedom) => Owner is Panel panel && freedom is 3 or 4 ? panel[freedom - 3]?.Law : null;

    /// <summary>Whether a rigid floor governs freedom 0 to 5.</summary>
    public bool IsTied(int freedom) => Floor is not null && RigidFloor.Tied.Has(freedom);
}
