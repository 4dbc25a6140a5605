using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The checks of a frame's members under the forces of one analysis, for the sections that were analysed or for others.</summary>
internal sealed class MemberChecks
{
    private readonly DesignBasis basis;
    private readonly FrameForces forces;
    private readonly Dictionary<int, Member> analysed;
    private readonly Dictionary<Reinforcement, ReinforcedSection> cages = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Section, EndStrength> strengths = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Member, Shape Shape, bool Seismic), Placement> places = [];
    private readonly double period;

    public MemberChecks(DesignBasis basis, FrameForces forces)
    {
        (this.basis, this.forces, analysed) = (basis, forces, forces.Analysed.Members.ToDictionary(member => member.Id));
        period = forces.Response?.Directions.Where(direction => direction.Axis < 2).Min(direction => direction.MainMode.Period) ?? double.PositiveInfinity;
        Section AsAnalysed(Member member) => analysed[member.Id].Section;
        Detailing = forces.Response is null ? new() : basis.Rules.Detailing(new(Framing, AsAnalysed, forces.Seismic, (member, section) =>
            (Lengths(member, other => other.Id == member.Id ? section : AsAnalysed(other), seismic: true), basis.Brief.RulesOf(section))));
    }

    public SeismicDetailing Detailing { get; }

    private Framing Framing => basis.Framing;

    /// <summary>Whether there are checks for a member with a section.</summary>
    public bool Covers(Member member, Section section) =>
        section.Material.Law.IsCheckedAsSteel ? CheckedShapes.Covers(member, section) : member.EndSection is null && (ReinforcedSection.Describes(section) && ConcreteStrengths.AreKnownFor(section.Material) && Framing.RoleOf(member) is Role.Beam or Role.Column && !member.IsPinEnded);

    /// <summary>The worst check of a member.</summary>
    /// <param name="member">One that it <see cref="Covers"/>.</param>
    /// <param name="sectionOf">Every member's section.</param>
    /// <param name="isAlone">As for <see cref="SeismicDetailing.Steel"/>.</param>
    public Utilisation Of(Member member, Func<Member, Section> sectionOf, bool isAlone = false) => sectionOf(member).Material.IsConcrete
        ? OfBars(member, sectionOf).Concat(OfTies(member, sectionOf)).Aggregate(default(Utilisation), (worst, finding) => Utilisation.Worse(worst, finding.Use))
        : OfSteel(member, sectionOf, isAlone);

    public IEnumerable<Finding> OfBars(Member member, Func<Member, Section> sectionOf)
    {
        foreach (var (check, loads) in Combinations(member, sectionOf))
        {
            foreach (var finding in check.Bars(loads))
            {
                yield return finding;
            }
        }

        yield return new(Detailing.Joints(member, HingesWith(sectionOf)), Remedy.Top);
    }

    public IEnumerable<Finding> OfTies(Member member, Func<Member, Section> sectionOf)
    {
        var hinging = Detailing.HingingShear(member, HingesWith(sectionOf));
        return Combinations(member, sectionOf).SelectMany(one => one.Check.Ties(one.Loads, one.Loads.IsSeismic ? hinging : null));
    }

    /// <summary>The checks of a concrete member. Of all the shapes, only that of its own group may differ from those analysed.</summary>
    public ConcreteCheck Concrete(Member member, Func<Member, Section> sectionOf, bool seismic = true)
    {
        var section = sectionOf(member);
        if (!places.TryGetValue((member.Id, section.Shape, seismic), out var place))
        {
            var (span, length, clear) = (Framing.SpanOf(member), Framing.Restraints.LengthOf(member), Framing.ClearLength(member, sectionOf));
            double before = (Framing.PositionOf(member.Start) - Framing.PositionOf(span.From)).Length;
            double FromFace(double position) => clear / 2 - Math.Abs(before + position * length - span.Length / 2);
            places[(member.Id, section.Shape, seismic)] = place =
                new(Framing.RoleOf(member) == Role.Column, Lengths(member, sectionOf, seismic), clear, FromFace, Framing.IsSupport(span.From) || Framing.IsSupport(span.To));
        }

        return Concrete(section, place);
    }

    private ConcreteCheck Concrete(Section section, Placement place)
    {
        ReinforcedSection Cage(Reinforcement steel) => cages.TryGetValue(steel, out var known) ? known : cages[steel] = new(section.Shape, steel);
        return basis.Rules.Concrete(section, Cage(section.Reinforcement!.AtEnds ?? section.Reinforcement), Cage(section.Reinforcement), place, basis.Brief.RulesOf(section), period);
    }

    /// <summary>It depends on the section alone. The same few are asked for at every joint, so they are kept.</summary>
    private EndStrength StrengthOf(Section section)
    {
        var check = Concrete(section, new(IsColumn: false, default, 0, _ => 0));
        Dictionary<(bool, bool, double), double> known = [];
        return strengths[section] = (isStrong, hogs, compression) =>
            known.TryGetValue((isStrong, hogs, compression), out double moment) ? moment : known[(isStrong, hogs, compression)] = check.EndMoment(isStrong, hogs, compression);
    }

    private IEnumerable<(ConcreteCheck Check, MemberLoads Loads)> Combinations(Member member, Func<Member, Section> sectionOf)
    {
        foreach (bool seismic in (bool[])(forces.Response is null ? [false] : [true, false]))
        {
            var check = Concrete(member, sectionOf, seismic);
            foreach (var loads in seismic ? Detailing.Demands(member, forces.Seismic(member)) : forces.Gravity(member))
            {
                yield return (check, loads);
            }
        }
    }

    private EffectiveLengths Lengths(Member member, Func<Member, Section> sectionOf, bool seismic) =>
        Framing.Restraints.Of(member, basis.Brief.RulesOf(sectionOf(member)), id => sectionOf(analysed[id]).Shape, !seismic || basis.Rules.LengthsCountSway);

    private Hinges HingesWith(Func<Member, Section> sectionOf) => new(sectionOf, (member, node) =>
    {
        var section = sectionOf(member);
        if (!section.Material.Law.IsCheckedAsSteel)
        {
            return strengths.GetValueOrDefault(section) ?? (Covers(member, section) ? StrengthOf(section) : null);
        }

        if (!Covers(member, section))
        {
            return null;
        }

        // A beam brings its whole plastic moment to a joint, whatever its class.
        var resists = new En1993Section(member.EndAt(node)?.ReducedSection?.In(section.Shape).Of(section) ?? section, basis.Brief.RulesOf(section).PartialFactor);
        return (isStrong, _, compression) => resists.Moment(isStrong, compression, Framing.RoleOf(member) == Role.Beam ? 1 : resists.Class(compression, resists.Moment(true, compression, 3)));
    });

    private Utilisation OfSteel(Member member, Func<Member, Section> sectionOf, bool isAlone)
    {
        var section = sectionOf(member);
        var (rules, isRod) = (basis.Brief.RulesOf(section), analysed[member.Id].IsTensionOnly);
        Utilisation worst = default;
        var lengths = Lengths(member, sectionOf, seismic: false);
        foreach (bool seismic in (bool[])(forces.Response is null ? [false] : [false, true]))
        {
            lengths = seismic && !basis.Rules.LengthsCountSway ? Lengths(member, sectionOf, seismic: true) : lengths;
            var check = basis.Rules.Steel(section, lengths, rules);
            foreach (var loads in seismic ? Detailing.Demands(member, forces.Seismic(member)) : forces.Gravity(member))
            {
                foreach (var at in loads.Sections)
                {
                    var there = at.Cut is { } cut ? basis.Rules.Steel(cut.In(section.Shape).Of(section), lengths, rules) : check;
                    worst = Utilisation.Worse(worst, there.AtSection(at.Worst, isRod ? 0 : at.Compression, seismic));
                }

                worst = isRod ? worst : check.Stability(loads.Compression, loads.Strong, loads.Weak, seismic).Aggregate(worst, Utilisation.Worse);
            }
        }

        return Utilisation.Worst(worst, Detailing.Steel(member, sectionOf, isAlone), Detailing.Joints(member, HingesWith(sectionOf)));
    }
}
