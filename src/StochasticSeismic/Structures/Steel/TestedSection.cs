namespace StochasticSeismic.Structures;

/// <summary>How a plate loses its strength as its buckle deepens, Eq. (12.3).</summary>
/// <param name="Onset">The buckle, as a plastic strain, at which the loss begins.</param>
/// <param name="Decay">The further shortening, in m, that takes half of what can be lost.</param>
/// <param name="Loss">The share of its strength that can be lost.</param>
internal readonly record struct Plate(double Onset, double Decay, double Loss)
{
    /// <summary>One that never buckles.</summary>
    public static Plate Solid => new(1, 1, 0);
}

/// <summary>The law of one member of tested steel, worked out from its section, its lengths and its steel: section 12 of the theory.</summary>
internal sealed record TestedSection
{
    /// <summary>The range of plastic strain that breaks unbuckled steel in one cycle (Uriz and Mahin 2008). It is not fitted.</summary>
    public const double FractureStrain = 0.191;

    public TestedSection(Section section, MemberSpan span, SteelConstants constants)
    {
        var (_, shape, material) = section;
        double reserve = material.UltimateStress!.Value / material.YieldStress!.Value - 1;
        (Growth, GrowthRate, BackStressRate, TensionLoss) = (constants.Growth, constants.GrowthRate, constants.BackStressRate, constants.TensionLoss);

        // A back stress beyond the yield limit would let a fibre flow backwards before it is unloaded.
        BackStress = Math.Min(constants.BackStress + constants.BackStressPerReserve * reserve, 0.95 * (1 + Math.Min(0, Growth)));
        HingeLength = shape.Depth * Math.Pow(span.Shear / (4 * shape.Depth), constants.SpanExponent);
        if (Slenderness.Of(section, span) is not { } slenderness)
        {
            return;
        }

        Plate Wall(double ratio) => new(
            constants.TubeOnset.Of(slenderness with { Flange = ratio }), shape.Depth * constants.TubeDecay.Of(slenderness with { Flange = ratio }), constants.TubeLoss);
        bool isOpen = shape.Match(wideFlange: _ => true, box: _ => false, pipe: _ => false, solid: _ => false);
        Flange = isOpen ? new(constants.Onset.Of(slenderness), shape.Depth * constants.Decay.Of(slenderness), constants.Loss) : Wall(slenderness.Flange);
        Web = isOpen ? new(constants.WebOnset.Of(slenderness), shape.Depth * constants.WebDecay.Of(slenderness), constants.WebLoss) : Wall(slenderness.Web);
        Recovery = 1 - Math.Min(1, isOpen ? constants.Ratchet.Of(slenderness) : constants.TubeRatchet);
        ComplianceLength = constants.Compliance * shape.Depth;
        Fold = isOpen ? constants.Fold : constants.TubeFold;
    }

    /// <summary>The length over which the plastic elongation of a hinge at the member's end becomes strain, in m.</summary>
    public double HingeLength { get; }

    /// <summary>What the back stress tends to, over the yield stress.</summary>
    public double BackStress { get; }

    /// <summary>For a unit of plastic strain.</summary>
    public double BackStressRate { get; }

    /// <summary>What the growth of the elastic range tends to, over the yield stress.</summary>
    public double Growth { get; }

    public double GrowthRate { get; }

    public Plate Flange { get; init; } = Plate.Solid;

    public Plate Web { get; init; } = Plate.Solid;

    /// <summary>The share of a plastic stretch that takes the buckle out again.</summary>
    public double Recovery { get; } = 1;

    /// <summary>A buckled plate's loss of strength in tension, over that in compression.</summary>
    public double TensionLoss { get; }

    /// <summary>The length of plate, in m, whose elastic flexibility a buckle has added when half of what can be lost is lost.</summary>
    public double ComplianceLength { get; init; }

    /// <summary>How much faster the fold of a deep buckle tires than flat steel does, less one.</summary>
    public double Fold { get; init; }

    /// <summary>The same steel in a bar that is strained evenly and stays straight.</summary>
    public TestedSection Unbuckled => this with { Flange = Plate.Solid, Web = Plate.Solid, ComplianceLength = 0, Fold = 0 };
}
