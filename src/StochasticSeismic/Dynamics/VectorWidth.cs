using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The size of the SIMD registers that trials share, 64 bits each. It changes the speed and never the result.</summary>
public enum VectorWidth
{
    /// <summary>The widest that the processor runs natively.</summary>
    Widest = 0,

    /// <summary>Two trials at once.</summary>
    Bits128 = 128,

    /// <summary>Four trials at once.</summary>
    Bits256 = 256,

    /// <summary>Eight trials at once.</summary>
    Bits512 = 512,
}

internal static class VectorWidths
{
    /// <summary>An emulated width is several times slower than the next native one, so it is never chosen unasked.</summary>
    public static VectorWidth Resolve(this VectorWidth width) =>
        width != VectorWidth.Widest ? width
        : Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : VectorWidth.Bits128;

    public static IBundle NewBundle(this VectorWidth width, ExplicitSolver solver) => width.Resolve() switch
    {
        VectorWidth.Bits512 => new Bundle<Wide512>(solver),
        VectorWidth.Bits256 => new Bundle<Wide256>(solver),
        VectorWidth.Bits128 => new Bundle<Wide128>(solver),
        _ => throw new ArgumentOutOfRangeException(nameof(width)),
    };
}
