using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A channel. Its web stands along the member's web, and its flanges point along web x axis.</summary>
public sealed class Channel : OpenShape
{
    /// <summary>From the dimensions h, b, tw, tf and r, in metres.</summary>
    /// <param name="depth">The whole depth.</param>
    /// <param name="width">Of a flange, with the web.</param>
    /// <param name="webThickness">Of the web.</param>
    /// <param name="flangeThickness">Halfway between the web and the tip.</param>
    /// <param name="rootRadius">Of the fillets.</param>
    /// <param name="isMirrored">Whether the flanges point the other way.</param>
    /// <param name="flangeSlope">Of their inner faces, such as 0.08.</param>
    /// <param name="toeRadius">Of the inner edge of each tip.</param>
    public Channel(double depth, double width, double webThickness, double flangeThickness, double rootRadius = 0, bool isMirrored = false, double flangeSlope = 0, double toeRadius = 0)
        : base(depth, width, Draw(Guard.Positive(depth), new(Guard.Positive(webThickness), Guard.Positive(width), Guard.Positive(flangeThickness), flangeSlope, rootRadius, toeRadius), isMirrored))
    {
        (WebThickness, Thickness, RootRadius, IsMirrored, FlangeSlope, ToeRadius) = (webThickness, flangeThickness, rootRadius, isMirrored, flangeSlope, toeRadius);
        (StrongShearArea, WeakShearArea) = (depth * webThickness, 5.0 / 3 * width * flangeThickness);
        TorsionConstant = (2 * width * Math.Pow(flangeThickness, 3) + (depth - 2 * flangeThickness) * Math.Pow(webThickness, 3)) / 3;
    }

    /// <summary>In m.</summary>
    public double WebThickness { get; }

    /// <summary>Halfway between the web and the tip, in m.</summary>
    public double FlangeThickness => Thickness;

    /// <summary>In m.</summary>
    public double RootRadius { get; }

    /// <summary>In m.</summary>
    public double ToeRadius { get; }

    /// <summary>Of the inner faces of the flanges; zero if they are parallel.</summary>
    public double FlangeSlope { get; }

    /// <summary>Whether the flanges point against web x axis.</summary>
    public bool IsMirrored { get; }

    internal override (double Outstand, double? Web) PlateRatios => (Width / Thickness, (Depth - 2 * Thickness) / WebThickness);

    private static Drawing Draw(double depth, Flange flange, bool isMirrored)
    {
        var outline = Outline.Rounded([(0, 0, 0), .. flange.Within(depth / 2).Bottom, .. flange.Top(depth), (0, depth, 0)]);
        return new([isMirrored ? outline.Flipped() : outline], [(0, flange.AtRoot, true), (flange.AtRoot, depth - flange.AtRoot, false), (depth - flange.AtRoot, depth, true)]);
    }
}
