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

    /// <summary>Whether it passes on no bending moment at either end.</summary>
    public bool All => (A & B).HasFlag(Release.Both);

    /// <summary>Whether it passes on both at both.</summary>
    public bool NoneInBending => ((A | B) & Release.Both) == Release.None;

    /// <summary>Whether it carries no axial force from end to end.</summary>
    public bool Slides => (A | B).HasFlag(Release.Axial);

    /// <summary>Likewise no torque.</summary>
    public bool Spins => (A | B).HasFlag(Release.Torsion);
}

/// <summary>One element of the mesh: a member, or a piece of one, between joints A and B. Its geometry and forces are those between the tips of its arms, if it has any.</summary>
internal sealed class Bar
{
    /// <summary>Its greatest <see cref="FreedomCount"/>.</summary>
    public const int MostFreedoms = 16;

    /// <summary>The shear modulus, or infinity without shear deformation.</summary>
    private readonly double shear;

    /// <summary>The flexibility of the bar alone, without what its ends add.</summary>
    private readonly BasicMatrix own;

    public Bar(Member member, (int A, int B) joints, Vector3D span, Vector3D web, Pins pins, double torsionConstant, bool shearDeformation, BarEnd? endA = null, BarEnd? endB = null, (double Strong, double Weak)? cracking = null, TaperedPiece? taper = null)
    {
        Taper = taper;
        Section = taper?.SectionAt(0.5) ?? member.Section;
        Cracking = cracking ?? (1, 1);
        (EndA, EndB) = (endA ?? BarEnd.Plain, endB ?? BarEnd.Plain);
        Member = member;
        HingeSection = member.Section;
        (A, B) = joints;
        Span = span;
        Length = span.Length;
        Axis = span.Unit;
        Pins = pins;
        TorsionConstant = torsionConstant;
        Web = (web - web.Dot(Axis) * Axis).Unit;

        shear = shearDeformation ? member.Section.Material.ShearModulus : double.PositiveInfinity;
        own = OwnFlexibility(1);
        Flexibility = FlexibilityWith(1);
        Stiffness = StiffnessFrom(Flexibility);
    }

    public Member Member { get; }

    /// <summary>Its member's; or in a tapered one, that at its own middle.</summary>
    public Section Section { get; }

    /// <summary>Null unless its member is tapered.</summary>
    public TaperedPiece? Taper { get; }

    /// <summary>The section that yields at its ends. Its member's unless set.</summary>
    public Section HingeSection { get; init; }

    /// <summary>Its bending stiffness over that of its gross section. Only concrete cracks.</summary>
    public (double Strong, double Weak) Cracking { get; }

    public int A { get; }

    public int B { get; }

    public BarEnd EndA { get; }

    public BarEnd EndB { get; }

    public bool HasArms => EndA.Layout.Reach + EndB.Layout.Reach > 0;

    public bool HasPanels => (EndA.Panel ?? EndB.Panel) is not null;

    /// <summary>Whether a connection at either end can yield or break.</summary>
    public bool HasPlasticConnections => EndA.Connection is { MayFlow: true } || EndB.Connection is { MayFlow: true };

    /// <summary>Six of each joint, and then, with panel zones, the two shear strains at each end.</summary>
    public int FreedomCount => HasPanels ? MostFreedoms : 12;

    /// <summary>Where its member's hinges stand, as shares of the length from node to node. The member's bars divide that part.</summary>
    public (double From, double To) FlexiblePart { get; init; } = (0, 1);

    /// <summary>Its own shares of that part, where point loads have made the bars unequal.</summary>
    public (double From, double To)? UnequalPart { get; init; }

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

    /// <summary>Exact, with shear and with what its ends add, before any end is pinned.</summary>
    public BasicMatrix Flexibility { get; }

    public BasicMatrix Stiffness { get; }

    /// <summary>See <see cref="Bending.Bowing"/>. What a flexible end takes of a rotation does not bow the bar.</summary>
    public BasicMatrix Bowing
    {
        get
        {
            var whole = new BasicMatrix(0, 0, Bending.Bowing(Length, Pins.StrongA, Pins.StrongB), Bending.Bowing(Length, Pins.WeakA, Pins.WeakB));
            return HasFlexibleEnds ? Stiffness.Around(own.Around(whole)) : whole;
        }
    }

    /// <summary>What shear adds to each term of its flexibility in bending.</summary>
    public (double Strong, double Weak) ShearFlexibility => (1 / (shear * Section.Shape.StrongShearArea * Length), 1 / (shear * Section.Shape.WeakShearArea * Length));

    /// <summary>The weight of its steel and of the mass along it.</summary>
    public SpanLoad Weight { get; init; }

