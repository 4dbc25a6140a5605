using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The parts of one motion that a campaign's trials of one frame need not be stepped through, whatever their scale.</summary>
internal sealed class Shortcuts(GroundMotion motion)
{
    /// <summary>The share of a component's peak acceleration and peak velocity under which the ground is still quiet.</summary>
    private const double Quiet = 0.002;

    /// <summary>Until this time, in s, every component is quiet.</summary>
    public double LeadIn { get; } = motion.Components.OfType<Accelerogram>().Where(component => component.Peak > 0).Select(QuietUntil).DefaultIfEmpty().Min();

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
