using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>How a frame's materials differ from the nominal ones. The default is no difference.</summary>
internal struct Strengths<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The yield stress over the nominal one, less one.</summary>
    public T Steel;

    /// <summary>The same for the strength of concrete; and the nominal strength over this frame's, less one.</summary>
    public T Concrete, InverseConcrete;

    /// <summary>The nominal ductility over this frame's, less one.</summary>
    public T Brittleness;
}

/// <summary>What a concrete hinge remembers beside its fibres. An age is the number of slow steps since something first held, and zero before that.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ConcreteMarks<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The ages since a bar yielded, since the edge of the core was crushed or a bar broke, and since the middle of the core was crushed.</summary>
    public T Yielded, Bent, Squashed;

    /// <summary>The greatest plastic strain of a bar so far.</summary>
    public T Strain;

    /// <summary>Above 1 once the bar is to be deleted.</summary>
    public T Usage;

    public Grinding<T> Strong, Weak;

    /// <summary>The increment of the step before, for the filter.</summary>
    public SectionVector<T> Increment;

    /// <summary>Hinge A keeps that of the strong plane, and B that of the weak.</summary>
    public ShearSlip<T> Slip;

    /// <summary>1 if a value is above zero, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Holds(in T value) => T.Min(T.Max(1e20 * value, default), 1);

    /// <summary>An age, one slow step later. It starts when the value is above zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Older(in T age, in T value) => age + Holds(T.Max(age, value));

    /// <summary>Zero until a ratio passes 1, and then far above 1, so that a random factor on limit strains does not move it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Due(in T ratio) => 1e3 * Holds(ratio - 1);
}

