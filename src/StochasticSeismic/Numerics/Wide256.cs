using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Numerics;

/// <summary>4 lanes of doubles. The three widths are written out because .NET keeps their common interface internal.</summary>
internal readonly struct Wide256 : IWide<Wide256>
{
    private readonly Vector256<double> v;

    [MethodImpl(AggressiveInlining)] private Wide256(Vector256<double> lanes) => v = lanes;

    [MethodImpl(AggressiveInlining)] public static implicit operator Wide256(double value) => new(Vector256.Create(value));
    [MethodImpl(AggressiveInlining)] public static Wide256 operator +(Wide256 a, Wide256 b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256 operator -(Wide256 a, Wide256 b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256 operator *(Wide256 a, Wide256 b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256 operator /(Wide256 a, Wide256 b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Wide256 operator -(Wide256 a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Wide256 Fma(Wide256 a, Wide256 b, Wide256 c) => new(Vector256.MultiplyAddEstimate(a.v, b.v, c.v));
    [MethodImpl(AggressiveInlining)] public static Wide256 Min(Wide256 a, Wide256 b) => new(Vector256.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide256 Max(Wide256 a, Wide256 b) => new(Vector256.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide256 Abs(Wide256 a) => new(Vector256.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Wide256 Sqrt(Wide256 a) => new(Vector256.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(Wide256 a, Wide256 b) => Vector256.GreaterThanAny(a.v, b.v);
}
