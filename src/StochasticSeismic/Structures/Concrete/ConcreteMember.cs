namespace StochasticSeismic.Structures;

/// <summary>A concrete member in its frame.</summary>
/// <param name="Section">Of concrete.</param>
/// <param name="Span">Its lengths.</param>
/// <param name="Load">Its compression under the weight and loads, in N; zero for tension.</param>
internal sealed record ConcreteMember(Section Section, MemberSpan Span, double Load)
{
    /// <summary>
    /// A cracked beam grows longer. A real slab cracks with it, but a rigid floor would prestress it and so multiply its strength.
    /// Such a beam is therefore made this many times softer along its axis.
    /// </summary>
    public const double FreeGrowth = 1000;

    /// <summary>Whether a rigid floor holds both its ends.</summary>
    public bool IsInFloor { get; init; }

    /// <summary>Whether it is an upper storey of a wall, and so no squat wall however short its own shear span is.</summary>
    public bool StandsOnWall { get; init; }

    /// <summary>Its load over the strength of its gross section.</summary>
    public double LoadRatio => Load / (Section.Shape.Area * Section.Material.CompressiveStrength!.Value);

    /// <summary>The secant stiffness to yield over that of the gross section, for strong and for weak bending: Eq. (13.1).</summary>
    public (double Strong, double Weak) Cracking => (Cracked(Span.Shear / Section.Shape.Depth), Cracked(Span.Shear / Section.Shape.Width));

    /// <summary>Whether a member stands upright and is at least four times as long in plan as it is thick.</summary>
    public static bool IsWall(Section section, Numerics.Vector3D axis) => IsWall(section.Shape) && Math.Abs(axis.Unit.Z) > 0.95;

    public static bool IsWall(Shape shape) => shape is SolidRectangle && shape.Depth >= 4 * shape.Width;

    private double Cracked(double aspect) => Math.Clamp(0.3 * Math.Pow(0.1 + LoadRatio, 0.8) * Math.Pow(aspect, 0.72), 0.2, 0.6);
}
