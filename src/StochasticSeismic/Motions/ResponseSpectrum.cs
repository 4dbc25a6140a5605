using MathNet.Numerics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>The peak response of oscillators to an accelerogram. Periods are in s, and damping is a ratio from 0 to 0.9.</summary>
public static class ResponseSpectrum
{
    /// <summary>The damping that codes draw their spectra for.</summary>
    public const double UsualDamping = 0.05;

    /// <summary>The longest period allowed, in s.</summary>
    public const double LongestPeriod = 1000;

    /// <summary>An oscillator that swings this often within one step follows the ground.</summary>
    private const int RigidCycles = 200;

    /// <summary>The elastic pseudo-acceleration, omega^2 times the peak displacement, in m/s2. At period 0 it is the record's peak.</summary>
    public static double PseudoAcceleration(this Accelerogram record, double period, double damping = UsualDamping)
    {
        var oscillator = new Oscillator(Guard.Within(period, 0, LongestPeriod), Guard.Within(damping, 0, 0.9));
        return IsRigid(record, period) ? record.Peak : Math.Abs(oscillator.Peak(record.Step, record.Values).Value);
    }

    /// <summary>
    /// The constant-ductility spectrum: the yield force per unit mass, in m/s2, at which an elastic-perfectly-plastic oscillator
    /// reaches a ductility from 1 to 100. Several strengths may; this is the highest, sought downward in steps of 3 %.
    /// </summary>
    public static double YieldAcceleration(this Accelerogram record, double period, double ductility, double damping = UsualDamping)
    {
        double strong = record.PseudoAcceleration(period, damping);
        if (Guard.Within(ductility, 1, 100) == 1 || strong == 0 || IsRigid(record, period))
        {
            return strong;
        }

        bool Holds(double strength) => YieldingOscillator.Ductility(record, new(period, damping), strength) < ductility;
        double weak = 0.97 * strong;
        while (Holds(weak))
        {
            (strong, weak) = (weak, 0.97 * weak);
        }

        while (strong > 1.001 * weak)
        {
            double middle = (strong + weak) / 2;
            (strong, weak) = Holds(middle) ? (middle, weak) : (strong, middle);
        }

        return (strong + weak) / 2;
    }

    /// <summary>Periods from the shortest to the longest, evenly spaced in their logarithm.</summary>
    public static double[] Periods(double shortest, double longest, int count) =>
        [shortest, .. Generate.LogSpaced(count, Math.Log10(shortest), Math.Log10(longest))[1..^1], longest];

    private static bool IsRigid(Accelerogram record, double period) => period * RigidCycles < record.Step;
}
