using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A load spread along a bar, reduced to what its ends need to know.</summary>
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

    public static SpanLoad operator +(SpanLoad a, SpanLoad b) =>
        new(a.AtA + b.AtA, a.AtB + b.AtB, a.SlopeA + b.SlopeA, a.SlopeB + b.SlopeB) { OnArmA = a.OnArmA + b.OnArmA, OnArmB = a.OnArmB + b.OnArmB };

    public static SpanLoad operator *(double s, SpanLoad a) => new(s * a.AtA, s * a.AtB, s * a.SlopeA, s * a.SlopeB) { OnArmA = s * a.OnArmA, OnArmB = s * a.OnArmB };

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

    /// <summary>The deformations that it gives the bar when its ends are free to turn, in the order of <see cref="BasicVector{T}"/>.</summary>
    public double[] Deformation(Bar bar)
    {
        var (_, shape, material) = bar.Member.Section;
        Vector3D strong = -1 / (material.ElasticModulus * shape.StrongInertia * bar.Cracking.Strong) * bar.Web;
        Vector3D weak = 1 / (material.ElasticModulus * shape.WeakInertia * bar.Cracking.Weak) * bar.Web.Cross(bar.Axis);
        double[] own = [0, 0, SlopeA.Dot(strong), SlopeB.Dot(strong), SlopeA.Dot(weak), SlopeB.Dot(weak)];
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
