namespace StochasticSeismic.Structures;

/// <summary>How a plate loses its strength as its buckle deepens, Eq. (12.3).</summary>
/// <param name="Onset">The buckle, as a plastic strain, at which the loss begins.</param>
/// <param name="Decay">The further shortening, in m, that takes half of what can be lost.</param>
/// <param name="Loss">The share of its strength that can be lost.</param>
internal readonly record struct Plate(double Onset, double Decay, double Loss)
{
    /// <summary>The same in tension.</summary>
    public double TensionLoss { get; init; } = Loss;

    /// <summary>One that never buckles.</summary>
    public static Plate Solid => new(1, 1, 0);
}

/// <summary>A part of the hardening, which tends to its limit as the plastic strain goes on, Eq. (12.1).</summary>
/// <param name="Limit">Over the yield stress.</param>
/// <param name="Rate">For a unit of plastic strain.</param>
internal readonly record struct Saturation(double Limit, double Rate);

/// <summary>What a unit of plastic strain does to a buckle, Eq. (12.2).</summary>
/// <param name="Shortening">It deepens by this in compression.</param>
/// <param name="Stretch">It flattens by this in tension.</param>
internal readonly record struct BuckleRates(double Shortening, double Stretch);

/// <summary>The law of one member of tested steel, worked out from its section, its lengths and its steel: Eq. (12.5) and Eq. (12.6).</summary>
internal sealed record TestedSection
{
    /// <summary>The range of plastic strain that breaks unbuckled steel in one cycle (Uriz and Mahin 2008). It is not fitted.</summary>
    public const double FractureStrain = 0.191;

    /// <summary>Ahead of a crack, strain gathers in about a plate's thickness, not a hinge's length. This is their usual ratio. It is not fitted.</summary>
    public const double Notch = 30;

    /// <summary>From this share of its squash load on, in either sense, a hinge buckles as a column does: the lightest load in the tests of I-section columns.</summary>
    public const double ColumnLoad = 0.2;

    /// <summary>From this share of its squash load in tension on, yielding spreads from the hinges along the member.</summary>
    public const double TieLoad = 0.75;

    /// <summary>The true stress at necking over the tensile strength, for a uniform elongation of 20 %. Hardening tends to it.</summary>
    private const double TrueStress = 1.2;

    /// <summary>
    /// The share of the yield stress by which the elastic range shrinks once the steel has yielded. With more, a fibre would flow against its own stress,
    /// and limits that follow it late would feed the ringing of a hinge until the trial failed.
    /// </summary>
    private const double Shrinking = 0.5;

    /// <summary>A tube's hinge length over an I-section's. The tests ask for less than 1, and do not fix it further.</summary>
    private const double TubeLength = 0.5;

    private TestedSection(double reserve, double growthShare, double rate, double roundingRate)
    {
        Growth = new(growthShare * reserve, rate);
        BackStress = new(reserve - Growth.Limit, rate);
        Rounding = new(Shrinking, roundingRate);
    }

    private TestedSection(double reserve, double hingeLength, SteelConstants constants)
        : this(reserve, constants.GrowthShare, constants.HardeningRate, constants.RoundingRate) => HingeLength = hingeLength;

    /// <summary>The length over which the plastic elongation of a hinge at the member's end becomes strain, in m.</summary>
    public double HingeLength { get; private init; }

    public Saturation BackStress { get; }

    /// <summary>Of the elastic range.</summary>
    public Saturation Growth { get; }

    /// <summary>A second, quick back stress. The elastic range shrinks by as much as it has ever been, so it only rounds the reloading.</summary>
    public Saturation Rounding { get; }

    public Plate Flange { get; private init; } = Plate.Solid;

    public Plate Web { get; private init; } = Plate.Solid;

    /// <summary>Under <see cref="ColumnLoad"/> or more.</summary>
    public BuckleRates AsColumn { get; init; }

    /// <summary>With no axial force.</summary>
    public BuckleRates AsBeam { get; init; }

