using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The capacity design of EN 1998-1 for one analysis: to the rules for joints and for concrete, it adds those for steel moment frames (6.6) and concentric braces (6.7).</summary>
internal sealed class En1998Detailing : HingingShears
{
    private const string Code = "EN 1998-1, ";

    /// <summary>Clause 6.7.3(8): the greatest overstrength of a brace over the least.</summary>
    private const double Evenness = 1.25;

    /// <summary>Clause 6.7.4(2): what a buckled brace still carries, over Npl.</summary>
    private const double Buckled = 0.3;

    private readonly Bracing bracing;
    private readonly double q;
    private readonly Dictionary<int, MemberLoads[]> demands = [];

    /// <summary>1.1 gamma ov Omega for each combination.</summary>
    private readonly double[] factors;

    /// <summary>The steel braces that the earthquake loads, each with its force and its overstrength.</summary>
    private readonly (Member Brace, double Force, double Omega)[] braces;
    private readonly bool hasBracedStoreys;

    public En1998Detailing(Quake quake, Bracing bracing, double q, double materialOverstrength)
        : base(quake)
    {
        (this.bracing, this.q) = (bracing, q);
        Member[] steel = [.. bracing.Braces.Where(IsSteel)];
        braces = [.. steel.Select(brace => (brace, Force: quake.LoadsOf(brace).Max(loads => BraceForce(brace, loads)))).Where(one => one.Force > 0).Select(one => (one.brace, one.Force, Resists(one.brace).Axial / one.Force))];
        hasBracedStoreys = new StoreyLayout(Framing.Frame).Levels.Count > 2;
        var hinges = Framing.With(Role.Beam).Where(IsSteel).SelectMany(beam => ((int[])[beam.Start, beam.End]).Where(node => Framing.IsHinge(beam, node)), (beam, node) => (beam, node)).ToList();
        factors = [.. Enumerable.Range(0, quake.LoadsOf(Framing.Frame.Members[0]).Length).Select(index =>
        {
            double OfHinge((Member Beam, int Node) end)
            {
                var sections = quake.LoadsOf(end.Beam)[index].Sections;
                var at = (end.Node == end.Beam.Start ? sections : sections.Reverse()).Where((one, i) => i == 0 || one.Cut is not null).Take(end.Beam.EndAt(end.Node)?.ReducedSection is null ? 1 : 2).Last();
                return PlasticMoment(end.Beam, end.Node, quake.SectionOf(end.Beam)) / at.Worst.StrongMoment;
            }

            double omega = hinges.Select(OfHinge).Concat(steel.Select(brace => Resists(brace).Axial / BraceForce(brace, quake.LoadsOf(brace)[index]))).Where(double.IsFinite).DefaultIfEmpty().Min();
            return omega == 0 ? 1 : 1.1 * materialOverstrength * Math.Max(1, omega);
        })];
    }

    /// <summary>The greatest of 1.1 gamma ov Omega.</summary>
    public double Factor => factors.Max();

    public override MemberLoads[] Demands(Member member, MemberLoads[] loads)
    {
        if (!demands.TryGetValue(member.Id, out var found))
        {
            demands[member.Id] = found = !IsSteel(member) ? loads : [.. loads.Select((one, index) => Amplified(member, one, factors[index]))];
        }

        return found;
    }

    public override Utilisation Steel(Member member, Func<Member, Section> sectionOf, bool isAlone) => Framing.RoleOf(member) switch
    {
        Role.Brace => OfBrace(member, sectionOf, isAlone),
        Role.Beam => OfBeam(member, sectionOf),

        // A moment frame yields at its base too.
        Role.Column => Framing.SpanOf(member).Ends.Any(end => Framing.IsSupport(end.Node)) && IsInMomentFrame(member) ? Class(member, sectionOf(member)) : default,
        Role.Other => default,
        _ => throw new InvalidOperationException(),
    };

