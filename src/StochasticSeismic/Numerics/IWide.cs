namespace StochasticSeismic.Numerics;

/// <summary>
/// The number that the element's equations are written in. In the explicit solver it is a SIMD register
/// whose lanes are independent trials. Every operation acts on each lane alone and rounds as IEEE 754 says,
/// so a lane's bits depend neither on its neighbours nor on the width.
/// </summary>
internal interface IWide<T>
    where T : unmanaged, IWide<T>
{
    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    /// <summary>a b + c, rounded once where the processor has FMA.</summary>
    static abstract T Fma(T a, T b, T c);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    /// <summary>Whether a &gt; b in any lane. Use it only to skip work that would change no lane.</summary>
    static abstract bool AnyAbove(T a, T b);
}
