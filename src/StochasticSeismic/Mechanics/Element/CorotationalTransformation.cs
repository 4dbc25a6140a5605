using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Turns the motion of a bar's ends into basic deformations, and basic forces into end forces. Its local axes follow the bar:
/// x along the chord from end A to end B, z along the section's depth, y across it. It is incremental, with no quaternions or trigonometry.
/// An increment is read in the axes halfway through it, so its error is of third order and a rigid spin strains nothing.
/// </summary>
/// <remarks>Here and in the kernel, equation numbers are those of docs/theory.md.</remarks>
internal struct CorotationalTransformation<T>
    where T : unmanaged, IWide<T>
{
    public Vec3<T> X, Y, Z;
    public T InverseLength;

    public CorotationalTransformation(Bar bar)
    {
        X = bar.Axis;
        Z = bar.Web;
        Y = Z.Cross(X);
        Vec3<T> chord = bar.Span;
        InverseLength = 1.0 / T.Sqrt(chord.Dot(chord));
    }

    /// <summary>
    /// Moves to a new chord, however far away it is, given the small rotations of both ends since the last call.
    /// The kernel calls the three stages itself, each for several bars, so that their long chains of dependent operations overlap.
    /// </summary>
    /// <returns>The increment of the basic deformations.</returns>
    public BasicVector<T> Advance(in Vec3<T> chord, in Vec3<T> rotationA, in Vec3<T> rotationB)
    {
        T oldLength = 1.0 / InverseLength;
        var chordIncrement = chord.Minus(oldLength, X);
        CorotationalIncrement<T> increment = default;
        MeasureChord(chord, ref increment);
        UpdateAxialAndTwist(chordIncrement, rotationA, rotationB, ref increment);
        UpdateBending(chordIncrement, rotationA, rotationB, ref increment);
        return (0.5 * increment.TwiceDeformation) with { Axial = 1.0 / InverseLength - oldLength };
    }

    /// <summary>The first stage: the length of the new chord, Eq. (3.1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MeasureChord(in Vec3<T> chord, ref CorotationalIncrement<T> increment)
    {
        increment.Axis.Set(chord);
        T inverseLength = 1.0 / T.Sqrt(chord.Dot(chord));
        increment.InverseLength = inverseLength;
    }

    /// <summary>The second stage. Deformations come from increments, not from differences of lengths and axes, in which single precision would lose them.</summary>
    /// <param name="chordIncrement">The displacement increment of end B less that of end A.</param>
    /// <param name="rotationA">The rotation increment of end A.</param>
    /// <param name="rotationB">That of end B.</param>
    /// <param name="increment">From the stage before.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UpdateAxialAndTwist(in Vec3<T> chordIncrement, in Vec3<T> rotationA, in Vec3<T> rotationB, ref CorotationalIncrement<T> increment)
    {
        // Eq. (3.1): the new x axis.
        Vec3<T> x = increment.InverseLength * increment.Axis;
        Vec3<T> twiceMeanX = x + X;
        X.Set(x);

        // Eq. (3.2): elongation and twist.
        T twiceSpinA = twiceMeanX.Dot(rotationA);
        T twiceSpinB = twiceMeanX.Dot(rotationB);
        T twiceElongation = twiceMeanX.Dot(chordIncrement);
        T twiceTwist = twiceSpinB - twiceSpinA;
        increment.TwiceDeformation.Axial = twiceElongation;
        increment.TwiceDeformation.Twist = twiceTwist;

        // Eq. (3.3): turn z by the mean spin of the ends, tilt it with the chord, and restore its length by one Newton step.
        Vec3<T> z = Z;
        T meanSpin = 0.25 * (twiceSpinA + twiceSpinB);
        z = z.Minus(meanSpin, Y);
        T halfTilt = 0.5 * z.Dot(x);
        z = z.Minus(halfTilt, twiceMeanX);
        T lengthCorrection = T.Fma(-0.5, z.Dot(z), 1.5);
        z = lengthCorrection * z;
        increment.Axis.Set(z);
    }

    /// <summary>The last stage, with the arguments of <see cref="UpdateAxialAndTwist"/>. Each result is stored as soon as it is known, so that sixteen registers are enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UpdateBending(in Vec3<T> chordIncrement, in Vec3<T> rotationA, in Vec3<T> rotationB, ref CorotationalIncrement<T> increment)
    {
        // Eq. (3.4), last terms: the chord's own rotation about y and z, twice over and with the sign that takes it away.
        Vec3<T> z = increment.Axis;
        Vec3<T> twiceMeanZ = z + Z;
        T inverseLength = increment.InverseLength;
        T twiceMeanInverseLength = inverseLength + InverseLength;
        T lessChordRotationY = twiceMeanZ.Dot(chordIncrement) * (0.5 * twiceMeanInverseLength);
        InverseLength = inverseLength;
        Z.Set(z);
        Vec3<T> y = z.Cross(X);
        Vec3<T> twiceMeanY = y + Y;
        T lessChordRotationZ = twiceMeanY.Dot(chordIncrement) * (-0.5 * twiceMeanInverseLength);
        Y.Set(y);

        // Eq. (3.4): an end's basic rotation is its own rotation less the chord's.
        T strongA = twiceMeanY.Dot(rotationA, lessChordRotationY);
        T strongB = twiceMeanY.Dot(rotationB, lessChordRotationY);
        increment.TwiceDeformation.StrongA = strongA;
        increment.TwiceDeformation.StrongB = strongB;
        T weakA = twiceMeanZ.Dot(rotationA, lessChordRotationZ);
        T weakB = twiceMeanZ.Dot(rotationB, lessChordRotationZ);
        increment.TwiceDeformation.WeakA = weakA;
        increment.TwiceDeformation.WeakB = weakB;
    }

    /// <summary>Eq. (3.5): the force at end B and the moments at both ends that hold the basic forces q. End A needs the opposite force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void EndActions(in BasicVector<T> q, out Vec3<T> forceB, out Vec3<T> momentA, out Vec3<T> momentB)
    {
        Unsafe.SkipInit(out forceB);
        Unsafe.SkipInit(out momentA);
        Unsafe.SkipInit(out momentB);
        T strongShear = q.StrongA + q.StrongB;
        T weakShear = q.WeakA + q.WeakB;
        strongShear *= InverseLength;
        weakShear *= InverseLength;
        GlobalComponent(q, strongShear, weakShear, X.X, Y.X, Z.X, out T force, out T atA, out T atB);
        forceB.X = force;
        momentA.X = atA;
        momentB.X = atB;
        GlobalComponent(q, strongShear, weakShear, X.Y, Y.Y, Z.Y, out force, out atA, out atB);
        forceB.Y = force;
        momentA.Y = atA;
        momentB.Y = atB;
        GlobalComponent(q, strongShear, weakShear, X.Z, Y.Z, Z.Z, out force, out atA, out atB);
        forceB.Z = force;
        momentA.Z = atA;
        momentB.Z = atB;
    }

    /// <summary>Eq. (3.5) along one global axis, given that component of each local axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void GlobalComponent(in BasicVector<T> q, in T strongShear, in T weakShear, T x, T y, T z, out T forceB, out T momentA, out T momentB)
    {
        T force = q.Axial * x;
        force = T.Fma(strongShear, z, force);
        force = T.Fnma(weakShear, y, force);

        T atA = q.StrongA * y;
        atA = T.Fma(q.WeakA, z, atA);
        atA = T.Fnma(q.Twist, x, atA);

        T atB = q.StrongB * y;
        atB = T.Fma(q.WeakB, z, atB);
        atB = T.Fma(q.Twist, x, atB);
        (forceB, momentA, momentB) = (force, atA, atB);
    }
}

/// <summary>One increment of a <see cref="CorotationalTransformation{T}"/>, filled in stage by stage.</summary>
internal struct CorotationalIncrement<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Twice the increment of the basic deformations: it is read along the sums of the old and new axes, not their means.</summary>
    public BasicVector<T> TwiceDeformation;

    /// <summary>The new chord after the first stage, and the new z axis after the second.</summary>
    public Vec3<T> Axis;

    public T InverseLength;
}
