using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A rigid-plastic deformation in series with a bar in statics: a connection that turns, or a shear crack that slips.</summary>
internal abstract class Slider(Bar bar, double[] direction)
{
    /// <summary>The bar's deformations that a unit of it gives. Their product with the forces is the force on it.</summary>
    public double[] Direction => direction;

    /// <summary>Of the elastic bar against it.</summary>
    public double Stiffness { get; } = direction.Dot(bar.Stiffness.Times(direction));

    /// <summary>The size of its limit, for tolerances.</summary>
    public abstract double Scale { get; }

    /// <summary>What is committed.</summary>
    public double Plastic { get; private set; }

    /// <summary>What the last response adds to that.</summary>
    public double Flow { get; set; }

    public bool IsAtLimit { get; set; }

    /// <summary>The forces between which it stays put, after its <see cref="Flow"/>, with their slopes.</summary>
    public abstract (Dual Lower, Dual Upper) Limits { get; }

    public virtual void Commit() => (Plastic, Flow) = (Plastic + Flow, 0);
}

/// <summary>The plastic rotation of the connection at end 0 or 1.</summary>
internal sealed class ConnectionSlider(Bar bar, int side) : Slider(bar, DirectionOf(bar, side))
{
    /// <summary>An ideally plastic connection hardens by this share of the bar's stiffness, so that a mechanism still has one solution.</summary>
    private const double Trace = 1e-7;

    private readonly Structures.Connection connection = (side == 0 ? bar.EndA : bar.EndB).Connection!;

    public int Side { get; } = side;

    public override double Scale => connection.YieldMoment!.Value;

    public override (Dual Lower, Dual Upper) Limits => (Centre - Scale, Centre + Scale);

    private Dual Centre => Math.Max(connection.PlasticModulus, Trace * Stiffness) * new Dual(Plastic + Flow, 1);

    public static double[] DirectionOf(Bar bar, int side)
    {
        double overhang = (side == 0 ? bar.EndA : bar.EndB).Overhang(bar.Length);
        return [0, 0, overhang + 1 - side, overhang + side, 0, 0];
    }
}

/// <summary>The slip of a concrete bar's shear crack in plane 0 (strong) or 1 (weak). Its history lies in the bar's memory.</summary>
internal sealed class ShearSlider(Bar bar, PlasticBar material, int plane) : Slider(bar, plane == 0 ? [0, 0, 1, 1, 0, 0] : [0, 0, 0, 0, 1, 1])
{
    public override double Scale => material.Marks(plane).Slip.Strength.Value;

    public override (Dual Lower, Dual Upper) Limits
    {
        get
        {
            var slip = material.Marks(plane).Slip;
            slip.Slide(new(Flow, 1), material.Concrete!.Shear[plane], default);
            return (slip.Lower, slip.Upper);
        }
    }

    public override void Commit()
    {
        material.Marks(plane).Slip.Slide(Flow, material.Concrete!.Shear[plane], default);
        base.Commit();
    }
}
