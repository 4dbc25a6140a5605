namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 1.92,
        SpanLength = 0.0773,
        DepthLength = 0.178,
        Penetration = 0.118,
        Confinement = 5.16,
        CoverDecay = 0.0195,
        CoreDecay = 0.0305,
        ConfinedDecay = 1.13,
        StrengthExponent = -0.281,
        Residual = 0.169,
        ConfinedResidual = 3.56,
        HardeningRate = 47.9,
        Rounding = 0.642,
        RoundingRate = 163,
        Loss = 0.697,
        Recovery = 0.727,
        Compliance = 1.16,
        Onset = 0.017,
        Decay = 0.0408,
        SpacingExponent = -0.98,
        Fatigue = 0.187,
        FatigueExponent = -0.164,
        ConcreteShear = 0.307,
        BarsExponent = 0.353,
        AspectExponent = -0.434,
        TieShear = 1.31,
        StrutShear = 0.174,
        ConcreteLoss = 0.423,
        TieLoss = 0.17,
        Turn = 5.11,
        SlipDecay = 0.0364,
        TiedSlipDecay = 0.0965,
        Travel = 0.0512,
        Friction = 0.0428,
        Scatter = 0.4,
    };
}
