using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Multipliers that make one realisation's frame differ from the nominal one, each over the whole frame. All are 1 unless set.</summary>
public sealed record Variation
{
    /// <summary>The nominal frame.</summary>
    public static Variation None { get; } = new();

    /// <summary>On every yield stress.</summary>
    public double YieldStress { get; init => field = Guard.Positive(value, nameof(YieldStress)); } = 1;

    /// <summary>On every mass, and so on the weight.</summary>
    public double Mass { get; init => field = Guard.Positive(value, nameof(Mass)); } = 1;

    /// <summary>On the damping ratio.</summary>
    public double Damping { get; init => field = Guard.Positive(value, nameof(Damping)); } = 1;

    /// <summary>On every limit plastic strain.</summary>
    public double LimitStrain { get; init => field = Guard.Positive(value, nameof(LimitStrain)); } = 1;

    /// <summary>On every plastic deformation of tested steel and of concrete: those at which they harden, buckle, crush and crack.</summary>
    public double Ductility { get; init => field = Guard.Positive(value, nameof(Ductility)); } = 1;

    /// <summary>On the strength of all concrete. Its modulus stays.</summary>
    public double ConcreteStrength { get; init => field = Guard.Positive(value, nameof(ConcreteStrength)); } = 1;

    /// <summary>Whether the frame must settle anew under its weight.</summary>
    internal bool Unsettles => YieldStress != 1 || Mass != 1 || ConcreteStrength != 1;
}
