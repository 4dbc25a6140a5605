using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Viscous damping C = alpha M + beta K, on motion relative to the ground.</summary>
public sealed class Damping
{
    private Damping(double ratio, double? frequency, double? secondFrequency)
    {
        Ratio = Guard.Within(ratio, 0, 1);
        Frequency = Guard.Positive(frequency);
        SecondFrequency = Guard.Positive(secondFrequency);
    }

    /// <summary>No damping.</summary>
    public static Damping None { get; } = new(0, null, null);

    /// <summary>The share of critical damping at the stated frequencies.</summary>
    public double Ratio { get; }

    /// <summary>In Hz; null stands for the frame's first mode that is not local.</summary>
    public double? Frequency { get; }

    /// <summary>In Hz; null for mass-proportional damping.</summary>
    public double? SecondFrequency { get; }

    /// <summary>Proportional to mass, with the ratio at a frequency in Hz: by default that of the first mode.</summary>
    public static Damping Mass(double ratio, double? frequency = null) => new(ratio, frequency, null);

    /// <summary>Proportional to mass and elastic stiffness, with the ratio at both frequencies, in Hz.</summary>
    public static Damping Rayleigh(double ratio, double frequency, double secondFrequency) => new(ratio, frequency, secondFrequency);

    /// <summary>Alpha in 1/s and beta in s, for a frame whose first mode has the given frequency in Hz.</summary>
    public (double Alpha, double Beta) Coefficients(double firstModeFrequency)
    {
        double w1 = Math.Tau * (Frequency ?? firstModeFrequency);
        return Math.Tau * SecondFrequency is { } w2 ? (2 * Ratio * w1 * w2 / (w1 + w2), 2 * Ratio / (w1 + w2)) : (2 * Ratio * w1, 0);
    }
}
