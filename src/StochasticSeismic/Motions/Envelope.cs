using MathNet.Numerics;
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
        return Jennings(duration ?? natural, rise, hold);
    }

    /// <summary>Jennings's shape, which Ohsaki's is a case of, with the ends of the rise and of the plateau as shares of the duration.</summary>
    public static Envelope Jennings(double duration, double rise, double hold)
    {
        Guard.Within(hold, Guard.Within(rise, 0.001, 0.98), 0.98);
        return new(duration, s => s < rise ? s * s / (rise * rise) : s < hold ? 1 : Math.Pow(0.1, (s - hold) / (1 - hold)));
    }

    /// <summary>A straight rise, a plateau and a straight fall, with the ends of the first two as shares of the duration.</summary>
    public static Envelope Trapezoid(double duration, double rise, double hold)
    {
        Guard.Within(hold, Guard.Within(rise, 0.001, 0.98), 0.98);
        return new(duration, s => Math.Clamp(Math.Min(s / rise, (1 - s) / (1 - hold)), 0, 1));
    }

    /// <summary>
    /// t^b exp(-c t), whose square is a gamma density, from the time between 5 and 95 % of the energy and the time of 45 %, in s.
    /// It ends at 99.9 %. The first is always met; the second only while it is from 0.21 to 9 times the first, outside which the shape is held.
    /// </summary>
    public static Envelope Gamma(double significantDuration, double midTime)
    {
        const double Earliest = 1.02, Latest = 900;
        static double Quantile(double shape, double share) => SpecialFunctions.GammaLowerRegularizedInv(shape, share);
        static double Width(double shape) => Quantile(shape, 0.95) - Quantile(shape, 0.05);
        double wanted = Guard.Positive(midTime) / Guard.Positive(significantDuration);
        double Excess(double shape) => Quantile(shape, 0.45) / Width(shape) - wanted;
        double k = Excess(Earliest) >= 0 ? Earliest : Excess(Latest) <= 0 ? Latest : FindRoots.OfFunction(Excess, Earliest, Latest, 1e-6);
        double end = Quantile(k, 0.999), mode = (k - 1) / end;
        return new(significantDuration * end / Width(k), s => Math.Exp((k - 1) / 2 * (Math.Log(s / mode) + 1 - s / mode)));
    }

    /// <summary>Bolotin's (t/t0) exp(1 - t/t0), with t0 such that it has fallen to a tenth at the end.</summary>
    public static Envelope Bolotin(double duration)
    {
        const double Tenth = 4.88972;
        return new(duration, s => Tenth * s * Math.Exp(1 - Tenth * s));
    }

    /// <summary>The value at a time in s.</summary>
    public double At(double time) => Untapered(time) * Taper(time);

    /// <summary>The same shape over another duration, in s.</summary>
    internal Envelope Lasting(double duration) => new(duration, shape);

    /// <summary>A function of time at each step of the duration.</summary>
    internal double[] Sampled(double step, Func<double, double> function) => [.. Enumerable.Range(0, (int)Math.Ceiling(Duration / step) + 1).Select(i => function(i * step))];

    internal double Untapered(double time) => time > 0 ? shape(time / Duration) : 0;

    internal double Taper(double time) => Math.Clamp(50 * (1 - time / Duration), 0, 1);
}
