namespace StochasticSeismic.Numerics;

/// <summary>
/// The number that the element's equations are written in. In the explicit solver it is a SIMD register
/// whose lanes are trials, or the bars of one trial. Every operation acts on each lane alone and rounds as IEEE 754 says,
/// so a lane's bits depend neither on its neighbours nor on the width.
/// </summary>
internal interface IWide<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Whether a lane is a float rather than a double.</summary>
    static abstract bool IsSingle { get; }

    static abstract implicit operator T(double value);

    static abstract implicit operator T(in Coefficient value);

    static abstract T operator +(in T a, in T b);

    static abstract T operator -(in T a, in T b);

    static abstract T operator *(in T a, in T b);

    static abstract T operator /(in T a, in T b);

    static abstract T operator -(in T a);

    /// <summary>a b + c, rounded once where the processor has FMA.</summary>
    static abstract T Fma(in T a, in T b, in T c);

    /// <summary>a b - c, likewise.</summary>
    static abstract T Fms(in T a, in T b, in T c);

    /// <summary>c - a b, likewise.</summary>
    static abstract T Fnma(in T a, in T b, in T c);

    /// <summary>The nearest value to a that is within the limit on either side of zero.</summary>
    static abstract T Clamp(in T a, in T limit);

    /// <summary>The larger of the two magnitudes.</summary>
    static abstract T MaxAbs(in T a, in T b);

    static abstract T Min(in T a, in T b);

    static abstract T Max(in T a, in T b);

    static abstract T Abs(in T a);

    static abstract T Sqrt(in T a);

    /// <summary>Whether a &gt; b in any lane. Use it only to skip work that would change no lane.</summary>
    static abstract bool AnyAbove(in T a, in T b);

    /// <summary>Whether any lane has a minus sign, for the same use. It is the cheaper test.</summary>
    static abstract bool AnyNegative(in T a);
}
