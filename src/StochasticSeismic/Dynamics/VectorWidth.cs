using System.Runtime.Intrinsics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The size of the SIMD registers that trials share. It changes the speed and never the result.</summary>
public enum VectorWidth
{
    /// <summary>The widest that the processor runs natively.</summary>
    Widest = 0,

    /// <summary>Four trials at once, or two in double precision.</summary>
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

    public static int Lanes(this VectorWidth width, bool isSingle) => (int)width.Resolve() / (isSingle ? 32 : 64);

    /// <summary>For a campaign, which needs no strain but to delete a bar.</summary>
    public static IBundle NewBundle(this VectorWidth width, ExplicitSolver solver, bool isSingle = false) =>
        isSingle ? width.NewBundle<float>(solver) : width.NewBundle<double>(solver);

    private static IBundle NewBundle<TLane>(this VectorWidth width, ExplicitSolver solver)
        where TLane : unmanaged => width.Resolve() switch
        {
            VectorWidth.Bits512 => new Bundle<Wide512<TLane>>(solver, keepsStrains: false),
            VectorWidth.Bits256 => new Bundle<Wide256<TLane>>(solver, keepsStrains: false),
            VectorWidth.Bits128 => new Bundle<Wide128<TLane>>(solver, keepsStrains: false),
            _ => throw new ArgumentOutOfRangeException(nameof(width)),
        };
}
