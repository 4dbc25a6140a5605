using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>What the checks of SP 16.13330.2017 need to know of a member beyond its section and its forces.</summary>
/// <param name="StrongCurve">For buckling in the plane of the depth.</param>
/// <param name="WeakCurve">For buckling across it.</param>
public sealed record MemberRules(BucklingCurve StrongCurve, BucklingCurve WeakCurve)
{
    /// <summary>Gamma c, the factor for working conditions. By default 1.</summary>
    public double ServiceFactor { get; init => field = Guard.Positive(value, nameof(ServiceFactor)); } = 1;

    /// <summary>Gamma m: the yield stress over Ry, for a material that has no grade. By default 1.025.</summary>
    public double MaterialFactor { get; init => field = Guard.Positive(value, nameof(MaterialFactor)); } = 1.025;

    /// <summary>m tr on strength in a seismic combination. By default 1.3.</summary>
    public double SeismicStrength { get; init => field = Guard.Positive(value, nameof(SeismicStrength)); } = 1.3;

    /// <summary>m tr on stability up to a slenderness of 20, from which it falls to 1 at 100. By default 1.2.</summary>
    public double SeismicStability { get; init => field = Guard.Positive(value, nameof(SeismicStability)); } = 1.2;

    /// <summary>Whether the strength of an I-section counts on limited yielding. By default it does not.</summary>
    public bool Plastic { get; init; }

    /// <summary>The most that yielding may add to a section modulus: 1.15 times the load factor. By default 1.15.</summary>
    public double PlasticCap { get; init => field = Guard.Positive(value, nameof(PlasticCap)); } = 1.15;

    /// <summary>A compressed column or brace may be as slender as this, less 60 times its utilisation. By default 180.</summary>
    public double SlendernessLimit { get; init => field = Guard.Within(value, 61, 1e6, nameof(SlendernessLimit)); } = 180;

    /// <summary>Mu in the plane of the depth and across it. By default they follow from the frame.</summary>
    public (double Strong, double Weak)? LengthFactors { get; init; }

    /// <summary>The spacing of restraints that the model does not show, such as a floor's, against buckling sideways, in m. By default there are none.</summary>
    public double? RestraintSpacing { get; init => field = Guard.Positive(value, nameof(RestraintSpacing)); }
}
