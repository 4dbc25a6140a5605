namespace StochasticSeismic.Numerics;

/// <summary>
/// SplitMix64, keyed by a list of integers. Ours, because the generators of .NET and MathNet take 32-bit seeds,
/// which collide within a campaign of 100,000 realisations, and do not promise their sequence across versions.
/// </summary>
internal sealed class SeededRandom : Random
{
    private ulong state;

    public SeededRandom(params ReadOnlySpan<long> key)
    {
        foreach (long part in key)
        {
            state = NextBits() ^ (ulong)part;
        }

        state = NextBits();
    }

    protected override double Sample() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public override double NextDouble() => Sample();

    private ulong NextBits()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
