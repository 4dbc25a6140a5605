using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>The target displacement of the N2 method, as in annex B of EN 1998-1, from a pushover curve.</summary>
public sealed class N2Target
{
    /// <summary>The curve is made bilinear with the same energy up to its peak, where the mechanism is taken to form.</summary>
    /// <param name="curve">From the origin.</param>
    /// <param name="mass">m*: the sum of m phi, in kg, with phi = 1 at the control node.</param>
    /// <param name="participation">Gamma: that over the sum of m phi^2.</param>
    /// <param name="demand">Gives the elastic spectrum and its corner. The method has its own relation of R to mu.</param>
    public N2Target(IReadOnlyList<PushoverPoint> curve, double mass, double participation, Demand demand)
    {
        Curve = [.. curve.Select(point => new SpectralPoint(point.Displacement / Guard.Positive(participation), point.BaseShear / (participation * Guard.Positive(mass))))];
        double strength = Guard.Positive(Curve.Select(point => point.Acceleration).DefaultIfEmpty().Max(), nameof(curve));
        SpectralPoint[] rising = [.. Curve.Take(1 + Curve.TakeWhile(point => point.Acceleration < strength).Count())];
        double energy = rising.Zip(rising.Skip(1), (a, b) => (a.Acceleration + b.Acceleration) / 2 * (b.Displacement - a.Displacement)).Sum();
        Yield = new(2 * (rising[^1].Displacement - energy / strength), strength);

        double reduction = demand.Elastic(Yield.Period) / strength;
        Ductility = Math.Min(3 * reduction, (demand with { Relation = DuctilityRelation.VidicFajfar }).Ductility(reduction, Yield.Period));
        RoofDisplacement = participation * Performance.Displacement;
    }

    /// <summary>The pushover curve of the equivalent oscillator.</summary>
    public IReadOnlyList<SpectralPoint> Curve { get; }

    /// <summary>The corner of the bilinear curve. Its period is T*.</summary>
    public SpectralPoint Yield { get; }

    /// <summary>The target over the displacement at yield.</summary>
    public double Ductility { get; }

    /// <summary>The target, on the bilinear curve.</summary>
    public SpectralPoint Performance => Yield.Stretched(Ductility);

    /// <summary>The target for the control node, in m.</summary>
    public double RoofDisplacement { get; }

    /// <summary>Whether the pushover got as far as the target.</summary>
    public bool IsReached => Curve.Max(point => point.Displacement) >= Performance.Displacement;
}
