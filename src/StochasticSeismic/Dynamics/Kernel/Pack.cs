using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The bars that share a register: one bar in every lane, or a run of bars of one form. Twins of the last fill the lanes that are left, and push on no joint.</summary>
internal sealed class Pack<T>
    where T : unmanaged, IWide<T>
{
    private readonly AlignedArray<BarConstants<T>> constants;

    private Pack(AlignedArray<BarConstants<T>> constants) => this.constants = constants;

    public ref readonly BarConstants<T> Constants => ref constants.First;

    /// <summary>Only of bars that have something at their ends.</summary>
    public ref readonly EndsConstants<T> EndsConstants => ref Ends.First;

    /// <summary>The index of its first bar in the kernel's order.</summary>
    public int First { get; private init; }

    public int Count { get; private init; }

    /// <summary>Null for elastic bars.</summary>
    public WideLaw<T>? Law { get; private init; }

    public bool HasHinges { get; private init; }

    /// <summary>Whether any of its bars can be deleted.</summary>
    public bool CanBreak { get; private init; }

    /// <summary>Whether any bows.</summary>
    public bool Bows { get; private init; }

    /// <summary>Where its hinges' fibres lie in the state.</summary>
    public int MemoryOffset { get; private init; }

    public int MemorySize => (HasHinges ? 2 : 1) * (Law?.MemorySize ?? 0);

    private AlignedArray<EndsConstants<T>> Ends { get; init; }

    /// <summary>For each part, its packs of up to so many bars. Like packs share their constants, which keeps those in the processor's cache.</summary>
    public static Pack<T>[][] Of(DynamicModel model, int size)
    {
        Dictionary<(HingeLaw?, BasicMatrix, BasicMatrix, BasicMatrix, Vector3D), AlignedArray<BarConstants<T>>> sharedConstants = [];
        Dictionary<HingeLaw, WideLaw<T>> sharedLaws = [];
        Dictionary<(BarEnd, BarEnd, double), AlignedArray<EndsConstants<T>>> sharedEnds = [];
        List<WideConcreteHinge<T>> sharedHinges = [];
        int offset = 0;
        Pack<T> Make(int[] run)
        {
            var bars = Array.ConvertAll(run, i => model.Bars[i]);
            var pack = new Pack<T>(Shared(sharedConstants, bars, bar => (bar.Law, bar.Core, bar.Viscosity, bar.Bowing, bar.Bar.Span), lanes => AlignedArray<BarConstants<T>>.Interleave<T, DynamicBar>(lanes, bar => [new(bar)])))
            {
                First = run[0],
                Count = run.Length,
                Law = bars[0].Law is null ? null : Shared(sharedLaws, bars, bar => bar.Law!, lanes => new WideLaw<T>(Array.ConvertAll(lanes, bar => bar.Law!), sharedHinges)),
                HasHinges = bars[0].HasHinges,
                CanBreak = bars.Any(bar => bar.Law?.CanBreak == true),
                Bows = bars.Any(bar => bar.Bows),
                MemoryOffset = offset,
                Ends = bars[0].Ends == default ? default : Shared(
                    sharedEnds,
                    bars,
                    bar => (bar.Bar.EndA with { Panel = null }, bar.Bar.EndB with { Panel = null }, bar.Bar.Length),
                    lanes => AlignedArray<EndsConstants<T>>.Interleave<T, DynamicBar>(lanes, bar => [new(bar.Bar)])),
            };
            offset += pack.MemorySize;
            return pack;
        }

        return Array.ConvertAll(model.Partition.Parts, part =>
            Enumerable.Range(0, part.Bars.End.Value).Skip(part.Bars.Start.Value).GroupBy(i => model.Bars[i].Form).SelectMany(form => form.Chunk(size)).Select(Make).ToArray());
    }

    private static TValue Shared<TKey, TValue>(Dictionary<TKey, TValue> made, DynamicBar[] bars, Func<DynamicBar, TKey> key, Func<DynamicBar[], TValue> make)
        where TKey : notnull =>
        bars.DistinctBy(key).Skip(1).Any() ? make(bars) : made.TryGetValue(key(bars[0]), out var value) ? value : made[key(bars[0])] = make(bars[..1]);
}

/// <summary>The numbers of a <see cref="DynamicBar"/> for every lane. Those that every step needs come first.</summary>
internal readonly struct BarConstants<T>(DynamicBar bar)
    where T : unmanaged, IWide<T>
{
    public readonly Vec3<T> Span = bar.Bar.Span;
    public readonly SectionVector<T> HingeCompliance = bar.HingeCompliance;
    public readonly BasicMatrix<T> Core = new(bar.Core), Viscosity = new(bar.Viscosity), Bowing = new(bar.Bowing);
    public readonly SectionVector<T> HingeDiagonal = bar.HingeDiagonal;
}