    public override IEnumerable<string> Unmet()
    {
        foreach (var parallel in braces.GroupBy(one => Direction(one.Brace)))
        {
            if (parallel.Max(one => one.Omega) / parallel.Min(one => one.Omega) is > Evenness + 1e-6 and var spread)
            {
                yield return Invariant($"{Code}6.7.3(8): the overstrength of member {parallel.MaxBy(one => one.Omega).Brace.Id} is {spread:F2} times the least of the braces, and the limit is 1.25. ")
                    + "It is kept only between sections, so give braces with unlike forces sections of their own";
            }
        }
    }

    private static bool IsSteel(Member member) => member.Section.Material.Law.IsCheckedAsSteel;

    private static double PlasticMoment(Member beam, int node, Section section) =>
        (beam.EndAt(node)?.ReducedSection is { } cut ? cut.In(section.Shape).Of(section) : section).Shape.StrongPlasticModulus * section.Material.YieldStress!.Value;

    private En1993Section Resists(Member member, Section? section = null) => new(section ??= Quake.SectionOf(member), Quake.SteelOf(member, section).Rules.PartialFactor);

    private bool IsInMomentFrame(Member member) => Framing.SpanOf(member).Ends.Any(end => Framing.JointsOf(end.Member, end.Node).Any());

    private int Direction(Member brace) => Math.Abs(bracing.Run(brace).X) >= Math.Abs(bracing.Run(brace).Y) ? 0 : 1;

    /// <summary>The analysis has both diagonals of a jointed X at work, so the stretched one takes twice what it finds.</summary>
    private double BraceForce(Member brace, MemberLoads loads) => bracing.TypeOf(brace) == BraceType.Jointed ? 2 * loads.Sections[0].Peak.Axial : loads.Greatest.Axial;

    private MemberLoads Amplified(Member member, MemberLoads loads, double factor) => Framing.RoleOf(member) switch
    {
        // Formulas 6.6 and 6.12.
        Role.Column => loads.Amplified(factor, IsInMomentFrame(member) ? factor : 1),
        Role.Beam => UnderApexes(member, Framing.SpanOf(member).Ends.Any(end => Framing.IsHinge(end.Member, end.Node)) || braces.Length == 0 ? loads : loads.Amplified(factor, 1)),
        Role.Brace when bracing.TypeOf(member) == BraceType.Jointed =>
            new([.. loads.Sections.Select(at => new SectionLoads(at.Position, new(BraceForce(member, loads), 0, 0, 0, 0), default))], Framing.Restraints.LengthOf(member), true),
        Role.Brace or Role.Other => loads,
        _ => throw new InvalidOperationException(),
    };

    /// <summary>
    /// Clause 6.7.4(2): one brace of a V has yielded and the other has buckled. The beam takes their unbalanced force, and the gravity load that they carried, as a point load.
    /// Its greatest moment and shear are put on the whole span.
    /// </summary>
    private MemberLoads UnderApexes(Member beam, MemberLoads loads)
    {
        var span = Framing.SpanOf(beam);
        double clamping = span.Ends.All(end => !end.Member.ReleaseAt(end.Node).HasFlag(Release.Strong) && Framing.At(end.Node, Role.Column).Any(column => column.ReleaseAt(end.Node) != Release.Both)) ? 0.5 : 1;
        foreach (var (node, meeting) in bracing.Apexes(beam))
        {
            double Force(Member brace, int sense) => !IsSteel(brace) ? 0 : Resists(brace).Axial * (sense * Framing.Away(brace, node).Dot(Framing.Axis(beam)) > 0 ? 1 : -Buckled);
            Numerics.Vector3D Pull(int sense) => meeting.Aggregate(default(Numerics.Vector3D), (sum, brace) => sum + Force(brace, sense) * Framing.Away(brace, node));
            double propped = meeting.Sum(brace => Quake.LoadsOf(brace)[0].Sections[0].Sustained.Axial * Framing.Away(brace, node).Z);
            double down = Math.Max(Math.Abs(Pull(1).Z - propped), Math.Abs(Pull(-1).Z - propped)), along = Math.Max(Math.Abs(Pull(1).Dot(Framing.Axis(beam))), Math.Abs(Pull(-1).Dot(Framing.Axis(beam))));
            double a = (Framing.PositionOf(node) - Framing.PositionOf(span.From)).Length, b = span.Length - a;
            loads = loads.WithPeaks(peak => peak with
            {
                Axial = Math.Max(peak.Axial, along / 2),
                StrongShear = peak.StrongShear + down * Math.Max(a, b) / span.Length,
                StrongMoment = peak.StrongMoment + clamping * down * a * b / span.Length,
            });
        }

        return loads;
    }

