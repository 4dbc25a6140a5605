using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>One step of some joints: their forces become moves, and are cleared for the bars to sum anew.</summary>
internal static class JointStep<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Under ground that does not turn.</summary>
    [MethodImpl(Hot.Call)]
    public static void Move(JointKind[] kinds, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        Vec3<T> momentum = default, friction = default;
        foreach (var kind in kinds)
        {
            T mass = kind.Like.Mass, keep = drive.Keep;
            Vec3<T> load = drive.Loaded(default, kind.Like).Minus(mass, drive.Ground[0]), gain = drive.Gain * (Vec3<T>)kind.Like.Mobility, sum = default, squares = default;
            foreach (int j in kind.Joints)
            {
                ref var s = ref states[j];
                Vec3<T> move = (keep * s.Move).Plus(load + s.Force, gain), twoMoves = move + s.Move;
                s.Move.Set(move);
                s.Displacement.Set(move + s.Displacement);
                s.Force.Set(default);
                sum += twoMoves;
                squares = squares.Plus(twoMoves, twoMoves);
            }

            momentum = momentum.Plus(mass, sum);
            friction = friction.Plus(mass, squares);
        }

        ledger.Add(momentum, friction, drive);
    }

    /// <summary>Adds the inertia forces of turning ground before a move, and half of their work both before and after it. In a lane where it does not turn, they change no bit.</summary>
    [MethodImpl(Hot.Call)]
    public static void TurnGround(int[] own, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger, bool isBefore)
    {
        T work = default;
        foreach (int j in own)
        {
            ref var s = ref states[j];
            var inertia = joints[j].Mass * drive.Ground[1].Cross(joints[j].Arm);
            work = inertia.Dot(s.Move, work);
            if (isBefore)
            {
                s.Force -= inertia;
            }
        }

        ledger.GroundWork -= 0.5 * work;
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
    public static void Turn(JointKind[] kinds, Span<JointState<T>> states, in Drive<T> drive)
    {
        foreach (var kind in kinds)
        {
            T keep = drive.KeepArtificial;
            Vec3<T> load = drive.LoadFactor * (Vec3<T>)kind.Like.Moment, gain = drive.GainArtificial * (Vec3<T>)kind.Like.TurnMobility;
            foreach (int j in kind.Joints)
            {
                ref var s = ref states[j];
                var turn = (keep * s.Turn).Plus(load + s.Moment, gain);
                s.Turn.Set(turn);
                s.Rotation.Set(turn + s.Rotation);
                s.Moment.Set(default);
            }
        }
    }
}
