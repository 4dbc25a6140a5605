using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The visits to the fibres of a <see cref="BarGroup{T}"/>. A hinge gets one only when it has used up its slack.</summary>
internal static class Yielding<T>
    where T : unmanaged, IWide<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfHinges(ReadOnlySpan<Pack<T>> packs, ref BarState<T> states, Span<T> memory, ref GroupScratch<T> scratch, bool isGauged)
    {
        if (isGauged || packs[0].Law!.Hardening is not null)
        {
            InFull(packs, ref states, memory, ref scratch, isGauged);
        }
        else
        {
            Plainly(packs, ref states, ref memory[packs[0].MemoryOffset], scratch.Overstrength);
        }
    }

    /// <summary>Stretches the one fibre of a truss bar, and gives the plastic part of that elongation.</summary>
    [MethodImpl(Hot.Call)]
    public static T OfTruss(Pack<T> pack, ref BarState<T> s, in T elongation, Span<T> memory, ref GroupScratch<T> scratch)
    {
        ref var fibre = ref s.A.Hinge;
        s.A.Move.Axial = elongation;
        fibre.Deform(pack.Law!.Scales, s.A.Move);
        T before = fibre.Elastic.Axial;
        if (fibre.MayYield)
        {
            Visit(pack, s.Integrity, ref s.A, memory[pack.MemoryOffset..], ref scratch, isGauged: true);
        }

        return before - fibre.Elastic.Axial;
    }

    /// <summary>For ideally plastic steel whose strain nobody wants. The hinges' memories follow each other, and are all as long.</summary>
    [MethodImpl(Hot.Call)]
    private static void Plainly(ReadOnlySpan<Pack<T>> packs, ref BarState<T> s, ref T memory, in T overstrength)
    {
        nint size = packs[0].Law!.MemorySize * Unsafe.SizeOf<T>();
        foreach (var pack in packs)
        {
            if (s.A.Hinge.MayYield)
            {
                s.A.Hinge.YieldIdeally(pack.Law!, ref memory, s.A.Move, overstrength);
            }

            memory = ref Unsafe.AddByteOffset(ref memory, size);
            if (s.B.Hinge.MayYield)
            {
                s.B.Hinge.YieldIdeally(pack.Law!, ref memory, s.B.Move, overstrength);
            }

            memory = ref Unsafe.AddByteOffset(ref memory, size);
            s = ref Unsafe.Add(ref s, 1);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void InFull(ReadOnlySpan<Pack<T>> packs, ref BarState<T> s, Span<T> memory, ref GroupScratch<T> scratch, bool isGauged)
    {
        foreach (var pack in packs)
        {
            if (s.A.Hinge.MayYield)
            {
                Visit(pack, s.Integrity, ref s.A, memory[pack.MemoryOffset..], ref scratch, isGauged);
            }

            if (s.B.Hinge.MayYield)
            {
                Visit(pack, s.Integrity, ref s.B, memory[(pack.MemoryOffset + pack.Law!.MemorySize)..], ref scratch, isGauged);
            }

            s = ref Unsafe.Add(ref s, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Visit(Pack<T> pack, in T integrity, ref BarHinge<T> end, Span<T> memory, ref GroupScratch<T> scratch, bool isGauged)
    {
        T usage = end.Hinge.Yield(pack.Law!, memory, end.Move, scratch.Overstrength, isGauged);
        scratch.Usage = T.Max(scratch.Usage, integrity * usage);
    }
}
