using System.Globalization;
using MathNet.Numerics.Interpolation;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The strengths that the codes give concrete and bars, in Pa. A class of the other code, or a measured strength, is converted through the cube strength.</summary>
internal static class ConcreteStrengths
{
    /// <summary>The classes of SP 63.13330, and their Rb, Rbt and Eb in MPa: tables 6.8 and 6.11.</summary>
    private static readonly double[] Classes = [15, 20, 25, 30, 35, 40, 45, 50, 55, 60];

    private static readonly LinearSpline
        Rb = LinearSpline.InterpolateSorted(Classes, [8.5, 11.5, 14.5, 17, 19.5, 22, 25, 27.5, 30, 33]),
        Rbt = LinearSpline.InterpolateSorted(Classes, [0.75, 0.9, 1.05, 1.15, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8]),
        Eb = LinearSpline.InterpolateSorted(Classes, [24e3, 27.5e3, 30e3, 32.5e3, 34.5e3, 36e3, 37e3, 38e3, 39e3, 39.5e3]);

    /// <summary>Whether it is from B15 to B60, or C12/15 to C50/60, for which the rules here hold.</summary>
    public static bool AreKnownFor(Material concrete) => Cube(concrete) is >= 15 and <= 62.5;

    public static (double Compression, double Tension, double Modulus) Russian(Material concrete)
    {
        double cube = Math.Min(Classes[^1], Cube(concrete));
        return (1e6 * Rb.Interpolate(cube), 1e6 * Rbt.Interpolate(cube), 1e6 * Eb.Interpolate(cube));
    }

    /// <summary>fck.</summary>
    public static double Cylinder(Material concrete) => concrete.Class?.Name[0] == 'B' ? 0.8e6 * Cube(concrete) : concrete.CompressiveStrength!.Value - 8e6;

    /// <summary>fyk or Rsn. A class has it in its name, and any other steel's fy is taken for it.</summary>
    public static double Nominal(Material bars) => bars.Class is { } known ? 1e6 * Number(known.Name[1..4]) : bars.YieldStress!.Value;

    /// <summary>In MPa. A measured strength is a mean, 8 MPa above fck.</summary>
    private static double Cube(Material concrete) => concrete.Class is { } known ? Number(known.Name[^2..]) : (concrete.CompressiveStrength!.Value / 1e6 - 8) / 0.8;

    private static double Number(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);
}
