using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>EN 1998-1:2004 with its recommended values, over EN 1993-1-1 and EN 1992-1-1.</summary>
internal sealed class En1998Rules : SeismicRules
{
    /// <summary>Up to this q a structure is of low ductility, and needs no detailing for it.</summary>
    private const double LowDuctility = 1.5;

    private readonly En1998 code;
    private readonly Bracing bracing;

    /// <exception cref="FrameException">A brace meets a column between the floors, and q is over 1.5.</exception>
    public En1998Rules(En1998 code, Framing framing, DesignBrief brief)
        : base(framing, brief)
    {
        (this.code, bracing) = (code, new(framing));
        if (IsDissipative && Array.Find(bracing.Braces, brace => bracing.TypeOf(brace) == BraceType.K) is { } brace)
        {
            throw new FrameException(Invariant($"member {brace.Id} is a brace that meets a column where no beam does. EN 1998-1, 6.3.1 allows such K bracing only with q up to 1.5"), brace);
        }
    }

    public override (string Steel, string Concrete) MemberCodes => ("EN 1993-1-1", "EN 1992-1-1");

    public override double GravityFactor => 1.35;

    /// <summary>Nu dr is within a share of the height, and dr is q times the drift under the design forces.</summary>
    public override SwayLimit DriftLimit => new(
        Partitions switch { NonStructural.Brittle => 0.005, NonStructural.Ductile => 0.0075, NonStructural.Separated => 0.01, _ => throw new InvalidOperationException() } / Brief.DamageFactor,
        "EN 1998-1, 4.4.3.2");

    public override SwayLimit ThetaLimit => new(Brief.ThetaLimit ?? AmplifiedTheta, "EN 1998-1, 4.4.2.2");

    /// <summary>EN 1993-1-1, 5.2.2(7): the factor for theta stands for the sway.</summary>
    public override bool LengthsCountSway => false;

    public override IEnumerable<string> NotApplied => Those(
        (true, "EN 1998-1, 4.2.3, 5.2.2.2 and 6.3.2: the limits on q by system and regularity; q is taken as stated"),
        (ThetaLimit.Value > AmplifiedTheta, "EN 1998-1, 4.4.2.2: a second-order analysis for a theta over 0.2; the factor 1 / (1 - theta) is used there too"),
        (HasSteel, "EN 1998-1, 6.5.5 and 6.6.4: connections; 6.6.3(6): panel zones; 6.6.2(5): restraints at the hinges of beams"),
        (HasSteel && bracing.Braces.Length > 0, "EN 1998-1, 6.8: links; every brace is taken as concentric"),
        (HasSteel, "EN 1993-1-1, 5.3.2: sway imperfections; 6.2.7: torsion. Flanges of class 4 are refused, not reduced"),
        (HasConcrete && Q > 3.9 + 1e-9, "EN 1998-1, 5.5: the rules of high ductility, which a concrete frame with q over 3.9 needs; those of medium ductility are applied"),
        (HasConcrete, "EN 1998-1, 5.4.3.3 and 5.6: the ties within joints, anchorage and laps; 5.4.3.1.1(3): the bars of the slab"),
        (HasConcrete, "EN 1992-1-1, 5.8.4: creep; 6.3 and 6.4: torsion and punching; 7: cracks"),
        (Framing.Frame.Infills.Count > 0, "EN 1998-1, 4.3.6 and 5.9: the further rules for frames with infills"),
        (code.Rules.VerticalMassShare is null, "EN 1998-1, 4.3.3.5.2: vertical action on cantilevers and long spans"),
        (true, "EN 1998-1, 4.4.2.5 to 4.4.2.7: diaphragms, foundations and seismic joints"),
        (true, "EN 1990 and EN 1991: wind, patterns of imposed load, and deflections"));

    public override IEnumerable<string> Unconfirmed => Those(
        (true, "EN 1998-1: the bounds 0.1, 0.2 and 0.3 on theta, and that the roof's joints need no strong columns"),
        (HasSteel, "EN 1993-1-1: the classes, the interaction formulas, and the strengths of the grades"),
        (HasSteel && IsDissipative, "EN 1998-1: gamma ov, Omega, the classes for each q, and the limits on a beam's axial force and shear"),
        (HasSteel && IsDissipative && bracing.Braces.Length > 0, "EN 1998-1, 6.7: all the rules for braces"),
        (HasConcrete, "EN 1992-1-1: the second-order and biaxial rules, and the spacing of ties. EN 1998-1: the least confinement, and the factor for bars of class B"),
        (Brief.GravityCases is not null, "EN 1990: the factors on the kinds of load"));

    private double Q => 1 / code.K1;

    private bool IsDissipative => Q > LowDuctility + 1e-9;

    public override Frame Analysed(Frame frame) => IsDissipative ? bracing.WithoutStruts(frame) : frame;

    public override ISteelCheck Steel(Section section, EffectiveLengths lengths, MemberRules rules) => new En1993Check(section, lengths, rules);

    /// <summary>Mu phi is from formulas 5.4 and 5.5.</summary>
    public override ConcreteCheck Concrete(Section section, ReinforcedSection ends, ReinforcedSection span, Placement place, MemberRules rules, double period) =>
        new En1992Check(section, ends, span, place, rules, IsDissipative ? 1 + 2 * (Q - 1) * Math.Max(1, code.CornerPeriod / period) : null);

    public override SeismicDetailing Detailing(Quake quake) => IsDissipative ? new En1998Detailing(quake, bracing, Q, Brief.MaterialOverstrength) : new StrongColumns(quake);
}
