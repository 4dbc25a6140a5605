namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 2.48,
        SpanLength = 0.0219,
        DepthLength = 0.368,
        Penetration = 0.252,
        YieldPenetration = 0.256,
        Confinement = 1.56,
        CoverExponent = -0.95,
        CoverDecay = 0.0165,
        CoreDecay = 0.0183,
        ConfinedDecay = 12.7,
        StrengthExponent = -0.723,
        Unloading = 2.19,
        Grinding = 0.0601,
        GrindingOnset = 0.00164,
        HardeningRate = 50.9,
        RoundingRate = 113,
        Loss = 0.79,
        Compliance = 2.24,
        TensionLoss = 0.753,
        Onset = 0.106,
        Decay = 0.18,
        Shortening = 0.35,
        Fatigue = 0.16,
        ConcreteShear = 0.308,
        BarsExponent = 0.376,
        AspectExponent = -0.501,
        TieShear = 0.794,
        HoopShear = 1.57,
        StrutShear = 0.109,
        ConcreteLoss = 0.351,
        TieLoss = 0.104,
        Turn = 9.31,
        SlipDecay = 0.0319,
        TiedSlipDecay = 0.272,
        Travel = 0.0756,
    };
}
