using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>The types of section that have a column curve, from the most favourable.</summary>
public enum BucklingCurve
{
    /// <summary>Type a.</summary>
    A,

    /// <summary>Type b.</summary>
    B,

    /// <summary>Type c.</summary>
    C,
}

/// <summary>What the checks need to know of a member beyond its section and its forces.</summary>
/// <param name="StrongCurve">For buckling in the plane of the depth.</param>
/// <param name="WeakCurve">For buckling across it.</param>
public sealed record MemberRules(BucklingCurve StrongCurve, BucklingCurve WeakCurve)
{
    /// <summary>For EN 1993-1-1, whose table 6.2 then gives the curves, and for concrete. SP 16.13330 refuses it.</summary>
    public static MemberRules WithoutCurves { get; } = new(BucklingCurve.C, BucklingCurve.C) { HasCurves = false };

    /// <summary>Gamma c of SP 16.13330, or the product of SP 63.13330's gamma b: the factor for working conditions. By default 1.</summary>
    public double ServiceFactor { get; init => field = Guard.Positive(value, nameof(ServiceFactor)); } = 1;

    /// <summary>Gamma m: the yield stress over Ry, for a material that has no grade. By default 1.025.</summary>
    public double MaterialFactor { get; init => field = Guard.Positive(value, nameof(MaterialFactor)); } = 1.025;

    /// <summary>m tr on the strength of steel in a seismic combination. By default SP 14.13330's 1.3, which no other code takes unless it is set.</summary>
    public double SeismicStrength { get => StatedStrength ?? 1.3; init => StatedStrength = Guard.Positive(value, nameof(SeismicStrength)); }

    /// <summary>m tr on stability up to a slenderness of 20, from which it falls to 1 at 100. By default 1.2, likewise.</summary>
    public double SeismicStability { get => StatedStability ?? 1.2; init => StatedStability = Guard.Positive(value, nameof(SeismicStability)); }

    /// <summary>m tr on the normal sections of concrete. By default 1.2 under SP 14.13330, and otherwise 1.</summary>
    public double? SeismicConcrete { get; init => field = Guard.Positive(value, nameof(SeismicConcrete)); }

    /// <summary>Rs or fyd of the longitudinal bars, in Pa. By default that of their class.</summary>
    public double? BarStrength { get; init => field = Guard.Positive(value, nameof(BarStrength)); }

    /// <summary>Gamma M0 and gamma M1 of EN 1993-1-1. By default 1.</summary>
    public double PartialFactor { get; init => field = Guard.Positive(value, nameof(PartialFactor)); } = 1;

    /// <summary>Whether the strength of an I-section counts on limited yielding. By default it does not.</summary>
    public bool Plastic { get; init; }

    /// <summary>The most that yielding may add to a section modulus: 1.15 times the load factor. By default 1.15.</summary>
    public double PlasticCap { get; init => field = Guard.Positive(value, nameof(PlasticCap)); } = 1.15;

    /// <summary>A compressed column or brace may be as slender as this, less 60 times its utilisation. By default 180.</summary>
    public double SlendernessLimit { get; init => field = Guard.Within(value, 61, 1e6, nameof(SlendernessLimit)); } = 180;

    /// <summary>Mu in the plane of the depth and across it. By default they follow from the frame.</summary>
    public (double Strong, double Weak)? LengthFactors { get; init; }

    /// <summary>The spacing of restraints that the model does not show, such as a floor's, against buckling sideways, in m. By default that of the member's section, if any.</summary>
    public double? RestraintSpacing { get; init => field = Guard.Positive(value, nameof(RestraintSpacing)); }

    internal bool HasCurves { get; init; } = true;

    internal double? StatedStrength { get; private init; }

    internal double? StatedStability { get; private init; }
}
