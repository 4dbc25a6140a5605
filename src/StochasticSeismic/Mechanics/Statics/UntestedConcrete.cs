using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The ranges of the columns and walls that the law of reinforced concrete was compared with.</summary>
internal static class UntestedConcrete
{
    public static IEnumerable<Untested> Ways(ConcreteMember member) => member.Section.Reinforcement is not { } steel ? []
        : new[] { steel, steel.AtEnds }.OfType<Reinforcement>().SelectMany(each => Ways(member, new(member.Section.Shape, each))).Distinct();

    private static IEnumerable<Untested> Ways(ConcreteMember member, Cage cage)
    {
        var (_, shape, concrete) = member.Section;
        double bars = cage.Steel.Area / (shape is SolidCircle ? shape.Area : shape.Depth * cage.WebWidth);
        double ties = cage.Steel.Ties.AreaPerLength * cage.Steel.Ties.Legs / cage.WebWidth;
        (bool Holds, Untested Way)[] ways =
        [
            (bars is < 0.003 or > 0.065, Untested.BarRatio),
            (ties is < 0.0005 or > 0.04 || cage.Steel.Ties.Spacing > 1.05 * shape.Depth, Untested.TieRatio),
            (member.LoadRatio > 0.92, Untested.ConcreteLoad),
            (member.Span.Shear < 0.95 * shape.Depth && !member.StandsOnWall, Untested.Squat),
            (concrete.CompressiveStrength is < 14e6 or > 120e6 || cage.Steel.Steel.YieldStress is < 235e6 or > 620e6, Untested.ConcreteStrength),
        ];
        return ways.Where(each => each.Holds).Select(each => each.Way);
    }
}
