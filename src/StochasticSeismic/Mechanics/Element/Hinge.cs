using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The state of one fibre hinge. It keeps each fibre's plastic elongation instead of its stress, so an elastic step
/// changes no stored bit, and the fibres can be skipped while every lane is elastic without one lane's result
/// depending on another's.
/// </summary>
internal struct Hinge<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The <see cref="Slack"/> of a hinge whose fibres are to flow at the next call, whatever their strain.</summary>
    public const double Flowing = -1;

    /// <summary>The share of the yield elongation within which a fibre is always visited, so that rounding cannot hide one at its limit.</summary>
    private const double Margin = 0.01;

    /// <summary>Ideal plasticity, where the visits cost most, has a closer margin: a share of the yield elongation, and a share of the whole one that is many roundings of a float.</summary>
    private const double CloseMargin = 0.001, Rounding = 1e-6;

    /// <summary>The part of the deformation that unloading would give back.</summary>
    public SectionVector<T> Elastic;

    /// <summary>How far every fibre can surely still stretch or shorten without yielding.</summary>
    public T Slack;

    /// <summary>The part that would remain.</summary>
    public SectionVector<T> Plastic;

    /// <summary>Plastic work, summed.</summary>
    public T Work;

    /// <summary>
    /// Each step's flow times the change in force during it, summed. A sound step changes the force of a flowing hinge little.
    /// An unstable one throws it from limit to limit, which bounds the motion and so would otherwise pass unseen.
    /// </summary>
    public T Jumps;

    public readonly SectionVector<T> Deformation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Elastic + Plastic;
    }

    /// <summary>Whether a fibre may have passed its limit in some lane, so that <see cref="Yield"/> must be called.</summary>
    public readonly bool MayYield
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.AnyNegative(Slack);
    }

    /// <summary>Deforms it elastically.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Deform(in HingeScales<T> law, in SectionVector<T> change)
    {
        Elastic.Set(new(change.Axial + Elastic.Axial, change.Strong + Elastic.Strong, change.Weak + Elastic.Weak));
        T used = Reach(law, change);
        Slack -= used;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SectionVector<T> Force(WideLaw<T> law) => law.Scales.Stiffness * Elastic;

    /// <summary>Lets the fibres flow.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="memory">Its <see cref="HingeLaw.MemorySize"/> values: the fibres' and then the gauges'.</param>
    /// <param name="move">The last change in its deformation, for the work.</param>
    /// <param name="overstrength">The yield stress over the law's, less one.</param>
    /// <param name="gauged">Whether the strain is wanted. It has no effect on the forces.</param>
    /// <returns>The greatest ratio of a strain to its limit, if that is wanted.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Yield(WideLaw<T> law, Span<T> memory, in SectionVector<T> move, in T overstrength, bool gauged = true)
    {
        if (law.Hardening is not null)
        {
            Harden(law, memory, move, overstrength);
            return gauged ? HardenGauges(law, memory, overstrength) : default;
        }

        YieldIdeally(law, ref memory[..law.MemorySize][0], move, overstrength);
        return gauged ? ReadGauges(law, memory, overstrength) : default;
    }

    /// <summary><see cref="Yield"/> for a law without hardening, with no strain wanted and no check on the length of the memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void YieldIdeally(WideLaw<T> law, ref T memory, in SectionVector<T> move, in T overstrength)
    {
        // A hinge that was elastic mostly still is, and measuring its slack is cheaper than letting it flow.
        ref var plastic = ref Unsafe.As<T, Pair<T>>(ref memory);
        if (T.AnyAbove(0.5 * Flowing, Slack) || !FindSlack(law, ref plastic, overstrength))
        {
            Flow(law, ref plastic, move, overstrength);
        }
    }

    /// <summary>The greatest plastic elongation of a gauge so far, by the law's measure.</summary>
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

    /// <summary>The elastic energy that unloading would give back. What stays locked in the fibres counts as plastic work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Energy(WideLaw<T> law) => 0.5 * Elastic.Dot(Force(law));

    /// <summary>The most that a deformation can stretch or shorten a fibre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Reach(in HingeScales<T> law, in SectionVector<T> deformation)
    {
        T axial = T.Abs(deformation.Axial), strong = T.Abs(deformation.Strong), weak = T.Abs(deformation.Weak), reach = T.Fma(strong, law.ReachZ, axial);
        return T.Fma(weak, law.ReachY, reach);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Drag(in T plastic, in T least, in T most) => T.Max(T.Min(most, plastic), least);

    /// <summary>The elongation at which a fibre yields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Limit(WideLaw<T> law, in T overstrength)
    {
        T nominal = law.Scales.YieldElongation;
        return T.Fma(nominal, overstrength, nominal);
    }

    /// <summary>
    /// A fibre's plastic elongation is dragged along so that it stays within the limit of its whole elongation.
    /// The slack is sought only if no lane flowed, since otherwise the next step will most likely flow too.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private void Flow(WideLaw<T> law, ref Pair<T> first, in SectionVector<T> move, in T overstrength)
    {
        var deformation = Deformation;
        T limit = Limit(law, overstrength), least = deformation.Axial - limit, most = deformation.Axial + limit;
        SectionVector<T> moments = default;
        ref var web = ref Unsafe.Add(ref first, law.FlangePairs);
        ref var end = ref Unsafe.Add(ref first, law.Fibres.Length);
        ref var pair = ref Unsafe.Add(ref law.Fibres.First, law.FlangePairs);
        for (ref var plastic = ref web; Unsafe.IsAddressLessThan(ref plastic, ref end); plastic = ref Unsafe.Add(ref plastic, 1), pair = ref Unsafe.Add(ref pair, 1))
        {
            T bend = deformation.Bend(pair), one = Drag(plastic.One, least + bend, most + bend), other = Drag(plastic.Other, least - bend, most - bend);
            plastic.One = one;
            plastic.Other = other;
            moments = pair.Add(moments, one, other);
        }

        // The flanges come last, when there are registers to spare for them. Of each two pairs, the first starts in the upper flange and the second in the lower.
        pair = ref law.Fibres.First;
        T lift = deformation.Strong * pair.Z, leastUp = least + lift, mostUp = most + lift, leastDown = least - lift, mostDown = most - lift, up = default, down = default;
        for (ref var plastic = ref Unsafe.As<Pair<T>, Pair<Pair<T>>>(ref first); Unsafe.IsAddressLessThan(ref plastic.One, ref web); plastic = ref Unsafe.Add(ref plastic, 1), pair = ref Unsafe.Add(ref pair, 2))
        {
            T turn = deformation.Weak * pair.Y, right = Drag(plastic.One.One, leastUp + turn, mostUp + turn), left = Drag(plastic.Other.Other, leastUp - turn, mostUp - turn), across = right - left;
            plastic.One.One = right;
            plastic.Other.Other = left;
            up += right + left;
            right = Drag(plastic.Other.One, leastDown + turn, mostDown + turn);
            left = Drag(plastic.One.Other, leastDown - turn, mostDown - turn);
            plastic.Other.One = right;
            plastic.One.Other = left;
            down += right + left;
            across += right - left;
            moments.Weak = T.Fma(across, pair.AreaY, moments.Weak);
        }

        moments.Axial = T.Fma(up + down, law.Fibres.First.Area, moments.Axial);
        moments.Strong = T.Fma(up - down, law.Fibres.First.AreaZ, moments.Strong);
        if (!Settle(law, moments, move))
        {
            FindSlack(law, ref first, overstrength);
        }
    }

    /// <returns>Whether every lane has some. If not, the hinge is marked as flowing.</returns>
    [MethodImpl(Hot.Call)]
    private bool FindSlack(WideLaw<T> law, ref Pair<T> plastic, in T overstrength)
    {
        // The extremes of what the first fibres of the pairs have beyond the axial elongation, and of what the second ones lack.
        var deformation = Deformation;
        T mostMore = -deformation.Axial, leastMore = mostMore, mostLess = deformation.Axial, leastLess = mostLess;
        ref var end = ref Unsafe.Add(ref plastic, law.Fibres.Length);
        for (ref var pair = ref law.Fibres.First; Unsafe.IsAddressLessThan(ref plastic, ref end); plastic = ref Unsafe.Add(ref plastic, 1), pair = ref Unsafe.Add(ref pair, 1))
        {
            T bend = deformation.Bend(pair), more = bend - plastic.One, less = bend + plastic.Other;
            mostMore = T.Max(mostMore, more);
            leastMore = T.Min(leastMore, more);
            mostLess = T.Max(mostLess, less);
            leastLess = T.Min(leastLess, less);
        }

        T reach = T.Max(T.Max(mostMore, -leastLess) + deformation.Axial, T.Max(mostLess, -leastMore) - deformation.Axial);
        T slack = T.Fms(1 - CloseMargin, Limit(law, overstrength), T.Fma(Rounding, Reach(law.Scales, deformation), reach));
        if (T.AnyNegative(slack))
        {
            Slack = Flowing;
            return false;
        }

        Slack = slack;
        return true;
    }

    /// <summary>Takes the section's plastic deformation from the moments of its fibres'. True if it has changed in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Settle(WideLaw<T> law, in SectionVector<T> moments, in SectionVector<T> move)
    {
        ref readonly var scales = ref law.Scales;
        SectionVector<T> plastic = moments * scales.InverseMoments, slip = plastic - Plastic;
        Plastic.Set(plastic);
        SectionVector<T> elastic = Elastic - slip, shed = slip * scales.Stiffness;
        Elastic.Set(elastic);
        T twiceShed = shed.Dot(slip), jump = shed.Dot(move) - twiceShed;
        Work = T.Fnma(0.5, jump, shed.Dot(elastic)) + Work;
        Jumps = jump + Jumps;
        return T.AnyAbove(twiceShed, default);
    }

    /// <summary><see cref="Flow"/> and <see cref="FindSlack"/> for a hardening material, kept apart so that ideal plasticity pays nothing for it.</summary>
    [MethodImpl(Hot.Call)]
    private void Harden(WideLaw<T> law, Span<T> memory, in SectionVector<T> move, in T overstrength)
    {
        var hardening = law.Hardening!;
        ref T fibre = ref memory[..law.MemorySize][0], flowed = ref memory[2 * law.Fibres.Length + 4 * law.Gauges.Length];
        SectionVector<T> moments = default, deformation = Deformation;
        T slack = float.MaxValue, strength = overstrength + 1;
        foreach (ref readonly var pair in law.Fibres.Span)
        {
            T bend = deformation.Bend(pair);
            T first = hardening.Flow(deformation.Axial + bend, strength, ref fibre, ref flowed, ref slack);
            T second = hardening.Flow(deformation.Axial - bend, strength, ref Unsafe.Add(ref fibre, 1), ref Unsafe.Add(ref flowed, 1), ref slack);
            moments = pair.Add(moments, first, second);
            fibre = ref Unsafe.Add(ref fibre, 2);
            flowed = ref Unsafe.Add(ref flowed, 2);
        }

        Slack = T.Fnma(Margin, law.Scales.YieldElongation, slack);
        Settle(law, moments, move);
    }

    [MethodImpl(Hot.Call)]
    private T HardenGauges(WideLaw<T> law, Span<T> memory, in T overstrength)
    {
        int count = 2 * law.Gauges.Length;
        Span<T> plastic = memory[(2 * law.Fibres.Length)..], flowed = memory[(law.MemorySize - count)..];
        var gauged = Gauged(law);
        T slack = float.MaxValue, strength = overstrength + 1, side = 1, greatest = default;
        for (int i = 0; i < count; i++, side = -side)
        {
            T elongation = law.GaugeHardening!.Flow(T.Fma(side, gauged.Bend(law.Gauges[i / 2]), gauged.Axial), strength, ref plastic[i], ref flowed[i], ref slack);
            greatest = T.Max(greatest, plastic[count + i] = law.Accumulates ? flowed[i] : T.MaxAbs(plastic[count + i], elongation));
        }

        Slack = T.Min(Slack, T.Fnma(Margin, law.Scales.YieldElongation, slack));
        return law.Scales.UsagePerElongation * greatest;
    }

    /// <summary>
    /// What the gauges see: the section's elastic strain, plus the plastic deformation spread over the physical hinge length, times the slice.
    /// The hinge's own deformation would tie the strain of every cycle's first yielding to the mesh.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly SectionVector<T> Gauged(WideLaw<T> law) => Elastic.Plus(law.Scales.Dilution, Plastic);

    /// <summary>Gauges are fibres with no area at the section's corners, so the strain does not depend on how it is cut.</summary>
    [MethodImpl(Hot.Call)]
    private T ReadGauges(WideLaw<T> law, Span<T> memory, in T overstrength)
    {
        T limit = Limit(law, overstrength), reach = default, greatest = default;
        var pairs = law.Gauges.Span;
        var plastic = memory.Slice(2 * law.Fibres.Length, 2 * pairs.Length);
        var demands = memory.Slice(2 * (law.Fibres.Length + pairs.Length), 2 * pairs.Length);
        var gauged = Gauged(law);
        for (int i = 0; i < pairs.Length; i++)
        {
            T bend = gauged.Bend(pairs[i]), trialA = gauged.Axial - plastic[2 * i] + bend, trialB = gauged.Axial - plastic[2 * i + 1] - bend;
            greatest = T.Max(greatest, Gauge(law, trialA - T.Clamp(trialA, limit), ref plastic[2 * i], ref demands[2 * i]));
            greatest = T.Max(greatest, Gauge(law, trialB - T.Clamp(trialB, limit), ref plastic[2 * i + 1], ref demands[2 * i + 1]));
            reach = T.Max(reach, T.MaxAbs(trialA, trialB));
        }

        Slack = T.Min(Slack, T.Fms(1 - Margin, limit, reach));
        return law.Scales.UsagePerElongation * greatest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Gauge(WideLaw<T> law, T slip, ref T plastic, ref T demand)
    {
        plastic += slip;
        return demand = law.Accumulates ? demand + T.Abs(slip) : T.MaxAbs(demand, plastic);
    }
}
