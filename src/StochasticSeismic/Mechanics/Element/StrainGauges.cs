using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Measures the plastic strain of a hinge. Gauges are fibres with no area at the section's corners, so the strain does not depend on how the section is cut.
/// A gauge's demand is its accumulated or its peak plastic elongation, whichever the law compares with the limit.
/// </summary>
internal static class StrainGauges<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The greatest demand of a hinge's gauges so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Demand(WideLaw<T> law, ReadOnlySpan<T> memory)
    {
        T greatest = default;
        foreach (T demand in memory.Slice(2 * (law.Fibres.Length + law.Gauges.Length), 2 * law.Gauges.Length))
        {
            greatest = T.Max(greatest, demand);
        }

        return greatest;
    }

    /// <summary>The return mapping of gauges like <see cref="IdealFibres{T}"/>. It also lowers the hinge's yield margin to theirs.</summary>
    /// <returns>The greatest ratio of a strain to its limit.</returns>
    [MethodImpl(Hot.Call)]
    public static T UpdateIdeal(ref Hinge<T> hinge, WideLaw<T> law, Span<T> memory, in T overstrength)
    {
        T yieldElongation = law.Scales.GaugeFlowShare * law.YieldElongation(overstrength);
        T maxTrial = default;
        T maxDemand = default;
        var pairs = law.Gauges.Span;
        var plastic = memory.Slice(2 * law.Fibres.Length, 2 * pairs.Length);
        var demands = memory.Slice(2 * (law.Fibres.Length + pairs.Length), 2 * pairs.Length);
        var deformation = law.Scales.GaugeFlowShare * GaugedDeformation(hinge, law);
        for (int i = 0; i < pairs.Length; i++)
        {
            // Eq. (5.2), in the form that gives the increment: what the trial elongation has beyond the yield elongation.
            T bending = deformation.BendingElongation(pairs[i]);
            T trialFirst = deformation.Axial - plastic[2 * i] + bending;
            T trialOpposite = deformation.Axial - plastic[2 * i + 1] - bending;
            T plasticIncrement = trialFirst - T.Clamp(trialFirst, yieldElongation);
            maxDemand = T.Max(maxDemand, AddPlasticIncrement(law, plasticIncrement, ref plastic[2 * i], ref demands[2 * i]));
            plasticIncrement = trialOpposite - T.Clamp(trialOpposite, yieldElongation);
            maxDemand = T.Max(maxDemand, AddPlasticIncrement(law, plasticIncrement, ref plastic[2 * i + 1], ref demands[2 * i + 1]));
            maxTrial = T.Max(maxTrial, T.MaxAbs(trialFirst, trialOpposite));
        }

        // Eq. (5.11)
        T margin = T.Fms(1 - Hinge<T>.RoundingAllowance, yieldElongation, maxTrial);
        hinge.YieldMargin = T.Min(hinge.YieldMargin, margin);
        return law.Scales.UsagePerElongation * maxDemand;
    }

    /// <summary><see cref="UpdateIdeal"/> for gauges that harden.</summary>
    [MethodImpl(Hot.Call)]
    public static T UpdateHardening(ref Hinge<T> hinge, WideLaw<T> law, Span<T> memory, in T overstrength)
    {
        // Each gauge's demand lies one count after its plastic elongation.
        int count = 2 * law.Gauges.Length;
        Span<T> plastic = memory[(2 * law.Fibres.Length)..];
        Span<T> accumulated = memory[(law.MemorySize - count)..];
        var deformation = GaugedDeformation(hinge, law);
        T margin = float.MaxValue;
        T strength = overstrength + 1;
        T side = 1;
        T maxDemand = default;
        for (int i = 0; i < count; i++, side = -side)
        {
            // Eq. (5.1), Eq. (5.8) and Eq. (5.10)
            T elongation = T.Fma(side, deformation.BendingElongation(law.Gauges[i / 2]), deformation.Axial);
            T plasticElongation = law.GaugeHardening!.ReturnFibre(elongation, strength, ref plastic[i], ref accumulated[i], ref margin);
            T demand = plastic[count + i] = law.Accumulates ? accumulated[i] : T.MaxAbs(plastic[count + i], plasticElongation);
            maxDemand = T.Max(maxDemand, demand);
        }

        // Eq. (5.11)
        T safeMargin = T.Fnma(Hinge<T>.RoundingAllowance, law.Scales.YieldElongation, margin);
        hinge.YieldMargin = T.Min(hinge.YieldMargin, safeMargin);
        return law.Scales.UsagePerElongation * maxDemand;
    }

    /// <summary>
    /// Eq. (5.9): the elastic deformation, plus the plastic one spread over the physical hinge length.
    /// The hinge's own deformation would tie the strain of every cycle's first yielding to the mesh.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SectionVector<T> GaugedDeformation(in Hinge<T> hinge, WideLaw<T> law) => hinge.Elastic.Plus(law.Scales.SliceOverHingeLength, hinge.Plastic);

    /// <summary>Eq. (5.10).</summary>
    /// <returns>The new demand.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AddPlasticIncrement(WideLaw<T> law, T increment, ref T plastic, ref T demand)
    {
        plastic += increment;
        return demand = law.Accumulates ? demand + T.Abs(increment) : T.MaxAbs(demand, plastic);
    }
}