/// <summary>
/// The forces of a hinge of reinforced concrete. It cracks under the least bending, so it is never skipped.
/// Its memory is its <see cref="ConcreteMarks{T}"/>, a <see cref="TestedFibre{T}"/> for each bar, and a <see cref="CrushingFibre{T}"/> for each fibre of concrete.
/// </summary>
internal static class ConcreteFibres<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>A member that needs its bars is deleted when this share of them has broken.</summary>
    public const double BrokenThrough = 0.9;

    /// <summary>A core is squashed, rather than bent, if its middle has this share of the crushing that fails its corner.</summary>
    public const double Middle = 0.8;

    private static int MarksSize => Unsafe.SizeOf<ConcreteMarks<T>>() / Unsafe.SizeOf<T>();

    /// <summary>The memory of an unloaded hinge.</summary>
    public static T[] Unloaded(ConcreteForm form)
    {
        ConcreteMarks<T>[] marks = [new() { Slip = ShearSlip<T>.Unloaded }];
        TestedFibre<T>[] bars = [.. Enumerable.Repeat(new TestedFibre<T> { Upper = 1, Lower = -1 }, 2 * form.BarPairs)];
        CrushingFibre<T>[] concrete = [.. Enumerable.Repeat(new CrushingFibre<T> { Slope = 1 }, 2 * form.Pairs)];
        return [.. MemoryMarshal.Cast<ConcreteMarks<T>, T>(marks.AsSpan()), .. MemoryMarshal.Cast<TestedFibre<T>, T>(bars.AsSpan()), .. MemoryMarshal.Cast<CrushingFibre<T>, T>(concrete.AsSpan())];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref ConcreteMarks<T> Marks(ReadOnlySpan<T> memory) => ref Unsafe.As<T, ConcreteMarks<T>>(ref MemoryMarshal.GetReference(memory[..MarksSize]));

    /// <summary>Sets the hinge's elastic deformation to that which gives the fibres' forces. All the rest counts as plastic.</summary>
    /// <param name="hinge">Its state, after the elastic predictor.</param>
    /// <param name="law">Its constants.</param>
    /// <param name="end">0 for hinge A, and 1 for B.</param>
    /// <param name="memory">Its history variables.</param>
    /// <param name="increment">The last increment of its deformation, for the work.</param>
    /// <param name="strengths">Of this frame.</param>
    [MethodImpl(Hot.Call)]
    public static void Respond(ref Hinge<T> hinge, WideLaw<T> law, int end, Span<T> memory, in SectionVector<T> increment, in Strengths<T> strengths)
    {
        var concrete = law.Concrete!;
        ref readonly var scales = ref Unsafe.Add(ref concrete.Ends.First, end);
        ref var bar = ref Unsafe.As<T, TestedFibre<T>>(ref memory[..law.MemorySize][MarksSize]);

        // A positive moment at A stretches the bottom, and one at B the top.
        var fibres = end == 0 ? concrete.A! : concrete.B!;
        T sense = end == 0 ? -1.0 : 1.0;
        var deformation = hinge.Deformation;
        deformation.Strong *= sense;
        var force = OfConcrete(fibres, ref Unsafe.As<TestedFibre<T>, CrushingFibre<T>>(ref Unsafe.Add(ref bar, 2 * concrete.Form.BarPairs)), deformation, strengths, isFresh: hinge.MayYield);
        T yieldElongation = T.Fma(scales.Bars.YieldElongation, strengths.Steel, scales.Bars.YieldElongation);
        T axial = T.Fma(scales.ExtraBearing, T.Min(deformation.Axial, default), deformation.Axial);
        ref var pair = ref fibres.Bars.First;
        for (int left = concrete.Form.BarPairs; left > 0; left--, pair = ref Unsafe.Add(ref pair, 1), bar = ref Unsafe.Add(ref bar, 2))
        {
            T middle = T.Fma(deformation.Strong, pair.Z, axial);
            T first = Stretch(ref bar, T.Fma(deformation.Weak, pair.Y, middle), yieldElongation, scales);
            T second = Stretch(ref Unsafe.Add(ref bar, 1), T.Fnma(deformation.Weak, pair.Y, middle), yieldElongation, scales);
            T sum = pair.Area * (first + second);
            force = new(force.Axial + sum, T.Fma(sum, pair.Z, force.Strong), T.Fma(pair.Area * pair.Y, first - second, force.Weak));
        }

        ref var marks = ref Marks(memory);
        force = new(force.Axial, sense * (force.Strong + marks.Strong.Moment(deformation.Strong)), force.Weak + marks.Weak.Moment(deformation.Weak));

        var change = increment - marks.Increment;
        var elastic = (scales.Flexibility * force).Plus(scales.Filter, change);
        marks.Increment.Set(increment);

        // The work in doubt is twice what the filter takes out of the ringing.
        hinge.JumpWork = T.Fma(scales.Filter, change.Dot(law.Scales.Stiffness * change), hinge.JumpWork);

        // Eq. (8.4), with the mean of the forces before and after the step.
        var flow = hinge.Elastic - elastic;
        hinge.PlasticWork = T.Fma(0.5, flow.Dot(law.Scales.Stiffness * (elastic + hinge.Elastic - increment)), hinge.PlasticWork);
        hinge.Plastic.Set(hinge.Plastic + flow);
        hinge.Elastic.Set(elastic);
        hinge.YieldMargin = float.MaxValue;
    }

    /// <summary>The slow part of a step: the bars' limits follow their flow, and failures are marked.</summary>
    /// <returns>The hinge's <see cref="ConcreteMarks{T}.Usage"/>.</returns>
    [MethodImpl(Hot.Call)]
    public static T Follow(in Hinge<T> hinge, WideLaw<T> law, int end, Span<T> memory, in Strengths<T> strengths)
    {
        var concrete = law.Concrete!;
        ref readonly var scales = ref Unsafe.Add(ref concrete.Ends.First, end);
        ref var marks = ref Marks(memory);
        ref var bar = ref Unsafe.As<T, TestedFibre<T>>(ref memory[..law.MemorySize][MarksSize]);
        var rates = scales.Bars.RatesAt(default, default, strengths.Brittleness);
        T damage = default, excursion = default, broken = default;
        for (int i = 0; i < 2 * concrete.Form.BarPairs; i++, bar = ref Unsafe.Add(ref bar, 1))
        {
            T increment = bar.Plastic - bar.Followed;
            if (T.AnyAbove(T.Abs(increment), default))
            {
                bar.Follow(increment, scales.Bars, rates, scales.Buckling);
            }

            damage = T.Max(damage, bar.Damage);
            excursion = T.Max(excursion, bar.Excursion);
            broken = T.Fma(1 - bar.Intact, Unsafe.Add(ref (end == 0 ? concrete.A : concrete.B)!.Bars.First, i / 2).Area, broken);
        }

        var deformation = hinge.Deformation;
        T crushing = T.Fma(scales.InverseCrushing, strengths.Brittleness, scales.InverseCrushing);
        T atCorner = T.Fma(T.Abs(deformation.Strong), scales.CoreZ, T.Fms(T.Abs(deformation.Weak), scales.CoreY, deformation.Axial));
        T compression = T.Max(-hinge.Force(law).Axial, default);
        marks.Strong.Follow(deformation.Strong, compression * scales.GrindingZ, scales.GrindingOnset);
        marks.Weak.Follow(deformation.Weak, compression * scales.GrindingY, scales.GrindingOnset);
        marks.Strain = T.Max(marks.Strain, excursion);
        marks.Yielded = ConcreteMarks<T>.Older(marks.Yielded, excursion);
        marks.Bent = ConcreteMarks<T>.Older(marks.Bent, T.Max(atCorner * crushing, damage) - 1);
        marks.Squashed = ConcreteMarks<T>.Older(marks.Squashed, T.Fms(-1 / Middle * deformation.Axial, crushing, 1));
        return marks.Usage = T.Max(marks.Usage, ConcreteMarks<T>.Due(T.Max(-deformation.Axial * scales.InverseShortening, 1 / BrokenThrough * broken * scales.BrokenShare)));
    }

    /// <summary>See <see cref="WideLaw{T}.Refresh"/>.</summary>
    public static void Refresh(ConcreteLaw<T> law, int end, Span<T> memory)
    {
        foreach (ref var bar in MemoryMarshal.Cast<T, TestedFibre<T>>(memory[MarksSize..])[..(2 * law.Form.BarPairs)])
        {
            bar.Follow(default, law.Ends[end].Bars, default, law.Ends[end].Buckling);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SectionVector<T> OfConcrete(WideConcreteHinge<T> law, ref CrushingFibre<T> fibre, in SectionVector<T> deformation, in Strengths<T> strengths, bool isFresh)
    {
        // Stronger concrete peaks later, so that its modulus stays.
        T inverse = -1 - strengths.InverseConcrete, steeper = (1 + strengths.Concrete) * (1 + strengths.Brittleness);
        var shortening = inverse * deformation;
        SectionVector<T> force = default;
        ref var pair = ref law.Concrete.First;
        for (int i = 0, count = law.Concrete.Length; i < count; i++, pair = ref Unsafe.Add(ref pair, 1), fibre = ref Unsafe.Add(ref fibre, 2))
        {
            T middle = T.Fma(shortening.Strong, pair.Z, shortening.Axial) * pair.InversePeak;
            T across = pair.Y * pair.InversePeak;
            T atFirst = T.Fma(shortening.Weak, across, middle), atSecond = T.Fnma(shortening.Weak, across, middle);
            ref var twin = ref Unsafe.Add(ref fibre, 1);

            // A state that has just been loaded may be of another precision, and must not wait for a neighbour to round it.
            if (isFresh || T.AnyNegative(T.Min(fibre.Furthest - atFirst, twin.Furthest - atSecond)))
            {
                fibre.Crush(atFirst, Unsafe.Add(ref law.Crushing.First, i), steeper);
                twin.Crush(atSecond, Unsafe.Add(ref law.Crushing.First, i), steeper);
            }

            T first = fibre.Stress(atFirst), second = twin.Stress(atSecond);
            T sum = pair.TwiceStrength * (first + second);
            force = new(force.Axial + sum, T.Fma(sum, pair.Z, force.Strong), T.Fma(pair.TwiceStrength * pair.Y, first - second, force.Weak));
        }

        return (-1 - strengths.Concrete) * force;
    }

    /// <returns>The part of a bar's elongation that causes stress.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Stretch(ref TestedFibre<T> bar, in T elongation, in T yieldElongation, in ConcreteScales<T> scales)
    {
        T elastic = typeof(T) == typeof(Dual)
            ? bar.ReturnExactly(elongation, yieldElongation, scales.Bars, scales.Bars.RatesAt(default, default, default), scales.Buckling)
            : bar.Return(elongation, yieldElongation);
        return T.Fnma(bar.Softness, elastic, elastic);
    }
}
