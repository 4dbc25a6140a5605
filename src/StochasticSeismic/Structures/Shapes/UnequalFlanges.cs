using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>An I-section whose two flanges differ. The top one lies towards the member's web.</summary>
public sealed class UnequalFlanges : OpenShape
{
    /// <summary>From the dimensions h, b, tw and tf of an I-section with the top flange, the width and thickness of the bottom flange, and r, in metres.</summary>
    public UnequalFlanges(double depth, double topWidth, double webThickness, double topThickness, double bottomWidth, double bottomThickness, double rootRadius = 0)
        : base(depth, Math.Max(topWidth, bottomWidth), Draw(
            Guard.Positive(depth),
            new(Guard.Positive(webThickness) / 2, Guard.Positive(topWidth) / 2, Guard.Positive(topThickness), RootRadius: rootRadius),
            new(webThickness / 2, Guard.Positive(bottomWidth) / 2, Guard.Positive(bottomThickness), RootRadius: rootRadius)))
    {
        (TopWidth, WebThickness, TopThickness, BottomWidth, BottomThickness, RootRadius) = (topWidth, webThickness, topThickness, bottomWidth, bottomThickness, rootRadius);
        Thickness = Math.Max(topThickness, bottomThickness);
        (StrongShearArea, WeakShearArea) = (depth * webThickness, 5.0 / 6 * (topWidth * topThickness + bottomWidth * bottomThickness));
        TorsionConstant = (topWidth * Math.Pow(topThickness, 3) + bottomWidth * Math.Pow(bottomThickness, 3) + WebDepth * Math.Pow(webThickness, 3)) / 3;
    }

    /// <summary>In m.</summary>
    public double TopWidth { get; }

    /// <summary>In m.</summary>
    public double TopThickness { get; }

    /// <summary>In m.</summary>
    public double BottomWidth { get; }

    /// <summary>In m.</summary>
    public double BottomThickness { get; }

    /// <summary>In m.</summary>
    public double WebThickness { get; }

    /// <summary>In m.</summary>
    public double RootRadius { get; }

    internal override (double Outstand, double? Web) PlateRatios => (Math.Max(TopWidth / TopThickness, BottomWidth / BottomThickness) / 2, WebDepth / WebThickness);

    private double WebDepth => Depth - TopThickness - BottomThickness;

    private static Drawing Draw(double depth, Flange top, Flange bottom) => new(
        [Outline.Symmetric([.. bottom.Within((depth + bottom.Thickness - top.Thickness) / 2).Bottom, .. top.Within((depth + top.Thickness - bottom.Thickness) / 2).Top(depth)])],
        [(0, bottom.Thickness, true), (bottom.Thickness, depth - top.Thickness, false), (depth - top.Thickness, depth, true)]);
}
