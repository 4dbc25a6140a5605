using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>How the peaks of several modes make one peak.</summary>
public enum ModeCombination
{
    /// <summary>The complete quadratic combination.</summary>
    Cqc,

    /// <summary>The square root of the sum of squares.</summary>
    Srss,

    /// <summary>SRSS, but neighbours whose periods are within 10 % add in full.</summary>
    Sp14,

    /// <summary>SRSS, with a tabulated correlation between neighbours whose periods are within 10 %.</summary>
    Dbn,

    /// <summary>SRSS if no two periods are within 10 %, and CQC otherwise.</summary>
    SrssOrCqc,
}

/// <summary>How the actions along different axes meet.</summary>
public enum DirectionCombination
{
    /// <summary>They do not: each is a case of its own.</summary>
    Separate,

    /// <summary>The square root of the sum of squares.</summary>
    Srss,

    /// <summary>Each in turn in full, with 30 % of the others.</summary>
    Thirty,
}

/// <summary>A code's rules for the response-spectrum method. The defaults serve a code whose own rules are not known.</summary>
public sealed record ModalRules
{
    /// <summary>The share of the mass that the modes must hold in each horizontal direction. By default 0.9.</summary>
    public double MassShare { get; init => field = Guard.Within(value, 0, 1, nameof(MassShare)); } = 0.9;

    /// <summary>The same for vertical action, which is left out unless this is set.</summary>
    public double? VerticalMassShare { get; init => field = value is { } share ? Guard.Within(share, 0, 1, nameof(VerticalMassShare)) : null; }

    /// <summary>Every mode with more than this share of the horizontal mass is taken too, if it is set.</summary>
    public double? SignificantShare { get; init => field = Guard.Positive(value, nameof(SignificantShare)); }

    /// <summary>The fewest modes in a horizontal direction whose first period is over 0.4 s. By default 1.</summary>
    public int LeastModes { get; init; } = 1;

    /// <summary>By default CQC.</summary>
    public ModeCombination Combination { get; init; }

    /// <summary>The damping ratio, for CQC and for the elastic spectrum of EN 1998-1. By default 0.05.</summary>
    public double Damping { get; init => field = Guard.Positive(value, nameof(Damping)); } = 0.05;

    /// <summary>By default separate.</summary>
    public DirectionCombination Directions { get; init; }

    /// <summary>The accidental eccentricity, as a share of a floor's size across the action. By default none.</summary>
    public double Eccentricity { get; init => field = Guard.Within(value, 0, 1, nameof(Eccentricity)); }

    /// <summary>The eccentricity applies only if the plan is longer or wider than this, in m. By default always.</summary>
    public double TorsionAbove { get; init => field = Guard.NotNegative(value, nameof(TorsionAbove)); }

    /// <summary>The irregularities up to which a storey is regular and moderately irregular. Without them storeys are not classed.</summary>
    public (double Regular, double Moderate)? RegularityLimits { get; init; }

    /// <summary>fvk is the slope times a storey's irregularity less the offset, kept from 1 to q. Without them it is 1.</summary>
    public (double Slope, double Offset)? Fvk { get; init; }
}
