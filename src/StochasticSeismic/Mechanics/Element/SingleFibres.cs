using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The return mappings of a steel hinge whose section is not doubly symmetric, so that its fibres have no opposites. Each uses the first place of a pair's memory.
/// They lie in the principal axes, so the hinge's stiffness is diagonal as any other's. A positive rotation stretches one side at end B, and the other at end A.
/// </summary>
internal static class SingleFibres<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Eq. (5.2) or Eq. (5.8) for every fibre, the sums of Eq. (5.3), and the margin of Eq. (5.11).</summary>
    [MethodImpl(Hot.Call)]
    public static void ReturnMap(ref Hinge<T> hinge, WideLaw<T> law, int end, Span<T> memory, in SectionVector<T> increment, in T overstrength)
    {
        ref T plastic = ref memory[..law.MemorySize][0];
        var deformation = law.Scales.FlowShare * Facing(end, hinge.Deformation);
        T yieldElongation = law.Scales.FlowShare * law.YieldElongation(overstrength);
        SectionVector<T> plasticMoments = default;
        T margin = float.MaxValue;
        foreach (ref readonly var fibre in law.Fibres.Span)
        {
            T elongation = deformation.Axial + deformation.BendingElongation(fibre);
            if (law.Hardening is { } hardening)
            {
                hardening.ReturnFibre(elongation, overstrength + 1, ref plastic, ref Unsafe.Add(ref plastic, 2 * law.Fibres.Length + 4 * law.Gauges.Length), ref margin);
            }
            else
            {
                margin = T.Min(margin, yieldElongation - T.Abs(elongation - plastic));
                plastic = T.Max(T.Min(elongation + yieldElongation, plastic), elongation - yieldElongation);
            }

            plasticMoments = fibre.AddMoments(plasticMoments, plastic, default);
            plastic = ref Unsafe.Add(ref plastic, 2);
        }

        hinge.YieldMargin = T.Fnma(Hinge<T>.RoundingAllowance, law.Scales.YieldElongation, margin);
        hinge.UpdatePlasticDeformation(law, Facing(end, plasticMoments), increment);
    }

    /// <summary>As <see cref="TestedFibres{T}.ReturnToLimits"/>.</summary>
    [MethodImpl(Hot.Call)]
    public static void ReturnToLimits(ref Hinge<T> hinge, WideLaw<T> law, int end, Span<T> memory, in SectionVector<T> increment, in T overstrength)
    {
        var fibres = MemoryMarshal.Cast<T, TestedFibre<T>>(memory[..(law.MemorySize - 1)]);
        T nominal = law.Tested!.Ends[end].YieldElongation;
        T yieldElongation = T.Fma(nominal, overstrength, nominal);
        var deformation = Facing(end, hinge.Deformation);
        SectionVector<T> plasticMoments = default;
        for (int i = 0; i < law.Fibres.Length; i++)
        {
            T elastic = fibres[2 * i].Return(deformation.Axial + deformation.BendingElongation(law.Fibres[i]), yieldElongation);
            plasticMoments = law.Fibres[i].AddMoments(plasticMoments, fibres[2 * i].Idle(elastic), default);
        }

        hinge.UpdatePlasticDeformation(law, Facing(end, plasticMoments), increment);
    }

    /// <summary>Between the signs of an end's rotations and those of the section's curvatures, either way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SectionVector<T> Facing(int end, in SectionVector<T> vector)
    {
        T sense = end == 0 ? -1.0 : 1.0;
        return new(vector.Axial, sense * vector.Strong, -sense * vector.Weak);
    }
}
