using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>All that the checks of SP 16.13330.2017 take from the type of a shape.</summary>
/// <param name="FlangeOverWeb">The area of one flange over that of the webs, Af / Aw. Zero for a shape with no flanges.</param>
/// <param name="StrongWall">The thickness that carries the shear of strong bending, in m.</param>
/// <param name="WeakWall">That for weak bending.</param>
/// <param name="HasPlasticReserve">Whether its strength may count on limited yielding.</param>
/// <param name="PhiB">For lateral-torsional buckling, from the length between restraints, E / Ry, and the load if the span has no restraint.</param>
/// <param name="WeakEta">Eta for weak bending, from the relative eccentricity and the reduced slenderness.</param>
internal sealed record Sp16Shape(
    double FlangeOverWeb, double StrongWall, double WeakWall, bool HasPlasticReserve, Func<double, double, MomentFactors?, double> PhiB, Func<double, double, double> WeakEta)
{
    /// <summary>cx and cy of a box, which has formulas of its own for two moments.</summary>
    public (double Strong, double Weak)? BoxReserves { get; private init; }

    public static Sp16Shape Of(Shape shape) => shape.Match(
        wideFlange: OfWideFlange,
        box: OfBox,
        pipe: pipe => Compact(0, 0, 2 * pipe.Thickness, 2 * pipe.Thickness),
        solid: solid => Compact(0, 0, solid.Area / solid.Depth, solid.Area / solid.Width));

    private static Sp16Shape OfWideFlange(WideFlange shape)
    {
        double flangeOverWeb = shape.Width * shape.FlangeThickness / ((shape.Depth - 2 * shape.FlangeThickness) * shape.WebThickness);
        return new(
            flangeOverWeb,
            shape.WebThickness,
            2 * shape.FlangeThickness,
            HasPlasticReserve: true,
            PhiB: (length, modulusOverStrength, load) => Sp16Buckling.PhiB(shape, length, modulusOverStrength, load),
            WeakEta: (m, reduced) => Sp16Buckling.WeakEta(flangeOverWeb, m, reduced));
    }

    /// <summary>In weak bending its webs and flanges change places.</summary>
    private static Sp16Shape OfBox(Box shape)
    {
        double flangeOverWeb = shape.Width / (2 * shape.Depth);
        return Compact(flangeOverWeb, 0.25 / flangeOverWeb, 2 * shape.Thickness, 2 * shape.Thickness) with
        {
            BoxReserves = (Sp16Buckling.PlasticReserve(flangeOverWeb), Sp16Buckling.PlasticReserve(0.25 / flangeOverWeb)),
        };
    }

    /// <summary>A closed or solid shape. It is taken not to buckle sideways, and has the eta of strong bending in both planes.</summary>
    private static Sp16Shape Compact(double flangeOverWeb, double weakFlangeOverWeb, double strongWall, double weakWall) => new(
        flangeOverWeb,
        strongWall,
        weakWall,
        HasPlasticReserve: false,
        PhiB: (_, _, _) => 1,
        WeakEta: (m, reduced) => Sp16Buckling.StrongEta(weakFlangeOverWeb, m, reduced));
}
