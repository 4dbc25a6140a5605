using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A run to be made.</summary>
/// <param name="Motion">The ground motion.</param>
/// <param name="Scale">Its multiplier.</param>
/// <param name="Tag">Whatever its sender needs to know it again.</param>
internal sealed record Trial(GroundMotion Motion, double Scale, int Tag = 0)
{
    /// <summary>Members to be lost at once, in order of time.</summary>
    public Deletion[] Losses { get; init; } = [];

    public double LeastDuration { get; init; }

    public double Until { get; init; } = double.PositiveInfinity;

    public Variation Variation { get; init; } = Variation.None;

    /// <summary>Null to step through the whole motion.</summary>
    public MotionOutline? Outline { get; init; }
}

/// <summary>One attempt at a trial in a lane: its clock, and what has happened so far.</summary>
/// <param name="trial">The trial.</param>
/// <param name="step">In s.</param>
/// <param name="retries">How many attempts have failed.</param>
/// <param name="prelude">How many steps it takes, before time zero, to settle.</param>
internal sealed class TrialRun(Trial trial, double step, int retries, long prelude)
{
    /// <summary>A run goes on this long after a deletion or a break, in s, even past the end of its motion, to let what hung on the bar fall.</summary>
    private const double Aftermath = 2;

    private readonly Accelerogram?[] components = [.. trial.Motion.Components];
    private readonly double[] groundVelocity = [.. trial.Motion.Components.Select(component => component?.VelocityAt((Skipped(trial, step) - 0.5) * step) ?? 0)];
    private readonly long skipped = Skipped(trial, step);
    private readonly double gain = trial.Variation.Mass * trial.Scale / step;
    private long steps = -prelude;
    private int lost;

    public Trial Trial => trial;

    public double Step => step;

    public int Retries => retries;

    public double Time => (skipped + Math.Max(0, steps)) * step;

    public double End { get => Math.Min(field, trial.Until); private set; } = Math.Max(Math.Max(trial.Motion.Duration, trial.LeastDuration), trial.Losses is [.., var last] ? last.Time : 0);

    /// <summary>How much of the prelude is over, from 0 to 1; above 1 after it, or without one.</summary>
    public double Settling => prelude == 0 ? 2 : 1 + (double)steps / prelude;

    /// <summary>True once in so many steps, which must be whole batches.</summary>
    public bool IsEvery(int count) => steps % count == 0;

    public EnergyDatum Datum { get; set; }

    public double PeakDrift { get; set; }

    public double PeakGroundWork { get; set; }

    /// <summary>By index in the kernel's order.</summary>
    public List<int> DeletedBars { get; } = [];

    public List<Deletion> Deletions { get; } = [];

    public List<InfillLoss> LostInfills { get; } = [];

    public List<ConnectionBreak> Breaks { get; } = [];

    /// <summary>By id.</summary>
    public SortedSet<int> PastEulerLoad { get; } = [];

    /// <summary>
    /// Moves the clock on a step, and sets a lane's drive to the mean acceleration of the ground over the step around the time that it left.
    /// A mean, unlike a sample, cannot alias a record whose step is shorter than ours.
    /// </summary>
    /// <param name="ground">The six components of the drive.</param>
    /// <param name="lane">This run's.</param>
    [MethodImpl(Hot.Call)]
    public void Tick<T>(Span<T> ground, int lane)
        where T : unmanaged, IWide<T>
    {
        double time = (skipped + Math.Max(-1, steps++) + 0.5) * step;
        for (int i = 0; i < components.Length; i++)
        {
            if (components[i] is { } component)
            {
                double before = groundVelocity[i];
                groundVelocity[i] = component.VelocityAt(time);
                ground[i].SetLane(lane, gain * (groundVelocity[i] - before));
            }
        }
    }

    /// <summary>The next member whose time to be lost has come, if any.</summary>
    public int? NextLoss() => lost < trial.Losses.Length && trial.Losses[lost].Time <= Time ? trial.Losses[lost++].Member : null;

    public void Delete(int bar, int member)
    {
        DeletedBars.Add(bar);
        End = Math.Max(End, Time + Aftermath);
        if (!Deletions.Exists(deletion => deletion.Member == member))
        {
            Deletions.Add(new(member, Time));
        }
    }

    public void DeleteStrut(int bar, int infill)
    {
        DeletedBars.Add(bar);
        End = Math.Max(End, Time + Aftermath);
        if (!LostInfills.Exists(loss => loss.Infill == infill))
        {
            LostInfills.Add(new(infill, Time));
        }
    }

    public void Break(Fracture fracture)
    {
        Breaks.Add(new(fracture.Member, fracture.Node, Time));
        End = Math.Max(End, Time + Aftermath);
    }

    /// <summary>In whole batches, so that the steps and the reviews fall at the times that they would without it.</summary>
    private static long Skipped(Trial trial, double step) => IBundle.StepsPerBatch * (long)((trial.Outline?.LeadIn ?? 0) / (IBundle.StepsPerBatch * step));
}
