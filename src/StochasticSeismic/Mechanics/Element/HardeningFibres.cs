using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The return mapping of a hinge whose fibres harden. It is kept apart so that <see cref="IdealFibres{T}"/> pay nothing for it.</summary>
internal static class HardeningFibres<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Eq. (5.8) for every fibre, the sums of Eq. (5.3), and the margin of Eq. (5.11).</summary>
    [MethodImpl(Hot.Call)]
    public static void ReturnMap(ref Hinge<T> hinge, WideLaw<T> law, Span<T> memory, in SectionVector<T> increment, in T overstrength)
    {
        var hardening = law.Hardening!;
        ref T plastic = ref memory[..law.MemorySize][0];
        ref T accumulated = ref memory[2 * law.Fibres.Length + 4 * law.Gauges.Length];
        SectionVector<T> plasticMoments = default;
        SectionVector<T> deformation = hinge.Deformation;
        T margin = float.MaxValue;
        T strength = overstrength + 1;
        foreach (ref readonly var pair in law.Fibres.Span)
        {
            T bending = deformation.BendingElongation(pair);
            T ofFirst = hardening.ReturnFibre(deformation.Axial + bending, strength, ref plastic, ref accumulated, ref margin);
            T ofOpposite = hardening.ReturnFibre(deformation.Axial - bending, strength, ref Unsafe.Add(ref plastic, 1), ref Unsafe.Add(ref accumulated, 1), ref margin);
            plasticMoments = pair.AddMoments(plasticMoments, ofFirst, ofOpposite);
            plastic = ref Unsafe.Add(ref plastic, 2);
            accumulated = ref Unsafe.Add(ref accumulated, 2);
        }

        hinge.YieldMargin = T.Fnma(Hinge<T>.RoundingAllowance, law.Scales.YieldElongation, margin);
        hinge.UpdatePlasticDeformation(law, plasticMoments, increment);
    }
}
