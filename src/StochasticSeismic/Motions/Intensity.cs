namespace StochasticSeismic.Motions;

/// <summary>Design intensities on the MSK-64 scale.</summary>
public static class Intensity
{
    /// <summary>The peak acceleration that SP 14.13330 gives intensity 7, 8 or 9: 1, 2 or 4 m/s2.</summary>
    public static double Peak(int intensity) =>
        intensity is >= 7 and <= 9 ? 1 << (intensity - 7) : throw new ArgumentOutOfRangeException(nameof(intensity), "The intensity must be 7, 8 or 9.");
}
