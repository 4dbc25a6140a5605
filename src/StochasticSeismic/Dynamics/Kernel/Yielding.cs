using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Runs the return mapping of those hinges of a <see cref="BarGroup{T}"/> that have used up their yield margin, Eq. (5.11).</summary>
internal static class Yielding<T>
    where T : unmanaged, IWide<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfHinges(ReadOnlySpan<Pack<T>> packs, ref BarState<T> states, Span<T> memory, ref GroupScratch<T> scratch, bool isGauged)
    {
        if (packs[0].Law!.Concrete is not null)
        {
            ConcreteStep<T>.OfHinges(packs, ref states, memory, ref scratch);
        }
        else if (packs[0].Law!.Tested is not null)
        {
            OfTestedHinges(packs, ref states, memory, ref scratch);
        }
        else if (isGauged || packs[0].Law!.Hardening is not null || packs[0].Law!.HasSingleFibres)
        {
            OfAnyHinges(packs, ref states, memory, ref scratch, isGauged);
        }
        else
        {
            OfIdealHinges(packs, ref states, ref memory[packs[0].MemoryOffset], scratch.Strengths.Steel);
        }
    }

    /// <summary>Stretches the one fibre of a truss bar, and gives the plastic part of that elongation.</summary>
    [MethodImpl(Hot.Call)]
    public static T OfTruss(Pack<T> pack, ref BarState<T> bar, in T elongation, Span<T> memory, ref GroupScratch<T> scratch)
    {
        ref var fibre = ref bar.A.Hinge;
        bar.A.Increment.Axial = elongation;
        fibre.Deform(pack.Law!.Scales, bar.A.Increment);
        T trial = fibre.Elastic.Axial;
        if (pack.Law.Concrete is not null)
        {
            ConcreteStep<T>.OfHinge(pack, ref bar, 0, memory, ref scratch);
        }
        else if (pack.Law.IsStrut)
        {
            ref T gap = ref memory[pack.MemoryOffset];
            pack.Law.Strut.First.Respond(ref fibre, pack.Law.Scales.Stiffness.Axial, ref gap, elongation);
            scratch.Usage = T.Max(scratch.Usage, bar.Integrity * pack.Law.Strut.First.Usage(gap));
        }
        else if (fibre.MayYield && pack.Law.Tested is not null)
        {
            ReturnTested(pack, ref bar, 0, memory, ref scratch);
        }
        else if (fibre.MayYield)
        {
            ReturnMap(pack, bar.Integrity, ref bar.A, 0, memory[pack.MemoryOffset..], ref scratch, isGauged: true);
        }

        return trial - fibre.Elastic.Axial;
    }

    /// <summary>For ideally plastic steel whose strain nobody wants. The hinges' memories follow each other, and are all as long.</summary>
    [MethodImpl(Hot.Call)]
    private static void OfIdealHinges(ReadOnlySpan<Pack<T>> packs, ref BarState<T> bar, ref T memory, in T overstrength)
    {
        nint size = packs[0].Law!.MemorySize * Unsafe.SizeOf<T>();
        foreach (var pack in packs)
        {
            if (bar.A.Hinge.MayYield)
            {
                IdealFibres<T>.ReturnMapIfNeeded(ref bar.A.Hinge, pack.Law!, ref memory, bar.A.Increment, overstrength);
            }

            memory = ref Unsafe.AddByteOffset(ref memory, size);
            if (bar.B.Hinge.MayYield)
            {
                IdealFibres<T>.ReturnMapIfNeeded(ref bar.B.Hinge, pack.Law!, ref memory, bar.B.Increment, overstrength);
            }

            memory = ref Unsafe.AddByteOffset(ref memory, size);
            bar = ref Unsafe.Add(ref bar, 1);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void OfAnyHinges(ReadOnlySpan<Pack<T>> packs, ref BarState<T> bar, Span<T> memory, ref GroupScratch<T> scratch, bool isGauged)
    {
        foreach (var pack in packs)
        {
            if (bar.A.Hinge.MayYield)
            {
                ReturnMap(pack, bar.Integrity, ref bar.A, 0, memory[pack.MemoryOffset..], ref scratch, isGauged);
            }

            if (bar.B.Hinge.MayYield)
            {
                ReturnMap(pack, bar.Integrity, ref bar.B, 1, memory[(pack.MemoryOffset + pack.Law!.MemorySize)..], ref scratch, isGauged);
            }

            bar = ref Unsafe.Add(ref bar, 1);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void OfTestedHinges(ReadOnlySpan<Pack<T>> packs, ref BarState<T> bar, Span<T> memory, ref GroupScratch<T> scratch)
    {
        foreach (var pack in packs)
        {
            if (bar.A.Hinge.MayYield)
            {
                ReturnTested(pack, ref bar, 0, memory, ref scratch);
            }

            if (bar.B.Hinge.MayYield)
            {
                ReturnTested(pack, ref bar, 1, memory, ref scratch);
            }

            bar = ref Unsafe.Add(ref bar, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReturnTested(Pack<T> pack, ref BarState<T> bar, int end, Span<T> memory, ref GroupScratch<T> scratch)
    {
        ref var own = ref end == 0 ? ref bar.A : ref bar.B;
        var history = memory[(pack.MemoryOffset + end * pack.Law!.MemorySize)..];
        if (!scratch.IsSlowStep && pack.Law.HasSingleFibres)
        {
            SingleFibres<T>.ReturnToLimits(ref own.Hinge, pack.Law, end, history, own.Increment, scratch.Strengths.Steel);
            return;
        }

        if (!scratch.IsSlowStep)
        {
            TestedFibres<T>.ReturnToLimits(ref own.Hinge, pack.Law, end, history, own.Increment, scratch.Strengths.Steel);
            return;
        }

        T usage = TestedFibres<T>.ReturnMap(ref own.Hinge, pack.Law, end, history, own.Increment, scratch.Strengths.Steel, scratch.Strengths.Brittleness);
        scratch.Usage = T.Max(scratch.Usage, bar.Integrity * usage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReturnMap(Pack<T> pack, in T integrity, ref BarHinge<T> own, int end, Span<T> memory, ref GroupScratch<T> scratch, bool isGauged)
    {
        T usage = own.Hinge.ReturnMap(pack.Law!, end, memory, own.Increment, scratch.Strengths.Steel, isGauged);
        scratch.Usage = T.Max(scratch.Usage, integrity * usage);
    }
}
