using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StochasticSeismic.Numerics;

/// <summary>Access to single lanes, for everything outside the step loop. A <see cref="Dual"/> has its value in lane 0 and its slope in lane 1.</summary>
internal static class Lanes
{
    public static int Count<T>()
        where T : unmanaged, IWide<T> => Unsafe.SizeOf<T>() / sizeof(double);

    public static double Lane<T>(this T wide, int lane)
        where T : unmanaged, IWide<T> => MemoryMarshal.Cast<T, double>(new Span<T>(ref wide))[lane];

    public static void SetLane<T>(this ref T wide, int lane, double value)
        where T : unmanaged, IWide<T> => MemoryMarshal.Cast<T, double>(new Span<T>(ref wide))[lane] = value;
}
