using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;
using X86Fma = System.Runtime.Intrinsics.X86.Fma;

namespace StochasticSeismic.Numerics;

/// <summary>4 lanes of doubles or 8 of floats. The three widths are written out because .NET keeps their common interface internal.</summary>
internal readonly struct Wide256<TLane> : IWide<Wide256<TLane>>
    where TLane : unmanaged
{
    private readonly Vector256<TLane> v;

    [MethodImpl(AggressiveInlining)] private Wide256(Vector256<TLane> lanes) => v = lanes;

    public static bool IsSingle { [MethodImpl(AggressiveInlining)] get => typeof(TLane) == typeof(float); }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide256<TLane>(double value) =>
        new(typeof(TLane) == typeof(float) ? Vector256.Create((float)value).As<float, TLane>() : Vector256.Create(value).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide256<TLane>(in Coefficient value) =>
        new(typeof(TLane) == typeof(float) ? Vector256.Create(value.Rounded).As<float, TLane>() : Vector256.Create(value.Value).As<double, TLane>());

    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> operator +(in Wide256<TLane> a, in Wide256<TLane> b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> operator -(in Wide256<TLane> a, in Wide256<TLane> b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> operator *(in Wide256<TLane> a, in Wide256<TLane> b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> operator /(in Wide256<TLane> a, in Wide256<TLane> b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> operator -(in Wide256<TLane> a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> Min(in Wide256<TLane> a, in Wide256<TLane> b) => new(Vector256.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> Max(in Wide256<TLane> a, in Wide256<TLane> b) => new(Vector256.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> Abs(in Wide256<TLane> a) => new(Vector256.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Wide256<TLane> Sqrt(in Wide256<TLane> a) => new(Vector256.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(in Wide256<TLane> a, in Wide256<TLane> b) => Vector256.GreaterThanAny(a.v, b.v);
    [MethodImpl(AggressiveInlining)] public static bool AnyNegative(in Wide256<TLane> a) => a.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public static Wide256<TLane> Fma(in Wide256<TLane> a, in Wide256<TLane> b, in Wide256<TLane> c) => new(typeof(TLane) == typeof(float)
        ? Vector256.MultiplyAddEstimate(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>()
        : Vector256.MultiplyAddEstimate(a.v.AsDouble(), b.v.AsDouble(), c.v.AsDouble()).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static Wide256<TLane> Fms(in Wide256<TLane> a, in Wide256<TLane> b, in Wide256<TLane> c) => typeof(TLane) == typeof(float) && X86Fma.IsSupported
        ? new(X86Fma.MultiplySubtract(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>())
        : Fma(a, b, -c);

    [MethodImpl(AggressiveInlining)]
    public static Wide256<TLane> Fnma(in Wide256<TLane> a, in Wide256<TLane> b, in Wide256<TLane> c) => typeof(TLane) == typeof(float) && X86Fma.IsSupported
        ? new(X86Fma.MultiplyAddNegated(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>())
        : Fma(-a, b, c);

    [MethodImpl(AggressiveInlining)]
    public static Wide256<TLane> Clamp(in Wide256<TLane> a, in Wide256<TLane> limit) => new(typeof(TLane) == typeof(float) && Avx512DQ.VL.IsSupported
        ? Avx512DQ.VL.Range(a.v.AsSingle(), limit.v.AsSingle(), Lanes.SmallerMagnitude).As<float, TLane>()
        : Vector256.MaxNative(-limit.v, Vector256.MinNative(limit.v, a.v)));

    [MethodImpl(AggressiveInlining)]
    public static Wide256<TLane> MaxAbs(in Wide256<TLane> a, in Wide256<TLane> b) => new(typeof(TLane) == typeof(float) && Avx512DQ.VL.IsSupported
        ? Avx512DQ.VL.Range(a.v.AsSingle(), b.v.AsSingle(), Lanes.LargerMagnitude).As<float, TLane>()
        : Vector256.MaxNative(Vector256.Abs(a.v), Vector256.Abs(b.v)));
}
