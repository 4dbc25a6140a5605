using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Central differences. A step takes the displacements and forces at time n, and the moves over the step before,
/// to those at n + 1: one pass over the joints and one over the bars. It allocates nothing.
/// </summary>
internal sealed class Stepper<T>(WideState<T> state)
    where T : unmanaged, IWide<T>
{
    public Drive<T> Drive;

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
        var joints = state.Joints;
        var states = state.Bars;
        var memory = state.Memory;
        var moves = state.Moves;
        ref var ledger = ref state.Ledger;
        RigidFloors<T>.Tie(state.Model, joints, Drive);
        MoveJoints(state.Model.Joints, joints, Drive, ref ledger);
        PullSprings(state.Model, joints, Drive, ref ledger);

        var bars = state.Model.Bars.AsSpan();
        for (int first = 0; first < bars.Length; first += WideState<T>.GroupSize)
        {
            int count = Math.Min(WideState<T>.GroupSize, bars.Length - first);
            new BarGroup<T>(bars.Slice(first, count), states.Slice(first, count), moves, joints, memory, ref Drive, ref ledger).Step();
        }
    }

    [MethodImpl(Hot.Call)]
    private static void MoveJoints(DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T shaking = default, friction = default;
        for (int j = 0; j < joints.Length; j++)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            T mass = joint.Mass;
            var ground = drive.GroundAt(joint);
            var push = drive.Loaded(s.Force, joint).Plus(-mass, ground);
            var move = (drive.Keep * s.Move).Plus(drive.Gain, push * joint.Mobility);
            var twoMoves = move + s.Move;
            shaking = T.Fma(mass, twoMoves.Dot(ground), shaking);
            friction = T.Fma(mass, twoMoves.Dot(twoMoves), friction);
            s.Move = move;
            s.Displacement += move;
            s.Force = default;
        }

        TurnJoints(joints, states, drive);
        ledger.GroundWork -= 0.5 * shaking;
        ledger.DampingWork += 0.25 * drive.Alpha * drive.InverseStep * friction;
    }

    [MethodImpl(Hot.Call)]
    private static void PullSprings(DynamicModel model, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T lead = model.Beta * drive.Viscosity;
        foreach (ref readonly var spring in model.Springs.AsSpan())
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
    private static void TurnJoints(DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive)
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
