using System.Runtime.CompilerServices;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What the <see cref="Shortcuts"/> need to know of one motion on one frame, whatever its scale.</summary>
internal sealed class MotionOutline
{
    /// <summary>The share of a component's peak acceleration and peak velocity under which the ground is still quiet.</summary>
    private const double Quiet = 0.002;

    /// <summary>In s. Skipping moves the edge of collapse by up to about 0.01 %, which a shorter lead-in does not repay.</summary>
    private const double ShortestLeadIn = 3;

    /// <summary>Akiyama's ratio: a yielding frame takes in about the energy that an oscillator with it does.</summary>
    private const double Damping = 0.1;

    /// <summary>In s.</summary>
    private const double Interval = 0.25;

    /// <summary>Times the first period: from the higher modes to a frame that sways plastically. What is slower still acts on it as a steady push.</summary>
    private static readonly double[] Periods = [0.25, 0.5, 0.75, 1, 1.4, 2];

    private readonly double[]?[] energyLeft = [], pushLeft = [];

    /// <param name="motion">The motion.</param>
    /// <param name="period">The frame's first, in s.</param>
    /// <param name="shortcuts">Those to prepare for.</param>
    public MotionOutline(GroundMotion motion, double period, Shortcuts shortcuts)
    {
        Accelerogram?[] moving = [.. motion.Components.Select(component => component?.Peak > 0 ? component : null)];
        double quiet = shortcuts.HasFlag(Shortcuts.LeadIn) ? moving.OfType<Accelerogram>().Select(QuietUntil).DefaultIfEmpty().Min() : 0;
        LeadIn = quiet >= ShortestLeadIn ? quiet : 0;
        if (shortcuts.HasFlag(Shortcuts.EarlyEnd) && moving.Skip(2).All(component => component is null))
        {
            energyLeft = [.. moving.Take(2).Select(component => component is null ? null : EnergyLeft(component, period))];
            pushLeft = [.. moving.Take(2).Select(component => component is null ? null : PushLeft(component, period))];
        }
    }

    /// <summary>Until this time, in s, every component is quiet.</summary>
    public double LeadIn { get; }

    /// <summary>The bound knows only horizontal shaking.</summary>
    public bool AllowsEarlyEnd => energyLeft.Length > 0;

    /// <summary>The most that any of the oscillators holds at a time or takes in after it, in J/kg at a scale of 1. Null along an axis that is still.</summary>
    public double? EnergyLeft(int axis, double time) => At(energyLeft[axis], time);

    /// <summary>The largest acceleration from a time on, averaged over the longest of those periods, in m/s2 at a scale of 1.</summary>
    public double PushLeft(int axis, double time) => At(pushLeft[axis], time) ?? 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double? At(double[]? table, double time) => table?[Math.Min((int)(time / Interval), table.Length - 1)];

    private static double[] PushLeft(Accelerogram component, double period)
    {
        var most = new double[(int)(component.Duration / Interval) + 1];
        double window = Periods[^1] * period, largest = 0;
        for (int i = 4 * most.Length - 1; i >= 0; i--)
        {
            double time = i * Interval / 4;
            most[i / 4] = largest = Math.Max(largest, Math.Abs(component.VelocityAt(time + window / 2) - component.VelocityAt(time - window / 2)) / window);
        }

        return most;
    }

    private static double[] EnergyLeft(Accelerogram component, double period)
    {
        var most = new double[(int)(component.Duration / Interval) + 1];
        foreach (double factor in Periods)
        {
            new Oscillator(factor * period, Damping).RaiseToEnergyLeft(component.Step, component.Values, Interval, most);
        }

        return most;
    }

    private static double QuietUntil(Accelerogram component)
    {
        double[] velocities = component.Velocities();
        double fastest = velocities.LargestMagnitude();
        int loud = 0;
        while (Math.Abs(component.Values[loud]) <= Quiet * component.Peak && Math.Abs(velocities[loud]) <= Quiet * fastest)
        {
            loud++;
        }

        return Math.Max(0, loud - 1) * component.Step;
    }
}
