namespace StochasticSeismic.Codes;

/// <summary>The checks that a member must pass.</summary>
public enum Check
{
    /// <summary>Axial force with bending, at a section.</summary>
    Strength,

    /// <summary>Shear, at a section.</summary>
    Shear,

    /// <summary>Buckling under the axial force alone.</summary>
    Buckling,

    /// <summary>Stability in the plane of a moment.</summary>
    InPlane,

    /// <summary>Stability out of the plane of the strong moment.</summary>
    OutOfPlane,

    /// <summary>Stability under both moments.</summary>
    Biaxial,

    /// <summary>Lateral-torsional buckling of a beam.</summary>
    LateralTorsional,

    /// <summary>The limit on the slenderness of a compressed column or brace.</summary>
    Slenderness,

    /// <summary>The limit on storey drift.</summary>
    Drift,

    /// <summary>The limit on the width of a steel plate over its thickness.</summary>
    LocalBuckling,

    /// <summary>The class, type or proportions of section that a seismic code asks for.</summary>
    SectionClass,

    /// <summary>The limit on a storey's stability index, theta.</summary>
    SecondOrder,

    /// <summary>The columns at a joint must be stronger than its beams.</summary>
    StrongColumn,

    /// <summary>The limit on the axial force in a member that is meant to yield.</summary>
    AxialLoad,

    /// <summary>The shear that comes when both ends of a member have yielded.</summary>
    CapacityShear,

    /// <summary>The braces of all storeys must have a like reserve of strength.</summary>
    BraceOverstrength,

    /// <summary>A storey's braces must resist both senses of sway alike.</summary>
    BraceBalance,

    /// <summary>The least and the most longitudinal bars.</summary>
    Reinforcement,

    /// <summary>The size and spacing of ties.</summary>
    Ties,

    /// <summary>The confinement of a column's core.</summary>
    Confinement,
}

/// <summary>How much of a resistance is used.</summary>
/// <param name="Ratio">1 is all of it.</param>
/// <param name="Check">Which.</param>
/// <param name="Seismic">Whether in a seismic combination, or under gravity alone.</param>
public readonly record struct Utilisation(double Ratio, Check Check, bool Seismic)
{
    /// <summary>A resistance that has run out altogether is reported as used this many times over.</summary>
    private const double Exhausted = 99;

    internal Utilisation(double ratio, Check check, bool seismic, string clause)
        : this(ratio is >= 0 and < Exhausted ? ratio : Exhausted, check, seismic) => Clause = clause;

    /// <summary>The code and the clause, such as "EN 1993-1-1, 6.3.1".</summary>
    public string? Clause { get; init; }

    /// <summary>The first, unless the second is greater by more than rounding.</summary>
    internal static Utilisation Worse(Utilisation a, Utilisation b) => b.Ratio > a.Ratio * (1 + 1e-9) || a.Clause is null ? b : a;

    /// <summary>A rule of proportion or of detailing. It is no use of a resistance, so it counts only where it is broken.</summary>
    internal static Utilisation Limit(double ratio, Check check, bool seismic, string clause) => ratio <= 1 + 1e-9 ? default : new(ratio, check, seismic, clause);

    /// <summary>The worst of several.</summary>
    internal static Utilisation Worst(params ReadOnlySpan<Utilisation> uses)
    {
        Utilisation worst = default;
        foreach (var use in uses)
        {
            worst = Worse(worst, use);
        }

        return worst;
    }
}
