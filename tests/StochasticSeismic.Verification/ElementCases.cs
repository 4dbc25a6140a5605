using static StochasticSeismic.Structures.Freedoms;
using static StochasticSeismic.Verification.MeshSketch;

namespace StochasticSeismic.Verification;

/// <summary>The usual tests of a shell or a solid. Their data and answers are from memory.</summary>
internal static class ElementCases
{
    private const Freedoms MirrorX = X | RY | RZ, MirrorY = Y | RX | RZ, MirrorZ = Z | RX | RY;

    public static Case[] All =>
    [
        new("Scordelis-Lo roof", "MacNeal and Harder", 0.02, () => Both("sag of the edge, 16 x 16 on a quarter", 0.3024, triangles => Roof(16, triangles))),
        new("Pinched cylinder", "Flügge", 0.02, () => Both("under the load, 1e-5, 32 x 32 on an eighth", 1.8248, triangles => 1e5 * Cylinder(32, triangles))),
        new("Pinched hemisphere with a hole", "MacNeal and Harder", 0.02, () => Both("under the load, 32 x 32 on a quarter", 0.094, triangles => Hemisphere(32, triangles))),
        new("Twisted beam", "MacNeal and Harder", 0.02, () => [.. Both("tip along the width, 1e-3, 12 x 2", 5.424, triangles => Twisted(Vector3D.UnitZ, triangles)), .. Both("tip across, 1e-3", 1.754, triangles => Twisted(Vector3D.UnitY, triangles))]),
        new("Cook's membrane", "Cook", 0.02, () => Both("middle of the tip, 32 x 32", 23.96, triangles => Cook(32, triangles))),
        new("Clamped plate, span / t = 10,000", "Timoshenko; closed form", 0.01, () => Both("sag, q a^4 / 1000 D, 32 x 32", 1.26532, triangles => Clamped(32, 1e-4, triangles))),
        new("Cantilever of solids", "MacNeal and Harder", 0.02, () => [new("tip, 12 x 1 x 1", 0.1081, SolidCantilever())]),
        new("Thick tube of solids, nu = 0.499", "Lamé; closed form", 0.01, () => [ThickTube()]),
    ];

    public static double Roof(int count, bool triangles)
    {
        static Vector3D Map(double s, double t) => new(25 * s, 25 * double.SinPi(t * 40 / 180), 25 * double.CosPi(t * 40 / 180));
        return -new MeshSketch { IsTriangles = triangles }.Sheet(count, count, Map, new(0, [], 0.25, Elastic(4.32e8, 0)) { Force = new(0, 0, -90) })
            .Fix(at => Is(at.X, 0), MirrorX).Fix(at => Is(at.Y, 0), MirrorY).Fix(at => Is(at.X, 25), Y | Z).Moved(Map(0, 1)).Z;
    }

    public static double Cylinder(int count, bool triangles)
    {
        static Vector3D Map(double s, double t) => new(300 * s, 300 * double.SinPi(t / 2), 300 * double.CosPi(t / 2));
        return -new MeshSketch { IsTriangles = triangles }.Sheet(count, count, Map, 3, Elastic(3e6, 0.3)).Load(Map(0, 0), new(0, 0, -0.25))
            .Fix(at => Is(at.X, 0), MirrorX).Fix(at => Is(at.Y, 0), MirrorY).Fix(at => Is(at.Z, 0), MirrorZ).Fix(at => Is(at.X, 300), Y | Z | RX).Moved(Map(0, 0)).Z;
    }

    public static double Hemisphere(int count, bool triangles)
    {
        static Vector3D Map(double s, double t) => 10 * new Vector3D(double.CosPi(s / 2) * double.CosPi(0.4 * t), double.SinPi(s / 2) * double.CosPi(0.4 * t), double.SinPi(0.4 * t));
        return new MeshSketch { IsTriangles = triangles }.Sheet(count, count, Map, 0.04, Elastic(6.825e7, 0.3)).Load(Map(0, 0), new(1, 0, 0)).Load(Map(1, 0), new(0, -1, 0))
            .Fix(at => Is(at.X, 0), MirrorX).Fix(at => Is(at.Y, 0), MirrorY).Fix(at => Is(at.X, 10), Z).Moved(Map(0, 0)).X;
    }