    /// <summary>Table 6.3.</summary>
    private Utilisation Class(Member member, Section section)
    {
        var (resists, @class) = (Resists(member, section), q > 4 + 1e-9 ? 1 : q > 2 + 1e-9 ? 2 : 3);
        double over = Framing.RoleOf(member) == Role.Brace ? resists.Over(@class, resists.Axial, 0)
            : Demands(member, Quake.LoadsOf(member)).Max(loads => resists.Over(@class, loads.Compression, loads.Strong.Greatest));
        return Utilisation.Limit(over, Check.SectionClass, true, @class switch { 1 => Code + "6.5.3, class 1", 2 => Code + "6.5.3, class 2", _ => Code + "6.5.3, class 3" });
    }

    /// <summary>Formulas 6.3 to 6.5.</summary>
    private Utilisation OfBeam(Member beam, Func<Member, Section> sectionOf)
    {
        if (!Framing.IsHinge(beam, beam.Start) && !Framing.IsHinge(beam, beam.End))
        {
            return default;
        }

        var resists = Resists(beam, sectionOf(beam));
        double moments = Framing.SpanOf(beam).Ends.Where(end => Framing.IsHinge(end.Member, end.Node) && IsSteel(end.Member)).Sum(end => PlasticMoment(end.Member, end.Node, sectionOf(end.Member)));
        return Utilisation.Worst(
            Class(beam, sectionOf(beam)),
            new(Quake.LoadsOf(beam).Max(loads => loads.Greatest.Axial) / (0.15 * resists.Axial), Check.AxialLoad, true, Code + "6.6.2(2), formula 6.3"),
            new((GravityShear(beam) + moments / Framing.ClearLength(beam, sectionOf)) / (0.5 * resists.Shear.Strong), Check.CapacityShear, true, Code + "6.6.2(2), formula 6.4"));
    }

    private Utilisation OfBrace(Member brace, Func<Member, Section> sectionOf, bool isAlone)
    {
        var section = sectionOf(brace);
        var (strong, weak) = En1993Check.Slenderness(section, Quake.SteelOf(brace, section).Lengths);
        double slenderness = Math.Max(strong, weak), bounds = !hasBracedStoreys ? 0 : Math.Max(slenderness / 2, bracing.IsCrossed(brace) ? 1.3 / slenderness : 0);
        var own = Utilisation.Worse(Class(brace, section), Utilisation.Limit(bounds, Check.Slenderness, true, Code + "6.7.3(1) to (4)"));
        if (isAlone)
        {
            return own;
        }

        // Each section counts by its most loaded brace.
        double strongest = braces.Where(one => one.Brace.Section.Name != section.Name && Direction(one.Brace) == Direction(brace))
            .GroupBy(one => one.Brace.Section.Name, (_, alike) => alike.Min(one => one.Omega)).DefaultIfEmpty().Max();
        double omega = Resists(brace, section).Axial / Array.Find(braces, one => one.Brace.Id == brace.Id).Force;

        // Formula 6.11.
        double[] projections = [.. bracing.TypeOf(brace) == BraceType.V ? [] : bracing.InStoreyOf(brace).Select(other => sectionOf(other).Shape.Area * bracing.Run(other).Dot(bracing.Run(brace).Unit))];
        return Utilisation.Worst(
            own,
            Utilisation.Limit(strongest / (Evenness * omega), Check.BraceOverstrength, true, Code + "6.7.3(8)"),
            Utilisation.Limit(projections.Length == 0 ? 0 : Math.Abs(projections.Sum()) / projections.Sum(Math.Abs) / 0.05, Check.BraceBalance, true, Code + "6.7.1(3)"));
    }
}
