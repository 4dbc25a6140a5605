using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A symmetric matrix over a <see cref="BarVector{T}"/>, in which stretching, twisting and the two bendings are uncoupled.</summary>
internal readonly record struct BarMatrix(double Axial, double Twist, Bending Strong, Bending Weak)
{
    public static BarMatrix operator +(BarMatrix a, BarMatrix b) => new(a.Axial + b.Axial, a.Twist + b.Twist, a.Strong + b.Strong, a.Weak + b.Weak);

    public static BarMatrix operator *(double s, BarMatrix a) => new(s * a.Axial, s * a.Twist, s * a.Strong, s * a.Weak);

    /// <summary>This matrix, times the inner one, times this matrix.</summary>
    public BarMatrix Around(BarMatrix inner) =>
        new(Axial * Axial * inner.Axial, Twist * Twist * inner.Twist, Strong.Around(inner.Strong), Weak.Around(inner.Weak));

    /// <summary>The product with six plain numbers.</summary>
    public double[] Times(double[] v)
    {
        var product = new BarMatrix<Dual>(this).Times(BarVector<Dual>.Of(i => v[i]));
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

/// <summary>A <see cref="BarMatrix"/> for every lane.</summary>
internal readonly struct BarMatrix<T>(BarMatrix matrix)
    where T : unmanaged, IWide<T>
{
    public readonly T Axial = matrix.Axial, Twist = matrix.Twist;
    public readonly Bending<T> Strong = new(matrix.Strong), Weak = new(matrix.Weak);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BarVector<T> Times(in BarVector<T> v) => new(
        Axial * v.Axial,
        Twist * v.Twist,
        Strong.AtA(v.StrongA, v.StrongB),
        Strong.AtB(v.StrongA, v.StrongB),
        Weak.AtA(v.WeakA, v.WeakB),
        Weak.AtB(v.WeakA, v.WeakB));

    /// <summary>What bowing adds to the forces that this stiffness gave: bending stretches the bar, and the axial force bends it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BarVector<T> Bowing(in BarMatrix<T> bowing, in BarVector<T> deformation, in T axialForce)
    {
        T strongA = bowing.Strong.AtA(deformation.StrongA, deformation.StrongB), strongB = bowing.Strong.AtB(deformation.StrongA, deformation.StrongB);
        T weakA = bowing.Weak.AtA(deformation.WeakA, deformation.WeakB), weakB = bowing.Weak.AtB(deformation.WeakA, deformation.WeakB);
        T pull = Axial * (0.5 * T.Fma(strongA, deformation.StrongA, T.Fma(strongB, deformation.StrongB, T.Fma(weakA, deformation.WeakA, weakB * deformation.WeakB)))), force = axialForce + pull;
        return new(pull, default, force * strongA, force * strongB, force * weakA, force * weakB);
    }
}
