using System.Runtime.Intrinsics;

namespace StochasticSeismic.Dynamics;

/// <summary>The size of the SIMD registers that the solver uses. It changes the speed and never the result.</summary>
public enum VectorWidth
{
    /// <summary>The widest that the processor runs natively.</summary>
    Widest = 0,

    /// <summary>Four numbers at once, or two in double precision.</summary>
    Bits128 = 128,

    /// <summary>Eight, or four.</summary>
    Bits256 = 256,

    /// <summary>Sixteen, or eight.</summary>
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
}
