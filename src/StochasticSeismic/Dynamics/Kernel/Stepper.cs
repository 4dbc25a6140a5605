using System.Runtime.CompilerServices;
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

    [MethodImpl(Hot.Call)]
    public void Step()
    {
        if (crew is null)
        {
            TakeShare(0);
        }
        else
        {
            crew.Do(share ??= TakeShare);
        }

        for (int part = 0; part < state.Model.Partition.Parts.Length; part++)
        {
            state.Ledger.Collect(ref state.LedgerOf(part));
        }
    }

    /// <summary>Each member takes neighbouring parts, so that few joints pass between the cores' caches.</summary>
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
            MoveJoints(parts[part].Joints, model.Joints, state.Joints, Drive, ref state.LedgerOf(part));
            TurnJoints(parts[part].Joints, model.Joints, state.Joints, Drive);
            if (parts[part].Springs.Length > 0)
            {
                PullSprings(parts[part].Springs, model.Beta, state.Joints, Drive, ref state.LedgerOf(part));
            }

            // Alone, a thread has moved all that this part needs, and it is still in the cache.
            if (crew is null)
            {
                StepBars(part);
            }
        }

        crew?.Meet();
        for (int part = first; crew is not null && part < end; part++)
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

    [MethodImpl(Hot.Call)]
    private static void MoveJoints(int[] own, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T shaking = default, friction = default;
        foreach (int j in own)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            T mass = joint.Mass;
            var ground = drive.GroundAt(joint);
            var push = drive.Loaded(s.Force, joint).Minus(mass, ground);
            var move = (drive.Keep * s.Move).Plus(drive.Gain, push * joint.Mobility);
            var twoMoves = move + s.Move;
            shaking = T.Fma(mass, twoMoves.Dot(ground), shaking);
            friction = T.Fma(mass, twoMoves.Dot(twoMoves), friction);
            s.Move = move;
            s.Displacement += move;
            s.Force = default;
        }

        ledger.GroundWork -= 0.5 * shaking;
        ledger.DampingWork += 0.25 * drive.Alpha * drive.InverseStep * friction;
    }

    [MethodImpl(Hot.Call)]
    private static void PullSprings(DynamicSpring[] springs, double beta, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T lead = beta * drive.Viscosity;
        foreach (ref readonly var spring in springs.AsSpan())
        {
            ref var s = ref states[spring.Joint];
            var force = s.Displacement.Plus(lead, s.Move) * spring.Stiffness;
            var moment = s.Rotation.Plus(lead, s.Turn) * spring.TurnStiffness;
            s.Force -= force;
            s.Moment -= moment;
            ledger.CoreWork += force.Plus(-0.5, s.Move * spring.Stiffness).Dot(s.Move) + moment.Plus(-0.5, s.Turn * spring.TurnStiffness).Dot(s.Turn);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void TurnJoints(int[] own, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive)
    {
        foreach (int j in own)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            s.Turn = (drive.KeepArtificial * s.Turn).Plus(drive.GainArtificial, s.Moment.Plus(drive.LoadFactor, joint.Moment) * joint.TurnMobility);
            s.Rotation += s.Turn;
            s.Moment = default;
        }
    }
}
