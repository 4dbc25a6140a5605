using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A bar's six basic deformations, which are free of rigid motion, or the basic forces that do work on them: elongation, twist,
/// and the rotation of ends A and B from the chord in strong and in weak bending.
/// </summary>
internal struct BasicVector<T>
    where T : unmanaged, IWide<T>
{
    public T Axial, Twist, StrongA, StrongB, WeakA, WeakB;

    [MethodImpl(AggressiveInlining)]
    public BasicVector(T axial, T twist, T strongA, T strongB, T weakA, T weakB)
    {
        Axial = axial;
        Twist = twist;
        StrongA = strongA;
        StrongB = strongB;
        WeakA = weakA;
        WeakB = weakB;
    }

    /// <summary>By index, in the order of the fields.</summary>
    public readonly T this[int index] => index switch
    {
        0 => Axial,
        1 => Twist,
        2 => StrongA,
        3 => StrongB,
        4 => WeakA,
        5 => WeakB,
        _ => throw new ArgumentOutOfRangeException(nameof(index)),
    };

    public static BasicVector<T> Of(Func<int, T> component) => new(component(0), component(1), component(2), component(3), component(4), component(5));

    [MethodImpl(AggressiveInlining)]
    public static BasicVector<T> operator +(in BasicVector<T> a, in BasicVector<T> b) =>
        new(a.Axial + b.Axial, a.Twist + b.Twist, a.StrongA + b.StrongA, a.StrongB + b.StrongB, a.WeakA + b.WeakA, a.WeakB + b.WeakB);

    [MethodImpl(AggressiveInlining)]
    public static BasicVector<T> operator *(T s, in BasicVector<T> a) =>
        new(s * a.Axial, s * a.Twist, s * a.StrongA, s * a.StrongB, s * a.WeakA, s * a.WeakB);

    /// <summary>This vector plus s times b.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly BasicVector<T> Plus(T s, in BasicVector<T> b) => new(
        T.Fma(s, b.Axial, Axial),
        T.Fma(s, b.Twist, Twist),
        T.Fma(s, b.StrongA, StrongA),
        T.Fma(s, b.StrongB, StrongB),
        T.Fma(s, b.WeakA, WeakA),
        T.Fma(s, b.WeakB, WeakB));

    [MethodImpl(AggressiveInlining)]
    public readonly T Dot(in BasicVector<T> b)
    {
        // Two sums, which the processor can work on at once.
        T first = WeakA * b.WeakA;
        first = T.Fma(StrongA, b.StrongA, first);
        first = T.Fma(Axial, b.Axial, first);
        T second = WeakB * b.WeakB;
        second = T.Fma(StrongB, b.StrongB, second);
        second = T.Fma(Twist, b.Twist, second);
        return first + second;
    }
}
