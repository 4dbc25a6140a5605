using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A run to be made.</summary>
/// <param name="Motion">The ground motion.</param>
/// <param name="Scale">Its multiplier.</param>
/// <param name="Tag">Whatever its sender needs to know it again.</param>
internal sealed record Trial(GroundMotion Motion, double Scale, int Tag = 0);

/// <summary>One attempt at a trial in a lane: its clock, and what has happened so far.</summary>
internal sealed class TrialRun(Trial trial, double step, int retries)
{
    /// <summary>A run goes on this long after a deletion, in s, even past the end of its motion, to let what hung on the bar fall.</summary>
    private const double Aftermath = 2;

    private long steps;
    private Vector3D groundVelocity;

    public Trial Trial => trial;

    public double Step => step;

    public int Retries => retries;

    public double Time => steps * step;

    public double End { get; private set; } = trial.Motion.Duration;

    public double PeakDrift { get; set; }

    public double PeakGroundWork { get; set; }

    /// <summary>By index in the mesh.</summary>
    public List<int> DeletedBars { get; } = [];

    public List<Deletion> Deletions { get; } = [];

    /// <summary>
    /// Moves the clock on a step, and gives the mean acceleration of the ground over the step around the time that it left.
    /// A mean, unlike a sample, cannot alias a record whose step is shorter than ours.
    /// </summary>
    public Vector3D Tick()
    {
        double time = (steps++ + 0.5) * step;
        var before = groundVelocity;
        groundVelocity = new(trial.Motion.X?.VelocityAt(time) ?? 0, trial.Motion.Y?.VelocityAt(time) ?? 0, 0);
        return trial.Scale / step * (groundVelocity - before);
    }

    public void Delete(int bar, int member)
    {
        DeletedBars.Add(bar);
        End = Math.Max(End, Time + Aftermath);
        if (!Deletions.Exists(deletion => deletion.Member == member))
        {
            Deletions.Add(new(member, Time));
        }
    }
}
