using MathNet.Numerics.RootFinding;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>A point in the plane of spectral displacement and acceleration.</summary>
/// <param name="Displacement">Sd, in m.</param>
/// <param name="Acceleration">Sa, in m/s2.</param>
public readonly record struct SpectralPoint(double Displacement, double Acceleration)
{
    /// <summary>Of the elastic oscillator whose line passes through it, in s.</summary>
    public double Period => Math.Tau * Math.Sqrt(Displacement / Acceleration);

    /// <summary>The point at a multiple of this displacement on the bilinear curve that yields here.</summary>
    internal SpectralPoint Stretched(double ductility) => new(ductility * Displacement, Math.Min(1, ductility) * Acceleration);
}

/// <summary>How a ductility mu lowers the strength that an oscillator needs, by a factor R.</summary>
public enum DuctilityRelation
{
    /// <summary>R is 1 up to 0.03 s, the root of 2 mu - 1 from 0.1 to 0.5 s, and mu above.</summary>
    NewmarkHall,

    /// <summary>R rises from 1 to mu at the corner period.</summary>
    VidicFajfar,
}

/// <summary>What an earthquake asks of an oscillator that yields.</summary>
/// <param name="Code">Gives the elastic spectrum.</param>
/// <param name="Relation">Reduces it.</param>
public sealed record Demand(SeismicCode Code, DuctilityRelation Relation)
{
    /// <summary>A multiplier on the spectrum. By default 1.</summary>
    public double Scale { get; init => field = Guard.Positive(value, nameof(Scale)); } = 1;

    /// <summary>In m/s2, at a period in s.</summary>
    public double Elastic(double period) => Scale * Code.ElasticAcceleration(period);

    /// <summary>R, for a ductility of 1 or more.</summary>
    public double Reduction(double ductility, double period) =>
        Relation == DuctilityRelation.VidicFajfar ? 1 + (ductility - 1) * (period < Code.CornerPeriod ? period / Code.CornerPeriod : 1)
        : period > 0.5 ? ductility
        : Math.Pow(2 * ductility - 1, Math.Clamp(Math.Log(period / 0.03) / Math.Log(0.1 / 0.03), 0, 1) / 2);

    /// <summary>The ductility that a reduction calls for. Up to 1 it is the reduction itself; it is infinite if no ductility is enough.</summary>
    public double Ductility(double reduction, double period)
    {
        const double Boundless = 1e6;
        return reduction <= 1 ? reduction
            : Reduction(Boundless, period) <= reduction ? double.PositiveInfinity
            : Bisection.FindRoot(ductility => Reduction(ductility, period) - reduction, 1, Boundless, 1e-12, 200);
    }

    /// <summary>The point at a period of the demand curve for a ductility.</summary>
    public SpectralPoint At(double ductility, double period)
    {
        double acceleration = Elastic(period) / Reduction(ductility, period);
        return new(ductility * acceleration * Math.Pow(period / Math.Tau, 2), acceleration);
    }
}
