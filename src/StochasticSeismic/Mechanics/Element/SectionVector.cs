using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Mechanics;

/// <summary>A hinge's elongation and two rotations, or the axial force and two moments that do work on them.</summary>
internal struct SectionVector<T>
    where T : unmanaged, IWide<T>
{
    public T Axial, Strong, Weak;

    [MethodImpl(AggressiveInlining)]
    public SectionVector(T axial, T strong, T weak)
    {
        Axial = axial;
        Strong = strong;
        Weak = weak;
    }

    public static implicit operator SectionVector<T>(SectionScale s) => new(s.Axial, s.Strong, s.Weak);

    [MethodImpl(AggressiveInlining)]
    public static SectionVector<T> operator +(in SectionVector<T> a, in SectionVector<T> b) => new(a.Axial + b.Axial, a.Strong + b.Strong, a.Weak + b.Weak);

    [MethodImpl(AggressiveInlining)]
    public static SectionVector<T> operator -(in SectionVector<T> a, in SectionVector<T> b) => new(a.Axial - b.Axial, a.Strong - b.Strong, a.Weak - b.Weak);

    [MethodImpl(AggressiveInlining)]
    public static SectionVector<T> operator *(T s, in SectionVector<T> a) => new(s * a.Axial, s * a.Strong, s * a.Weak);

    /// <summary>Component by component.</summary>
    [MethodImpl(AggressiveInlining)]
    public static SectionVector<T> operator *(in SectionVector<T> s, in SectionVector<T> a) => new(s.Axial * a.Axial, s.Strong * a.Strong, s.Weak * a.Weak);

    /// <summary>An assignment that needs no register for the address.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Set(in SectionVector<T> b)
    {
        Axial = b.Axial;
        Strong = b.Strong;
        Weak = b.Weak;
    }

    /// <summary>This vector plus s times b.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly SectionVector<T> Plus(T s, in SectionVector<T> b) =>
        new(T.Fma(s, b.Axial, Axial), T.Fma(s, b.Strong, Strong), T.Fma(s, b.Weak, Weak));

    [MethodImpl(AggressiveInlining)]
    public readonly T Dot(in SectionVector<T> b)
    {
        T sum = Weak * b.Weak;
        sum = T.Fma(Strong, b.Strong, sum);
        return T.Fma(Axial, b.Axial, sum);
    }

    /// <summary>Eq. (5.1): what the rotations add to the elongation of a pair's first fibre, and take from the opposite one. Sections are doubly symmetric, so the signs of y and z are free.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T BendingElongation(in FibrePair<T> pair) => T.Fma(Weak, pair.Y, Strong * pair.Z);
}

/// <summary>A diagonal matrix over a <see cref="SectionVector{T}"/>.</summary>
internal readonly record struct SectionScale(double Axial, double Strong, double Weak)
{
    /// <summary>Zero stays zero: it marks a degree of freedom that is not there.</summary>
    public SectionScale Inverse => new(Invert(Axial), Invert(Strong), Invert(Weak));

    public static SectionScale operator *(double s, SectionScale a) => new(s * a.Axial, s * a.Strong, s * a.Weak);

    public static SectionScale operator +(SectionScale a, SectionScale b) => new(a.Axial + b.Axial, a.Strong + b.Strong, a.Weak + b.Weak);

    private static double Invert(double value) => value == 0 ? 0 : 1 / value;
}
