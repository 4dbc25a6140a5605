using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The rotation that a unit shear of a panel zone gives something: in the panel's strong plane, and in its weak one.</summary>
internal readonly record struct ShearAxes(Vector3D Strong, Vector3D Weak);

/// <summary>
/// What lies between a joint and one end of a bar. Its geometry is that of a rigid arm. Whatever is elastic along it, a connection or the stub before a reduced section,
/// adds to the bar's flexibility, which is exact in a linear analysis and brings no joint that could shorten the step.
/// </summary>
/// <param name="Layout">Its lengths.</param>
/// <param name="Arm">From the joint to the bar's end, unloaded.</param>
internal sealed record BarEnd(EndLayout Layout, Vector3D Arm)
{
    /// <summary>A cut's flexibility is summed over so many slices.</summary>
    private const int CutSlices = 24;

    public static BarEnd Plain { get; } = new(EndLayout.Plain, default);

    /// <summary>The joint whose first two rotations are the shear strains of the panel zone at this end, if there is one.</summary>
    public int? Panel { get; init; }

    /// <summary>Of the arm.</summary>
    public ShearAxes ArmShear { get; init; }

    /// <summary>Of the bar's end.</summary>
    public ShearAxes EndShear { get; init; }

    public Connection? Connection => Layout.Connection;

    /// <summary>The connection's moment is the bar's at this end, plus this share of the sum of both end moments.</summary>
    public double Overhang(double length) => Layout.Stub / length;

    /// <summary>What it adds to the flexibility of a bar of some length, as that bar's end A.</summary>
    public BasicMatrix Flexibility(Section section, double length, double torsionConstant, double shearModulus)
    {
        var (_, shape, material) = section;
        static Bending Shear(double flexibility) => new(flexibility, flexibility, flexibility);
        double stub = Layout.Stub, sheared = stub / (shearModulus * length * length);
        var sum = new BasicMatrix(0, stub / (material.ShearModulus * torsionConstant), Shear(sheared / shape.StrongShearArea), Shear(sheared / shape.WeakShearArea));
        foreach (var (distance, slice) in Slices(section))
        {
            double far = distance / length, near = 1 + far;
            var moments = new Bending(near * near, near * far, far * far);
            sum += new BasicMatrix(slice.Axial, 0, slice.Strong * moments, slice.Weak * moments);
        }

        return sum;
    }

    /// <summary>The rotations that a unit force across the bar's end gives this end and the other, in each plane, as it passes along the stub to the joint.</summary>
    public (SectionScale Near, SectionScale Far) UnderShear(Section section, double length, double shearModulus)
    {
        double sheared = Layout.Stub / (shearModulus * length);
        SectionScale near = new(0, sheared / section.Shape.StrongShearArea, sheared / section.Shape.WeakShearArea), far = near;
        foreach (var (distance, slice) in Slices(section))
        {
            near += distance * (1 + distance / length) * slice;
            far += distance * distance / length * slice;
        }

        return (near, far);
    }

    /// <summary>Each with its distance from the bar's end toward the joint, and its flexibility.</summary>
    private IEnumerable<(double Distance, SectionScale Flexibility)> Slices(Section section)
    {
        if (Connection?.Stiffness is { } stiffness)
        {
            yield return (Layout.Stub, new(0, 1 / stiffness, 0));
        }

        if (Layout.Cut is not { } cut)
        {
            yield break;
        }

        // Gauss's two points are exact for the stub.
        SectionScale PerLength(Shape shape) => (section.Material.ElasticModulus * new SectionScale(shape.Area, shape.StrongInertia, shape.WeakInertia)).Inverse;
        var whole = PerLength(section.Shape);
        yield return ((0.5 - Math.Sqrt(1.0 / 12)) * Layout.Stub, Layout.Stub / 2 * whole);
        yield return ((0.5 + Math.Sqrt(1.0 / 12)) * Layout.Stub, Layout.Stub / 2 * whole);
        for (int i = 0; i < CutSlices; i++)
        {
            double distance = ((i + 0.5) / CutSlices - 0.5) * cut.Length;
            yield return (distance, cut.Length / CutSlices * (PerLength((cut with { Depth = cut.DepthAt(distance) }).Of(section).Shape) + -1 * whole));
        }
    }
}
