using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;
using X86Fma = System.Runtime.Intrinsics.X86.Fma;

namespace StochasticSeismic.Numerics;

/// <summary>2 lanes of doubles or 4 of floats. The three widths are written out because .NET keeps their common interface internal.</summary>
internal readonly struct Wide128<TLane> : IWide<Wide128<TLane>>
    where TLane : unmanaged
{
    private readonly Vector128<TLane> v;

    [MethodImpl(AggressiveInlining)] private Wide128(Vector128<TLane> lanes) => v = lanes;

    public static bool IsSingle { [MethodImpl(AggressiveInlining)] get => typeof(TLane) == typeof(float); }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide128<TLane>(double value) =>
        new(typeof(TLane) == typeof(float) ? Vector128.Create((float)value).As<float, TLane>() : Vector128.Create(value).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide128<TLane>(in Coefficient value) =>
        new(typeof(TLane) == typeof(float) ? Vector128.Create(value.Rounded).As<float, TLane>() : Vector128.Create(value.Value).As<double, TLane>());

    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> operator +(in Wide128<TLane> a, in Wide128<TLane> b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> operator -(in Wide128<TLane> a, in Wide128<TLane> b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> operator *(in Wide128<TLane> a, in Wide128<TLane> b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> operator /(in Wide128<TLane> a, in Wide128<TLane> b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> operator -(in Wide128<TLane> a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> Min(in Wide128<TLane> a, in Wide128<TLane> b) => new(Vector128.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> Max(in Wide128<TLane> a, in Wide128<TLane> b) => new(Vector128.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> Abs(in Wide128<TLane> a) => new(Vector128.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Wide128<TLane> Sqrt(in Wide128<TLane> a) => new(Vector128.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(in Wide128<TLane> a, in Wide128<TLane> b) => Vector128.GreaterThanAny(a.v, b.v);
    [MethodImpl(AggressiveInlining)] public static bool AnyNegative(in Wide128<TLane> a) => a.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public static Wide128<TLane> Fma(in Wide128<TLane> a, in Wide128<TLane> b, in Wide128<TLane> c) => new(typeof(TLane) == typeof(float)
        ? Vector128.MultiplyAddEstimate(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>()
        : Vector128.MultiplyAddEstimate(a.v.AsDouble(), b.v.AsDouble(), c.v.AsDouble()).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static Wide128<TLane> Fms(in Wide128<TLane> a, in Wide128<TLane> b, in Wide128<TLane> c) => new(typeof(TLane) == typeof(float)
        ? Vector128.MultiplyAddEstimate(a.v.AsSingle(), b.v.AsSingle(), -c.v.AsSingle()).As<float, TLane>()
        : Vector128.MultiplyAddEstimate(a.v.AsDouble(), b.v.AsDouble(), -c.v.AsDouble()).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static Wide128<TLane> Fnma(in Wide128<TLane> a, in Wide128<TLane> b, in Wide128<TLane> c) => typeof(TLane) == typeof(float) && X86Fma.IsSupported
        ? new(X86Fma.MultiplyAddNegated(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>())
        : Fma(-a, b, c);

    [MethodImpl(AggressiveInlining)]
    public static Wide128<TLane> Clamp(in Wide128<TLane> a, in Wide128<TLane> limit) => new(typeof(TLane) == typeof(float) && Avx512DQ.VL.IsSupported
        ? Avx512DQ.VL.Range(a.v.AsSingle(), limit.v.AsSingle(), Lanes.SmallerMagnitude).As<float, TLane>()
        : Vector128.MaxNative(-limit.v, Vector128.MinNative(limit.v, a.v)));

    [MethodImpl(AggressiveInlining)]
    public static Wide128<TLane> MaxAbs(in Wide128<TLane> a, in Wide128<TLane> b) => new(typeof(TLane) == typeof(float) && Avx512DQ.VL.IsSupported
        ? Avx512DQ.VL.Range(a.v.AsSingle(), b.v.AsSingle(), Lanes.LargerMagnitude).As<float, TLane>()
        : Vector128.MaxNative(Vector128.Abs(a.v), Vector128.Abs(b.v)));
}
