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
        Fit(floor, joints, states, drive, out var rigid);
        Enforce(floor, joints, states, drive, rigid);
    }

    [MethodImpl(Hot.Call)]
    private static void Fit(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, out RigidMove rigid)
    {
        double mass = 0;
        T x = default, y = default, momentumX = default, momentumY = default, spin = default, polar = default;
        foreach (int j in floor)
        {
            ref readonly var joint = ref joints[j];
            Predict(joint, states[j], drive, out var free);
            T m = joint.Mass;
            mass += joint.Mass;
            x = T.Fma(m, free.X, x);
            y = T.Fma(m, free.Y, y);
            momentumX = T.Fma(m, free.MoveX, momentumX);
            momentumY = T.Fma(m, free.MoveY, momentumY);
            spin += m * (free.X * free.MoveY - free.Y * free.MoveX) + joint.Inertia * free.Turn;
            polar += m * (free.X * free.X + free.Y * free.Y) + joint.Inertia;
        }

        rigid = new() { X = 1 / mass * x, Y = 1 / mass * y, MoveX = 1 / mass * momentumX, MoveY = 1 / mass * momentumY };
        rigid.Turn = (spin - (rigid.X * momentumY - rigid.Y * momentumX)) / (polar - (rigid.X * x + rigid.Y * y));
    }

    [MethodImpl(Hot.Call)]
    private static void Enforce(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, in RigidMove rigid)
    {
        T sin = rigid.Turn, cosLessOne = -0.5 * sin * sin, inverseGain = 1.0 / drive.Gain, inverseTurnGain = 1.0 / drive.GainArtificial;
        foreach (int j in floor)
        {
            ref readonly var joint = ref joints[j];
            ref var s = ref states[j];
            Predict(joint, s, drive, out var free);
            T x = free.X - rigid.X, y = free.Y - rigid.Y, impulse = joint.Mass * inverseGain;
            s.Force.X += impulse * (rigid.MoveX + cosLessOne * x - sin * y - free.MoveX);
            s.Force.Y += impulse * (rigid.MoveY + sin * x + cosLessOne * y - free.MoveY);
            s.Moment.Z += joint.Inertia * inverseTurnGain * (rigid.Turn - free.Turn);
        }
    }

    /// <summary>Where a joint is, and how it would move in the floor's plane if the floor were not there.</summary>
    [MethodImpl(Hot.Call)]
    private static void Predict(in DynamicJoint joint, in JointState<T> s, in Drive<T> drive, out RigidMove free)
    {
        var push = drive.Loaded(s.Force, joint).Minus(joint.Mass, drive.GroundAt(joint));
        free.X = s.Displacement.X + joint.Arm.X;
        free.Y = s.Displacement.Y + joint.Arm.Y;
        free.MoveX = T.Fma(drive.Gain, push.X * joint.Mobility.X, drive.Keep * s.Move.X);
        free.MoveY = T.Fma(drive.Gain, push.Y * joint.Mobility.Y, drive.Keep * s.Move.Y);
        free.Turn = T.Fma(drive.GainArtificial, T.Fma(drive.LoadFactor, joint.Moment.Z, s.Moment.Z) * joint.TurnMobility.Z, drive.KeepArtificial * s.Turn.Z);
    }

    /// <summary>A point in plan, its move, and a turn about it.</summary>
    private struct RigidMove
    {
        public T X, Y, MoveX, MoveY, Turn;
    }
}
