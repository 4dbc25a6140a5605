using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The releases at ends A and B of a bar.</summary>
internal readonly record struct Pins(Release A, Release B)
{
    public bool StrongA => A.HasFlag(Release.Strong);

    public bool WeakA => A.HasFlag(Release.Weak);

    public bool StrongB => B.HasFlag(Release.Strong);

    public bool WeakB => B.HasFlag(Release.Weak);

    public bool All => A == Release.Both && B == Release.Both;
}

/// <summary>One element of the mesh: a member, or a piece of one, between joints A and B.</summary>
internal sealed class Bar
{
    public Bar(Member member, (int A, int B) joints, Vector3D span, Vector3D web, Pins pins, double torsionConstant, bool shearDeformation)
    {
        Member = member;
        HingeSection = member.Section;
        (A, B) = joints;
        Span = span;
        Length = span.Length;
        Axis = span.Unit;
        Pins = pins;
        TorsionConstant = torsionConstant;
        Web = (web - web.Dot(Axis) * Axis).Unit;

        var (_, shape, material) = member.Section;
        double e = material.ElasticModulus, g = material.ShearModulus, shear = shearDeformation ? g : double.PositiveInfinity;
        Flexibility = new(
            Length / (e * shape.Area),
            Length / (g * torsionConstant),
            Bending.Flexibility(Length, e * shape.StrongInertia, shear * shape.StrongShearArea),
            Bending.Flexibility(Length, e * shape.WeakInertia, shear * shape.WeakShearArea));
        Stiffness = StiffnessFrom(Flexibility);
    }

    public Member Member { get; }

    /// <summary>The section that yields at its ends. Its member's unless set.</summary>
    public Section HingeSection { get; init; }

    public int A { get; }

    public int B { get; }

    /// <summary>From A to B, unloaded.</summary>
    public Vector3D Span { get; }

    public double Length { get; }

    public Vector3D Axis { get; }

    /// <summary>The unit vector along the section's depth.</summary>
    public Vector3D Web { get; }

    public Pins Pins { get; }

    /// <summary>Its section's, except in a divided I-section.</summary>
    public double TorsionConstant { get; }

    public bool IsTruss => Member.IsPinEnded && Pins.All;

    /// <summary>Exact, shear included, before any end is pinned.</summary>
    public BasicMatrix Flexibility { get; }

    public BasicMatrix Stiffness { get; }

    /// <summary>See <see cref="Bending.Bowing"/>.</summary>
    public BasicMatrix Bowing => new(0, 0, Bending.Bowing(Length, Pins.StrongA, Pins.StrongB), Bending.Bowing(Length, Pins.WeakA, Pins.WeakB));

    /// <summary>The weight of its steel and of the mass along it.</summary>
    public SpanLoad Weight { get; init; }

    /// <summary>The forces along it that count among the frame's loads.</summary>
    public SpanLoad Load { get; init; }

    /// <summary>The inverse of a flexibility, with this bar's pins.</summary>
    public BasicMatrix StiffnessFrom(BasicMatrix flexibility) => new(
        1 / flexibility.Axial,
        IsTruss ? 0 : 1 / flexibility.Twist,
        flexibility.Strong.Stiffness(Pins.StrongA, Pins.StrongB),
        flexibility.Weak.Stiffness(Pins.WeakA, Pins.WeakB));
}
