namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 2.52,
        SpanLength = 0.0233,
        DepthLength = 0.377,
        Penetration = 0.253,
        YieldPenetration = 0.21,
        Confinement = 2.09,
        CoverExponent = -0.822,
        CoverDecay = 0.0216,
        CoreDecay = 0.0196,
        ConfinedDecay = 10.7,
        StrengthExponent = -0.695,
        Unloading = 2.88,
        Grinding = 0.0563,
        GrindingOnset = 0.00372,
        HardeningRate = 41,
        RoundingRate = 129,
        Loss = 0.798,
        Compliance = 2.28,
        TensionLoss = 0.679,
        Onset = 0.111,
        Decay = 0.184,
        Shortening = 0.329,
        Fatigue = 0.173,
        ConcreteShear = 0.309,
        BarsExponent = 0.341,
        AspectExponent = -0.499,
        TieShear = 0.795,
        HoopShear = 1.56,
        StrutShear = 0.105,
        ConcreteLoss = 0.369,
        TieLoss = 0.0966,
        Turn = 9.76,
        SlipDecay = 0.0402,
        TiedSlipDecay = 0.249,
        Travel = 0.076,
    };
}
