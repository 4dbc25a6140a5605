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
        Twist(shift, turnA, turnB, ref move);
        Bend(shift, turnA, turnB, ref move);
        return (0.5 * move.Twice) with { Axial = 1.0 / InverseLength - before };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Stretch(in Vec3<T> span, ref ChordMove<T> move)
    {
        move.Axis.Set(span);
        T inverseLength = 1.0 / T.Sqrt(span.Dot(span));
        move.InverseLength = inverseLength;
    }

    /// <summary>Deformations come from the shift, not from differences of lengths and axes, in which single precision would lose them.</summary>
    /// <param name="shift">The change in the vector from A to B.</param>
    /// <param name="turnA">The rotation of end A.</param>
    /// <param name="turnB">That of end B.</param>
    /// <param name="move">From the stage before.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Twist(in Vec3<T> shift, in Vec3<T> turnA, in Vec3<T> turnB, ref ChordMove<T> move)
    {
        Vec3<T> x = move.InverseLength * move.Axis, twiceX = x + X;
        X.Set(x);
        T twistA = twiceX.Dot(turnA), twistB = twiceX.Dot(turnB), stretch = twiceX.Dot(shift), twist = twistB - twistA;
        move.Twice.Axial = stretch;
        move.Twice.Twist = twist;

        // Turn z by the mean twist, tilt it with the chord, and restore its length by one Newton step.
        Vec3<T> z = Z;
        z = z.Minus(0.25 * (twistA + twistB), Y);
        z = z.Minus(0.5 * z.Dot(x), twiceX);
        z = T.Fma(-0.5, z.Dot(z), 1.5) * z;
        move.Axis.Set(z);
    }

    /// <summary>The last stage, with the arguments of <see cref="Twist"/>. Each result is stored as soon as it is known, so that sixteen registers are enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bend(in Vec3<T> shift, in Vec3<T> turnA, in Vec3<T> turnB, ref ChordMove<T> move)
    {
        Vec3<T> z = move.Axis, twiceZ = z + Z;
        T inverseLength = move.InverseLength, twiceInverse = inverseLength + InverseLength, strong = twiceZ.Dot(shift) * (0.5 * twiceInverse);
        InverseLength = inverseLength;
        Z.Set(z);
        Vec3<T> y = z.Cross(X), twiceY = y + Y;
        T weak = twiceY.Dot(shift) * (-0.5 * twiceInverse);
        Y.Set(y);

        // An end's turn from the chord is its own turn less the chord's.
        T a = twiceY.Dot(turnA, strong), b = twiceY.Dot(turnB, strong);
        move.Twice.StrongA = a;
        move.Twice.StrongB = b;
        a = twiceZ.Dot(turnA, weak);
        b = twiceZ.Dot(turnB, weak);
        move.Twice.WeakA = a;
        move.Twice.WeakB = b;
    }

    /// <summary>The force that the bar needs at end B to hold its forces q, and the moments at both ends. End A needs the opposite force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void EndActions(in BarVector<T> q, out Vec3<T> forceB, out Vec3<T> momentA, out Vec3<T> momentB)
    {
        Unsafe.SkipInit(out forceB);
        Unsafe.SkipInit(out momentA);
        Unsafe.SkipInit(out momentB);
        T strong = q.StrongA + q.StrongB, weak = q.WeakA + q.WeakB;
        strong *= InverseLength;
        weak *= InverseLength;
        Project(q, strong, weak, X.X, Y.X, Z.X, out T force, out T a, out T b);
        forceB.X = force;
        momentA.X = a;
        momentB.X = b;
        Project(q, strong, weak, X.Y, Y.Y, Z.Y, out force, out a, out b);
        forceB.Y = force;
        momentA.Y = a;
        momentB.Y = b;
        Project(q, strong, weak, X.Z, Y.Z, Z.Z, out force, out a, out b);
        forceB.Z = force;
        momentA.Z = a;
        momentB.Z = b;
    }

    /// <summary>The end actions along one of the frame's axes, given the shears and that component of each of the bar's axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Project(in BarVector<T> q, in T strongShear, in T weakShear, T x, T y, T z, out T forceB, out T momentA, out T momentB)
    {
        T force = T.Fnma(weakShear, y, T.Fma(strongShear, z, q.Axial * x)), a = T.Fnma(q.Twist, x, T.Fma(q.WeakA, z, q.StrongA * y)), b = T.Fma(q.Twist, x, T.Fma(q.WeakB, z, q.StrongB * y));
        (forceB, momentA, momentB) = (force, a, b);
    }
}

/// <summary>An increment of a <see cref="Chord{T}"/>, filled in stage by stage.</summary>
internal struct ChordMove<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Twice the change in the bar's deformations: it is read along the sums of the axes before and after.</summary>
    public BarVector<T> Twice;

    /// <summary>The vector from A to B after the first stage, and the new z after the second.</summary>
    public Vec3<T> Axis;

    public T InverseLength;
}
