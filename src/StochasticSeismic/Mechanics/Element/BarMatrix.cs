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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BarVector<T> Times<T>(in BarVector<T> v)
        where T : unmanaged, IWide<T> => new(
        Axial * v.Axial,
        Twist * v.Twist,
        Strong.AtA(v.StrongA, v.StrongB),
        Strong.AtB(v.StrongA, v.StrongB),
        Weak.AtA(v.WeakA, v.WeakB),
        Weak.AtB(v.WeakA, v.WeakB));

    /// <summary>
    /// Corrects the forces that this stiffness gave for bowing: bending stretches the bar, and the axial force bends it.
    /// </summary>
    [MethodImpl(Hot.Call)]
    public void AddBowing<T>(in BarMatrix bowing, in BarVector<T> deformation, ref BarVector<T> force)
        where T : unmanaged, IWide<T>
    {
        var slope = bowing.Times(deformation);
        force.Axial = T.Fma(0.5 * Axial, slope.Dot(deformation), force.Axial);
        force = force.Plus(force.Axial, slope);
    }

    /// <summary>The product with six plain numbers.</summary>
    public double[] Times(double[] v)
    {
        var product = Times(BarVector<Dual>.Of(i => v[i]));
        return [.. Enumerable.Range(0, 6).Select(i => product[i].Value)];
    }

    public double[,] ToArray() => new[,]
    {
        { Axial, 0, 0, 0, 0, 0 },
        { 0, Twist, 0, 0, 0, 0 },
        { 0, 0, Strong.AA, Strong.AB, 0, 0 },
        { 0, 0, Strong.AB, Strong.BB, 0, 0 },
        { 0, 0, 0, 0, Weak.AA, Weak.AB },
        { 0, 0, 0, 0, Weak.AB, Weak.BB },
    };
}
