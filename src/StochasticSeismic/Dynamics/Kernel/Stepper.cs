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

    /// <summary>Parts are dealt out in turn, because the work of yielding gathers in a few storeys.</summary>
    [MethodImpl(Hot.Call)]
    private void TakeShare(int member)
    {
        var model = state.Model;
        var parts = model.Partition.Parts;
        var joints = state.JointsAndStandIns;
        int members = crew?.Size ?? 1;
        if (model.Floors.Length > 0)
        {
            for (int floor = member; floor < model.Floors.Length; floor += members)
            {
                RigidFloors<T>.Tie(model.Floors[floor], model.Joints, joints, Drive);
            }

            crew?.Meet();
        }

        for (int part = member; part < parts.Length; part += members)
        {
            var own = parts[part].Joints;
            MoveJoints(model.Joints.AsSpan(own), joints[own], Drive, ref state.LedgerOf(part));
            TurnJoints(model.Joints.AsSpan(own), joints[own], Drive);
            if (model.Springs.Length > 0)
            {
                PullSprings(model, own, joints, Drive, ref state.LedgerOf(part));
            }
        }

        crew?.Meet();
        for (int part = member; part < parts.Length; part += members)
        {
            StepBars(part);
        }

        if (parts.Length > 1)
        {
            crew?.Meet();
            for (int part = member; part < parts.Length; part += members)
            {
                Gather(parts[part], joints);
            }
        }
    }

    [MethodImpl(Hot.Call)]
    private void StepBars(int part)
    {
        var own = state.Model.Partition.Parts[part].Bars;
        ref var ledger = ref state.LedgerOf(part);
        ledger.Plastic.Overstrength = state.Ledger.Plastic.Overstrength;
        new BarGroup<T>(state.JointsAndStandIns, state.MovesOf(part), state.Memory, ref Drive, ref ledger, state.KeepsStrains)
            .Step(state.Model.Bars.AsSpan(own), state.Bars[own], state.Model.BowsOrIsViscous);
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
    private static void MoveJoints(ReadOnlySpan<DynamicJoint> joints, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T shaking = default, friction = default;
        for (int j = 0; j < joints.Length; j++)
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
    private static void PullSprings(DynamicModel model, Range own, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T lead = model.Beta * drive.Viscosity;
        foreach (ref readonly var spring in model.Springs.AsSpan())
        {
            if (spring.Joint < own.Start.Value || spring.Joint >= own.End.Value)
            {
                continue;
            }

            ref var s = ref states[spring.Joint];
            var force = s.Displacement.Plus(lead, s.Move) * spring.Stiffness;
            var moment = s.Rotation.Plus(lead, s.Turn) * spring.TurnStiffness;
            s.Force -= force;
            s.Moment -= moment;
            ledger.CoreWork += force.Plus(-0.5, s.Move * spring.Stiffness).Dot(s.Move) + moment.Plus(-0.5, s.Turn * spring.TurnStiffness).Dot(s.Turn);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void TurnJoints(ReadOnlySpan<DynamicJoint> joints, Span<JointState<T>> states, in Drive<T> drive)
    {
        for (int j = 0; j < joints.Length; j++)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            s.Turn = (drive.KeepArtificial * s.Turn).Plus(drive.GainArtificial, s.Moment.Plus(drive.LoadFactor, joint.Moment) * joint.TurnMobility);
            s.Rotation += s.Turn;
            s.Moment = default;
        }
    }
}
