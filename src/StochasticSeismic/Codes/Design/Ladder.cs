using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>A group's members, and the sections that they may take, from the lightest.</summary>
internal sealed class Ladder
{
    /// <summary>Roughly the cost of a volume of reinforced concrete over that of steel. It only weighs one group against another.</summary>
    private const double ConcreteOverSteel = 0.03;

    private readonly double length;

    /// <exception cref="FrameException">The group has no members, or no candidate that it can be made in.</exception>
    public Ladder(SectionGroup group, Framing framing)
    {
        Members = [.. framing.Frame.Members.Where(member => member.Section.Name == group.Name)];
        if (Members.Length == 0 || Members.Any(member => member.Section.Material != Members[0].Section.Material))
        {
            throw new FrameException($"the group \"{group.Name}\" must have members, all of one material", Members.LastOrDefault());
        }

        IsOfColumns = Members.All(member => framing.RoleOf(member) == Role.Column);
        Rungs = Members[0].Section.Material.IsConcrete ? OfConcrete(group, framing) : OfSteel(group);
        length = Members.Sum(framing.Restraints.LengthOf) * (Members[0].Section.Material.IsConcrete ? ConcreteOverSteel : 1);
    }

    public bool IsOfColumns { get; }

    public Member[] Members { get; }

    public Section[] Rungs { get; }

    /// <summary>Of all its members on a rung, in m3 of steel.</summary>
    public double Volume(int rung) => length * Rungs[rung].Shape.Area;

    /// <summary>The nearest lighter rungs, and the nearest heavier ones that are stiffer than any before them, each with its place in its row.</summary>
    public IEnumerable<(int Rung, int Distance)> Near(int rung)
    {
        bool Stiffest(int heavier) => Rungs[rung..heavier].All(lighter => lighter.Shape.StrongInertia < Rungs[heavier].Shape.StrongInertia);
        return Enumerable.Range(rung + 1, Rungs.Length - rung - 1).Where(Stiffest).Take(2).Select((heavier, i) => (heavier, i))
            .Concat(Enumerable.Range(0, rung).Reverse().Take(4).Select((lighter, i) => (lighter, i)));
    }

    /// <summary>The greatest utilisation that a rung would have under the forces of an analysis. It stops early once past a bound.</summary>
    public double Use(FrameCheck check, int rung, double bound = double.PositiveInfinity, bool isAlone = false) => check.Use(Members, Rungs[rung], bound, isAlone);

    /// <summary>The lightest rung, from the given one up, that carries the forces of an analysis, if any does.</summary>
    public int? Passing(FrameCheck check, int from, bool isAlone = false) =>
        Enumerable.Range(from, Rungs.Length - from).Cast<int?>().FirstOrDefault(rung => Use(check, rung!.Value, 1, isAlone) <= 1);

    /// <summary>That; or failing it, the one that comes nearest.</summary>
    public int Lightest(FrameCheck check, int from, bool isAlone = false)
    {
        if (Passing(check, from, isAlone) is { } found)
        {
            return found;
        }

        var (nearest, least) = (from, double.PositiveInfinity);
        foreach (int rung in Enumerable.Range(from, Rungs.Length - from).Reverse())
        {
            (nearest, least) = Use(check, rung, least, isAlone) is var use && use <= least ? (rung, use) : (nearest, least);
        }

        return nearest;
    }

    private FrameException Refuse(string cause) => new($"the section \"{Members[0].Section.Name}\" cannot be sized: {cause}", Members[0]);

    private Section[] OfSteel(SectionGroup group)
    {
        var given = Members[0].Section;
        if (!given.Material.Law.IsCheckedAsSteel || group.Concrete is not null)
        {
            throw Refuse(group.Concrete is null ? "its material needs a grade or a yield stress fy" : "it is not of concrete, so it needs candidates from a catalogue");
        }

        if (Members.FirstOrDefault(member => member.EndSection is not null) is { } tapered)
        {
            throw Refuse(Invariant($"member {tapered.Id} is tapered, and there are no checks for that"));
        }

        if (group.Candidates.FirstOrDefault(entry => !CheckedShapes.Covers(entry.Shape)) is { } other)
        {
            throw Refuse($"there are no checks for its candidate {other.FullName}, nor for any angle, channel or tee, or unequal flanges or walls");
        }

        Section[] rungs =
        [
            .. from entry in @group.Candidates.Distinct()
               let material = given.Material.Grade is { } grade ? grade.MaterialFor(entry.Shape, given.Material) : given.Material
               where material is not null && (given.ResidualStress == 0 || entry.Shape.TakesResidualStress) && Members.All(member => JointRules.Admits(member, entry.Shape))
               orderby entry.Shape.Area, entry.Shape.StrongInertia
               select given with { Shape = entry.Shape, Material = material, Catalogue = entry },
        ];
        return rungs.Length > 0 ? rungs : throw Refuse("no candidate has a thickness that its steel is tabulated for, or the I shape that residual stress or a reduced section needs");
    }

    private Section[] OfConcrete(SectionGroup group, Framing framing)
    {
        var given = Members[0].Section;
        var choices = group.Concrete ?? throw Refuse("it is of concrete, so it needs the steel of its bars and its cover in place of a catalogue");
        string? cause = given.Shape is not (SolidRectangle or TeeBeam) || ConcreteMember.IsWall(given.Shape) ? "there are rules only for rectangles and T-beams, and none for walls and circles"
            : !ConcreteStrengths.AreKnownFor(given.Material) ? "the rules hold from B15 to B60, or up to C50/60"
            : Members.Any(member => member.IsPinEnded) || !(IsOfColumns || Members.All(member => framing.RoleOf(member) == Role.Beam)) ? "its members must be all columns or all beams"
            : null;
        Section[] rungs =
        [
            .. from shape in cause is null ? choices.Sizes(given.Shape, IsOfColumns) : throw Refuse(cause)
               let bare = given with { Shape = shape, Reinforcement = null, Catalogue = null }
               where new Detailer(bare, choices, IsOfColumns).CanDetail
               orderby Math.Round(shape.Area, 9), shape.StrongInertia
               select bare,
        ];
        return rungs.Length > 0 ? rungs : throw Refuse("none of its sizes has room for bars, or is less than four times as deep as it is wide");
    }
}
