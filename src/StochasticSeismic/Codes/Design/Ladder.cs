using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>A group's members, and the sections that they may take, from the lightest.</summary>
internal sealed class Ladder
{
    private readonly double length;

    /// <exception cref="FrameException">The group has no members, no steel, or no candidate that its steel is made in.</exception>
    public Ladder(Frame frame, SectionGroup group, Restraints restraints)
    {
        Members = [.. frame.Members.Where(member => member.Section.Name == group.Name)];
        if (Members.Length == 0 || Members.Any(member => member.Section.Material != Members[0].Section.Material))
        {
            throw new FrameException($"the group \"{group.Name}\" must have members, all of one material", Members.LastOrDefault());
        }

        var given = Members[0].Section;
        if (!given.Material.Law.IsCheckedAsSteel)
        {
            string cause = given.Material.IsConcrete ? "it is of concrete, and only steel can be sized" : "its material needs a grade or a yield stress fy";
            throw new FrameException($"the section \"{group.Name}\" cannot be sized: {cause}", Members[0]);
        }

        Rungs =
        [
            .. from entry in @group.Candidates.Distinct()
               let material = given.Material.Grade is { } grade ? grade.MaterialFor(entry.Shape, given.Material) : given.Material
               where material is not null && (given.ResidualStress == 0 || entry.Shape.TakesResidualStress) && Members.All(member => JointRules.Admits(member, entry.Shape))
               orderby entry.Shape.Area, entry.Shape.StrongInertia
               select given with { Shape = entry.Shape, Material = material, Catalogue = entry },
        ];
        length = Members.Sum(restraints.LengthOf);
        if (Rungs.Length == 0)
        {
            throw new FrameException($"the section \"{group.Name}\" cannot be sized: no candidate has a thickness that its steel is tabulated for, or the I shape that residual stress or a reduced section needs", Members[0]);
        }
    }

    public Member[] Members { get; }

    public Section[] Rungs { get; }

    /// <summary>Of all its members on a rung, in m3.</summary>
    public double Volume(int rung) => length * Rungs[rung].Shape.Area;

    /// <summary>The nearest lighter rungs, and the nearest heavier ones that are stiffer than any before them, each with its place in its row.</summary>
    public IEnumerable<(int Rung, int Distance)> Near(int rung)
    {
        bool Stiffest(int heavier) => Rungs[rung..heavier].All(lighter => lighter.Shape.StrongInertia < Rungs[heavier].Shape.StrongInertia);
        return Enumerable.Range(rung + 1, Rungs.Length - rung - 1).Where(Stiffest).Take(2).Select((heavier, i) => (heavier, i))
            .Concat(Enumerable.Range(0, rung).Reverse().Take(4).Select((lighter, i) => (lighter, i)));
    }

    /// <summary>The greatest utilisation that a rung would have under the forces of an analysis. It stops early once past a bound.</summary>
    public double Use(FrameCheck check, int rung, double bound = double.PositiveInfinity)
    {
        double worst = 0;
        foreach (var member in Members.TakeWhile(_ => worst <= bound))
        {
            worst = Math.Max(worst, check.Of(member, Rungs[rung]).Ratio);
        }

        return worst;
    }

    /// <summary>The lightest rung, from the given one up, that carries the forces of an analysis; failing that, the one that comes nearest.</summary>
    public int Lightest(FrameCheck check, int from)
    {
        var rungs = Enumerable.Range(from, Rungs.Length - from);
        return rungs.FirstOrDefault(rung => Use(check, rung, 1) <= 1, -1) is var found and >= 0 ? found : rungs.MinBy(rung => Use(check, rung));
    }
}