    /// <summary>The forces along it that count among the frame's loads.</summary>
    public SpanLoad Load { get; init; }

    private bool HasFlexibleEnds => (EndA.Connection?.Stiffness ?? EndB.Connection?.Stiffness) is not null || (EndA.Layout.Cut ?? EndB.Layout.Cut) is not null;

    /// <summary>
    /// The length that each hinge stands for, given as a share of the bar's. A reduced section is many times softer in weak bending,
    /// so its slice is shorter, or it would leave the core of Eq. (4.2) no flexibility. Hinges that stand for half the bar each have no core.
    /// </summary>
    /// <remarks>So it is at the thin end of a taper, and in an open shape, whose few fibres may miss much of its second moments.</remarks>
    public double Slice(double share)
    {
        var shape = HingeSection.Shape;
        Fibre[]? fibres = share < 0.5 && shape is OpenShape ? shape.PlateFibres(1) : null;
        double strong = fibres?.Sum(f => f.Area * f.Z * f.Z) ?? shape.StrongInertia, weak = fibres?.Sum(f => f.Area * f.Y * f.Y) ?? shape.WeakInertia;
        var greatest = Taper?.GreatestInertias ?? (Section.Shape.StrongInertia, Section.Shape.WeakInertia);
        return share * Length * (share >= 0.5 ? 1 : Math.Min(1, Math.Min(2 * strong / greatest.Strong, 2 * weak / greatest.Weak)));
    }

    /// <summary>Its <see cref="Flexibility"/> if it were so many times as stiff in bending.</summary>
    public BasicMatrix FlexibilityWith(double stiffening) => !HasFlexibleEnds ? OwnFlexibility(stiffening)
        : OwnFlexibility(stiffening) + (EndA.Flexibility(Member.Section, Length, TorsionConstant, shear) + EndB.Flexibility(Member.Section, Length, TorsionConstant, shear).Reversed);

    /// <summary>The same bar, free of stress in another position.</summary>
    public Bar Refitted(Vector3D span, Vector3D web, (Vector3D A, Vector3D B) arms) =>
        new(Member, (A, B), span, web, Pins, TorsionConstant, double.IsFinite(shear), EndA with { Arm = arms.A }, EndB with { Arm = arms.B }, Cracking, Taper)
        {
            HingeSection = HingeSection,
            FlexiblePart = FlexiblePart,
            UnequalPart = UnequalPart,
            Weight = Weight,
            Load = Load,
        };

    /// <summary>The deformations that forces across its two ends give it as they pass along the stubs to the joints, in the order of <see cref="BasicVector{T}"/>.</summary>
    public double[] StubDeformation(Vector3D atA, Vector3D atB)
    {
        var (a, b) = (EndA.UnderShear(Member.Section, Length, shear), EndB.UnderShear(Member.Section, Length, shear));
        Vector3D across = Web.Cross(Axis);
        double strongA = atA.Dot(Web), strongB = -atB.Dot(Web), weakA = -atA.Dot(across), weakB = atB.Dot(across);
        return
        [
            0,
            0,
            a.Near.Strong * strongA + b.Far.Strong * strongB,
            a.Far.Strong * strongA + b.Near.Strong * strongB,
            a.Near.Weak * weakA + b.Far.Weak * weakB,
            a.Far.Weak * weakA + b.Near.Weak * weakB,
        ];
    }

    /// <summary>The inverse of a flexibility, with this bar's pins.</summary>
    public BasicMatrix StiffnessFrom(BasicMatrix flexibility) => new(
        Pins.Slides ? 0 : 1 / flexibility.Axial,
        IsTruss || Pins.Spins ? 0 : 1 / flexibility.Twist,
        flexibility.Strong.Stiffness(Pins.StrongA, Pins.StrongB),
        flexibility.Weak.Stiffness(Pins.WeakA, Pins.WeakB));

    /// <summary>Cracks soften its twist as much as they soften its bending.</summary>
    private BasicMatrix OwnFlexibility(double stiffening)
    {
        var (_, shape, material) = Member.Section;
        double e = material.ElasticModulus, twist = Length / (material.ShearModulus * TorsionConstant * Math.Min(Cracking.Strong, Cracking.Weak));
        return Taper?.Flexibility(Length, e, shear, (stiffening * Cracking.Strong, stiffening * Cracking.Weak), twist) ?? new(
            Length / (e * shape.Area),
            twist,
            Bending.Flexibility(Length, e * shape.StrongInertia * (stiffening * Cracking.Strong), shear * shape.StrongShearArea),
            Bending.Flexibility(Length, e * shape.WeakInertia * (stiffening * Cracking.Weak), shear * shape.WeakShearArea));
    }
}
