namespace StochasticSeismic.Structures;

/// <summary>The law of a pair of fibres that carry no tension, Eq. (13.3).</summary>
/// <param name="Y">Of the one at +y.</param>
/// <param name="Z">Of both.</param>
/// <param name="Strength">The greatest force of one, in N.</param>
/// <param name="Peak">The shortening at that force, in m.</param>
/// <param name="Decay">The further shortening that takes half of what it can lose, in m.</param>
/// <param name="Unloading">That which takes half of its stiffness.</param>
/// <param name="Residual">The share of its strength that it never loses.</param>
internal readonly record struct CrushingPair(double Y, double Z, double Strength, double Peak, double Decay, double Unloading, double Residual)
{
    /// <summary>Of one, at first.</summary>
    public double Stiffness => 2 * Strength / Peak;
}

/// <summary>The law of one hinge of reinforced concrete, worked out from its section, its ties and its lengths: Eq. (13.2) and Eq. (13.4).</summary>
internal sealed class ConcreteHinge
{
    /// <summary>The tensile strength over the yield stress, for bars that do not state it.</summary>
    public const double UsualReserve = 1.35;

    /// <summary>The share of its decay at which a core has failed. It has then lost a fifth of its strength.</summary>
    private const double Crushed = 1.0 / 3;

    /// <summary>The share of its strength that a crushed core keeps (Kent and Park 1971).</summary>
    private const double Residual = 0.2;

    /// <param name="concrete">The member's.</param>
    /// <param name="cage">Its section at the hinge.</param>
    /// <param name="constants">The fitted ones.</param>
    /// <param name="length">The length over which inelastic elongation becomes strain.</param>
    /// <param name="slice">The length whose elastic flexibility it has. Null at a member's end, where that is all of it, and the bars slip.</param>
    public ConcreteHinge(Material concrete, Cage cage, ConcreteConstants constants, double length, double? slice = null)
    {
        var steel = cage.Steel.Steel;
        double strength = concrete.CompressiveStrength!.Value, yieldStress = steel.YieldStress!.Value, brittleness = Math.Pow(strength / 30e6, constants.StrengthExponent);
        CrushingPair Law(ConcretePatch patch)
        {
            double pressure = patch.Pressure / strength ?? 0;
            double peak = strength * (patch.Pressure is null ? Math.Pow(Math.Max(1, strength / 40e6), constants.CoverExponent) : 1 + constants.Confinement * pressure);
            double decay = patch.Pressure is null ? constants.CoverDecay : constants.CoreDecay + constants.ConfinedDecay * pressure;
            double strain = 2 * peak / concrete.ElasticModulus;
            return new(patch.Pair.Y, patch.Pair.Z, peak * patch.Pair.Area, strain * (slice ?? length), brittleness * decay * length, constants.Unloading * strain * length, patch.Pressure is null ? 0 : Residual);
        }

        (Cage, Length, Concrete) = (cage, length, Array.ConvertAll(cage.Concrete, Law));
        var core = Law(new(default, cage.Pressure));
        Crushing = core.Peak + Crushed * core.Decay;

        double anchorage = slice is null ? constants.Penetration * cage.BarDiameter * yieldStress / 1e3 / Math.Sqrt(strength) : 0;
        (BarLength, BarSlice) = (length + constants.YieldPenetration * anchorage, (slice ?? length) + anchorage);
        Bearing = BarSlice / (slice ?? length);
        (BarModulus, YieldElongation) = (steel.ElasticModulus / BarSlice, yieldStress / steel.ElasticModulus * BarSlice);
        double stockiness = 5 / Math.Max(cage.BarSlenderness, 2);
        Bars = TestedSection.OfRebar(
            (steel.UltimateStress / yieldStress ?? UsualReserve) - 1,
            constants.HardeningRate,
            constants.RoundingRate,
            new(constants.Onset * stockiness, constants.Decay * stockiness * BarLength, constants.Loss) { TensionLoss = constants.TensionLoss }) with
        {
            AsBeam = new(constants.Shortening, -1),
            AsColumn = new(constants.Shortening, -1),
            ComplianceLength = constants.Compliance * (length + anchorage),
        };
        (FractureStrain, Grinding, GrindingOnset) = (constants.Fatigue, constants.Grinding, constants.GrindingOnset);
    }

    public Cage Cage { get; }

    public double Length { get; }

    public CrushingPair[] Concrete { get; }

    /// <summary>The shortening at which the core has failed.</summary>
    public double Crushing { get; }

    /// <summary>The law of the bars, which is that of tested steel with constants of their own.</summary>
    public TestedSection Bars { get; }

    public double FractureStrain { get; }

    /// <summary>See <see cref="ConcreteConstants.Grinding"/>.</summary>
    public double Grinding { get; }

    /// <summary>See <see cref="ConcreteConstants.GrindingOnset"/>.</summary>
    public double GrindingOnset { get; }

    /// <summary>The length over which their plastic elongation becomes strain.</summary>
    public double BarLength { get; }

    /// <summary>The length whose elastic flexibility they have.</summary>
    public double BarSlice { get; }

    /// <summary>How many times a shortening of the whole hinge counts for its bars. They do not slip then, but shorten with the concrete around them.</summary>
    public double Bearing { get; }

    /// <summary>Their stress for a unit of elastic elongation.</summary>
    public double BarModulus { get; }

    public double YieldElongation { get; }

    /// <summary>Eq. (13.2). The hinges at a member's two ends must leave some of it between them.</summary>
    public static double LengthOf(ConcreteMember member, ConcreteConstants constants) =>
        Math.Min(constants.SpanLength * member.Span.Shear + constants.DepthLength * member.Section.Shape.Depth, Math.Min(member.Span.Shear, 0.4 * member.Span.Length));
}
