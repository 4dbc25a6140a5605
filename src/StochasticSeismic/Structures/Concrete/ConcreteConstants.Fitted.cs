namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 2.04,
        SpanLength = 0.0234,
        DepthLength = 0.48,
        Penetration = 0.191,
        YieldPenetration = 0.254,
        Confinement = 1.63,
        CoverExponent = -0.971,
        CoverDecay = 0.0142,
        CoreDecay = 0.0233,
        ConfinedDecay = 13.2,
        StrengthExponent = -0.761,
        Unloading = 2.37,
        Grinding = 0.0518,
        GrindingOnset = 0.00299,
        HardeningRate = 50.7,
        RoundingRate = 111,
        Loss = 0.738,
        Compliance = 2.56,
        TensionLoss = 0.788,
        Onset = 0.0898,
        Decay = 0.167,
        Shortening = 0.333,
        Fatigue = 0.172,
        ConcreteShear = 0.296,
        BarsExponent = 0.385,
        AspectExponent = -0.467,
        TieShear = 0.824,
        HoopShear = 1.54,
        StrutShear = 0.101,
        ConcreteLoss = 0.417,
        TieLoss = 0.0959,
        Turn = 11.1,
        SlipDecay = 0.0341,
        TiedSlipDecay = 0.275,
        Travel = 0.0758,
    };
}
