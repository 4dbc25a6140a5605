using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The members are checked by SP 16.13330 and SP 63.13330, with no working factor for the earthquake unless the user states one.</summary>
/// <param name="name">Of the seismic code.</param>
/// <param name="framing">Of the frame.</param>
/// <param name="brief">What the user has stated.</param>
internal class BorrowedRules(string name, Framing framing, DesignBrief brief) : SeismicRules(framing, brief)
{
    public override (string Steel, string Concrete) MemberCodes => ("SP 16.13330.2017", "SP 63.13330.2018");

    public override double GravityFactor => 1 / 0.9;

    public override SwayLimit? DriftLimit => null;

    public override SwayLimit? ThetaLimit => null;

    public override IEnumerable<string> NotApplied => Those(
        (true, $"{name}: its own codes for members; SP 16.13330 and SP 63.13330 stand in for them"),
        (true, $"{name}: its working factors in an earthquake, which are not known here; they are 1 unless the study states them"),
        (DriftLimit is null, $"{name}: any limit on drift, which is not known here; the study may state drift_limit"),
        (ThetaLimit is null, $"{name}: any rule for second-order effects"),
        (true, $"{name}: its detailing and any capacity design")).Concat(NotAppliedToMembers);

    public override IEnumerable<string> Unconfirmed => Those(
        (HasSteel, "SP 16.13330: the limit on an I-section's outstand, and those on the webs and flanges of beams and on pipes"),
        (HasConcrete, "SP 63.13330: the least bars, the spacing of ties, the accidental eccentricity and the form of eta"));

    protected IEnumerable<string> NotAppliedToMembers => Those(
        (HasSteel, "SP 16.13330, 14 and 15: connections, panel zones and column bases"),
        (HasSteel, "SP 16.13330, 9.2.5: the cap c max; 8.2.1: bending with shear in a web; 9.4.2: the higher limits of bent webs"),
        (HasConcrete, "SP 63.13330, 8.1.35 to 8.1.52: moments on inclined sections, torsion and punching; 8.2: cracks; 10.3: anchorage and laps"),
        (true, "SP 20.13330: wind, patterns of imposed load, and deflections"));

    public override ISteelCheck Steel(Section section, EffectiveLengths lengths, MemberRules rules) =>
        new Sp16Check(section, lengths, WithCurves(section, rules) with { SeismicStrength = rules.StatedStrength ?? 1, SeismicStability = rules.StatedStability ?? 1 });

    public override ConcreteCheck Concrete(Section section, ReinforcedSection ends, ReinforcedSection span, Placement place, MemberRules rules, double period) =>
        new Sp63Check(section, ends, span, place, rules, null);

    public override SeismicDetailing Detailing(Quake quake) => new();

    protected static MemberRules WithCurves(Section section, MemberRules rules) =>
        rules.HasCurves ? rules : throw new FrameException($"the section \"{section.Name}\" needs its buckling curves, from table 7 of SP 16.13330", section);
}

/// <summary>DBN V.1.1-12:2014.</summary>
internal sealed class Dbn2014Rules(Framing framing, DesignBrief brief) : BorrowedRules("DBN V.1.1-12", framing, brief)
{
    /// <summary>Only the row for steel frames is known.</summary>
    public override SwayLimit? DriftLimit => HasConcrete ? null : new(0.012, "DBN V.1.1-12, table 6.8");
}

/// <summary>SP RK 2.03-30-2017.</summary>
internal sealed class SpRk2017Rules(Framing framing, DesignBrief brief) : BorrowedRules("SP RK 2.03-30", framing, brief)
{
    /// <summary>The drift under the design forces is within h e / q, so the elastic drift is within e.</summary>
    public override SwayLimit DriftLimit => new(
        Partitions switch { NonStructural.Brittle => 0.01, NonStructural.Ductile => 0.015, NonStructural.Separated => 0.02, _ => throw new InvalidOperationException() },
        "SP RK 2.03-30, 7.11");

    public override SwayLimit ThetaLimit => new(Brief.ThetaLimit ?? AmplifiedTheta, "SP RK 2.03-30, 7.12");

    public override IEnumerable<string> Unconfirmed => base.Unconfirmed.Prepend("SP RK 2.03-30: the limit on drift, and the rule for theta");
}
