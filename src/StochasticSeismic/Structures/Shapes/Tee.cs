using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A steel tee, with its flange at the top, towards the member's web. A concrete one is a <see cref="TeeBeam"/>.</summary>
public sealed class Tee : OpenShape
{
    /// <summary>From the dimensions h, b, tw, tf and r, in metres.</summary>
    public Tee(double depth, double width, double webThickness, double flangeThickness, double rootRadius = 0)
        : base(depth, width, Draw(Guard.Positive(depth), new(Guard.Positive(webThickness) / 2, Guard.Positive(width) / 2, Guard.Positive(flangeThickness), RootRadius: rootRadius)))
    {
        (WebThickness, Thickness, RootRadius) = (webThickness, flangeThickness, rootRadius);
        (StrongShearArea, WeakShearArea) = (5.0 / 6 * depth * webThickness, 5.0 / 6 * width * flangeThickness);
        TorsionConstant = (width * Math.Pow(flangeThickness, 3) + (depth - flangeThickness) * Math.Pow(webThickness, 3)) / 3;
    }

    /// <summary>Of the stem, in m.</summary>
    public double WebThickness { get; }

    /// <summary>In m.</summary>
    public double FlangeThickness => Thickness;

    /// <summary>In m.</summary>
    public double RootRadius { get; }

    internal override (double Outstand, double? Web) PlateRatios => (Math.Max(Width / (2 * Thickness), (Depth - Thickness) / WebThickness), null);

    private static Drawing Draw(double depth, Flange flange) =>
        new([Outline.Symmetric([(flange.Root, 0, 0), .. flange.Within(depth).Top(depth)])], [(0, depth - flange.Thickness, false), (depth - flange.Thickness, depth, true)]);
}
