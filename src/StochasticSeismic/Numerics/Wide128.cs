using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Numerics;

/// <summary>2 lanes of doubles. The three widths are written out because .NET keeps their common interface internal.</summary>
internal readonly struct Wide128 : IWide<Wide128>
{
    private readonly Vector128<double> v;

    [MethodImpl(AggressiveInlining)] private Wide128(Vector128<double> lanes) => v = lanes;

    [MethodImpl(AggressiveInlining)] public static implicit operator Wide128(double value) => new(Vector128.Create(value));
    [MethodImpl(AggressiveInlining)] public static Wide128 operator +(Wide128 a, Wide128 b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128 operator -(Wide128 a, Wide128 b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128 operator *(Wide128 a, Wide128 b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128 operator /(Wide128 a, Wide128 b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Wide128 operator -(Wide128 a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Wide128 Fma(Wide128 a, Wide128 b, Wide128 c) => new(Vector128.MultiplyAddEstimate(a.v, b.v, c.v));
    [MethodImpl(AggressiveInlining)] public static Wide128 Min(Wide128 a, Wide128 b) => new(Vector128.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide128 Max(Wide128 a, Wide128 b) => new(Vector128.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide128 Abs(Wide128 a) => new(Vector128.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Wide128 Sqrt(Wide128 a) => new(Vector128.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(Wide128 a, Wide128 b) => Vector128.GreaterThanAny(a.v, b.v);
}
