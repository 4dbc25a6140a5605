using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Writes the members of a draft, with those of their offsets and eccentricities that a model can have together.</summary>
/// <param name="draft">With its members cut and numbered.</param>
/// <param name="overrides">May turn eccentricities off.</param>
/// <param name="sections">Names the sections.</param>
/// <param name="held">The freedoms out of the frame's plane.</param>
/// <param name="loaded">The ids of members with loads between their ends.</param>
internal sealed class MemberMaker(Draft draft, Overrides overrides, SectionMaker sections, Freedoms held, HashSet<int> loaded)
{
    private static readonly Section Unnamed = new("", new SolidRectangle(1, 1), new() { ElasticModulus = 1 });

    public TomlTable Of(DraftMember source)
    {
        var (first, last) = Sections(source);
        var (start, end) = (Released(source, source.AtStart, first.Shape), Released(source, source.AtEnd, first.Shape));

        // With its torsion free and no load on it, a member between pins is a truss bar.
        bool isBar = source.Kind != MemberKind.Frame
            || (start.HasFlag(Release.Both) && end.HasFlag(Release.Both) && (start | end) == (Release.Both | Release.Torsion) && !loaded.Contains(source.Id) && first == last);
        var member = new Member(source.Id, source.Start.Id, source.End.Id, Unnamed)
        {
            Kind = source.Kind == MemberKind.Frame && isBar ? MemberKind.Truss : source.Kind,
            StartRelease = isBar ? Release.None : start,
            EndRelease = isBar ? Release.None : end,
            AtStart = isBar ? null : End(source, source.AtStart, first),
            AtEnd = isBar ? null : End(source, source.AtEnd, first),
            Divisions = isBar ? 1 : (int)Math.Clamp(Math.Ceiling(source.Length / source.LongestElement - 1e-6 ?? 1), 1, Member.MostDivisions),
        };

        // Only the sections that have no symmetry about their level axis care which way the web points.
        double agreement = member.WebAcross(source.Axis).Dot(source.Web);
        bool isUsual = agreement > 1 - 1e-10 || (agreement < -1 + 1e-10 && first.Shape is WideFlange or Box or Pipe or SolidCircle or SolidRectangle or GeneralShape && !first.IsConcrete);
        member = member with { Web = isUsual ? null : source.Web, Eccentricity = Eccentricity(source, member, first.Shape) };
        return new PartWriter(Amounts.Rounded, source.Place).Of(member, (first.Name, last == first ? null : last.Name), member.Divisions > 1);
    }

    /// <summary>From the centroid to the top, or to the bottom.</summary>
    private static double Reach(Shape shape, int top)
    {
        double height = shape switch
        {
            TeeBeam tee => tee.Depth - (tee.WebWidth * tee.Depth * tee.Depth + (tee.Width - tee.WebWidth) * tee.FlangeThickness * tee.FlangeThickness) / (2 * tee.Area),
            OpenShape open => open.CentroidHeight,
            _ => shape.Depth / 2,
        };
        return top > 0 ? shape.Depth - height : height;
    }

    /// <summary>The legs of an angle are not its principal axes, so it cannot have a pin about one of them alone.</summary>
    private Release Released(DraftMember source, DraftEnd end, Shape shape)
    {
        if (shape is not Angle || (end.Release & Release.Both) is Release.None or Release.Both)
        {
            return end.Release;
        }

        draft.Assumed.Add("an angle that is pinned about one axis is pinned about both", source.Name);
        return end.Release | Release.Both;
    }

    private (MadeSection First, MadeSection Last) Sections(DraftMember source)
    {
        var part = source.Stretches[0];
        var (first, last) = (sections.Of(part.Start), sections.Of(part.End));
        if (first.Name == last.Name)
        {
            return (first, first);
        }

        if (first.Law == last.Law && first.Law.Kind != typeof(GeneralShape) && !first.IsConcrete && source.Kind == MemberKind.Frame)
        {
            draft.Assumed.Add("the sizes of tapered members are linear along them, about a straight axis", source.Whole.Name);
            return (first, last);
        }

        draft.LeftOut.Add("tapers between unlike or general sections, and those of reinforced concrete, so these have their smaller section throughout", source.Whole.Name);
        return first.Shape.StrongInertia <= last.Shape.StrongInertia ? (first, first) : (last, last);
    }

    private MemberEnd? End(DraftMember source, DraftEnd end, MadeSection section)
    {
        bool isRigid = end.Offset > 0 || end.IsRigidToFace, canBeRigid = (end.Release & Release.Both) == Release.None && end.Offset < 0.45 * source.Length;
        if (isRigid && !canBeRigid)
        {
            draft.LeftOut.Add("rigid offsets that end in a pin, or take up most of a piece", source.Name);
        }

        bool hasSpring = end.Stiffness is not null && !end.Release.HasFlag(Release.Strong);
        if (hasSpring && section.IsConcrete)
        {
            draft.LeftOut.Add("springs at the ends of reinforced members, so these ends are rigid", source.Name);
        }

        var made = new MemberEnd
        {
            Offset = canBeRigid && end.Offset > 0 ? end.Offset : null,
            IsRigidToFace = canBeRigid && end.IsRigidToFace,
            Connection = hasSpring && !section.IsConcrete ? new() { Stiffness = end.Stiffness } : null,
        };
        return made == new MemberEnd() ? null : made;
    }

    private Vector3D? Eccentricity(DraftMember source, Member member, Shape shape)
    {
        var (side, top) = source.Anchor;
        Vector3D anchor = (top == 0 ? 0 : top * Reach(shape, top)) * source.Web + side * shape.Width / 2 * source.Web.Cross(source.Axis);
        Vector3D InPlane(Vector3D vector) => Vector3D.Of(axis => held.Has(axis) ? 0 : vector[axis]);
        Vector3D first = InPlane(source.AtStart.Eccentricity - anchor), last = InPlane(source.AtEnd.Eccentricity - anchor);
        if (Math.Max(first.Length, last.Length) < 1e-5)
        {
            return null;
        }

        if (!overrides.KeepsEccentricities || member.IsPinEnded || (member.AtStart ?? member.AtEnd) is not null || (first - last).Length > 1e-5)
        {
            draft.LeftOut.Add(overrides.KeepsEccentricities ? "eccentricities that vary along a member, or are those of a truss bar or of a member with rigid offsets" : "eccentricities, as the overrides ask", source.Name);
            return null;
        }

        draft.Needs.Add("eccentricities = false in [import]: a history refuses eccentric members", source.Name);
        return first;
    }
}
