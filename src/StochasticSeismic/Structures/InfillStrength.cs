namespace StochasticSeismic.Structures;

/// <summary>The ways in which a panel reaches its strength.</summary>
internal enum InfillMode
{
    DiagonalCracking,
    Sliding,
    CornerCrushing,
    CentreCrushing,
}

/// <summary>The equivalent strut of a panel, as in Hak et al. (2012), for a panel that carries no weight from above. docs/infills.md has the formulas.</summary>
internal sealed class InfillStrength
{
    /// <summary>On the forces at which a panel cracks or slides, after which friction lets it carry more. Fitted to the peak loads of infilled frames.</summary>
    public const double Overstrength = 2;

    /// <summary>The storey drift at a panel's greatest force: the median of those frames.</summary>
    public const double PeakDrift = 0.0089;

    /// <summary>That at which it is lost, in the proportion of O'Reilly's backbone for clay infills.</summary>
    public const double LostDrift = PeakDrift * 1.88 / 0.46;

    /// <summary>A soft panel peaks no sooner than at so many times the sway that its strength would take elastically.</summary>
    private const double LeastPeakSway = 1.25;

    /// <summary>Below this the formula's strut, between very stiff columns, would grow wider than its panel.</summary>
    private const double LeastLambda = 2;

    private const double PoissonRatio = 0.25;

    public InfillStrength(InfillPanel panel)
    {
        var (_, thickness, masonry) = panel.Infill;
        double diagonal = double.Hypot(panel.ClearLength, panel.ClearHeight), sin = panel.ClearHeight / diagonal, cos = panel.ClearLength / diagonal;
        double shearing = Math.Max(0, 1 / masonry.ShearModulus - 2 * PoissonRatio / masonry.ElasticModulus);
        double modulus = 1 / (Math.Pow(cos, 4) / masonry.HorizontalModulus + Math.Pow(sin, 4) / masonry.ElasticModulus + Math.Pow(sin * cos, 2) * shearing);

        // Stafford Smith's stiffness of the panel against its columns, lambda H.
        double lambda = Math.Max(LeastLambda, panel.Height * Math.Pow(modulus * thickness * 2 * sin * cos / (4 * panel.ColumnRigidity * panel.ClearHeight), 0.25));
        var (a, b) = lambda < 3.14 ? (1.3, -0.178) : lambda <= 7.85 ? (0.707, 0.01) : (0.47, 0.04);
        Width = diagonal * (a / lambda + b);
        (InfillMode Mode, double Stress)[] limits =
        [
            (InfillMode.DiagonalCracking, Overstrength * 0.6 * masonry.ShearStrength * diagonal / Width),
            (InfillMode.Sliding, Overstrength * (1.2 * sin + 0.45 * cos) * masonry.SlidingStrength * diagonal / Width),
            (InfillMode.CornerCrushing, 1.12 * masonry.CompressiveStrength * sin * cos / (a * Math.Pow(lambda, -0.12) + b * Math.Pow(lambda, 0.88))),
            (InfillMode.CentreCrushing, 1.16 * masonry.CompressiveStrength * sin / cos / (a + b * lambda)),
        ];
        (Mode, double stress) = limits.MinBy(limit => limit.Stress);
        Shear = stress * Width * thickness * cos;
        Stiffness = modulus * Width * thickness / diagonal * cos * cos;
        PeakSway = Math.Max(PeakDrift * panel.Height, LeastPeakSway * Shear / Stiffness);
        LostSway = PeakSway + (LostDrift - PeakDrift) * panel.Height;
    }

    /// <summary>Of the strut, in m.</summary>
    public double Width { get; }

    public InfillMode Mode { get; }

    /// <summary>The greatest level force, in N.</summary>
    public double Shear { get; }

    /// <summary>Against sway, in N/m.</summary>
    public double Stiffness { get; }

    /// <summary>In m.</summary>
    public double PeakSway { get; }

    public double LostSway { get; }

    /// <summary>The strut that gives a share of the panel's force at every sway, by virtual work.</summary>
    /// <param name="infill">The panel's number.</param>
    /// <param name="share">From 0 to 1.</param>
    /// <param name="gearing">The strut's shortening for a unit of sway.</param>
    public StrutLaw Strut(int infill, double share, double gearing) =>
        new(infill, share * Stiffness / (gearing * gearing), share * Shear / gearing, gearing * PeakSway, gearing * LostSway);
}
