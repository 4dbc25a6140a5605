using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What a tension-only bar does beyond a truss bar: it goes slack instead of shortening, and takes that slack up before it pulls again.</summary>
internal static class TensionOnly<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Eq. (4.6): leaves each bar only the part of its elongation that strains it.</summary>
    [MethodImpl(Hot.Call)]
    public static void TakeUpSlack(Span<BarState<T>> bars, ref GroupScratch<T> scratch)
    {
        for (int i = 0; i < bars.Length; i++)
        {
            ref var bar = ref bars[i];
            ref T twiceElongation = ref scratch.Packs[i].Increment.TwiceDeformation.Axial;
            T beyondSlack = T.Fms(0.5, twiceElongation, bar.Slack);
            T straining = T.Max(beyondSlack, -bar.Core.Axial.Deformation);
            bar.Slack = straining - beyondSlack;
            twiceElongation = straining + straining;
        }
    }

    /// <summary>Viscosity and the filter of Eq. (4.4) would make a bar push for a moment as it unloads.</summary>
    [MethodImpl(Hot.Call)]
    public static void RemoveCompression(Span<BarState<T>> bars)
    {
        foreach (ref var bar in bars)
        {
            T compression = T.Max(-bar.Core.Axial.Force, default);
            bar.Core.TwiceWork = bar.Core.Axial.AddForce(compression, bar.Core.TwiceWork);
        }
    }
}
