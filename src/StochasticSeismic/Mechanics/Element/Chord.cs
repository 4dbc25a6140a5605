using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The axes that ride on a bar: x along the chord from end A to end B, z along the section's depth, y across it.
/// The kinematics are corotational and incremental, with no quaternions or trigonometry. An increment is read
/// in the axes halfway through it, so its error is of third order and a rigid spin strains nothing.
/// </summary>
internal struct Chord<T>
    where T : unmanaged, IWide<T>
{
    public Vec3<T> X, Y, Z;
    public T Length, InverseLength;

    public Chord(Bar bar)
    {
        X = bar.Axis;
        Z = bar.Web;
        Y = Z.Cross(X);
        Vec3<T> span = bar.Span;
        Length = T.Sqrt(span.Dot(span));
        InverseLength = 1.0 / Length;
    }

    /// <summary>
    /// Moves to the new vector from A to B, given the small rotations of both ends since the last call.
    /// The kernel calls the three stages itself, each for several bars, so that their long chains of dependent operations overlap.
    /// </summary>
    public void Advance(in Vec3<T> span, in Vec3<T> turnA, in Vec3<T> turnB, ref ChordMove<T> move)
    {
        Stretch(span, ref move);
        Twist(turnA, turnB, ref move);
        Bend(turnA, turnB, ref move);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Stretch(in Vec3<T> span, ref ChordMove<T> move)
    {
        T length = T.Sqrt(span.Dot(span));
        InverseLength = 1.0 / length;
        move.Deformation.Axial = length - Length;
        move.X = InverseLength * span;
        Length = length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Twist(in Vec3<T> turnA, in Vec3<T> turnB, ref ChordMove<T> move)
    {
        var midX = 0.5 * (move.X + X);
        T twistA = turnA.Dot(midX), twistB = turnB.Dot(midX);
        move.Deformation.Twist = twistB - twistA;

        // Tilt z with the chord, turn it by the mean twist, and restore its length by one Newton step.
        var z = Z.Plus(-Z.Dot(move.X), midX);
        z = z.Plus(0.5 * (twistA + twistB), move.X.Cross(z));
        move.Z = T.Fma(-0.5, z.Dot(z), 1.5) * z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bend(in Vec3<T> turnA, in Vec3<T> turnB, ref ChordMove<T> move)
    {
        var y = move.Z.Cross(move.X);
        var swing = move.X - X;
        var twiceY = y + Y;
        var twiceZ = move.Z + Z;
        X = move.X;
        Y = y;
        Z = move.Z;

        T strong = swing.Dot(twiceZ), weak = swing.Dot(twiceY);
        move.Deformation.StrongA = 0.5 * (turnA.Dot(twiceY) + strong);
        move.Deformation.StrongB = 0.5 * (turnB.Dot(twiceY) + strong);
        move.Deformation.WeakA = 0.5 * (turnA.Dot(twiceZ) - weak);
        move.Deformation.WeakB = 0.5 * (turnB.Dot(twiceZ) - weak);
    }

    /// <summary>The force that the bar needs at end B to hold its forces q, and the moments at both ends. End A needs the opposite force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void EndActions(in BarVector<T> q, out Vec3<T> forceB, out Vec3<T> momentA, out Vec3<T> momentB)
    {
        forceB = (q.Axial * X).Plus((q.StrongA + q.StrongB) * InverseLength, Z).Plus(-((q.WeakA + q.WeakB) * InverseLength), Y);
        var torque = q.Twist * X;
        momentA = (q.StrongA * Y).Plus(q.WeakA, Z) - torque;
        momentB = torque.Plus(q.StrongB, Y).Plus(q.WeakB, Z);
    }
}

/// <summary>An increment of a <see cref="Chord{T}"/>, filled in stage by stage.</summary>
internal struct ChordMove<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The new axes.</summary>
    public Vec3<T> X, Z;

    /// <summary>The change in the bar's deformations.</summary>
    public BarVector<T> Deformation;
}
