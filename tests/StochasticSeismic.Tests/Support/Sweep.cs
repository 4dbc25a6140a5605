namespace StochasticSeismic.Tests;

/// <summary>The reference motion that needs no file: 20 s of two falling tones, in m/s2.</summary>
internal static class Sweep
{
    public static GroundMotion Motion { get; } = new(Tone(2.0, 0.04), Tone(1.6, 0.025));

    private static Accelerogram Tone(double start, double fall) => new(0.01, Enumerable.Range(0, 2001).Select(i => i / 100.0)
        .Select(t => t * Math.Exp(1 - t / 4) * Math.Min(1, (20 - t) / 2) * Math.Sin(Math.Tau * (start * t - fall * t * t))));
}
