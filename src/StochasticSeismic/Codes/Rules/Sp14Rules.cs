using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>SP 14.13330: working factors and detailing. It limits neither drift nor theta, and has no capacity design.</summary>
internal sealed class Sp14Rules(Sp14 code, Framing framing, DesignBrief brief) : BorrowedRules("SP 14.13330", framing, brief)
{
    /// <summary>A peak between those of two intensities takes the rules of the higher.</summary>
    private readonly int intensity = code.Peak > 2.001 ? 9 : code.Peak > 1.001 ? 8 : 7;

    public override IEnumerable<string> NotApplied => Those(
        (HasSteel && !Brief.SectionLimits, "SP 14.13330, 6.9: closed columns in steel moment frames, and the limits on their beams' webs and flanges; section_limits = true applies them"),
        (HasConcrete, "SP 14.13330, 6.7 and 6.8: the ties within joints, and the laps of bars"),
        (code.Rules.VerticalMassShare is null, "SP 14.13330, 5.4: vertical action on cantilevers and long spans"),
        (true, "SP 14.13330, 6.1: the limits on height and on the plan")).Concat(NotAppliedToMembers);

    public override IEnumerable<string> Unconfirmed => Those(
        (HasSteel, "SP 14.13330: m tr of 1.3 on the strength of steel, and up to 1.2 on its stability"),
        (HasSteel && Brief.SectionLimits, "SP 14.13330: the rules on the sections of steel moment frames"),
        (HasConcrete, "SP 14.13330: m tr of 1.2 on concrete, the factor on xi R, and the spacing of ties"),
        (Brief.GravityCases is not null, "SP 20.13330 and SP 14.13330: the factors on the kinds of load")).Concat(base.Unconfirmed);

    public override ISteelCheck Steel(Section section, EffectiveLengths lengths, MemberRules rules) => new Sp16Check(section, lengths, WithCurves(section, rules));

    public override ConcreteCheck Concrete(Section section, ReinforcedSection ends, ReinforcedSection span, Placement place, MemberRules rules, double period) =>
        new Sp63Check(section, ends, span, place, rules, intensity);

    public override SeismicDetailing Detailing(Quake quake) => Brief.SectionLimits ? new SectionLimits(quake) : new SeismicDetailing();

    private sealed class SectionLimits(Quake quake) : SeismicDetailing
    {
        private const string Clause = "SP 14.13330, 6.9";

        private readonly bool hasStoreys = quake.Framing.With(Role.Column).Any(column => quake.Framing.JointsOf(column, column.Start).Concat(quake.Framing.JointsOf(column, column.End)).Any(joint => joint.IsBetweenStoreys));

        /// <summary>An open column is over its limit whatever its size, and is reported at twice that.</summary>
        public override Utilisation Steel(Member member, Func<Member, Section> sectionOf, bool isAlone)
        {
            var section = sectionOf(member);
            if (section.Shape is not WideFlange shape || !quake.Framing.SpanOf(member).Ends.Any(end => quake.Framing.JointsOf(end.Member, end.Node).Any()))
            {
                return default;
            }

            double outstand = 0.25 * Math.Sqrt(section.Material.ElasticModulus / Sp16Check.DesignYield(section, quake.SteelOf(member, section).Rules));
            return quake.Framing.RoleOf(member) == Role.Column
                ? Utilisation.Limit(hasStoreys ? 2 : 0, Check.SectionClass, true, Clause + ", a closed section")
                : Utilisation.Limit(Math.Max(Plates.Web(shape) / 50, Plates.Outstand(shape) / outstand), Check.SectionClass, true, Clause);
        }
    }
}
