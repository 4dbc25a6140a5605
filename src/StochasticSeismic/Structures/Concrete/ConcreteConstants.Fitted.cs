namespace StochasticSeismic.Structures;

internal sealed partial record ConcreteConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static ConcreteConstants Fitted { get; } = new()
    {
        CoreStiffness = 2.72,
        SpanLength = 0.0263,
        DepthLength = 0.371,
        Penetration = 0.268,
        YieldPenetration = 0.227,
        Confinement = 1.74,
        CoverExponent = -0.916,
        CoverDecay = 0.0137,
        CoreDecay = 0.0194,
        ConfinedDecay = 9.7,
        StrengthExponent = -0.708,
        Unloading = 2.42,
        Grinding = 0.0681,
        GrindingOnset = 0.0028,
        HardeningRate = 55.3,
        RoundingRate = 121,
        Loss = 0.786,
        Compliance = 2.17,
        TensionLoss = 0.737,
        Onset = 0.103,
        Decay = 0.196,
        Shortening = 0.354,
        Fatigue = 0.161,
        ConcreteShear = 0.3,
        BarsExponent = 0.386,
        AspectExponent = -0.501,
        TieShear = 0.818,
        HoopShear = 1.57,
        StrutShear = 0.106,
        ConcreteLoss = 0.403,
        TieLoss = 0.0992,
        Turn = 10.2,
        SlipDecay = 0.0352,
        TiedSlipDecay = 0.261,
        Travel = 0.0729,
    };
}
