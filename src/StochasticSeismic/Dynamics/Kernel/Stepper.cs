using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Central differences. A step takes the displacements and forces at time n, and the moves over the step before,
/// to those at n + 1: one pass over the joints and one over the bars. It allocates nothing.
/// </summary>
internal sealed class Stepper<T>(WideState<T> state, Crew? crew = null)
    where T : unmanaged, IWide<T>
{
    public Drive<T> Drive;

    private Action<int>? share;

    /// <summary>Sets a lane's step and damping.</summary>
    /// <param name="lane">The lane.</param>
    /// <param name="step">In s.</param>
    /// <param name="alpha">The mass damping of the real inertia, in 1/s.</param>
    /// <param name="artificialAlpha">That of the artificial inertia.</param>
    /// <param name="variation">Its mass multiplies all inertia, and its damping the stiffness part.</param>
    public void Pace(int lane, double step, double alpha, double artificialAlpha = 0, Variation? variation = null)
    {
        variation ??= Variation.None;
        double real = 1 + alpha * step / 2, artificial = 1 + artificialAlpha * step / 2, cutoff = state.Model.Plan.CutoffFrequency, gain = step * step / variation.Mass;
        Drive.Mass.SetLane(lane, variation.Mass);
        Drive.InverseStep.SetLane(lane, 1 / step);
        Drive.Alpha.SetLane(lane, alpha * variation.Mass);
        Drive.Viscosity.SetLane(lane, variation.Damping / step);
        Drive.Keep.SetLane(lane, 2 / real - 1);
        Drive.Gain.SetLane(lane, gain / real);
        Drive.KeepArtificial.SetLane(lane, 2 / artificial - 1);
        Drive.GainArtificial.SetLane(lane, gain / artificial);
        Drive.HingeGain.SetLane(lane, cutoff * cutoff * gain / artificial);
    }

    /// <summary>One step, under the drive as it is.</summary>
    public void Step() => Step(MemoryMarshal.Cast<Vec3<T>, T>(Drive.Ground));

    /// <summary>A few steps.</summary>
    /// <param name="grounds">Six components of <see cref="Drive{T}.Ground"/> for each.</param>
    [MethodImpl(Hot.Call)]
    public void Step(ReadOnlySpan<T> grounds)
    {
        var parts = state.Model.Partition.Parts;
        if (crew is null && parts.Length > 1 && state.Model.Floors.Length == 0)
        {
            Sweep(grounds, parts);
        }
        else
        {
            for (int step = 0; step < grounds.Length / 6; step++)
            {
                Shake(grounds, step);
                Share();
            }
        }

        for (int part = 0; part < parts.Length; part++)
        {
            state.Ledger.Collect(ref state.LedgerOf(part));
        }
    }

    /// <summary>
    /// Takes all the steps in one pass along a large frame, each following the one before as closely as it may, so that a part is fetched from memory once for them all.
    /// The arithmetic and its order within every sum are those of one step after another.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private void Sweep(ReadOnlySpan<T> grounds, Part[] parts)
    {
        Span<int> done = stackalloc int[grounds.Length / 6];
        while (done[^1] < parts.Length)
        {
            for (int step = 0; step < done.Length; step++)
            {
                if (done[step] is var part && part < parts.Length && (step == 0 || parts[part].LastNeighbour < done[step - 1]))
                {
                    if (step > 0)
                    {
                        Gather(parts[part], state.JointsAndStandIns);
                    }

                    Shake(grounds, step);
                    StepJoints(part);
                    StepBars(part);
                    done[step]++;
                }
            }
        }

        foreach (var part in parts)
        {
            Gather(part, state.JointsAndStandIns);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shake(ReadOnlySpan<T> grounds, int step) => grounds.Slice(6 * step, 6).CopyTo(MemoryMarshal.Cast<Vec3<T>, T>((Span<Vec3<T>>)Drive.Ground));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Share()
    {
        if (crew is null)
        {
            TakeShare(0);
        }
        else
        {
            crew.Do(share ??= TakeShare);
        }
    }

    /// <summary>Of one step. Each member takes neighbouring parts, so that few joints pass between the cores' caches.</summary>
    [MethodImpl(Hot.Call)]
    private void TakeShare(int member)
    {
        var model = state.Model;
        var parts = model.Partition.Parts;
        int members = crew?.Size ?? 1, first = parts.Length * member / members, end = parts.Length * (member + 1) / members;
        if (model.Floors.Length > 0)
        {
            for (int floor = member; floor < model.Floors.Length; floor += members)
            {
                RigidFloors<T>.Tie(model.Floors[floor], model.Joints, state.Joints, Drive);
            }

            crew?.Meet();
        }

        for (int part = first; part < end; part++)
        {
            StepJoints(part);
        }

        crew?.Meet();
        for (int part = first; part < end; part++)
        {
            StepBars(part);
        }

        crew?.Meet();
        for (int part = first; part < end; part++)
        {
            Gather(parts[part], state.JointsAndStandIns);
        }
    }

    [MethodImpl(Hot.Call)]
    private void StepJoints(int index)
    {
        var (model, part) = (state.Model, state.Model.Partition.Parts[index]);
        var joints = state.Joints;
        ref var ledger = ref state.LedgerOf(index);
        JointStep<T>.Move(part.Joints, model.Joints, joints, Drive, ref ledger);
        JointStep<T>.Turn(part.Joints, model.Joints, joints, Drive);
        if (part.Springs.Length > 0)
        {
            JointStep<T>.PullSprings(part.Springs, model.Beta, joints, Drive, ref ledger);
        }
    }

    [MethodImpl(Hot.Call)]
    private void StepBars(int part)
    {
        var own = state.Model.Partition.Parts[part].Bars;
        ref var ledger = ref state.LedgerOf(part);
        ledger.Plastic.Overstrength = state.Ledger.Plastic.Overstrength;
        new BarGroup<T>(state.JointsAndStandIns, state.MovesOf(part), state.Memory, ref Drive, ref ledger, state.KeepsStrains)
            .Step(state.Model.Bars.AsSpan(own), state.Bars[own], state.Model, state.OutgrowsCache);
    }

    [MethodImpl(Hot.Call)]
    private static void Gather(Part part, Span<JointState<T>> joints)
    {
        foreach (var (joint, standIn) in part.StandIns)
        {
            joints[joint].Force += joints[standIn].Force;
            joints[joint].Moment += joints[standIn].Moment;
            joints[standIn].Force = joints[standIn].Moment = default;
        }
    }
}
