using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A symmetric 2 x 2 matrix over the rotations of ends A and B in one plane.</summary>
internal readonly record struct Bending(double AA, double AB, double BB)
{
    public static Bending operator +(Bending a, Bending b) => new(a.AA + b.AA, a.AB + b.AB, a.BB + b.BB);

    public static Bending operator *(double s, Bending a) => new(s * a.AA, s * a.AB, s * a.BB);

    /// <summary>Timoshenko's flexibility of a simply supported span, Eq. (4.1).</summary>
    public static Bending Flexibility(double length, double bendingRigidity, double shearRigidity)
    {
        double bending = length / (6 * bendingRigidity);
        double shear = 1 / (shearRigidity * length);
        return new(2 * bending + shear, shear - bending, 2 * bending + shear);
    }

    /// <summary>
    /// The matrix G of Eq. (4.5): a cubic with end rotations r is longer than its chord by r G r / 2.
    /// A pinned end turns back by half as much as the other end turns.
    /// </summary>
    public static Bending Bowing(double length, bool pinnedA, bool pinnedB) => (pinnedA, pinnedB) switch
    {
        (false, false) => length / 30 * new Bending(4, -1, 4),
        (true, false) => new(0, 0, length / 5),
        (false, true) => new(length / 5, 0, 0),
        (true, true) => default,
    };

    /// <summary>The stiffness that goes with this flexibility when a pinned end carries no moment.</summary>
    public Bending Stiffness(bool pinnedA, bool pinnedB) => (pinnedA, pinnedB) switch
    {
        (false, false) => 1 / (AA * BB - AB * AB) * new Bending(BB, -AB, AA),
        (true, false) => new(0, 0, 1 / BB),
        (false, true) => new(1 / AA, 0, 0),
        (true, true) => default,
    };

    /// <summary>This matrix, times the inner one, times this matrix.</summary>
    public Bending Around(Bending inner)
    {
        double aa = AA * inner.AA + AB * inner.AB;
        double ab = AA * inner.AB + AB * inner.BB;
        double ba = AB * inner.AA + BB * inner.AB;
        double bb = AB * inner.AB + BB * inner.BB;
        return new(aa * AA + ab * AB, aa * AB + ab * BB, ba * AB + bb * BB);
    }
}

/// <summary>A <see cref="Bending"/> for every lane.</summary>
internal readonly struct Bending<T>(Bending matrix)
    where T : unmanaged, IWide<T>
{
    private readonly T aa = matrix.AA, ab = matrix.AB, bb = matrix.BB;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AtA(T a, T b) => T.Fma(aa, a, ab * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AtB(T a, T b) => T.Fma(bb, b, ab * a);

    /// <summary>The quadratic form: both rotations times what the matrix makes of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Form(T a, T b) => T.Fma(a, AtA(a, b), b * AtB(a, b));
}