    public static double Cook(int count, bool triangles)
    {
        static Vector3D Map(double s, double t) => new(48 * s, 44 * s + t * (44 - 28 * s), 0);
        return new MeshSketch { IsTriangles = triangles }.Sheet(count, count, Map, 1, Elastic(1, 1.0 / 3)).Fix(at => Is(at.X, 0), Freedoms.All).Spread(count, t => Map(1, t), new(0, 1, 0)).Moved(Map(1, 0.5)).Y;
    }

    /// <summary>The sag of a square of unit side, over q / 1000 D.</summary>
    public static double Clamped(int count, double thickness, bool triangles) =>
        -1000 * new MeshSketch { IsTriangles = triangles }.Sheet(count, count, (s, t) => new(s, t, 0), new(0, [], thickness, Elastic(12 * 0.91 / Math.Pow(thickness, 3), 0.3)) { Pressure = 1 })
            .Fix(at => Is(at.X * (1 - at.X) * at.Y * (1 - at.Y), 0), Freedoms.All).Moved(new(0.5, 0.5, 0)).Z;

    private static Figure[] Both(string quantity, double reference, Func<bool, double> ours) => [new(quantity, reference, ours(false)), new("the same, of triangles", reference, ours(true))];

    private static double Twisted(Vector3D load, bool triangles)
    {
        static Vector3D Map(double s, double t) => new(12 * s, 1.1 * (t - 0.5) * double.CosPi(s / 2), 1.1 * (t - 0.5) * double.SinPi(s / 2));
        return 1000 * new MeshSketch { IsTriangles = triangles }.Sheet(12, 2, Map, 0.32, Elastic(29e6, 0.22)).Fix(at => Is(at.X, 0), Freedoms.All).Spread(2, t => Map(1, t), load).Moved(Map(1, 0.5)).Dot(load);
    }

    private static double SolidCantilever() => new MeshSketch().Block((12, 1, 1), (i, j, k) => new(0.5 * i, 0.2 * j, 0.1 * k), Elastic(1e7, 0.3)).Fix(at => Is(at.X, 0), Translations)
        .Spread(1, t => new(6, 0.2 * t, 0), new(0, 0.5, 0)).Spread(1, t => new(6, 0.2 * t, 0.1), new(0, 0.5, 0)).Moved(new(6, 0, 0)).Y;

    /// <summary>A quarter, in plane strain, of radii 3 and 9, under a unit pressure inside.</summary>
    private static Figure ThickTube()
    {
        const double Nu = 0.499;
        static Vector3D Map(int i, int j, int k) => new Vector3D(0, 0, k) + 3 * Math.Pow(3, i / 10.0) * new Vector3D(double.CosPi(j / 24.0), double.SinPi(j / 24.0), 0);
        var tube = new MeshSketch().Block((10, 12, 1), Map, Elastic(1000, Nu)).Fix(_ => true, Z).Fix(at => Is(at.X, 0), X).Fix(at => Is(at.Y, 0), Y);
        for (int n = 0; n < 24; n++)
        {
            var (from, to) = (Map(0, n / 2, n % 2), Map(0, n / 2 + 1, n % 2));
            tube.Spread(1, t => from + t * (to - from), 0.5 * (to - from).Cross(Vector3D.UnitZ));
        }

        return new("widening of the bore, 1e-3, 10 x 12", (1 + Nu) * 9 / 72 * (27 + (1 - 2 * Nu) * 3), 1000 * tube.Moved(new(3, 0, 0)).X);
    }
}
