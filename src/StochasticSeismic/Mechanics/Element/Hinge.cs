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

    /// <summary>Deforms it elastically. True if a fibre may have passed its limit in some lane, so that <see cref="Yield"/> must be called.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Deform(in HingeScales<T> law, in SectionVector<T> change)
    {
        Elastic += change;
        T slack = Slack = T.Fnma(T.Abs(change.Weak), law.ReachY, T.Fnma(T.Abs(change.Strong), law.ReachZ, Slack - T.Abs(change.Axial)));
        return T.AnyAbove(default, slack);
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

        // A hinge that was elastic mostly still is, and measuring its slack is cheaper than letting it flow.
        bool wasFlowing = T.AnyAbove(0.5 * Flowing, Slack);
        if ((wasFlowing || FindSlack(law, memory, overstrength)) && Flow(law, memory, move, overstrength))
        {
            Slack = Flowing;
        }
        else if (wasFlowing)
        {
            FindSlack(law, memory, overstrength);
        }

        return gauged ? ReadGauges(law, memory, overstrength) : default;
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

    /// <summary>A fibre's plastic elongation is dragged along so that it stays within the limit of its whole elongation.</summary>
    /// <returns>Whether any lane flowed. The slack is then not sought, since the next step will most likely flow too.</returns>
    [MethodImpl(Hot.Call)]
    private bool Flow(WideLaw<T> law, Span<T> plastic, in SectionVector<T> move, in T overstrength)
    {
        var deformation = Deformation;
        T limit = Limit(law, overstrength), least = deformation.Axial - limit, most = deformation.Axial + limit;
        SectionVector<T> moments = default;
        int flanges = law.FlangePairs, pairs = law.Fibres.Length;
        ref T fibre = ref Unsafe.Add(ref plastic[..(2 * pairs)][0], 2 * flanges);
        ref var pair = ref Unsafe.Add(ref law.Fibres.First, flanges);
        for (int left = pairs - flanges; left > 0; left--, pair = ref Unsafe.Add(ref pair, 1), fibre = ref Unsafe.Add(ref fibre, 2))
        {
            T bend = deformation.Bend(pair);
            moments = pair.Add(moments, Drag(ref fibre, least + bend, most + bend), Drag(ref Unsafe.Add(ref fibre, 1), least - bend, most - bend));
        }

        // The flanges come last, when there are registers to spare for them.
        if (flanges > 0)
        {
            fibre = ref plastic[0];
            pair = ref law.Fibres.First;
            T bend = deformation.Strong * pair.Z, leastUp = least + bend, mostUp = most + bend, leastDown = least - bend, mostDown = most - bend, up = default, down = default;
            for (; flanges > 0; flanges -= 2, pair = ref Unsafe.Add(ref pair, 2), fibre = ref Unsafe.Add(ref fibre, 4))
            {
                T y = pair.Y, turn = deformation.Weak;
                T right = Drag(ref fibre, T.Fma(turn, y, leastUp), T.Fma(turn, y, mostUp));
                T left = Drag(ref Unsafe.Add(ref fibre, 3), T.Fnma(turn, y, leastUp), T.Fnma(turn, y, mostUp)), across = right - left;
                up += right + left;
                right = Drag(ref Unsafe.Add(ref fibre, 2), T.Fma(turn, y, leastDown), T.Fma(turn, y, mostDown));
                left = Drag(ref Unsafe.Add(ref fibre, 1), T.Fnma(turn, y, leastDown), T.Fnma(turn, y, mostDown));
                down += right + left;
                moments.Weak = T.Fma(across + (right - left), pair.AreaY, moments.Weak);
            }

            moments.Axial = T.Fma(up + down, law.Fibres.First.Area, moments.Axial);
            moments.Strong = T.Fma(up - down, law.Fibres.First.AreaZ, moments.Strong);
        }

        return Settle(law, moments, move);
    }

    /// <summary>The elongation at which a fibre yields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Limit(WideLaw<T> law, in T overstrength) => T.Fma(overstrength, law.Scales.YieldElongation, law.Scales.YieldElongation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Drag(ref T plastic, in T least, in T most) => plastic = T.Max(least, T.Min(most, plastic));

    /// <returns>Whether some lane has none.</returns>
    [MethodImpl(Hot.Call)]
    private bool FindSlack(WideLaw<T> law, Span<T> plastic, in T overstrength)
    {
        var deformation = Deformation;
        T reach = default;
        ref T fibre = ref plastic[..(2 * law.Fibres.Length)][0];
        foreach (ref readonly var pair in law.Fibres.Span)
        {
            T bend = deformation.Bend(pair), first = deformation.Axial - fibre + bend, second = deformation.Axial - Unsafe.Add(ref fibre, 1) - bend;
            reach = T.Max(reach, T.MaxAbs(first, second));
            fibre = ref Unsafe.Add(ref fibre, 2);
        }

        T slack = Slack = T.Fms(1 - Margin, Limit(law, overstrength), reach);
        return T.AnyAbove(default, slack);
    }

    /// <summary>Takes the section's plastic deformation from the moments of its fibres'. True if it has changed in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Settle(WideLaw<T> law, in SectionVector<T> moments, in SectionVector<T> move)
    {
        var plastic = law.Scales.InverseMoments * moments;
        var slip = plastic - Plastic;
        var elastic = Elastic - slip;
        var shed = law.Scales.Stiffness * slip;
        T jump = shed.Dot(move - slip);
        Work += T.Fnma(0.5, jump, shed.Dot(elastic));
        Jumps += jump;
        Plastic = plastic;
        Elastic = elastic;
        return T.AnyAbove(T.MaxAbs(slip.Axial, T.MaxAbs(slip.Strong, slip.Weak)), default);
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
