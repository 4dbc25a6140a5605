namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 2.42,
        SpanLength = 0.0198,
        DepthLength = 0.385,
        Penetration = 0.224,
        Confinement = 2.68,
        CoverExponent = -0.57,
        CoverDecay = 0.0234,
        CoreDecay = 0.022,
        ConfinedDecay = 8.22,
        StrengthExponent = -0.678,
        Unloading = 3.47,
        Grinding = 0.057,
        GrindingOnset = 0.0113,
        HardeningRate = 67.8,
        RoundingRate = 285,
        Loss = 0.832,
        Compliance = 3.05,
        TensionLoss = 0.5,
        Onset = 0.0346,
        Decay = 0.158,
        Shortening = 0.296,
        Fatigue = 0.0957,
        ConcreteShear = 0.326,
        BarsExponent = 0.407,
        AspectExponent = -0.35,
        TieShear = 0.798,
        HoopShear = 1.34,
        StrutShear = 0.114,
        ConcreteLoss = 0.356,
        TieLoss = 0.114,
        Turn = 10.5,
        SlipDecay = 0.0369,
        TiedSlipDecay = 0.243,
        Travel = 0.0622,
    };
}
