using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>How a material's strength changes once it yields: <see cref="KinematicHardening"/> or <see cref="Sp16Diagram"/>.</summary>
public abstract record Hardening
{
    private protected Hardening()
    {
    }

    /// <summary>The slope with which the elastic range moves after yield, over Young's modulus. Zero if it stays where it is.</summary>
    internal abstract double KinematicRatio { get; }

    /// <summary>Whether the strength ever rises above the yield stress as the strain grows.</summary>
    internal abstract bool Hardens { get; }

    /// <summary>Whether the strength ever falls as the strain grows.</summary>
    internal abstract bool Softens { get; }

    /// <summary>
    /// The diagram that the half-width of the elastic range follows, as multiples of the yield strain and stress.
    /// It starts at the proportional limit, and stays level past its last corner.
    /// </summary>
    internal abstract IReadOnlyList<(double Strain, double Stress)> IsotropicCorners(double yieldStress);

    /// <summary>The nearest law in OpenSees, for a modulus and a yield stress in Pa.</summary>
    internal abstract OpenSeesMaterial OpenSeesTwin(double elasticModulus, double yieldStress);
}

/// <summary>A bilinear law whose elastic range keeps its width and moves with the stress.</summary>
/// <param name="Ratio">The slope after yield over Young's modulus, above 0 and up to 0.5.</param>
public sealed record KinematicHardening(double Ratio) : Hardening
{
    /// <summary>The slope after yield over Young's modulus.</summary>
    public double Ratio { get; } = Guard.Within(Ratio, 1e-12, 0.5);

    internal override double KinematicRatio => Ratio;

    internal override bool Hardens => true;

    internal override bool Softens => false;

    internal override IReadOnlyList<(double Strain, double Stress)> IsotropicCorners(double yieldStress) => [(1, 1)];

    internal override OpenSeesMaterial OpenSeesTwin(double elasticModulus, double yieldStress) => new("Steel01", [yieldStress, elasticModulus, Ratio]);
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

    internal override double KinematicRatio => 0;

    internal override bool Hardens => true;

    internal override bool Softens => true;

    /// <summary>The corners A, C, D, E and F for a yield stress in Pa, as multiples of the yield strain and stress.</summary>
    public static IReadOnlyList<(double Strain, double Stress)> Points(double yieldStress)
    {
        var row = Rows.First(row => yieldStress <= row.UpTo);
        return [(row.A, row.A), (1.7, 1), (row.D, 1), row.E, row.F];
    }

    /// <summary>The strain at the tensile strength, as a multiple of the yield strain.</summary>
    internal static double UltimateStrain(double yieldStress) => Points(yieldStress)[3].Strain;

    internal override IReadOnlyList<(double Strain, double Stress)> IsotropicCorners(double yieldStress) => Points(yieldStress);

    internal override OpenSeesMaterial OpenSeesTwin(double elasticModulus, double yieldStress) => new(
        "MultiLinear",
        [.. Points(yieldStress).SkipLast(1).SelectMany(point => (double[])[point.Strain * yieldStress / elasticModulus, point.Stress * yieldStress])],
        "in the script the SP 16 diagram hardens kinematically, and does not soften");
}
