using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The return mapping of a hinge of tested steel. Its memory is one <see cref="TestedFibre{T}"/> for each fibre, and then the share of its area that has cracked.</summary>
internal static class TestedFibres<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>A bar is deleted when this share of a hinge's area has cracked.</summary>
    private const double CrackedThrough = 0.9;

    /// <summary>Times a fibre's softness, this outweighs any margin: the force of a buckled fibre must be mapped at every step.</summary>
    private const double NoMargin = 1e30;

    /// <summary>The quick part of <see cref="ReturnMap"/>: the limits stay. So does a margin that is used up, which brings the hinge back for the rest.</summary>
    [MethodImpl(Hot.Call)]
    public static void ReturnToLimits(ref Hinge<T> hinge, WideLaw<T> law, int end, Span<T> memory, in SectionVector<T> increment, in T overstrength)
    {
        ref var fibre = ref Unsafe.As<T, TestedFibre<T>>(ref memory[..law.MemorySize][0]);
        T nominal = Unsafe.Add(ref law.Tested!.Ends.First, end).YieldElongation;
        T yieldElongation = T.Fma(nominal, overstrength, nominal);
        var deformation = hinge.Deformation;
        SectionVector<T> plasticMoments = default;
        foreach (ref readonly var pair in law.Fibres.Span)
        {
            T bending = deformation.BendingElongation(pair);
            T ofFirst = fibre.Idle(fibre.Return(deformation.Axial + bending, yieldElongation));
            fibre = ref Unsafe.Add(ref fibre, 1);
            T ofOpposite = fibre.Idle(fibre.Return(deformation.Axial - bending, yieldElongation));
            fibre = ref Unsafe.Add(ref fibre, 1);
            plasticMoments = pair.AddMoments(plasticMoments, ofFirst, ofOpposite);
        }

        hinge.UpdatePlasticDeformation(law, plasticMoments, increment);
    }

    /// <summary>
    /// Returns every fibre to the limits that it had, and then moves them. In the short steps of a history that lag is of no account.
    /// </summary>
    /// <param name="hinge">Its state.</param>
    /// <param name="law">Its constants.</param>
    /// <param name="end">0 for hinge A, and 1 for B.</param>
    /// <param name="memory">Its history variables.</param>
    /// <param name="increment">The last increment of its deformation, for the work and for the axial force before it.</param>
    /// <param name="overstrength">The yield stress over the law's, less one.</param>
    /// <param name="brittleness">The law's ductility over this frame's, less one.</param>
    /// <returns>Its <see cref="Usage"/>.</returns>
    [MethodImpl(Hot.Call)]
    public static T ReturnMap(ref Hinge<T> hinge, WideLaw<T> law, int end, Span<T> memory, in SectionVector<T> increment, in T overstrength, in T brittleness)
    {
        ref readonly var scales = ref Unsafe.Add(ref law.Tested!.Ends.First, end);
        ref var plate = ref law.Tested.Plates.First;
        ref var fibre = ref Unsafe.As<T, TestedFibre<T>>(ref memory[..law.MemorySize][0]);
        T yieldElongation = T.Fma(scales.YieldElongation, overstrength, scales.YieldElongation);
        ref T cracked = ref memory[law.MemorySize - 1];
        var rates = scales.RatesAt(hinge.Elastic.Axial - increment.Axial, cracked, brittleness);
        var deformation = hinge.Deformation;
        SectionVector<T> plasticMoments = default;
        T margin = float.MaxValue;
        T damage = default;
        bool isPaired = !law.HasSingleFibres;
        deformation = isPaired ? deformation : SingleFibres<T>.Facing(end, deformation);
        foreach (ref readonly var pair in law.Fibres.Span)
        {
            T bending = deformation.BendingElongation(pair);
            T ofFirst = ReturnFibre(ref fibre, deformation.Axial + bending, yieldElongation, scales, rates, plate, ref margin, ref damage);
            T ofOpposite = !isPaired ? default : ReturnFibre(ref Unsafe.Add(ref fibre, 1), deformation.Axial - bending, yieldElongation, scales, rates, plate, ref margin, ref damage);
            plasticMoments = pair.AddMoments(plasticMoments, ofFirst, ofOpposite);
            fibre = ref Unsafe.Add(ref fibre, 2);
            plate = ref Unsafe.Add(ref plate, 1);
        }

        hinge.YieldMargin = T.Fnma(Hinge<T>.RoundingAllowance, yieldElongation, margin);
        hinge.UpdatePlasticDeformation(law, isPaired ? plasticMoments : SingleFibres<T>.Facing(end, plasticMoments), increment);
        if (T.AnyAbove(damage, 1))
        {
            cracked = Cracked(law, memory);
        }

        return Usage(law, memory);
    }

    /// <summary>See <see cref="WideLaw{T}.Refresh"/>.</summary>
    public static void Refresh(WideLaw<T> law, int end, Span<T> memory)
    {
        var fibres = MemoryMarshal.Cast<T, TestedFibre<T>>(memory[..(law.MemorySize - 1)]);
        for (int i = 0; i < fibres.Length; i++)
        {
            fibres[i].Follow(default, law.Tested!.Ends[end], default, law.Tested.Plates[i / 2]);
        }
    }

    /// <summary>Zero until the hinge has cracked through, and then far above 1, so that a random factor on limit strains does not move it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Usage(WideLaw<T> law, ReadOnlySpan<T> memory) => 1e6 * T.Max(memory[law.MemorySize - 1] - CrackedThrough, default);

    /// <summary>The greatest plastic strain that a fibre of a hinge has now: the stretch since its shortest, or its buckle.</summary>
    public static T PlasticStrain(WideLaw<T> law, ReadOnlySpan<T> memory)
    {
        T greatest = default;
        foreach (ref readonly var fibre in Of(law, memory))
        {
            greatest = T.Max(greatest, T.Max(fibre.Excursion, fibre.Buckle));
        }

        return greatest;
    }

    [MethodImpl(Hot.Call)]
    private static T Cracked(WideLaw<T> law, ReadOnlySpan<T> memory)
    {
        var fibres = Of(law, memory);
        T area = default;
        for (int i = 0; i < fibres.Length; i++)
        {
            area = T.Fma(1 - fibres[i].Intact, law.Fibres[i / 2].Area, area);
        }

        return area * law.Scales.InverseMoments.Axial;
    }

    private static ReadOnlySpan<TestedFibre<T>> Of(WideLaw<T> law, ReadOnlySpan<T> memory) =>
        MemoryMarshal.Cast<T, TestedFibre<T>>(memory[..(law.MemorySize - 1)]);

    /// <returns>The part of the fibre's elongation that causes no stress.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ReturnFibre(ref TestedFibre<T> fibre, T elongation, T yieldElongation, in TestedScales<T> scales, in FlowRates<T> rates, in WidePlate<T> plate, ref T margin, ref T damage)
    {
        T elastic;
        if (typeof(T) == typeof(Dual))
        {
            elastic = fibre.ReturnExactly(elongation, yieldElongation, scales, rates, plate);
        }
        else
        {
            elastic = fibre.Return(elongation, yieldElongation);
            T increment = fibre.Plastic - fibre.Followed;
            if (T.AnyAbove(T.Abs(increment), default))
            {
                fibre.Follow(increment, scales, rates, plate);
            }
        }

        damage = T.Max(damage, fibre.Damage);

        // Eq. (5.11)
        T toLimit = T.Min(T.Fms(fibre.Upper, yieldElongation, elastic), T.Fnma(fibre.Lower, yieldElongation, elastic));
        margin = T.Min(margin, T.Fnma(NoMargin, fibre.Softness, toLimit));
        return fibre.Idle(elastic);
    }
}
