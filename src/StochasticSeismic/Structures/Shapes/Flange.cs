using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The part of a flange that stands out from one face of a web. Its inner face may slope.</summary>
/// <param name="Root">Where it leaves the web, along y.</param>
/// <param name="Tip">Where it ends.</param>
/// <param name="Thickness">Halfway between them.</param>
/// <param name="Slope">What its thickness loses over a unit of its width.</param>
/// <param name="RootRadius">Of its fillet.</param>
/// <param name="ToeRadius">Of the inner edge of its tip.</param>
internal readonly record struct Flange(double Root, double Tip, double Thickness, double Slope = 0, double RootRadius = 0, double ToeRadius = 0)
{
    public double AtRoot => Thickness + Slope * (Tip - Root) / 2;

    /// <summary>As the bottom flange, from its outer tip to its root.</summary>
    public (double Y, double Z, double Radius)[] Bottom => [(Tip, 0, 0), (Tip, AtTip, ToeRadius), (Root, AtRoot, RootRadius)];

    private double AtTip => 2 * Thickness - AtRoot;

    /// <summary>As the top flange of a section of some depth, from its root to its outer tip.</summary>
    public IEnumerable<(double Y, double Z, double Radius)> Top(double depth) => Bottom.Reverse().Select(corner => corner with { Z = depth - corner.Z });

    /// <summary>Itself, once it is known to fit within a height.</summary>
    /// <exception cref="ShapeException">It does not.</exception>
    public Flange Within(double height)
    {
        // Each arc takes this share of its radius from both sides of its corner.
        double tangent = Math.Tan(Math.PI / 4 - Math.Atan(Guard.NotNegative(Slope)) / 2);
        var (holds, parameter, cause) = Array.Find<(bool Holds, string, string)>(
            [
                (Tip > Root, "webThickness", "the web must be thinner than the flanges are wide"),
                (AtRoot < height, "flangeThickness", "flanges of this thickness leave no room for the web within the depth"),
                (AtTip > 0, "flangeSlope", "flanges of this slope come to an edge before their tips"),
                (tangent * Guard.NotNegative(RootRadius) <= Math.Min(Tip - Root, height - AtRoot), "rootRadius", "fillets of this radius do not fit between the flanges and the web"),
                (tangent * Guard.NotNegative(ToeRadius) <= Math.Min(AtTip, Tip - Root - tangent * RootRadius), "toeRadius", "toes of this radius do not fit the flanges"),
            ],
            rule => !rule.Holds);
        return holds || cause is null ? this : throw new ShapeException(cause, parameter);
    }
}
