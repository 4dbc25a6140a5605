using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>The shape that every code gives its dynamic factor: a rise, a plateau, a power-law decay and a floor.</summary>
public sealed record BetaCurve
{
    /// <summary>The factor at a period of zero, if the curve rises at all. By default 1.</summary>
    public double Start { get; init => field = Guard.Positive(value, nameof(Start)); } = 1;

    /// <summary>The period at which the plateau begins, in s. By default 0: there is no rising branch.</summary>
    public double Rise { get; init => field = Guard.NotNegative(value, nameof(Rise)); }

    /// <summary>By default 2.5.</summary>
    public double Plateau { get; init => field = Guard.Positive(value, nameof(Plateau)); } = 2.5;

    /// <summary>The period at which the plateau ends, in s.</summary>
    public required double Corner { get; init => field = Guard.Positive(value, nameof(Corner)); }

    /// <summary>Past the corner the factor falls as the period to this power. By default 1.</summary>
    public double Decay { get; init => field = Guard.NotNegative(value, nameof(Decay)); } = 1;

    /// <summary>The period past which it falls by one more power, in s, if there is one.</summary>
    public double? SecondCorner { get; init => field = Guard.Positive(value, nameof(SecondCorner)); }

    /// <summary>The least factor past the corner. By default 0.</summary>
    public double Floor { get; init => field = Guard.NotNegative(value, nameof(Floor)); }

    /// <summary>The falling branch at the corner over the plateau. It is 1 unless a code has rounded its coefficients.</summary>
    internal double Step { get; init; } = 1;

    /// <summary>The factor at a period in s.</summary>
    public double At(double period) =>
        Guard.NotNegative(period) < Rise ? double.Lerp(Start, Plateau, period / Rise)
        : period <= Corner ? Plateau
        : Math.Max(Floor, Plateau * Math.Min(1, Step * Math.Pow(Corner / period, Decay)) * Math.Min(1, SecondCorner / period ?? 1));
}
