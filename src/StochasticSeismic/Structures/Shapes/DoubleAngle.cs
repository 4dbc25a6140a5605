using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Two like angles back to back, which act as one section. Their legs h stand along the member's web, and their legs b make a flange at the top.</summary>
public sealed class DoubleAngle : OpenShape
{
    /// <summary>From the sizes of one angle and the gap between the two, in metres. Its whole <see cref="Shape.Width"/> is both legs b and the gap.</summary>
    /// <param name="depth">The leg h.</param>
    /// <param name="legWidth">The leg b.</param>
    /// <param name="thickness">Of the legs.</param>
    /// <param name="gap">Between the backs. It may be zero.</param>
    /// <param name="rootRadius">Of each fillet.</param>
    /// <param name="toeRadius">Of the inner edge of each toe.</param>
    public DoubleAngle(double depth, double legWidth, double thickness, double gap, double rootRadius = 0, double toeRadius = 0)
        : base(depth, 2 * legWidth + gap, Draw(depth, legWidth, thickness, Guard.NotNegative(gap), rootRadius, toeRadius))
    {
        (LegWidth, Thickness, Gap, RootRadius, ToeRadius) = (legWidth, thickness, gap, rootRadius, toeRadius);
        (StrongShearArea, WeakShearArea) = (5.0 / 3 * depth * thickness, 5.0 / 3 * legWidth * thickness);
        TorsionConstant = 2 * (depth + legWidth - thickness) * Math.Pow(thickness, 3) / 3;
    }

    /// <summary>The leg b of one angle, in m.</summary>
    public double LegWidth { get; }

    /// <summary>In m.</summary>
    public double Gap { get; }

    /// <summary>In m.</summary>
    public double RootRadius { get; }

    /// <summary>In m.</summary>
    public double ToeRadius { get; }

    internal override (double Outstand, double? Web) PlateRatios => (Math.Max(Depth, LegWidth) / Thickness, null);

    private static Drawing Draw(double depth, double legWidth, double thickness, double gap, double rootRadius, double toeRadius)
    {
        var left = Angle.OutlineOf(depth, legWidth, thickness, rootRadius, toeRadius).Moved(point => (-gap / 2 - point.Y, depth - point.Z));
        return new([left, left.Flipped()], [(0, depth - thickness, false), (depth - thickness, depth, true)]);
    }
}
