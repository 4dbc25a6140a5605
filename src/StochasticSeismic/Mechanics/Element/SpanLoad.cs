using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A load along a bar, reduced to what its ends need to know.</summary>
/// <param name="AtA">The part that a simple support at A would carry.</param>
/// <param name="AtB">Likewise at B.</param>
/// <param name="SlopeA">E I times the slope that it gives a simply supported bar at A.</param>
/// <param name="SlopeB">Likewise at B.</param>
internal readonly record struct SpanLoad(Vector3D AtA, Vector3D AtB, Vector3D SlopeA, Vector3D SlopeB)
{
    /// <summary>Gauss's three points on 0 to 1, which are exact for a linear load times a cubic influence line.</summary>
    private static readonly (double At, double Weight)[] Gauss = [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    /// <summary>What lies on the bar's arm at A.</summary>
    public ArmLoad OnArmA { get; init; }

    /// <summary>Likewise at B.</summary>
    public ArmLoad OnArmB { get; init; }

    /// <summary>The moments about the bar's axis that its ends must hold.</summary>
    public (Vector3D A, Vector3D B) Torques { get; init; }

    /// <summary>The sum of the moments on it. Those across it shear it along its whole length.</summary>
    public Vector3D Couple { get; init; }

    public static SpanLoad operator +(SpanLoad a, SpanLoad b) =>
        new(a.AtA + b.AtA, a.AtB + b.AtB, a.SlopeA + b.SlopeA, a.SlopeB + b.SlopeB)
        {
            OnArmA = a.OnArmA + b.OnArmA,
            OnArmB = a.OnArmB + b.OnArmB,
            Torques = (a.Torques.A + b.Torques.A, a.Torques.B + b.Torques.B),
            Couple = a.Couple + b.Couple,
        };

    public static SpanLoad operator *(double s, SpanLoad a) =>
        new(s * a.AtA, s * a.AtB, s * a.SlopeA, s * a.SlopeB) { OnArmA = s * a.OnArmA, OnArmB = s * a.OnArmB, Torques = (s * a.Torques.A, s * a.Torques.B), Couple = s * a.Couple };

    /// <summary>Of an intensity laid out as a line load is, on piece number <paramref name="piece"/> (from 0) of a member's equal pieces.</summary>
    public static SpanLoad Of(Vector3D intensity, LineLoad layout, int piece, int pieces, double length)
    {
        double start = layout.From.Position * pieces - piece, end = layout.To.Position * pieces - piece;
        double from = Math.Max(0, start), to = Math.Min(1, end);
        SpanLoad sum = default;
        foreach (var (at, weight) in to > from ? Gauss : [])
        {
            double x = from + at * (to - from), bend = length * length / 6 * x * (1 - x);
            var force = weight * (to - from) * length * double.Lerp(layout.From.Factor, layout.To.Factor, (x - start) / (end - start)) * intensity;
            sum += new SpanLoad((1 - x) * force, x * force, bend * (2 - x) * force, -bend * (1 + x) * force);
        }

        return sum;
    }

    /// <summary>Of a force and a moment at a share x of a bar's chord. A moment across the bar is the limit of two opposite forces, so its terms are the derivatives of a force's.</summary>
    public static SpanLoad OfPoint(Vector3D force, Vector3D moment, double x, Vector3D chord)
    {
        double length = chord.Length, bend = length * length / 6 * x * (1 - x);
        Vector3D pair = moment.Cross(chord.Unit), torque = moment.Dot(chord.Unit) * chord.Unit;
        return new(
            (1 - x) * force - 1 / length * pair,
            x * force + 1 / length * pair,
            bend * (2 - x) * force + length / 6 * (2 - 6 * x + 3 * x * x) * pair,
            -bend * (1 + x) * force - length / 6 * (1 - 3 * x * x) * pair)
        {
            Torques = ((1 - x) * torque, x * torque),
            Couple = moment,
        };
    }

    /// <summary>With what an end cannot hold, along the axis or about it, passed to the other end.</summary>
    public SpanLoad Released(Pins pins, Vector3D axis)
    {
        Vector3D Passed(Release release, Vector3D atA, Vector3D atB) => pins.A.HasFlag(release) ? atA.Dot(axis) * axis : pins.B.HasFlag(release) ? -atB.Dot(axis) * axis : default;
        Vector3D force = Passed(Release.Axial, AtA, AtB), torque = Passed(Release.Torsion, Torques.A, Torques.B);
        return pins.Slides || pins.Spins ? this with { AtA = AtA - force, AtB = AtB + force, Torques = (Torques.A - torque, Torques.B + torque) } : this;
    }

    /// <summary>The deformations that it gives the bar when its ends are free to turn, in the order of <see cref="BasicVector{T}"/>.</summary>
    public double[] Deformation(Bar bar)
    {
        var (_, shape, material) = bar.Section;
        Vector3D strong = -1 / (material.ElasticModulus * shape.StrongInertia * bar.Cracking.Strong) * bar.Web;
        Vector3D weak = 1 / (material.ElasticModulus * shape.WeakInertia * bar.Cracking.Weak) * bar.Web.Cross(bar.Axis);
        double[] own = [0, 0, SlopeA.Dot(strong), SlopeB.Dot(strong), SlopeA.Dot(weak), SlopeB.Dot(weak)];
        if (Couple != default)
        {
            var (strongShear, weakShear) = bar.ShearFlexibility;
            double ofStrong = strongShear * Couple.Dot(bar.Web.Cross(bar.Axis)), ofWeak = weakShear * Couple.Dot(bar.Web);
            own.Add(1, [0, 0, ofStrong, ofStrong, ofWeak, ofWeak]);
        }

        return bar.HasArms ? own.Plus(1, bar.StubDeformation(AtA + OnArmA.OnStub(bar.EndA), AtB + OnArmB.OnStub(bar.EndB))) : own;
    }
}

/// <summary>A load along an arm, shared between its two ends by the lever rule.</summary>
internal readonly record struct ArmLoad(Vector3D AtJoint, Vector3D AtTip)
{
    public Vector3D Whole => AtJoint + AtTip;

    public static ArmLoad operator +(ArmLoad a, ArmLoad b) => new(a.AtJoint + b.AtJoint, a.AtTip + b.AtTip);

    public static ArmLoad operator *(double s, ArmLoad a) => new(s * a.AtJoint, s * a.AtTip);

    /// <summary>Of an intensity laid out as a line load is, on an arm of some length whose ends stand at these shares of its member.</summary>
    public static ArmLoad Of(Vector3D intensity, LineLoad layout, (double Joint, double Tip) arm, double length)
    {
        var load = length > 0 ? SpanLoad.Of(intensity, layout.Over((Math.Min(arm.Joint, arm.Tip), Math.Max(arm.Joint, arm.Tip))), 0, 1, length) : default;
        return arm.Joint < arm.Tip ? new(load.AtA, load.AtB) : new(load.AtB, load.AtA);
    }

    /// <summary>The force at the tip that bends the root of the stub as much as an even load on the stub does.</summary>
    public Vector3D OnStub(BarEnd end) => end.Layout.Stub == 0 ? default : end.Layout.Stub / end.Layout.Reach * AtTip;
}
