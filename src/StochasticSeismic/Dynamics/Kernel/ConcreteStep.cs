using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What a step does for a <see cref="BarGroup{T}"/> of reinforced concrete.</summary>
internal static class ConcreteStep<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Lets the shear cracks slip until the cores' shear is within their limits.</summary>
    [MethodImpl(Hot.Call)]
    public static void Slide(ReadOnlySpan<Pack<T>> packs, ref BarState<T> bar, Span<T> memory, in GroupScratch<T> scratch)
    {
        foreach (var pack in packs)
        {
            ref var strong = ref Marks(pack, 0, memory).Slip;
            ref var weak = ref Marks(pack, 1, memory).Slip;
            T overStrong = strong.Excess(bar.Core.StrongA.Force + bar.Core.StrongB.Force), overWeak = weak.Excess(bar.Core.WeakA.Force + bar.Core.WeakB.Force);
            if (T.AnyAbove(T.MaxAbs(overStrong, overWeak), default))
            {
                var law = pack.Law!.Concrete!.Shear;
                ref T work = ref bar.A.Hinge.PlasticWork;
                strong.Slide(bar.Core.Slip(ref bar.Core.StrongA, ref bar.Core.StrongB, pack.Constants.Core.Strong, overStrong, ref work), law[0], scratch.Strengths.Brittleness);
                weak.Slide(bar.Core.Slip(ref bar.Core.WeakA, ref bar.Core.WeakB, pack.Constants.Core.Weak, overWeak, ref work), law[1], scratch.Strengths.Brittleness);
            }

            bar = ref Unsafe.Add(ref bar, 1);
        }
    }

    /// <summary>Finds the hinges' forces.</summary>
    [MethodImpl(Hot.Call)]
    public static void OfHinges(ReadOnlySpan<Pack<T>> packs, ref BarState<T> bar, Span<T> memory, ref GroupScratch<T> scratch)
    {
        var form = packs[0].Law!.Concrete!.Form;
        foreach (var pack in packs)
        {
            if (form.HasA)
            {
                OfHinge(pack, ref bar, 0, memory, ref scratch);
            }

            if (form.HasB)
            {
                OfHinge(pack, ref bar, 1, memory, ref scratch);
            }

            if (form.Shears && scratch.IsSlowStep)
            {
                var force = bar.Core.BasicForces(1);
                T usage = ShearSlip<T>.Follow(ref Marks(pack, 0, memory), ref Marks(pack, 1, memory), pack.Law!.Concrete!, force, (bar.A.Hinge.Deformation, bar.B.Hinge.Deformation), scratch.Strengths);
                scratch.Usage = T.Max(scratch.Usage, bar.Integrity * usage);
            }

            bar = ref Unsafe.Add(ref bar, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfHinge(Pack<T> pack, ref BarState<T> bar, int end, Span<T> memory, ref GroupScratch<T> scratch)
    {
        ref var own = ref end == 0 ? ref bar.A : ref bar.B;
        var history = memory[(pack.MemoryOffset + end * pack.Law!.MemorySize)..];
        ConcreteFibres<T>.Respond(ref own.Hinge, pack.Law, end, history, own.Increment, scratch.Strengths);
        if (scratch.IsSlowStep)
        {
            scratch.Usage = T.Max(scratch.Usage, bar.Integrity * ConcreteFibres<T>.Follow(own.Hinge, pack.Law, end, history, scratch.Strengths));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ConcreteMarks<T> Marks(Pack<T> pack, int end, Span<T> memory) => ref ConcreteFibres<T>.Marks(memory[(pack.MemoryOffset + end * pack.Law!.MemorySize)..]);
}
