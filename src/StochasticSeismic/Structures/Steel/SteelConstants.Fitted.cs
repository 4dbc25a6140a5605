namespace StochasticSeismic.Structures;

internal sealed partial record SteelConstants
{
    public static SteelConstants Fitted { get; } = new()
    {
        GrowthShare = 0.203,
        GrowthRate = 30.9,
        BackStressRate = 24.7,
        Rounding = 0.549,
        RoundingRate = 459,
        SpanExponent = 0.129,
        Compliance = 4.33,
        Onset = new(0.0296, Flange: -4.94, Web: -0.129, Member: -0.55),
        Decay = new(0.0486, Flange: -2.76, Web: -1.17, Member: -0.721),
        StockiestFlange = 0.88,
        Loss = 0.787,
        WebOnset = 0.42,
        WebDecay = 0.0986,
        WebLoss = 0.89,
        Recovery = 0.396,
        BeamRecovery = 1.39,
        BeamRate = new(1.72, Flange: -3, Web: 0.0309, Member: -0.623, Depth: 0.33),
        TubeLength = 0.45,
        TubeOnset = new(0.0331, Flange: -2.18),
        TubeDecay = 0.679,
        TubeLoss = 0.826,
        TubeRecovery = 1.25,
        Fatigue = 1.9,
        TubeFatigue = 6,
    };
}
