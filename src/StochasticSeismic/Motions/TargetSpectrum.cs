using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>A response spectrum that motions are made to follow over a range of periods. Immutable, if its function is.</summary>
public sealed class TargetSpectrum
{
    /// <summary>The range that is matched unless another is given, in s.</summary>
    public const double UsualShortest = 0.04, UsualLongest = 4;

    /// <summary>The bounds on any range, in s.</summary>
    public const double LeastPeriod = 0.02, GreatestPeriod = 20;

    private readonly Func<double, double> acceleration;

    /// <summary>From any function of period.</summary>
    /// <param name="acceleration">The pseudo-acceleration in m/s2 at a period in s. It is asked only within the range, and must be above zero there.</param>
    /// <param name="shortest">The shortest period matched.</param>
    /// <param name="longest">The longest period matched.</param>
    /// <param name="damping">The damping ratio that the spectrum is drawn for, from 0.01 to 0.3.</param>
    public TargetSpectrum(Func<double, double> acceleration, double shortest = UsualShortest, double longest = UsualLongest, double damping = ResponseSpectrum.UsualDamping)
    {
        this.acceleration = acceleration;
        Shortest = Guard.Within(shortest, LeastPeriod, GreatestPeriod);
        Longest = Guard.Within(longest, Math.BitIncrement(shortest), GreatestPeriod);
        Damping = Guard.Within(damping, 0.01, 0.3);

        // Closer than half an oscillator's bandwidth, so that the spectrum cannot stray far between two of them.
        Periods = ResponseSpectrum.Periods(shortest, longest, 2 + (int)(Math.Clamp(2.5 / damping, 50, 125) * Math.Log10(longest / shortest)));
        Accelerations = [.. Periods.Select(period => Guard.Positive(acceleration(period), nameof(acceleration)))];
    }

    /// <summary>In s.</summary>
    public double Shortest { get; }

    /// <summary>In s.</summary>
    public double Longest { get; }

    /// <summary>A ratio.</summary>
    public double Damping { get; }

    /// <summary>Where the match is enforced.</summary>
    internal double[] Periods { get; }

    internal double[] Accelerations { get; }

    /// <summary>In m/s2, at a period in s. Outside the range it is the value at the nearer end.</summary>
    public double At(double period) => acceleration(Math.Clamp(period, Shortest, Longest));

    /// <summary>The largest relative difference of a record's spectrum from this one, at three times as many periods as the match is enforced at.</summary>
    public double Misfit(Accelerogram record) =>
        ResponseSpectrum.Periods(Shortest, Longest, 3 * Periods.Length - 2).Max(period => Math.Abs(record.PseudoAcceleration(period, Damping) / At(period) - 1));
}
