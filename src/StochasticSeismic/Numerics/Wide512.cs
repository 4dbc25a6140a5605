using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Numerics;

/// <summary>8 lanes of doubles or 16 of floats. The three widths are written out because .NET keeps their common interface internal.</summary>
internal readonly struct Wide512<TLane> : IWide<Wide512<TLane>>
    where TLane : unmanaged
{
    private readonly Vector512<TLane> v;

    [MethodImpl(AggressiveInlining)] private Wide512(Vector512<TLane> lanes) => v = lanes;

    public static bool IsSingle { [MethodImpl(AggressiveInlining)] get => typeof(TLane) == typeof(float); }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide512<TLane>(double value) =>
        new(typeof(TLane) == typeof(float) ? Vector512.Create((float)value).As<float, TLane>() : Vector512.Create(value).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide512<TLane>(in Coefficient value) =>
        new(typeof(TLane) == typeof(float) ? Vector512.Create(value.Rounded).As<float, TLane>() : Vector512.Create(value.Value).As<double, TLane>());

    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> operator +(in Wide512<TLane> a, in Wide512<TLane> b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> operator -(in Wide512<TLane> a, in Wide512<TLane> b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> operator *(in Wide512<TLane> a, in Wide512<TLane> b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> operator /(in Wide512<TLane> a, in Wide512<TLane> b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> operator -(in Wide512<TLane> a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> Min(in Wide512<TLane> a, in Wide512<TLane> b) => new(Vector512.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> Max(in Wide512<TLane> a, in Wide512<TLane> b) => new(Vector512.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> Abs(in Wide512<TLane> a) => new(Vector512.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Wide512<TLane> Sqrt(in Wide512<TLane> a) => new(Vector512.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(in Wide512<TLane> a, in Wide512<TLane> b) => Vector512.GreaterThanAny(a.v, b.v);
    [MethodImpl(AggressiveInlining)] public static bool AnyNegative(in Wide512<TLane> a) => a.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(AggressiveInlining)]
    public static Wide512<TLane> Fma(in Wide512<TLane> a, in Wide512<TLane> b, in Wide512<TLane> c) => new(typeof(TLane) == typeof(float)
        ? Vector512.MultiplyAddEstimate(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>()
        : Vector512.MultiplyAddEstimate(a.v.AsDouble(), b.v.AsDouble(), c.v.AsDouble()).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static Wide512<TLane> Fms(in Wide512<TLane> a, in Wide512<TLane> b, in Wide512<TLane> c) => new(typeof(TLane) == typeof(float)
        ? Vector512.MultiplyAddEstimate(a.v.AsSingle(), b.v.AsSingle(), -c.v.AsSingle()).As<float, TLane>()
        : Vector512.MultiplyAddEstimate(a.v.AsDouble(), b.v.AsDouble(), -c.v.AsDouble()).As<double, TLane>());

    [MethodImpl(AggressiveInlining)]
    public static Wide512<TLane> Fnma(in Wide512<TLane> a, in Wide512<TLane> b, in Wide512<TLane> c) => typeof(TLane) == typeof(float) && Avx512F.IsSupported
        ? new(Avx512F.FusedMultiplyAddNegated(a.v.AsSingle(), b.v.AsSingle(), c.v.AsSingle()).As<float, TLane>())
        : Fma(-a, b, c);

    [MethodImpl(AggressiveInlining)]
    public static Wide512<TLane> Clamp(in Wide512<TLane> a, in Wide512<TLane> limit) => new(typeof(TLane) == typeof(float) && Avx512DQ.IsSupported
        ? Avx512DQ.Range(a.v.AsSingle(), limit.v.AsSingle(), Lanes.SmallerMagnitude).As<float, TLane>()
        : Vector512.MaxNative(-limit.v, Vector512.MinNative(limit.v, a.v)));

    [MethodImpl(AggressiveInlining)]
    public static Wide512<TLane> MaxAbs(in Wide512<TLane> a, in Wide512<TLane> b) => new(typeof(TLane) == typeof(float) && Avx512DQ.IsSupported
        ? Avx512DQ.Range(a.v.AsSingle(), b.v.AsSingle(), Lanes.LargerMagnitude).As<float, TLane>()
        : Vector512.MaxNative(Vector512.Abs(a.v), Vector512.Abs(b.v)));
}
