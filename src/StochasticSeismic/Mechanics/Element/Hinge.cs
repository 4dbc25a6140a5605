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
    public SectionVector<T> Deformation;

    /// <summary>The deformation that would remain if the hinge were unloaded elastically.</summary>
    public SectionVector<T> Plastic;

    /// <summary>The deformation when the fibres were last visited.</summary>
    public SectionVector<T> Visited;

    /// <summary>How far any fibre could then still stretch or shorten without yielding.</summary>
    public T Slack;

    /// <summary>Whether a fibre may yield in some lane, so that <see cref="Yield"/> must be called.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool MayYield(HingeLaw law)
    {
        var change = Deformation - Visited;
        return T.AnyAbove(T.Fma(T.Abs(change.Weak), law.ReachY, T.Fma(T.Abs(change.Strong), law.ReachZ, T.Abs(change.Axial))), Slack);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SectionVector<T> Force(HingeLaw law) => law.Stiffness * (Deformation - Plastic);

    /// <summary>Lets the fibres flow, and adds what that dissipates to <paramref name="tally"/>.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="memory">Its <see cref="HingeLaw.MemorySize"/> values: the fibres' and then the gauges'.</param>
    /// <param name="tally">Receives the plastic work and the greatest strain.</param>
    [MethodImpl(Hot.Call)]
    public void Yield(HingeLaw law, Span<T> memory, ref PlasticTally<T> tally)
    {
        var deformation = Visited = Deformation;
        if (law.Hardening is not null)
        {
            Harden(law, memory, ref tally);
            return;
        }

        T reach = default, limit = tally.Scaled(law.YieldElongation);
        var fibres = law.Fibres;
        var plastic = memory[..fibres.Length];
        for (int i = 0; i < fibres.Length; i++)
        {
            reach = T.Max(reach, T.Abs(deformation.At(fibres[i].Y, fibres[i].Z) - plastic[i]));
        }

        if (T.AnyAbove(reach, limit))
        {
            Flow(law, plastic, ref tally);
        }

        // The margin keeps rounding from hiding a fibre that is just at its limit.
        Slack = 0.999999 * limit - T.Max(reach, ReadGauges(law, memory[fibres.Length..], ref tally));
    }

    /// <summary>The greatest plastic elongation of a gauge so far, by the law's measure.</summary>
    public static T Demand(HingeLaw law, ReadOnlySpan<T> memory)
    {
        T greatest = default;
        for (int i = 0; i < law.Gauges.Length; i++)
        {
            greatest = T.Max(greatest, memory[law.Fibres.Length + 2 * i + 1]);
        }

        return greatest;
    }

    /// <summary>The elastic energy in the fibres.</summary>
    public readonly T Energy(HingeLaw law, ReadOnlySpan<T> memory)
    {
        T sum = default;
        for (int i = 0; i < law.Fibres.Length; i++)
        {
            T elastic = Deformation.At(law.Fibres[i].Y, law.Fibres[i].Z) - memory[i];
            sum += law.Fibres[i].Area * elastic * elastic;
        }

        return 0.5 * law.YieldStress / law.YieldElongation * sum;
    }

    [MethodImpl(Hot.Call)]
    private void Flow(HingeLaw law, Span<T> plastic, ref PlasticTally<T> tally)
    {
        var deformation = Deformation;
        T limit = tally.Scaled(law.YieldElongation), negativeLimit = -limit;
        T axial = default, strong = default, weak = default, flowed = default;
        var fibres = law.Fibres;
        for (int i = 0; i < fibres.Length; i++)
        {
            T y = fibres[i].Y, z = fibres[i].Z;
            T trial = deformation.At(y, z) - plastic[i];
            T slip = trial - T.Max(negativeLimit, T.Min(limit, trial));
            plastic[i] += slip;
            T volume = fibres[i].Area * slip;
            axial += volume;
            strong = T.Fma(volume, z, strong);
            weak = T.Fma(volume, y, weak);
            flowed += T.Abs(volume);
        }

        Plastic += law.InverseMoments * new SectionVector<T>(axial, strong, weak);
        tally.Work = T.Fma(tally.Scaled(law.YieldStress), flowed, tally.Work);
    }

    /// <summary>All of <see cref="Yield"/> for a hardening material, kept apart so that ideal plasticity pays nothing for it.</summary>
    [MethodImpl(Hot.Call)]
    private void Harden(HingeLaw law, Span<T> memory, ref PlasticTally<T> tally)
    {
        var (fibres, gauges, hardening) = (law.Fibres, law.Gauges, law.Hardening!);
        var flowed = memory[(fibres.Length + 2 * gauges.Length)..];
        SectionVector<T> flow = default;
        T work = default, slack = double.MaxValue, strength = tally.Scaled(1);
        for (int i = 0; i < fibres.Length; i++)
        {
            T elongation = Deformation.At(fibres[i].Y, fibres[i].Z);
            T volume = fibres[i].Area * hardening.Slip(elongation, strength, ref memory[i], ref flowed[i], ref slack);
            flow = flow.Plus(volume, new(1, fibres[i].Z, fibres[i].Y));
            work = T.Fma(volume, elongation - memory[i], work);
        }

        Plastic += law.InverseMoments * flow;
        tally.Work = T.Fma(law.YieldStress / law.YieldElongation, work, tally.Work);
        var gauged = Gauged(law);
        for (int i = 0; i < gauges.Length; i++)
        {
            ref T plastic = ref memory[fibres.Length + 2 * i];
            ref T demand = ref memory[fibres.Length + 2 * i + 1];
            law.GaugeHardening!.Slip(gauged.At(gauges[i].Y, gauges[i].Z), strength, ref plastic, ref flowed[fibres.Length + i], ref slack);
            demand = law.Accumulates ? flowed[fibres.Length + i] : T.Max(demand, T.Abs(plastic));
            tally.Usage = T.Max(tally.Usage, law.UsagePerElongation * demand);
        }

        Slack = slack - 1e-6 * law.YieldElongation;
    }

    /// <summary>
    /// What the gauges see: the section's elastic strain, plus the plastic deformation spread over the physical hinge length, times the slice.
    /// The hinge's own deformation would tie the strain of every cycle's first yielding to the mesh.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly SectionVector<T> Gauged(HingeLaw law) => Deformation.Plus(law.Dilution - 1, Plastic);

    /// <summary>Gauges are fibres with no area at the section's corners, so the strain does not depend on how it is cut.</summary>
    [MethodImpl(Hot.Call)]
    private readonly T ReadGauges(HingeLaw law, Span<T> memory, ref PlasticTally<T> tally)
    {
        T limit = tally.Scaled(law.YieldElongation), negativeLimit = -limit;
        T reach = default, greatest = default;
        var gauges = law.Gauges;
        var gauged = Gauged(law);
        for (int i = 0; i < gauges.Length; i++)
        {
            ref T plastic = ref memory[2 * i];
            ref T demand = ref memory[2 * i + 1];
            T trial = gauged.At(gauges[i].Y, gauges[i].Z) - plastic;
            T slip = trial - T.Max(negativeLimit, T.Min(limit, trial));
            plastic += slip;
            demand = law.Accumulates ? demand + T.Abs(slip) : T.Max(demand, T.Abs(plastic));
            reach = T.Max(reach, T.Abs(trial));
            greatest = T.Max(greatest, demand);
        }

        tally.Usage = T.Max(tally.Usage, law.UsagePerElongation * greatest);
        return reach;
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

    /// <summary>The greatest ratio of a strain to its limit.</summary>
    public T Usage;

    /// <summary>A stress or an elongation at yield, at this strength.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Scaled(double nominal) => T.Fma(Overstrength, nominal, nominal);
}
