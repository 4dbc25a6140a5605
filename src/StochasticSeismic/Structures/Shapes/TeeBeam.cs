using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A concrete beam with a flange at its top, towards local +z. Its axis is at its centroid. It cannot be of a steel that yields.</summary>
public sealed class TeeBeam : Shape
{
    /// <summary>From the whole depth, the web's width, and the flange's width and thickness, in metres.</summary>
    public TeeBeam(double depth, double webWidth, double flangeWidth, double flangeThickness)
        : base(depth, flangeWidth)
    {
        (WebWidth, FlangeThickness) = (Thickness = Guard.Positive(webWidth), Guard.Positive(flangeThickness));
        Require(flangeWidth > webWidth, nameof(flangeWidth), "the flange must be wider than the web");
        Require(flangeThickness < depth, nameof(flangeThickness), "the flange must be thinner than the whole depth");
        double overhang = flangeWidth - webWidth, web = webWidth * depth, wings = overhang * flangeThickness, lever = (depth - flangeThickness) / 2;
        Area = web + wings;
        Rise = wings * lever / Area;
        StrongInertia = (web * depth * depth + wings * flangeThickness * flangeThickness) / 12 + wings * lever * lever - Area * Rise * Rise;
        WeakInertia = (flangeThickness * Math.Pow(flangeWidth, 3) + (depth - flangeThickness) * Math.Pow(webWidth, 3)) / 12;
        WeakPlasticModulus = (flangeThickness * flangeWidth * flangeWidth + (depth - flangeThickness) * webWidth * webWidth) / 4;

        // The plastic axis halves the area, and lies so far below the top.
        double axis = flangeWidth * flangeThickness >= Area / 2 ? Area / 2 / flangeWidth : depth - Area / 2 / webWidth;
        double FirstMoment(double width, double to) => width * (axis * axis + (to - axis) * Math.Abs(to - axis)) / 2;
        StrongPlasticModulus = FirstMoment(webWidth, depth) + FirstMoment(overhang, flangeThickness);
        (StrongShearArea, WeakShearArea) = (5.0 / 6 * web, 5.0 / 6 * flangeWidth * flangeThickness);
        TorsionConstant = new SolidRectangle(depth, webWidth).TorsionConstant + new SolidRectangle(flangeThickness, overhang).TorsionConstant;
    }

    /// <summary>In m.</summary>
    public double WebWidth { get; }

    /// <summary>In m.</summary>
    public double FlangeThickness { get; }

    /// <summary>How far the centroid lies above the middle of the depth.</summary>
    internal double Rise { get; }

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => solid(this);

    private protected override IEnumerable<Fibre> Quadrant(int refinement) => throw new InvalidOperationException("A T-beam is not doubly symmetric, so it has no quadrant.");
}
