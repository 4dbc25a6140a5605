using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>How the strength of a synthetic motion grows and dies. It peaks at 1, and is brought to 0 over the last 2 % of its duration.</summary>
public sealed class Envelope
{
    /// <summary>The longest duration allowed, in s.</summary>
    public const double LongestDuration = 600;

    private readonly Func<double, double> shape;

    private Envelope(double duration, Func<double, double> shape)
    {
        Duration = Guard.Within(duration, 1, LongestDuration);
        this.shape = shape;
    }

    /// <summary>In s.</summary>
    public double Duration { get; }

    /// <summary>Ohsaki's total duration, 10^(0.31 M - 0.774) s: 12, 25 and 51 s at magnitudes 6, 7 and 8. For magnitudes 4 to 9.</summary>
    public static double DurationOf(double magnitude) => Math.Pow(10, 0.31 * Guard.Within(magnitude, 4, 9) - 0.774);

    /// <summary>Ohsaki's: a parabolic rise, a plateau, and an exponential fall to a tenth. The magnitude sets their shares and, by default, the duration.</summary>
    public static Envelope Ohsaki(double magnitude = 7, double? duration = null)
    {
        double natural = DurationOf(magnitude), rise = 0.12 - 0.04 * (magnitude - 7), hold = 0.5 - 0.04 * (magnitude - 7);
        return new(duration ?? natural, s => s < rise ? s * s / (rise * rise) : s < hold ? 1 : Math.Pow(0.1, (s - hold) / (1 - hold)));
    }

    /// <summary>Bolotin's (t/t0) exp(1 - t/t0), with t0 such that it has fallen to a tenth at the end.</summary>
    public static Envelope Bolotin(double duration)
    {
        const double Tenth = 4.88972;
        return new(duration, s => Tenth * s * Math.Exp(1 - Tenth * s));
    }

    /// <summary>The value at a time in s.</summary>
    public double At(double time) => Untapered(time) * Taper(time);

    internal double Untapered(double time) => time > 0 ? shape(time / Duration) : 0;

    internal double Taper(double time) => Math.Clamp(50 * (1 - time / Duration), 0, 1);
}
