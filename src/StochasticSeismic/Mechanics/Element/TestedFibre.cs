using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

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

    /// <summary>As much of that as the rest of the history has followed.</summary>
    public T Followed;

    /// <summary>The limits of its elastic elongation, over the yield elongation. They follow from the history, and are kept since they seldom change.</summary>
    public T Upper, Lower;

    /// <summary>The share of its elastic elongation that only bends its buckle. It follows from the history too.</summary>
    public T Softness;

    public T BackStress, Growth, QuickBackStress;

    /// <summary>The greatest size that the quick back stress has had.</summary>
    public T Shrinkage;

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

    /// <summary>Flows back to the limits that it has.</summary>
    /// <returns>Its elastic elongation.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Return(in T elongation, in T yieldElongation)
    {
        Plastic = T.Min(T.Max(Plastic, T.Fnma(Upper, yieldElongation, elongation)), T.Fnma(Lower, yieldElongation, elongation));
        return elongation - Plastic;
    }

    /// <summary>In statics: flows back to the limits that the flow itself gives it.</summary>
    /// <returns>Its elastic elongation.</returns>
    public T ReturnExactly(in T elongation, in T yieldElongation, in TestedScales<T> law, in FlowRates<T> rates, in WidePlate<T> plate)
    {
        T elastic = elongation - Plastic;
        T increment = TestedFlow.Increment(this, elastic, yieldElongation, law, rates, plate);
        FlowFar(increment, law, rates, plate);
        return elastic - increment;
    }

    /// <summary>The part of its elongation that causes no stress, given the elastic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Idle(in T elastic) => T.Fma(Softness, elastic, Plastic);

    /// <summary>Adds a short plastic increment, and follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flow(in T increment, in TestedScales<T> law, in FlowRates<T> rates, in WidePlate<T> plate)
    {
        Plastic += increment;
        Follow(increment, law, rates, plate);
    }

    /// <summary>Brings the history up to the plastic elongation, and finds the new limits. An increment of zero changes no bit.</summary>
    /// <param name="increment">The plastic elongation since it was last followed.</param>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="rates">Those of this step.</param>
    /// <param name="plate">The constants of the plate that the fibre lies in.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(in T increment, in TestedScales<T> law, in FlowRates<T> rates, in WidePlate<T> plate)
    {
        Followed = Plastic;
        T strain = increment * rates.StrainPerElongation;

        // Eq. (12.1): Armstrong and Frederick's back stresses, and Voce's growth.
        T backStress = BackStress = law.BackStress.Towards(BackStress, strain);
        T quickBackStress = QuickBackStress = law.Rounding.Towards(QuickBackStress, strain);
        T growth = Growth = law.Growth.Towards(Growth, T.Abs(strain));
        T shrinkage = Shrinkage = T.MaxAbs(Shrinkage, quickBackStress);
        T centre = backStress + quickBackStress;
        T radius = growth - shrinkage + 1;

        // Eq. (12.2)
        T stretch = T.Max(strain, default);
        T deepened = T.Fma(rates.Shortening, stretch - strain, Buckle);
        T buckle = Buckle = T.Max(T.Fnma(rates.Stretch, stretch, deepened), default);

        // Eq. (12.3): the severity runs from 0 in a flat plate towards 1.
        T depth = T.Max(buckle - plate.Onset, default) * law.Length;
        T severity = depth / (depth + plate.Decay);
        T compliance = law.Compliance * severity;
        T flexibility = compliance + 1;
        Softness = compliance / flexibility;

        // Eq. (12.4)
        T excursion = T.Max(Excursion + strain, default);
        Damage = T.Fma(rates.Fatigue * stretch, excursion + Excursion, Damage);
        Excursion = excursion;

        T scale = flexibility * Intact;
        Upper = (centre + radius) * (T.Fnma(plate.TensionLoss, severity, 1) * scale);
        Lower = (centre - radius) * (T.Fnma(plate.Loss, severity, 1) * scale);
    }

    /// <summary><see cref="Flow"/> for an increment of any length, in parts that begin short and grow. For a single lane.</summary>
    public void FlowFar(T increment, in TestedScales<T> law, in FlowRates<T> rates, in WidePlate<T> plate)
    {
        for (T longest = 0.1 / (law.Rounding.Rate * rates.StrainPerElongation); T.AnyAbove(T.Abs(increment), default); longest *= 1.3)
        {
            T part = T.Clamp(increment, longest);
            Flow(part, law, rates, plate);
            increment -= part;
        }
    }
}
