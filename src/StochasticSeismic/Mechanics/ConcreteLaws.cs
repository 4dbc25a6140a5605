using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Makes the laws of a mesh's concrete bars. A member's hinges, and so its softening, are the same however it is divided.</summary>
internal sealed class ConcreteLaws(Mesh mesh, HingeStations stations, int refinement, ConcreteConstants constants)
{
    /// <summary>The part of a bar whose elastic flexibility a hinge within the span has. The cracking there is in the stiffness of the core.</summary>
    private const double SpanSlice = 1.0 / 20;

    /// <summary>A hinge that has shortened by this share of the section's least size is rubble.</summary>
    private const double Rubble = 0.5;

    /// <summary>Under this share of the strength of its gross section, a member's load cannot keep a crack closed.</summary>
    private const double LightLoad = 0.05;

    /// <summary>See <see cref="ConcreteLaw.Filter"/>.</summary>
    private const double Filter = 0.05;

    /// <summary>See <see cref="ShearLaw.Margin"/>.</summary>
    private const double SecondCrack = 1.02;

    private readonly Dictionary<(Section, bool), Cage> cages = [];
    private readonly Dictionary<(Cage, double, double?), ConcreteHinge> hinges = [];

    /// <exception cref="FrameException">The member has no reinforcement.</exception>
    public ConcreteLaw For(Bar bar)
    {
        var section = bar.Member.Section;
        if (section.Reinforcement is null)
        {
            throw new FrameException(
                Invariant($"member {bar.Member.Id} is of concrete, and this analysis lets it yield, so its section \"{section.Name}\" needs reinforcement; to keep it elastic, give its material E and no fc"),
                bar.Member);
        }

        var member = mesh.Concrete[bar.Member.Id];
        var law = bar.IsTruss ? OfStrut(bar, member) : OfBeam(bar, member);
        return law with { NeedsBars = member.LoadRatio < LightLoad && !bar.IsTruss, Shortening = Rubble * Math.Min(section.Shape.Depth, CageOf(section, true).WebWidth) };
    }

    private Cage CageOf(Section section, bool isAtEnd)
    {
        var steel = section.Reinforcement!;
        return cages.GetValueOrDefault((section, isAtEnd))
            ?? (cages[(section, isAtEnd)] = new(section.Shape, isAtEnd ? steel.AtEnds ?? steel : steel, refinement, keepsSide: steel.Side.Count + (steel.AtEnds?.Side.Count ?? 0) > 0));
    }

    private ConcreteHinge HingeOf(ConcreteMember member, Cage cage, double length, double? slice) =>
        hinges.GetValueOrDefault((cage, length, slice)) ?? (hinges[(cage, length, slice)] = new(member.Section.Material, cage, constants, length, slice));

    /// <summary>It strains evenly along its length.</summary>
    private ConcreteLaw OfStrut(Bar bar, ConcreteMember member)
    {
        var hinge = HingeOf(member, CageOf(member.Section, false), bar.Length, bar.Length);
        var stiffness = ConcreteLaw.Bound(hinge);
        return new(hinge, null, stiffness, bar.Flexibility with { Axial = 1 / stiffness.Axial });
    }

    private ConcreteLaw OfBeam(Bar bar, ConcreteMember member)
    {
        var (span, a, b, _) = stations.Of(bar);
        double length = ConcreteHinge.LengthOf(member, constants);
        Cage atEnd = CageOf(member.Section, true), inSpan = CageOf(member.Section, false);
        ConcreteHinge Hinge(Station station) => station.IsAtEnd ? HingeOf(member, atEnd, length, null) : HingeOf(member, inSpan, Math.Max(1, station.Sides) * length, SpanSlice * bar.Length);
        ConcreteHinge atA = Hinge(a), atB = Hinge(b);
        SectionScale ofA = ConcreteLaw.Bound(atA), ofB = ConcreteLaw.Bound(atB);
        SectionScale stiffness = new(Math.Max(ofA.Axial, ofB.Axial), Math.Max(ofA.Strong, ofB.Strong), Math.Max(ofA.Weak, ofB.Weak)), slice = stiffness.Inverse;

        // A hinge at the member's end adds its flexibility to the bar's. One within the span is a part of it.
        var (addsA, addsB) = (a.IsAtEnd ? 1 : 0, b.IsAtEnd ? 1 : 0);
        var flexibility = bar.FlexibilityWith(constants.CoreStiffness)
            + new BasicMatrix((addsA + addsB) * slice.Axial, 0, new(addsA * slice.Strong, 0, addsB * slice.Strong), new(addsA * slice.Weak, 0, addsB * slice.Weak));
        ShearStrength Shear(bool isStrong) => new(member, atEnd, inSpan, isStrong, constants);
        return new(a.Sides > 0 ? atA : null, b.Sides > 0 ? atB : null, stiffness, member.IsInFloor ? flexibility with { Axial = ConcreteMember.FreeGrowth * flexibility.Axial } : flexibility)
        {
            Filter = Filter,
            Shear = a.IsAtEnd || b.IsAtEnd ? new(Shear(true), Shear(false), bar.Length, bar.Length / span.Length, a.IsAtEnd ? 1 : SecondCrack) : null,
        };
    }
}
