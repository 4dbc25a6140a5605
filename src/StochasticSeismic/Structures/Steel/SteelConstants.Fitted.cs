namespace StochasticSeismic.Structures;

internal sealed partial record SteelConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static SteelConstants Fitted { get; } = new()
    {
        GrowthShare = 0.123,
        HardeningRate = 29.9,
        RoundingRate = 483,
        SpanExponent = 0.208,
        Compliance = 4.73,
        Onset = new(0.0293, Flange: -4.98, Member: -0.586),
        Decay = new(0.0503, Flange: -3.24, Web: -1.08, Member: -0.688),
        StockiestFlange = 0.897,
        Loss = 0.834,
        WebOnset = 0.372,
        WebDecay = 0.0951,
        Recovery = 0.524,
        BeamRecovery = 1.4,
        BeamRate = new(1.88, Flange: -2.33, Web: 0.0902, Member: -0.718, Depth: 0.4),
        TubeOnset = new(0.0245, Flange: -1.85),
        TubeDecay = 0.998,
        TubeRecovery = 1.27,
        Fatigue = 2.2,
        Scatter = 0.58,
    };
}
