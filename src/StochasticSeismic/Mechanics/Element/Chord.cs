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
    public T InverseLength;

    public Chord(Bar bar)
    {
        X = bar.Axis;
        Z = bar.Web;
        Y = Z.Cross(X);
        Vec3<T> span = bar.Span;
        InverseLength = 1.0 / T.Sqrt(span.Dot(span));
    }

    /// <summary>
    /// Moves to the new vector from A to B, however far that is, given the small rotations of both ends since the last call.
    /// The kernel calls the three stages itself, each for several bars, so that their long chains of dependent operations overlap.
    /// </summary>
    public BarVector<T> Advance(in Vec3<T> span, in Vec3<T> turnA, in Vec3<T> turnB)
    {
        T before = 1.0 / InverseLength;
        var shift = span.Minus(before, X);
        ChordMove<T> move = default;
        Stretch(span, ref move);
        Twist(shift, turnA, turnB, 1, ref move);
        Bend(shift, turnA, turnB, 1, ref move);
        return move.Deformation with { Axial = 1.0 / InverseLength - before };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Stretch(in Vec3<T> span, ref ChordMove<T> move)
    {
        T inverseLength = move.InverseLength = 1.0 / T.Sqrt(span.Dot(span));
        move.Axis = inverseLength * span;
    }

    /// <summary>Deformations come from the shift, not from differences of lengths and axes, in which single precision would lose them.</summary>
    /// <param name="shift">The change in the vector from A to B.</param>
    /// <param name="turnA">The rotation of end A.</param>
    /// <param name="turnB">That of end B.</param>
    /// <param name="gear">A multiplier on the deformations.</param>
    /// <param name="move">From the stage before.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Twist(in Vec3<T> shift, in Vec3<T> turnA, in Vec3<T> turnB, in T gear, ref ChordMove<T> move)
    {
        var x = move.Axis;
        var midX = 0.5 * (x + X);
        X = x;
        T twistA = turnA.Dot(midX), twistB = turnB.Dot(midX);
        move.Deformation.Axial = gear * shift.Dot(midX);
        move.Deformation.Twist = gear * (twistB - twistA);

        // Turn z by the mean twist, tilt it with the chord, and restore its length by one Newton step.
        var z = Z.Minus(0.5 * (twistA + twistB), Y);
        z = z.Minus(z.Dot(x), midX);
        move.Axis = T.Fma(-0.5, z.Dot(z), 1.5) * z;
    }

    /// <summary>The last stage, with the arguments of <see cref="Twist"/>. Each result is stored as soon as it is known, so that sixteen registers are enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bend(in Vec3<T> shift, in Vec3<T> turnA, in Vec3<T> turnB, in T gear, ref ChordMove<T> move)
    {
        Vec3<T> z = move.Axis, y = z.Cross(X), twiceY = y + Y;
        Y = y;
        var twiceZ = z + Z;
        Z = z;
        T inverseLength = move.InverseLength, midInverse = 0.5 * (inverseLength + InverseLength);
        InverseLength = inverseLength;
        T strong = midInverse * shift.Dot(twiceZ), weak = midInverse * shift.Dot(twiceY), half = 0.5 * gear;
        Rotate(turnA, twiceY, twiceZ, strong, weak, half, out move.Deformation.StrongA, out move.Deformation.WeakA);
        Rotate(turnB, twiceY, twiceZ, strong, weak, half, out move.Deformation.StrongB, out move.Deformation.WeakB);
    }

    /// <summary>The force that the bar needs at end B to hold its forces q, and the moments at both ends. End A needs the opposite force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void EndActions(in BarVector<T> q, out Vec3<T> forceB, out Vec3<T> momentA, out Vec3<T> momentB)
    {
        forceB = (q.Axial * X).Plus((q.StrongA + q.StrongB) * InverseLength, Z).Minus((q.WeakA + q.WeakB) * InverseLength, Y);
        var torque = q.Twist * X;
        momentA = (q.StrongA * Y).Plus(q.WeakA, Z) - torque;
        momentB = torque.Plus(q.StrongB, Y).Plus(q.WeakB, Z);
    }

    /// <summary>One end's turn from the chord, given twice the chord's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(in Vec3<T> turn, in Vec3<T> twiceY, in Vec3<T> twiceZ, T chordStrong, T chordWeak, T half, out T strong, out T weak)
    {
        T aboutY = T.Fma(turn.X, twiceY.X, T.Fma(turn.Y, twiceY.Y, T.Fma(turn.Z, twiceY.Z, chordStrong)));
        T aboutZ = T.Fma(turn.X, twiceZ.X, T.Fma(turn.Y, twiceZ.Y, T.Fms(turn.Z, twiceZ.Z, chordWeak)));
        strong = half * aboutY;
        weak = half * aboutZ;
    }
}

/// <summary>An increment of a <see cref="Chord{T}"/>, filled in stage by stage.</summary>
internal struct ChordMove<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The change in the bar's deformations.</summary>
    public BarVector<T> Deformation;

    /// <summary>The new x after the first stage, and the new z after the second.</summary>
    public Vec3<T> Axis;

    public T InverseLength;
}
