using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>How a material's strength changes once it yields: <see cref="KinematicHardening"/> or <see cref="Sp16Diagram"/>.</summary>
public abstract record Hardening
{
    private protected Hardening()
    {
    }
}

/// <summary>A bilinear law whose elastic range keeps its width and moves with the stress.</summary>
/// <param name="Ratio">The slope after yield over Young's modulus, above 0 and up to 0.5.</param>
public sealed record KinematicHardening(double Ratio) : Hardening
{
    /// <summary>The slope after yield over Young's modulus.</summary>
    public double Ratio { get; } = Guard.Within(Ratio, 1e-12, 0.5);
}

/// <summary>
/// The stress-strain diagram of SP 16.13330.2017, table В.9: a proportional limit, a plateau, hardening to the tensile strength,
/// and softening. The strength follows the accumulated plastic strain, in tension and compression alike.
/// </summary>
public sealed record Sp16Diagram : Hardening
{
    /// <summary>Up to each yield stress: point A, and the strains and stresses of D, E and F, as multiples of those at yield. C is (1.7, 1).</summary>
    private static readonly (double UpTo, double A, double D, (double Strain, double Stress) E, (double Strain, double Stress) F)[] Rows =
    [
        (290e6, 0.8, 14, (141.6, 1.653), (251, 1.35)),
        (390e6, 0.8, 16, (88.3, 1.415), (153, 1.26)),
        (440e6, 0.9, 17, (67.1, 1.345), (115, 1.23)),
        (500e6, 0.9, 17, (49.6, 1.33), (87.2, 1.20)),
        (double.PositiveInfinity, 0.9, 18, (26.2, 1.16), (51.1, 1.10)),
    ];

    /// <summary>The corners A, C, D, E and F for a yield stress in Pa, as multiples of the yield strain and stress.</summary>
    public static IReadOnlyList<(double Strain, double Stress)> Points(double yieldStress)
    {
        var row = Rows.First(row => yieldStress <= row.UpTo);
        return [(row.A, row.A), (1.7, 1), (row.D, 1), row.E, row.F];
    }

    /// <summary>The strain at the tensile strength, as a multiple of the yield strain.</summary>
    internal static double UltimateStrain(double yieldStress) => Points(yieldStress)[3].Strain;
}
