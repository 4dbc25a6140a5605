using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>An angle. Its leg h stands along the member's web, and its leg b lies at the bottom and points along web x axis. It bends about its principal axes: "weak" is the minor one.</summary>
public sealed class Angle : OpenShape
{
    /// <summary>From the legs h and b, the thickness t, and the radii of the root and of the toes, in metres.</summary>
    /// <param name="depth">The leg h.</param>
    /// <param name="width">The leg b.</param>
    /// <param name="thickness">Of both legs.</param>
    /// <param name="rootRadius">Of the fillet between them.</param>
    /// <param name="isMirrored">Whether leg b points the other way.</param>
    /// <param name="toeRadius">Of the inner edge of each toe.</param>
    public Angle(double depth, double width, double thickness, double rootRadius = 0, bool isMirrored = false, double toeRadius = 0)
        : base(depth, width, Draw(depth, width, thickness, rootRadius, isMirrored, toeRadius))
    {
        (Thickness, RootRadius, IsMirrored, ToeRadius) = (thickness, rootRadius, isMirrored, toeRadius);
        double upright = Math.Pow(Math.Cos(PrincipalAngle), 2);
        StrongShearArea = 5.0 / 6 * thickness * double.Lerp(width, depth, upright);
        WeakShearArea = 5.0 / 6 * thickness * double.Lerp(depth, width, upright);
        TorsionConstant = (depth + width - thickness) * Math.Pow(thickness, 3) / 3;
    }

    /// <summary>In m.</summary>
    public double RootRadius { get; }

    /// <summary>In m.</summary>
    public double ToeRadius { get; }

    /// <summary>Whether leg b points against web x axis.</summary>
    public bool IsMirrored { get; }

    internal override (double Outstand, double? Web) PlateRatios => (Math.Max(Depth, Width) / Thickness, null);

    /// <summary>With its heel at the origin.</summary>
    internal static Outline OutlineOf(double depth, double width, double thickness, double rootRadius, double toeRadius)
    {
        double h = Guard.Positive(depth), b = Guard.Positive(width), t = Guard.Positive(thickness), r = Guard.NotNegative(rootRadius), toe = Guard.NotNegative(toeRadius);
        Require(2 * t <= Math.Min(h, b), nameof(thickness), "each leg must be at least twice as long as it is thick");
        Require(r <= Math.Min(h, b) - t, nameof(rootRadius), "a fillet of this radius does not fit between the legs");
        Require(toe <= Math.Min(t, Math.Min(h, b) - t - r), nameof(toeRadius), "toes of this radius do not fit the legs");
        return Outline.Rounded((0, 0, 0), (b, 0, 0), (b, t, toe), (t, t, r), (t, h, toe), (0, h, 0));
    }

    private static Drawing Draw(double depth, double width, double thickness, double rootRadius, bool isMirrored, double toeRadius)
    {
        var outline = OutlineOf(depth, width, thickness, rootRadius, toeRadius);
        return new([isMirrored ? outline.Flipped() : outline], [(0, thickness, true), (thickness, depth, false)], IsSkew: true);
    }
}
