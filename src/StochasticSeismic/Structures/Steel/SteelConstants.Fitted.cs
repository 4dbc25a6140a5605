namespace StochasticSeismic.Structures;

internal sealed partial record SteelConstants
{
    /// <summary>Written by the fit that docs/validation.md describes.</summary>
    public static SteelConstants Fitted { get; } = new()
    {
        GrowthShare = 0.103,
        HardeningRate = 32,
        RoundingRate = 776,
        SpanExponent = 0.149,
        Compliance = 3.6,
        Onset = new(0.0312, Flange: -5.31, Member: -0.593),
        Decay = new(0.0516, Flange: -3.75, Web: -1.23, Member: -0.682),
        StockiestFlange = 0.909,
        Loss = 0.831,
        WebOnset = 0.335,
        WebDecay = 0.0779,
        Recovery = 0.471,
        BeamRecovery = 1.39,
        BeamRate = new(1.72, Flange: -3.47, Web: 0.119, Member: -0.655, Depth: 0.301),
        TubeOnset = new(0.0257, Flange: -1.81),
        TubeDecay = 0.996,
        TubeRecovery = 1.24,
        Fatigue = 2.4,
        Scatter = 0.53,
    };
}
