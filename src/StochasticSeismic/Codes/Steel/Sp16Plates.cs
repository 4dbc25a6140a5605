using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The local stability of webs, flanges and walls by SP 16.13330.2017. Every slenderness here is reduced: times the root of Ry / E.</summary>
/// <param name="Root">The root of Ry / E.</param>
/// <param name="Slenderness">The member's greater one; null if it is bent like a beam.</param>
/// <param name="Strong">Its slenderness and its relative eccentricity m in the plane of the depth.</param>
/// <param name="Weak">Likewise across it.</param>
/// <param name="Stress">The greatest in a flange, over the resistance.</param>
internal readonly record struct Sp16Plates(double Root, double? Slenderness, (double Reduced, double M) Strong, (double Reduced, double M) Weak, double Stress)
{
    /// <summary>Clause 8.5.1: a more slender web of a beam needs stiffeners and a check of its panels.</summary>
    private const double BeamWeb = 3.5;

    /// <summary>Table 9.</summary>
    public static double WebLimit(double slenderness) => slenderness <= 2 ? 1.3 + 0.15 * slenderness * slenderness : Math.Min(2.3, 1.2 + 0.35 * slenderness);

    /// <summary>Table 9.</summary>
    public static double WallLimit(double slenderness) => Math.Clamp(1 + 0.2 * slenderness, 1.2, 1.6);

    /// <summary>The worst plate over its limit, and the area that the plates lose, in m2.</summary>
    public (double Ratio, double LostArea) Of(Shape shape)
    {
        var plates = this;
        return shape.Match(plates.OfWideFlange, plates.OfBox, pipe => (plates.OfPipe(pipe), 0.0), _ => (0.0, 0.0));
    }

    private (double, double) OfWideFlange(WideFlange shape)
    {
        double web = Root * Plates.Web(shape), outstand = Root * Plates.Outstand(shape);
        if (Slenderness is not { } member)
        {
            return (Math.Max(web / BeamWeb, outstand / BeamFlange(0.5)), 0);
        }

        // Formula 34: up to twice its limit a web may buckle, and only a part of it then counts.
        double limit = WebLimit(member), kept = limit - (web / limit - 1) * (limit - 1.2 - 0.15 * Math.Min(member, 3.5));
        double flange = Flange(0.36 + 0.1 * Math.Clamp(member, 0.8, 4), 1.5, 0.7, Strong, BeamFlange(0.5));
        return (Math.Max(web / (2 * limit), outstand / flange), Lost(web, limit, kept, shape.WebThickness));
    }

    private (double, double) OfBox(Box shape)
    {
        var (deep, wide) = (OfWall(shape, shape.Depth, Weak), OfWall(shape, shape.Width, Strong));
        return (Math.Max(deep.Ratio, wide.Ratio), 2 * (deep.Lost + wide.Lost));
    }

    /// <summary>A wall, with the plane of bending in which it is a flange.</summary>
    private (double Ratio, double Lost) OfWall(Box shape, double size, (double Reduced, double M) plane)
    {
        double wall = Root * Plates.Wall(shape, size);
        if (Slenderness is not { } member)
        {
            return (wall / (plane.M >= 0.1 * Math.Max(Strong.M, Weak.M) ? Math.Min(BeamWeb, BeamFlange(1.5)) : BeamWeb), 0);
        }

        // Formula 35. A flange of a bent member may not count on it.
        double limit = WallLimit(member), kept = limit - (wall / limit - 1) * (limit - 2.9 - 0.2 * Math.Min(member, 2.3) + 0.7 * wall);
        double allowed = plane.M < 1 ? 2 * limit : Math.Min(2 * limit, Flange(limit, 5.3, 1.3, plane, BeamFlange(1.5)));
        return (wall / allowed, Lost(wall, limit, kept, shape.Thickness));
    }

    /// <summary>Clause 11.2.2: r / t up to pi / 2 times the root of E / Ry.</summary>
    private double OfPipe(Pipe pipe) => Stress == 0 ? 0 : Root * (pipe.Depth - pipe.Thickness) / (2 * pipe.Thickness) / (Math.PI / 2);

    /// <summary>Clause 8.5.18.</summary>
    private double BeamFlange(double factor) => factor / Math.Sqrt(Math.Max(Stress, 1e-4));

    /// <summary>Table 23: the axial limit falls as m grows to 5, and then runs straight to a beam's at 20.</summary>
    private static double Flange(double axial, double constant, double slope, (double Reduced, double M) plane, double ofBeam) =>
        double.Lerp(axial - 0.01 * (constant + slope * Math.Clamp(plane.Reduced, 0.8, 4)) * Math.Min(plane.M, 5), ofBeam, Math.Clamp((plane.M - 5) / 15, 0, 1));

    private double Lost(double plate, double limit, double kept, double thickness) => plate <= limit ? 0 : Math.Clamp(plate - kept, 0, 0.9 * plate) / Root * thickness * thickness;
}
