using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>One step of some joints: their forces become moves, and are cleared for the bars to sum anew.</summary>
internal static class JointStep<T>
    where T : unmanaged, IWide<T>
{
    [MethodImpl(Hot.Call)]
    public static void Move(int[] own, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        Vec3<T> shaking = default, friction = default;
        bool groundTurns = drive.GroundTurns;
        foreach (int j in own)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            T mass = joint.Mass;
            var ground = new Vec3<T>(drive.Ground[0].X, drive.Ground[0].Y, drive.Ground[0].Z);
            if (groundTurns)
            {
                ground = drive.GroundAt(joint);
            }

            var push = drive.Loaded(s.Force, joint).Minus(mass, ground);
            var move = (drive.Keep * s.Move).Plus(drive.Gain, push * joint.Mobility);
            var twoMoves = move + s.Move;
            var momentum = mass * twoMoves;
            shaking = shaking.Plus(momentum, ground);
            friction = friction.Plus(momentum, twoMoves);
            s.Move = move;
            s.Displacement += move;
            s.Force = default;
        }

        ledger.Add(shaking, friction, drive);
    }

    [MethodImpl(Hot.Call)]
    public static void PullSprings(DynamicSpring[] springs, double beta, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T lead = beta * drive.Viscosity;
        foreach (ref readonly var spring in springs.AsSpan())
        {
            ref var s = ref states[spring.Joint];
            var force = s.Displacement.Plus(lead, s.Move) * spring.Stiffness;
            var moment = s.Rotation.Plus(lead, s.Turn) * spring.TurnStiffness;
            s.Force -= force;
            s.Moment -= moment;
            ledger.SpringWork += force.Plus(-0.5, s.Move * spring.Stiffness).Dot(s.Move) + moment.Plus(-0.5, s.Turn * spring.TurnStiffness).Dot(s.Turn);
        }
    }

    [MethodImpl(Hot.Call)]
    public static void Turn(int[] own, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive)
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
