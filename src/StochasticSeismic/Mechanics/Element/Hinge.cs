using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    /// <summary>The share of the yield elongation within which a fibre is always visited, so that rounding cannot hide one at its limit.</summary>
    private const double Margin = 0.01;

    /// <summary>The part of the deformation that unloading would give back.</summary>
    public SectionVector<T> Elastic;

    /// <summary>How far every fibre can surely still stretch or shorten without yielding.</summary>
    public T Slack;

    /// <summary>The part that would remain.</summary>
    public SectionVector<T> Plastic;

    public readonly SectionVector<T> Deformation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Elastic + Plastic;
    }

    /// <summary>Deforms it elastically. True if a fibre may have passed its limit in some lane, so that <see cref="Yield"/> must be called.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Deform(HingeLaw law, in SectionVector<T> change)
    {
        Elastic += change;
        T slack = Slack = T.Fnma(T.Abs(change.Weak), law.ReachY, T.Fnma(T.Abs(change.Strong), law.ReachZ, Slack - T.Abs(change.Axial)));
        return T.AnyAbove(default, slack);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SectionVector<T> Force(HingeLaw law) => law.Stiffness * Elastic;

    /// <summary>Lets the fibres flow, and adds what that dissipates to <paramref name="tally"/>.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="memory">Its <see cref="HingeLaw.MemorySize"/> values: the fibres' and then the gauges'.</param>
    /// <param name="move">The last change in its deformation, for the tally.</param>
    /// <param name="tally">Receives the plastic work and the greatest strain.</param>
    /// <param name="gauged">Whether the strain is wanted. It has no effect on the forces.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Yield(HingeLaw law, Span<T> memory, in SectionVector<T> move, ref PlasticTally<T> tally, bool gauged = true)
    {
        if (law.Hardening is not null)
        {
            Harden(law, memory, move, ref tally);
            return;
        }

        if (!Flow(law, memory, move, ref tally))
        {
            FindSlack(law, memory, tally);
        }

        if (gauged)
        {
            ReadGauges(law, memory, ref tally);
        }
    }

    /// <summary>The greatest plastic elongation of a gauge so far, by the law's measure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Demand(HingeLaw law, ReadOnlySpan<T> memory)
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
    public readonly T Energy(HingeLaw law) => 0.5 * Elastic.Dot(Force(law));

    /// <summary>A fibre's plastic elongation is dragged along so that it stays within the limit of its whole elongation.</summary>
    /// <returns>Whether any lane flowed. The slack is then not sought, since the next step will most likely flow too.</returns>
    [MethodImpl(Hot.Call)]
    private bool Flow(HingeLaw law, Span<T> plastic, in SectionVector<T> move, ref PlasticTally<T> tally)
    {
        var deformation = Deformation;
        T limit = tally.Scaled(law.YieldElongation), least = deformation.Axial - limit, most = deformation.Axial + limit;
        T axial = default, strong = default, weak = default;
        var pairs = law.Fibres;
        ref T fibre = ref plastic[..(2 * pairs.Length)][0];
        ref var pair = ref MemoryMarshal.GetArrayDataReference(pairs);
        if (law.FlangePairs > 0)
        {
            T bend = deformation.Strong * pair.Z, leastUp = least + bend, mostUp = most + bend, leastDown = least - bend, mostDown = most - bend, up = default, down = default;
            T area = pair.Area, z = pair.Z;
            for (int left = law.FlangePairs; left > 0; left -= 2, pair = ref Unsafe.Add(ref pair, 2), fibre = ref Unsafe.Add(ref fibre, 4))
            {
                // Minima share their units with additions, so the bounds are found by the multipliers.
                T y = pair.Y, turn = deformation.Weak;
                T upRight = Drag(ref fibre, T.Fma(turn, y, leastUp), T.Fma(turn, y, mostUp));
                T downLeft = Drag(ref Unsafe.Add(ref fibre, 1), T.Fnma(turn, y, leastDown), T.Fnma(turn, y, mostDown));
                T downRight = Drag(ref Unsafe.Add(ref fibre, 2), T.Fma(turn, y, leastDown), T.Fma(turn, y, mostDown));
                T upLeft = Drag(ref Unsafe.Add(ref fibre, 3), T.Fnma(turn, y, leastUp), T.Fnma(turn, y, mostUp));
                up = T.Fma(upRight + upLeft, area, up);
                down = T.Fma(downRight + downLeft, area, down);
                weak = T.Fma(upRight - upLeft + (downRight - downLeft), pair.AreaY, weak);
            }

            axial = up + down;
            strong = z * (up - down);
        }

        for (int left = pairs.Length - law.FlangePairs; left > 0; left--, pair = ref Unsafe.Add(ref pair, 1), fibre = ref Unsafe.Add(ref fibre, 2))
        {
            T bend = deformation.Bend(pair);
            T first = Drag(ref fibre, least + bend, most + bend), second = Drag(ref Unsafe.Add(ref fibre, 1), least - bend, most - bend), difference = first - second;
            axial = T.Fma(first + second, pair.Area, axial);
            strong = T.Fma(difference, pair.AreaZ, strong);
            weak = T.Fma(difference, pair.AreaY, weak);
        }

        Slack = -1;
        return Settle(law, new(axial, strong, weak), move, ref tally);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Drag(ref T plastic, in T least, in T most) => plastic = T.Max(least, T.Min(most, plastic));

    [MethodImpl(Hot.Call)]
    private void FindSlack(HingeLaw law, Span<T> plastic, in PlasticTally<T> tally)
    {
        var deformation = Deformation;
        T reach = default;
        var pairs = law.Fibres;
        for (int i = 0; i < pairs.Length; i++)
        {
            T bend = deformation.Bend(pairs[i]);
            reach = T.Max(reach, T.MaxAbs(deformation.Axial - plastic[2 * i] + bend, deformation.Axial - plastic[2 * i + 1] - bend));
        }

        Slack = T.Fms(1 - Margin, tally.Scaled(law.YieldElongation), reach);
    }

    /// <summary>Takes the section's plastic deformation from the moments of its fibres'. True if it has changed in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Settle(HingeLaw law, in SectionVector<T> moments, in SectionVector<T> move, ref PlasticTally<T> tally)
    {
        var plastic = law.InverseMoments * moments;
        var slip = plastic - Plastic;
        var elastic = Elastic - slip;
        var shed = law.Stiffness * slip;
        T jump = shed.Dot(move - slip);
        tally.Work += T.Fnma(0.5, jump, shed.Dot(elastic));
        tally.Jumps += jump;
        Plastic = plastic;
        Elastic = elastic;
        return T.AnyAbove(T.MaxAbs(slip.Axial, T.MaxAbs(slip.Strong, slip.Weak)), default);
    }

    /// <summary>All of <see cref="Yield"/> for a hardening material, kept apart so that ideal plasticity pays nothing for it.</summary>
    [MethodImpl(Hot.Call)]
    private void Harden(HingeLaw law, Span<T> memory, in SectionVector<T> move, ref PlasticTally<T> tally)
    {
        var (pairs, hardening) = (law.Fibres, law.Hardening!);
        var flowed = memory[(2 * pairs.Length + 4 * law.Gauges.Length)..];
        SectionVector<T> moments = default, deformation = Deformation;
        T slack = float.MaxValue, strength = T.Fma(tally.Overstrength, 1, 1), side = 1;
        for (int i = 0; i < 2 * pairs.Length; i++, side = -side)
        {
            ref readonly var pair = ref pairs[i / 2];
            T elongation = T.Fma(side, deformation.Bend(pair), deformation.Axial);
            hardening.Flow(elongation, strength, ref memory[i], ref flowed[i], ref slack);
            moments = moments.Plus(memory[i], new(pair.Area, side * pair.AreaZ, side * pair.AreaY));
        }

        Slack = slack;
        Settle(law, moments, move, ref tally);
        HardenGauges(law, memory[(2 * pairs.Length)..], flowed[(2 * pairs.Length)..], ref tally);
    }

    [MethodImpl(Hot.Call)]
    private void HardenGauges(HingeLaw law, Span<T> memory, Span<T> flowed, ref PlasticTally<T> tally)
    {
        var gauged = Gauged(law);
        T slack = Slack, strength = T.Fma(tally.Overstrength, 1, 1), side = 1;
        for (int i = 0, count = 2 * law.Gauges.Length; i < count; i++, side = -side)
        {
            ref T demand = ref memory[count + i];
            law.GaugeHardening!.Flow(T.Fma(side, gauged.Bend(law.Gauges[i / 2]), gauged.Axial), strength, ref memory[i], ref flowed[i], ref slack);
            demand = law.Accumulates ? flowed[i] : T.MaxAbs(demand, memory[i]);
            tally.Usage = T.Max(tally.Usage, law.UsagePerElongation * demand);
        }

        Slack = T.Fnma(Margin, law.YieldElongation, slack);
    }

    /// <summary>
    /// What the gauges see: the section's elastic strain, plus the plastic deformation spread over the physical hinge length, times the slice.
    /// The hinge's own deformation would tie the strain of every cycle's first yielding to the mesh.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly SectionVector<T> Gauged(HingeLaw law) => Elastic.Plus(law.Dilution, Plastic);

    /// <summary>Gauges are fibres with no area at the section's corners, so the strain does not depend on how it is cut.</summary>
    [MethodImpl(Hot.Call)]
    private void ReadGauges(HingeLaw law, Span<T> memory, ref PlasticTally<T> tally)
    {
        T limit = tally.Scaled(law.YieldElongation), reach = default, greatest = default;
        var pairs = law.Gauges;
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

        tally.Usage = T.Max(tally.Usage, law.UsagePerElongation * greatest);
        Slack = T.Min(Slack, T.Fms(1 - Margin, limit, reach));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Gauge(HingeLaw law, T slip, ref T plastic, ref T demand)
    {
        plastic += slip;
        return demand = law.Accumulates ? demand + T.Abs(slip) : T.MaxAbs(demand, plastic);
    }
}

/// <summary>What the hinges report to whoever drives them, and how strong that makes them.</summary>
internal struct PlasticTally<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The yield stress over the law's, less one.</summary>
    public T Overstrength;

    /// <summary>Plastic work, summed.</summary>
    public T Work;

    /// <summary>
    /// Each step's flow times the change in force during it, summed. A sound step changes the force of a flowing hinge little.
    /// An unstable one throws it from limit to limit, which bounds the motion and so would otherwise pass unseen.
    /// </summary>
    public T Jumps;

    /// <summary>The greatest ratio of a strain to its limit.</summary>
    public T Usage;

    /// <summary>A stress or an elongation at yield, at this strength.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Scaled(in Coefficient nominal) => T.Fma(Overstrength, nominal, nominal);
}
