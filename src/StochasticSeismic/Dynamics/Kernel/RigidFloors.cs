using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Keeps floors rigid by giving their joints the forces that the floor would: those that turn the moves the joints are about to make
/// into the one rigid move with the same momentum. The joints are then stepped like any others, and the floor needs no state of its own.
/// </summary>
internal static class RigidFloors<T>
    where T : unmanaged, IWide<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Tie(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive)
    {
        Halt(floor, joints, states, drive, out var rigid);
        Launch(floor, joints, states, drive, rigid);
    }

    /// <summary>Finds the rigid move, and gives each joint the forces that would stop it in the floor's plane.</summary>
    [MethodImpl(Hot.Call)]
    private static void Halt(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, out RigidMove rigid)
    {
        T mass = default, x = default, y = default, momentumX = default, momentumY = default, spin = default, polar = default;
        T inverseGain = 1.0 / drive.Gain, inverseTurnGain = 1.0 / drive.GainArtificial;
        bool groundTurns = drive.GroundTurns;
        foreach (int j in floor)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            T m = joint.Mass, groundX = drive.Ground[0].X, groundY = drive.Ground[0].Y;
            if (groundTurns)
            {
                var ground = drive.GroundAt(joint);
                (groundX, groundY) = (ground.X, ground.Y);
            }

            // Each is an inertia times the move that the joint would make without the floor.
            T alongX = m * Free(drive.Keep, s.Move.X, drive.Gain, T.Fnma(m, groundX, T.Fma(drive.LoadFactor, joint.Load.X, s.Force.X)), joint.Mobility.X);
            T alongY = m * Free(drive.Keep, s.Move.Y, drive.Gain, T.Fnma(m, groundY, T.Fma(drive.LoadFactor, joint.Load.Y, s.Force.Y)), joint.Mobility.Y);
            T about = joint.Inertia * Free(drive.KeepArtificial, s.Turn.Z, drive.GainArtificial, T.Fma(drive.LoadFactor, joint.Moment.Z, s.Moment.Z), joint.TurnMobility.Z);
            s.Force.X = T.Fnma(inverseGain, alongX, s.Force.X);
            s.Force.Y = T.Fnma(inverseGain, alongY, s.Force.Y);
            s.Moment.Z = T.Fnma(inverseTurnGain, about, s.Moment.Z);
            T atX = s.Displacement.X + joint.Arm.X, atY = s.Displacement.Y + joint.Arm.Y;
            (mass, x, y, momentumX, momentumY) = (mass + m, T.Fma(m, atX, x), T.Fma(m, atY, y), momentumX + alongX, momentumY + alongY);
            spin += T.Fma(atX, alongY, T.Fnma(atY, alongX, about));
            polar += T.Fma(m, T.Fma(atX, atX, atY * atY), joint.Inertia);
        }

        rigid = Fit(mass, x, y, momentumX, momentumY, spin, polar);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Free(T keep, T move, T gain, T push, T mobility) => T.Fma(gain, push * mobility, keep * move);

    /// <summary>From a floor's mass, its first moments, its momenta, and its angular momentum and polar moment about the origin.</summary>
    [MethodImpl(Hot.Call)]
    private static RigidMove Fit(T mass, T x, T y, T momentumX, T momentumY, T spin, T polar)
    {
        var rigid = new RigidMove { X = x / mass, Y = y / mass, MoveX = momentumX / mass, MoveY = momentumY / mass };
        rigid.Turn = (spin - (rigid.X * momentumY - rigid.Y * momentumX)) / (polar - (rigid.X * x + rigid.Y * y));
        return rigid;
    }

    /// <summary>Gives the halted joints the forces that start the rigid move.</summary>
    [MethodImpl(Hot.Call)]
    private static void Launch(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, in RigidMove rigid)
    {
        T sin = rigid.Turn, cosLessOne = -0.5 * sin * sin, inverseGain = 1.0 / drive.Gain, torque = sin / drive.GainArtificial;
        foreach (int j in floor)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            T x = s.Displacement.X + joint.Arm.X - rigid.X, y = s.Displacement.Y + joint.Arm.Y - rigid.Y, impulse = joint.Mass * inverseGain;
            s.Force.X = T.Fma(impulse, rigid.MoveX + T.Fms(cosLessOne, x, sin * y), s.Force.X);
            s.Force.Y = T.Fma(impulse, rigid.MoveY + T.Fma(cosLessOne, y, sin * x), s.Force.Y);
            s.Moment.Z = T.Fma(joint.Inertia, torque, s.Moment.Z);
        }
    }

    /// <summary>A point in plan, its move, and a turn about it.</summary>
    private struct RigidMove
    {
        public T X, Y, MoveX, MoveY, Turn;
    }
}
