using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace StochasticSeismic.Numerics;

/// <summary>A hint to the processor to start loading memory. It reads nothing, so no address is wrong, and it does nothing where .NET has no such instruction.</summary>
internal static class Prefetch
{
    private const int CacheLine = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Bytes<TItem>(ref readonly TItem origin, int offset, int count)
    {
        byte* line = (byte*)Unsafe.AsPointer(in origin) + offset;
        for (byte* end = line + count; Sse.IsSupported && line < end; line += CacheLine)
        {
            Sse.Prefetch1(line);
        }
    }
}
