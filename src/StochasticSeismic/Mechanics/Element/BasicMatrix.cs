using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A symmetric matrix over a <see cref="BasicVector{T}"/>, in which stretching, twisting and the two bendings are uncoupled.</summary>
internal readonly record struct BasicMatrix(double Axial, double Twist, Bending Strong, Bending Weak)
{
    /// <summary>With ends A and B exchanged.</summary>
    public BasicMatrix Reversed => this with { Strong = new(Strong.BB, Strong.AB, Strong.AA), Weak = new(Weak.BB, Weak.AB, Weak.AA) };

    public static BasicMatrix operator +(BasicMatrix a, BasicMatrix b) => new(a.Axial + b.Axial, a.Twist + b.Twist, a.Strong + b.Strong, a.Weak + b.Weak);

    public static BasicMatrix operator *(double s, BasicMatrix a) => new(s * a.Axial, s * a.Twist, s * a.Strong, s * a.Weak);

    /// <summary>This matrix, times the inner one, times this matrix.</summary>
    public BasicMatrix Around(BasicMatrix inner) =>
        new(Axial * Axial * inner.Axial, Twist * Twist * inner.Twist, Strong.Around(inner.Strong), Weak.Around(inner.Weak));

    /// <summary>The product with six plain numbers.</summary>
    public double[] Times(double[] v)
    {
        var product = new BasicMatrix<Dual>(this).Times(BasicVector<Dual>.Of(i => v[i]));
        return [.. Enumerable.Range(0, 6).Select(i => product[i].Value)];
    }

    public double[,] ToArray() => new double[,]
    {
        { Axial, 0, 0, 0, 0, 0 },
        { 0, Twist, 0, 0, 0, 0 },
        { 0, 0, Strong.AA, Strong.AB, 0, 0 },
        { 0, 0, Strong.AB, Strong.BB, 0, 0 },
        { 0, 0, 0, 0, Weak.AA, Weak.AB },
        { 0, 0, 0, 0, Weak.AB, Weak.BB },
    };
}

/// <summary>A <see cref="BasicMatrix"/> for every lane.</summary>
internal readonly struct BasicMatrix<T>(BasicMatrix matrix)
    where T : unmanaged, IWide<T>
{
    public readonly T Axial = matrix.Axial, Twist = matrix.Twist;
    public readonly Bending<T> Strong = new(matrix.Strong), Weak = new(matrix.Weak);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BasicVector<T> Times(in BasicVector<T> v) => new(
        Axial * v.Axial,
        Twist * v.Twist,
        Strong.AtA(v.StrongA, v.StrongB),
        Strong.AtB(v.StrongA, v.StrongB),
        Weak.AtA(v.WeakA, v.WeakB),
        Weak.AtB(v.WeakA, v.WeakB));

    /// <summary>Eq. (4.5): what bowing adds to the basic forces that this stiffness gave: bending stretches the bar, and the axial force bends it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BasicVector<T> Bowing(in BasicMatrix<T> bowing, in BasicVector<T> deformation, in T axialForce)
    {
        // G v
        T strongA = bowing.Strong.AtA(deformation.StrongA, deformation.StrongB);
        T strongB = bowing.Strong.AtB(deformation.StrongA, deformation.StrongB);
        T weakA = bowing.Weak.AtA(deformation.WeakA, deformation.WeakB);
        T weakB = bowing.Weak.AtB(deformation.WeakA, deformation.WeakB);

        // v G v
        T twiceElongation = weakB * deformation.WeakB;
        twiceElongation = T.Fma(weakA, deformation.WeakA, twiceElongation);
        twiceElongation = T.Fma(strongB, deformation.StrongB, twiceElongation);
        twiceElongation = T.Fma(strongA, deformation.StrongA, twiceElongation);

        T addedForce = Axial * (0.5 * twiceElongation);
        T totalForce = axialForce + addedForce;
        return new(addedForce, default, totalForce * strongA, totalForce * strongB, totalForce * weakA, totalForce * weakB);
    }
}
