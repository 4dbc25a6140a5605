using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Numerics;

/// <summary>8 lanes of doubles. The three widths are written out because .NET keeps their common interface internal.</summary>
internal readonly struct Wide512 : IWide<Wide512>
{
    private readonly Vector512<double> v;

    [MethodImpl(AggressiveInlining)] private Wide512(Vector512<double> lanes) => v = lanes;

    [MethodImpl(AggressiveInlining)] public static implicit operator Wide512(double value) => new(Vector512.Create(value));
    [MethodImpl(AggressiveInlining)] public static Wide512 operator +(Wide512 a, Wide512 b) => new(a.v + b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512 operator -(Wide512 a, Wide512 b) => new(a.v - b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512 operator *(Wide512 a, Wide512 b) => new(a.v * b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512 operator /(Wide512 a, Wide512 b) => new(a.v / b.v);
    [MethodImpl(AggressiveInlining)] public static Wide512 operator -(Wide512 a) => new(-a.v);
    [MethodImpl(AggressiveInlining)] public static Wide512 Fma(Wide512 a, Wide512 b, Wide512 c) => new(Vector512.MultiplyAddEstimate(a.v, b.v, c.v));
    [MethodImpl(AggressiveInlining)] public static Wide512 Min(Wide512 a, Wide512 b) => new(Vector512.MinNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide512 Max(Wide512 a, Wide512 b) => new(Vector512.MaxNative(a.v, b.v));
    [MethodImpl(AggressiveInlining)] public static Wide512 Abs(Wide512 a) => new(Vector512.Abs(a.v));
    [MethodImpl(AggressiveInlining)] public static Wide512 Sqrt(Wide512 a) => new(Vector512.Sqrt(a.v));
    [MethodImpl(AggressiveInlining)] public static bool AnyAbove(Wide512 a, Wide512 b) => Vector512.GreaterThanAny(a.v, b.v);
}
