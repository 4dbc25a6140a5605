using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>How a member of tested steel, or from <see cref="BarRatio"/> on one of concrete, lies beyond the tests and regressions that its law was fitted to.</summary>
internal enum Untested
{
    SlenderPlates,
    StockyPlates,
    LongUnbraced,
    ShortSpan,
    Deep,
    HeavyLoad,
    Strength,
    Pipe,
    NoPlates,
    OpenShape,
    Tapered,
    BarRatio,
    TieRatio,
    ConcreteLoad,
    Squat,
    ConcreteStrength,
}

/// <summary>Finds the members for which the law of tested steel or of concrete is an extrapolation.</summary>
public static class UntestedMembers
{
    /// <summary>Of the squash load: the most in the tests of I-sections, and in the regression for tubes.</summary>
    private const double HeaviestOpen = 0.76, HeaviestTube = 0.4;

    /// <summary>The least shear span, in depths. A shorter member yields in shear.</summary>
    private const double ShortestSpan = 2.4;

    /// <summary>b/t times the root of fy/E, for the tubes of the regression.</summary>
    private const double StockiestWall = 0.7, SlenderestWall = 2;

    private const double Weakest = 225e6, Strongest = 500e6;

    /// <summary>One warning for each way in which some members lie outside the fitted range. None for a frame without either.</summary>
    /// <exception cref="FrameException">The frame has either, and is invalid or a mechanism.</exception>
    public static IReadOnlyList<string> Warnings(Frame frame) => [.. In(frame).Select(Warning)];

    internal static IEnumerable<IGrouping<Untested, int>> In(Frame frame) => frame.Members.Any(IsWatched) ? In(new LinearSystem(new Mesh(frame))) : [];

    /// <summary>The ids of the members, by the way in which they lie outside.</summary>
    internal static IEnumerable<IGrouping<Untested, int>> In(LinearSystem system)
    {
        var mesh = system.Mesh;
        if (!mesh.Frame.Members.Any(IsWatched))
        {
            return [];
        }

        var compression = mesh.Bars.Zip(SustainedStability.LinearForces(system)).ToLookup(each => each.First.Member.Id, each => -each.Second);
        return mesh.Frame.Members.Where(IsWatched)
            .SelectMany(
                member => mesh.Concrete.TryGetValue(member.Id, out var concrete) ? UntestedConcrete.Ways(concrete) : Ways(member, mesh.Spans.Of(member), compression[member.Id].Max()),
                (member, way) => (way, member.Id))
            .GroupBy(each => each.way, each => each.Id).OrderBy(group => group.Key);
    }

    internal static string Warning(IGrouping<Untested, int> members) => $"{(members.Key < Untested.BarRatio ? "tested steel" : "reinforced concrete")} is not validated for {(members.Count() == 1 ? "member" : "members")} {StraightMembers.Named([.. members])}: " + members.Key switch
    {
        Untested.SlenderPlates => "the plates are more slender than any that were tested, and may buckle before they yield, which the law cannot show",
        Untested.StockyPlates => "the plates are stockier than any that were tested, so the ductility is an extrapolation",
        Untested.LongUnbraced => "the length between restraints is longer than any that was tested, and buckling sideways is not modelled; if a floor holds the member, give its section a restraint_spacing",
        Untested.ShortSpan => "the span is so short that it may yield in shear, which is not modelled",
        Untested.Deep => "the section is deeper than any that was tested",
        Untested.HeavyLoad => "the axial load is a greater share of the squash load than in any test",
        Untested.Strength => "the yield stress is outside 225 to 500 MPa",
        Untested.Pipe => "no pipe was tested, so a pipe buckles locally as the box of its class does",
        Untested.NoPlates => "the section has no known plates, so it hardens and cracks but never buckles locally",
        Untested.OpenShape => "no angle, channel, tee or I-section with unequal flanges was tested, so each plate buckles locally as the flange of an I-section does, and the member never buckles by twisting",
        Untested.Tapered => "no tapered member was tested, so each hinge follows a prismatic member of its own section",
        Untested.BarRatio => "the longitudinal bars are outside 0.3 to 6.5 % of the section",
        Untested.TieRatio => "the ties are outside 0.05 to 4 % of the web, or further apart than the section is deep",
        Untested.ConcreteLoad => "the axial load is over 0.9 of the strength of the gross section",
        Untested.Squat => "the shear span is shorter than the section is deep, and sliding at the base is not modelled",
        Untested.ConcreteStrength => "the concrete is outside 14 to 120 MPa, or the bars' yield stress outside 235 to 620 MPa",
        _ => throw new ArgumentOutOfRangeException(nameof(members)),
    };

    /// <summary>A straight bar does not bend, so its plates do not count.</summary>
    private static bool IsWatched(Member member) => member.Section.Material.IsConcrete || (member.Section.Material.IsTested && !member.IsAxialBar);

    private static IEnumerable<Untested> Ways(Member member, MemberSpan span, double compression)
    {
        var (_, shape, steel) = member.Section;
        double yieldStress = steel.YieldStress!.Value, load = compression / (shape.Area * yieldStress);
        var plates = Slenderness.Of(member.Section, span).GetValueOrDefault();
        (bool Holds, Untested Way)[] OfTube(Shape _) =>
        [
            (Math.Max(plates.Flange, plates.Web) > SlenderestWall, Untested.SlenderPlates),
            (Math.Max(plates.Flange, plates.Web) < StockiestWall && !member.IsPinEnded, Untested.StockyPlates),
            (load > HeaviestTube, Untested.HeavyLoad),
        ];
        var ofShape = shape.Match<(bool Holds, Untested Way)[]>(
            wideFlange: _ =>
            [
                (plates.Flange > Slenderness.Most.Flange || plates.Web > Slenderness.Most.Web, Untested.SlenderPlates),
                (plates.Flange < Slenderness.Least.Flange || plates.Web < Slenderness.Least.Web, Untested.StockyPlates),
                (plates.Member > Slenderness.Most.Member && !member.IsPinEnded, Untested.LongUnbraced),
                (plates.Depth > Slenderness.Most.Depth, Untested.Deep),
                (load > HeaviestOpen, Untested.HeavyLoad),
            ],
            box: OfTube,
            pipe: pipe => [.. OfTube(pipe), (true, Untested.Pipe)],
            open: _ => [(true, Untested.OpenShape), (plates.Flange > Slenderness.Most.Flange, Untested.SlenderPlates)],
            solid: _ => [(true, Untested.NoPlates)]);
        return ofShape.Concat<(bool Holds, Untested Way)>(
                [(span.Shear < ShortestSpan * shape.Depth, Untested.ShortSpan), (yieldStress is < Weakest or > Strongest, Untested.Strength), (member.EndSection is not null, Untested.Tapered)])
            .Where(each => each.Holds).Select(each => each.Way);
    }
}
