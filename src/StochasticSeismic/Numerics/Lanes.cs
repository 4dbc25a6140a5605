using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StochasticSeismic.Numerics;

/// <summary>Access to single lanes, for everything outside the step loop. A <see cref="Dual"/> has its value in lane 0 and its slope in lane 1.</summary>
internal static class Lanes
{
    /// <summary>Controls of AVX-512's range instruction: with the sign of its first operand, and without a sign.</summary>
    public const byte SmallerMagnitude = 0b0010, LargerMagnitude = 0b1011;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count<T>()
        where T : unmanaged, IWide<T> => Unsafe.SizeOf<T>() / (T.IsSingle ? sizeof(float) : sizeof(double));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lane<T>(this T wide, int lane)
        where T : unmanaged, IWide<T> => T.IsSingle ? Lane<T, float>(wide, lane) : Lane<T, double>(wide, lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetLane<T>(this ref T wide, int lane, double value)
        where T : unmanaged, IWide<T>
    {
        if (T.IsSingle)
        {
            MemoryMarshal.Cast<T, float>(new Span<T>(ref wide))[lane] = (float)value;
        }
        else
        {
            MemoryMarshal.Cast<T, double>(new Span<T>(ref wide))[lane] = value;
        }
    }

    /// <summary>A lone lane is read without a trip through memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLane Lane<T, TLane>(T wide, int lane)
        where T : unmanaged
        where TLane : unmanaged => Unsafe.SizeOf<T>() == Unsafe.SizeOf<TLane>() ? Unsafe.BitCast<T, TLane>(wide) : Among<T, TLane>(wide, lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLane Among<T, TLane>(T wide, int lane)
        where T : unmanaged
        where TLane : unmanaged => MemoryMarshal.Cast<T, TLane>(new Span<T>(ref wide))[lane];
}
