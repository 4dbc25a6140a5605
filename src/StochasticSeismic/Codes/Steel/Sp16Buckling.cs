using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The stability coefficients of SP 16.13330.2017. A "reduced" slenderness is the slenderness times the root of Ry / E.</summary>
internal static class Sp16Buckling
{
    /// <summary>Phi, for axial compression.</summary>
    public static double Phi(double reduced, BucklingCurve curve)
    {
        var (alpha, beta, slender) = curve switch
        {
            BucklingCurve.A => (0.03, 0.06, 3.8),
            BucklingCurve.B => (0.04, 0.09, 4.4),
            BucklingCurve.C => (0.04, 0.14, 5.8),
            _ => throw new ArgumentOutOfRangeException(nameof(curve), curve, "The buckling curve must be A, B or C."),
        };
        if (reduced < 0.6 && curve != BucklingCurve.C)
        {
            return 1;
        }

        // The code's 0.5 (d - root) / L^2, in the form that holds at L = 0.
        double square = reduced * reduced, d = 9.87 * (1 - alpha + beta * reduced) + square;
        return Math.Min(19.74 / (d + Math.Sqrt(d * d - 39.48 * square)), reduced >= slender ? 7.6 / square : 1);
    }

    /// <summary>Eta, by which the shape of an I-section bent in the plane of its web raises the relative eccentricity m.</summary>
    public static double StrongEta(double flangeOverWeb, double m, double reduced) => m <= 5 && reduced <= 5
        ? ByFlange(flangeOverWeb, 1.45 - 0.05 * m - 0.01 * (5 - m) * reduced, 1.75 - 0.1 * m - 0.02 * (5 - m) * reduced, 1.9 - 0.1 * m - 0.02 * (6 - m) * reduced)
        : ByFlange(flangeOverWeb, 1.2, 1.25, reduced <= 5 ? 1.4 - 0.02 * reduced : 1.3);

    /// <summary>Eta for an I-section bent across its web.</summary>
    public static double WeakEta(double flangeOverWeb, double m, double reduced) => m <= 5 && reduced <= 5
        ? ByFlange(flangeOverWeb, 0.75 + 0.05 * m + 0.01 * (5 - m) * reduced, 0.5 + 0.1 * m + 0.02 * (5 - m) * reduced, 0.25 + 0.15 * m + 0.03 * (5 - m) * reduced)
        : 1;

    /// <summary>cx, the plastic reserve of an I-section bent in the plane of its web.</summary>
    public static double PlasticReserve(double flangeOverWeb) =>
        flangeOverWeb <= 1 ? ByFlange(flangeOverWeb, 1.19, 1.12, 1.07) : double.Lerp(1.07, 1.04, Math.Min(1, flangeOverWeb - 1));

    /// <summary>c, by which strong bending lowers the resistance to buckling out of its plane.</summary>
    public static double OutOfPlane(double m, double weakReduced, BucklingCurve weakCurve, double phiB)
    {
        double phiY = Phi(weakReduced, weakCurve), b = weakReduced <= 3.14 ? 1 : Math.Sqrt(Phi(3.14, weakCurve) / phiY);
        double Small(double mx) => Math.Min(1, b / (1 + (mx <= 1 ? 0.7 : 0.65 + 0.05 * mx) * mx));
        double Large(double mx) => 1 / (1 + mx * phiY / phiB);
        return Math.Max(0.3, m <= 5 ? Small(m) : m >= 10 ? Large(m) : double.Lerp(Small(5), Large(10), (m - 5) / 5));
    }

    /// <summary>Phi b of annex Ж, for lateral-torsional buckling of a rolled I-section over a length between restraints.</summary>
    /// <param name="shape">The section.</param>
    /// <param name="length">In m.</param>
    /// <param name="modulusOverStrength">E / Ry.</param>
    /// <param name="unrestrained">The load on a beam with no restraint in its span; null for two restraints or more.</param>
    public static double PhiB(WideFlange shape, double length, double modulusOverStrength, MomentFactors? unrestrained = null)
    {
        double span = Math.Pow(length / shape.Depth, 2), twist = shape.TorsionConstant / shape.WeakInertia * span, a = Math.Min(400, 1.54 * twist);
        double psi = unrestrained is var (c1, c2) ? c1 * (Math.Sqrt(0.95 * twist + 6.09 * c2 * c2 + 5.78) - 2.47 * c2)
            : a <= 40 ? 2.25 + 0.07 * a : 3.6 + 0.04 * a - 3.5e-5 * a * a;
        double elastic = psi * shape.WeakInertia / shape.StrongInertia / span * modulusOverStrength;
        return elastic <= 0.85 ? elastic : Math.Min(1, 0.68 + 0.21 * elastic);
    }

    /// <summary>Between the values for a flange of a quarter, a half and the whole of the web's area.</summary>
    private static double ByFlange(double ratio, double quarter, double half, double whole) =>
        ratio <= 0.5 ? double.Lerp(quarter, half, Math.Max(0, 4 * ratio - 1)) : double.Lerp(half, whole, Math.Min(1, 2 * ratio - 1));
}
