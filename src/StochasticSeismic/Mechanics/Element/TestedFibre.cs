using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The history of one fibre of tested steel. Stresses are shares of the yield stress.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct TestedFibre<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>A crack takes the strength away while the damage grows by this much beyond 1, so that the force has no jump.</summary>
    private const double Cracking = 0.25;

    /// <summary>Its plastic elongation.</summary>
    public T Plastic;

    /// <summary>The limits of its elastic elongation, over the yield elongation. They follow from the history, and are kept since they seldom change.</summary>
    public T Upper, Lower;

    /// <summary>The share of its elastic elongation that only bends its buckle. It follows from the history too.</summary>
    public T Softness;

    public T BackStress, Growth;

    /// <summary>The plastic shortening that has not been pulled out again, as a strain.</summary>
    public T Buckle;

    /// <summary>Its plastic strain above the lowest that it has had.</summary>
    public T Excursion;

    /// <summary>Miner's sum.</summary>
    public T Damage;

    /// <summary>1 while it is whole, and 0 once it has cracked through.</summary>
    public readonly T Intact
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Max(T.Min(T.Fnma(1 / Cracking, Damage, 1 + 1 / Cracking), 1), default);
    }

    /// <summary>What the elastic elongation has beyond its limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Overshoot(in T elastic, in T yieldElongation) => elastic - T.Max(T.Min(elastic, Upper * yieldElongation), Lower * yieldElongation);

    /// <summary>Adds a plastic increment to the history, and finds the new limits. An increment of zero changes no bit.</summary>
    /// <param name="increment">Of the plastic elongation.</param>
    /// <param name="strain">The same as a strain.</param>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="plate">Those of the plate that the fibre lies in.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flow(in T increment, in T strain, in TestedScales<T> law, in WidePlate<T> plate)
    {
        Plastic += increment;

        // Eq. (12.1): Armstrong and Frederick's back stress, and Voce's growth. No step may overshoot what they tend to.
        T backStep = T.Clamp(law.BackStressRate * strain, 1);
        T backStress = T.Fnma(T.Abs(backStep), BackStress, T.Fma(backStep, law.BackStress, BackStress));
        T growthStep = T.Min(law.GrowthRate * T.Abs(strain), 1);
        T growth = T.Fma(growthStep, law.Growth - Growth, Growth);
        BackStress = backStress;
        Growth = growth;

        // Eq. (12.2)
        T stretch = T.Max(strain, default);
        T shortening = stretch - strain;
        T buckle = T.Max(T.Fnma(law.Recovery, stretch, Buckle + shortening), default);
        Buckle = buckle;

        // Eq. (12.3): the severity runs from 0 in a flat plate towards 1.
        T depth = T.Max(buckle - plate.Onset, default) * (law.Length * plate.InverseDecay);
        T severity = depth / (depth + 1);
        T loss = plate.Loss * severity;
        T compliance = law.Compliance * severity;
        T flexibility = compliance + 1;
        Softness = compliance / flexibility;

        // Eq. (12.4)
        T excursion = T.Max(Excursion + strain, default);
        T localStretch = stretch * T.Fma(law.Fold, severity, 1);
        Damage = T.Fma(localStretch * (excursion + Excursion), 1 / (TestedSection.FractureStrain * TestedSection.FractureStrain), Damage);
        Excursion = excursion;

        T radius = growth + 1;
        T scale = flexibility * Intact;
        Upper = (backStress + radius) * T.Fnma(law.TensionLoss, loss, 1) * scale;
        Lower = (backStress - radius) * (1 - loss) * scale;
    }
}