    /// <summary>The length of plate, in m, whose elastic flexibility the deepest buckle adds.</summary>
    public double ComplianceLength { get; init; }

    /// <summary>The range of plastic strain that breaks a fibre in one cycle, at an end of the member.</summary>
    public double EndFractureStrain { get; private init; } = FractureStrain;

    /// <summary>The same within its span, where a brace kinks and its plates fold.</summary>
    public double SpanFractureStrain { get; private init; } = FractureStrain;

    /// <summary>A bar that stays straight and is strained evenly. Its force tends to the tensile strength times its first area.</summary>
    public static TestedSection OfAxialBar(Material steel, double length, SteelConstants constants) => new(Ratio(steel) - 1, length, constants);

    /// <summary>A reinforcing bar, which buckles between its ties as a flange does. Its hardening is kinematic.</summary>
    public static TestedSection OfRebar(double reserve, double rate, double roundingRate, Plate buckling) => new(reserve, 0, rate, roundingRate) { Flange = buckling };

    public static TestedSection Of(Section section, MemberSpan span, SteelConstants constants)
    {
        double depth = section.Shape.Depth;
        var solid = new TestedSection(TrueStress * Ratio(section.Material) - 1, depth * Math.Pow(span.Shear / (4 * depth), constants.SpanExponent), constants);
        double ofBrace = BraceFatigue.Of(section, span.Length / Math.Sqrt(Math.Min(section.Shape.WeakInertia, section.Shape.StrongInertia) / section.Shape.Area)).Strain;
        var plated = solid with { SpanFractureStrain = constants.Fatigue * ofBrace };
        TestedSection Open(Shape _) => plated.AsWideFlange(Slenderness.Of(section, span)!.Value, depth, constants);
        TestedSection Tube(Shape _) => plated.AsTube(Slenderness.Of(section, span)!.Value, depth, constants);

        // Every plate of an angle, a channel or a tee buckles as the flange of an I-section does that is as slender as its worst one.
        static TestedSection Outstands(TestedSection law) => law with { Web = law.Flange };
        return section.Shape.Match(wideFlange: Open, box: Tube, pipe: Tube, open: shape => Outstands(Open(shape)), solid: _ => solid);
    }

    private static double Ratio(Material steel) => steel.UltimateStress!.Value / steel.YieldStress!.Value;

    private TestedSection AsWideFlange(Slenderness actual, double depth, SteelConstants constants)
    {
        var slenderness = actual with { Flange = Math.Max(actual.Flange, constants.StockiestFlange), Member = Math.Max(actual.Member, Slenderness.Least.Member) };
        Plate flange = new(constants.Onset.Of(slenderness), depth * constants.Decay.Of(slenderness), constants.Loss);

        // Beyond the beams that were tested, a beam loses ductility with slenderness as quickly as a column does.
        double beamRate = constants.BeamRate.Of(slenderness.WithinTests);
        return this with
        {
            Flange = flange,
            Web = new(constants.WebOnset * flange.Onset, constants.WebDecay * flange.Decay, constants.Loss),
            AsColumn = new(1, constants.Recovery),
            AsBeam = new(beamRate, beamRate * constants.BeamRecovery),
            ComplianceLength = constants.Compliance * depth,
        };
    }

    private TestedSection AsTube(Slenderness slenderness, double depth, SteelConstants constants)
    {
        Plate Wall(double ratio)
        {
            double onset = constants.TubeOnset.Of(slenderness with { Flange = ratio });
            return new(onset, constants.TubeDecay * onset * depth, constants.Loss);
        }

        return this with
        {
            HingeLength = TubeLength * HingeLength,
            Flange = Wall(slenderness.Flange),
            Web = Wall(slenderness.Web),
            AsColumn = new(1, constants.TubeRecovery),
            AsBeam = new(1, constants.TubeRecovery),
            ComplianceLength = constants.Compliance * depth,

            // The shorter hinge quickens the hardening. It must not bring the crack sooner.
            EndFractureStrain = EndFractureStrain / TubeLength,
            SpanFractureStrain = SpanFractureStrain / TubeLength,
        };
    }
}
