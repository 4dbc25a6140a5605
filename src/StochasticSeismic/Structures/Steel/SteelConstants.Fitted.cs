namespace StochasticSeismic.Structures;

internal sealed partial record SteelConstants
{
    public static SteelConstants Fitted { get; } = new()
    {
        BackStress = 0.0489,
        BackStressPerReserve = 2.24,
        BackStressRate = 29.1,
        Growth = 0.785,
        GrowthRate = 7.99,
        SpanExponent = 0.0725,
        Onset = new(0.0152, Flange: -1.98, Web: -0.472, Member: 0.0691, Depth: -0.448),
        Decay = new(0.0292, Flange: -0.442, Web: -2.07, Member: -0.442, Depth: 0.0605),
        WebOnset = new(0.00154, Web: -1.68),
        WebDecay = new(0.00503, Web: -0.471),
        TubeOnset = new(0.0162, Flange: -2.24),
        TubeDecay = new(0.0207, Flange: -1.52),
        Ratchet = new(0.073, Flange: -0.313, Web: -1.48),
        TubeRatchet = 0.196,
        Loss = 0.879,
        WebLoss = 0.868,
        TubeLoss = 0.889,
        TensionLoss = 0.961,
        Compliance = 3.21,
        Fold = 1,
        TubeFold = 1,
    };
}
