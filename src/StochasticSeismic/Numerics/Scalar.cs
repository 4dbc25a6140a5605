using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Numerics;

/// <summary>A single lane, which rounds as a lane of any register does.</summary>
internal readonly struct Scalar<TLane> : IWide<Scalar<TLane>>
    where TLane : unmanaged, IFloatingPointIeee754<TLane>
{
    private readonly TLane v;

    [MethodImpl(AggressiveInlining)] private Scalar(TLane value) => v = value;

    public static bool IsSingle { [MethodImpl(AggressiveInlining)] get => typeof(TLane) == typeof(float); }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Scalar<TLane>(double value) =>
        new(typeof(TLane) == typeof(float) ? Unsafe.BitCast<float, TLane>((float)value) : Unsafe.BitCast<double, TLane>(value));

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Scalar<TLane>(in Coefficient value) =>
        new(typeof(TLane) == typeof(float) ? Unsafe.BitCast<float, TLane>(value.Rounded) : Unsafe.BitCast<double, TLane>(value.Value));

    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> operator +(in Scalar<TLane> a, in Scalar<TLane> b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> operator -(in Scalar<TLane> a, in Scalar<TLane> b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> operator *(in Scalar<TLane> a, in Scalar<TLane> b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> operator /(in Scalar<TLane> a, in Scalar<TLane> b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> operator -(in Scalar<TLane> a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Min(in Scalar<TLane> a, in Scalar<TLane> b) => new(TLane.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Max(in Scalar<TLane> a, in Scalar<TLane> b) => new(TLane.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Abs(in Scalar<TLane> a) => new(TLane.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Sqrt(in Scalar<TLane> a) => new(TLane.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(in Scalar<TLane> a, in Scalar<TLane> b) => a.v > b.v;
    [MethodImpl(AggressiveInlining)] public static bool AnyNegative(in Scalar<TLane> a) => TLane.IsNegative(a.v);
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Fma(in Scalar<TLane> a, in Scalar<TLane> b, in Scalar<TLane> c) => new(TLane.MultiplyAddEstimate(a.v, b.v, c.v));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Fms(in Scalar<TLane> a, in Scalar<TLane> b, in Scalar<TLane> c) => new(TLane.MultiplyAddEstimate(a.v, b.v, -c.v));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Fnma(in Scalar<TLane> a, in Scalar<TLane> b, in Scalar<TLane> c) => new(TLane.MultiplyAddEstimate(-a.v, b.v, c.v));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> Clamp(in Scalar<TLane> a, in Scalar<TLane> limit) => Max(-limit, Min(limit, a));
    [MethodImpl(AggressiveInlining)] public static Scalar<TLane> MaxAbs(in Scalar<TLane> a, in Scalar<TLane> b) => Max(Abs(a), Abs(b));
}
