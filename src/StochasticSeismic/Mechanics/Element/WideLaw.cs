using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A <see cref="HingeLaw"/> for every lane.</summary>
/// <param name="lanes">Laws of one <see cref="HingeLaw.Form"/>. The last fills the lanes that are left.</param>
/// <param name="known">The concrete hinges of other laws, which this one may share and adds to.</param>
internal sealed class WideLaw<T>(HingeLaw[] lanes, List<WideConcreteHinge<T>>? known = null)
    where T : unmanaged, IWide<T>
{
    // Fields, because the kernel reads them by reference.
    public readonly AlignedArray<FibrePair<T>> Fibres = Pairs(lanes, law => law.Fibres), Gauges = Pairs(lanes, law => law.Gauges);

    /// <summary>Only if it <see cref="IsStrut"/>.</summary>
    public readonly AlignedArray<StrutFibre<T>> Strut = lanes[0].Strut is null ? default : AlignedArray<StrutFibre<T>>.Interleave<T, HingeLaw>(lanes, law => [new(law.Strut!)]);

    private readonly AlignedArray<HingeScales<T>> scales = AlignedArray<HingeScales<T>>.Interleave<T, HingeLaw>(lanes, law => [new(law)]);

    public ref readonly HingeScales<T> Scales => ref scales.First;

    public bool IsStrut { get; } = lanes[0].Strut is not null;

    public bool HasSingleFibres { get; } = lanes[0].HasSingleFibres;

    public int FlangePairs { get; } = lanes[0].FlangePairs;

    public int MemorySize { get; } = lanes[0].MemorySize;

    public bool Accumulates { get; } = lanes[0].Accumulates;

    public HardeningLaw<T>? Hardening { get; } = lanes[0].Hardening is null ? null : new(Array.ConvertAll(lanes, law => law.Hardening!));

    public HardeningLaw<T>? GaugeHardening { get; } = lanes[0].Hardening is null ? null : new(Array.ConvertAll(lanes, law => law.GaugeHardening!));

    public TestedLaw<T>? Tested { get; } = lanes[0].Tested is null ? null : new(lanes);

    public ConcreteLaw<T>? Concrete { get; } = lanes[0].Concrete is null ? null : new(Array.ConvertAll(lanes, law => law.Concrete!), known ?? []);

    /// <summary>How near a hinge with this memory is to the deletion of its bar, which is due at 1.</summary>
    public T Usage(ReadOnlySpan<T> memory) => IsStrut ? Strut.First.Usage(memory[0])
        : Concrete is not null ? ConcreteFibres<T>.Marks(memory).Usage : Tested is null ? Scales.UsagePerElongation * StrainGauges<T>.Demand(this, memory) : TestedFibres<T>.Usage(this, memory);

    /// <summary>That of a hinge with this memory.</summary>
    public T PlasticStrain(ReadOnlySpan<T> memory) => IsStrut ? default
        : Concrete is not null ? ConcreteFibres<T>.Marks(memory).Strain : Tested is null ? Scales.StrainPerElongation * StrainGauges<T>.Demand(this, memory) : TestedFibres<T>.PlasticStrain(this, memory);

    /// <summary>
    /// Finds the limits of a hinge's fibres anew from a history that has just been loaded, and may have been rounded. Otherwise they would change whenever a neighbouring lane first flowed.
    /// It changes no bit of a lane that has ended a slow step.
    /// </summary>
    public void Refresh(int end, Span<T> memory)
    {
        if (Tested is not null)
        {
            TestedFibres<T>.Refresh(this, end, memory);
        }
        else if (Concrete is not null)
        {
            ConcreteFibres<T>.Refresh(Concrete, end, memory);
        }
    }

    /// <summary>The elongation at which a fibre yields, given the yield stress over the law's, less one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T YieldElongation(in T overstrength)
    {
        T nominal = Scales.YieldElongation;
        return T.Fma(nominal, overstrength, nominal);
    }

    private static AlignedArray<FibrePair<T>> Pairs(HingeLaw[] lanes, Func<HingeLaw, Structures.Fibre[]> firsts) =>
        AlignedArray<FibrePair<T>>.Interleave<T, HingeLaw>(lanes, law => Array.ConvertAll(firsts(law), first => new FibrePair<T>(first)));
}

/// <summary>The numbers of a <see cref="WideLaw{T}"/> that belong to no one fibre.</summary>
internal readonly struct HingeScales<T>(HingeLaw law)
    where T : unmanaged, IWide<T>
{
    public readonly SectionVector<T> Stiffness = law.Stiffness;
    public readonly T OutermostY = law.OutermostY, OutermostZ = law.OutermostZ, YieldElongation = law.YieldElongation;
    public readonly SectionVector<T> InverseMoments = law.InverseMoments;
    public readonly T SliceOverHingeLength = law.SliceOverHingeLength, UsagePerElongation = law.UsagePerElongation, StrainPerElongation = law.StrainPerElongation;
    public readonly T FlowShare = law.FlowShare, GaugeFlowShare = law.GaugeFlowShare;

    /// <summary>The most that a deformation can stretch or shorten a fibre, Eq. (5.11).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ElongationBound(in SectionVector<T> deformation)
    {
        T axial = T.Abs(deformation.Axial);
        T strong = T.Abs(deformation.Strong);
        T weak = T.Abs(deformation.Weak);
        T bound = T.Fma(strong, OutermostZ, axial);
        return T.Fma(weak, OutermostY, bound);
    }
}
