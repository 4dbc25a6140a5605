namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 1.85,
        SpanLength = 0.0673,
        DepthLength = 0.201,
        Penetration = 0.125,
        Confinement = 5.71,
        CoverDecay = 0.0196,
        CoreDecay = 0.0334,
        ConfinedDecay = 1.49,
        StrengthExponent = -0.45,
        Residual = 0.613,
        ConfinedResidual = 2.71,
        HardeningRate = 72.6,
        RoundingRate = 171,
        Loss = 0.668,
        Recovery = 0.598,
        Compliance = 1.65,
        Onset = 0.019,
        Decay = 0.0431,
        SpacingExponent = -0.941,
        Fatigue = 0.161,
        FatigueExponent = -0.0902,
        ConcreteShear = 0.313,
        BarsExponent = 0.366,
        AspectExponent = -0.316,
        TieShear = 1.26,
        StrutShear = 0.123,
        ConcreteLoss = 0.396,
        TieLoss = 0.153,
        Turn = 7.96,
        SlipDecay = 0.0366,
        TiedSlipDecay = 0.157,
        Travel = 0.0435,
        Friction = 0.0191,
        Scatter = 0.4,
    };
}
