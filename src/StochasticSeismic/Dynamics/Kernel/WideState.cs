using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of as many trials as there are lanes, in one block aligned to the cache line.</summary>
internal sealed class WideState<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>How many bars are stepped together. Their state must fit the first-level cache.</summary>
    public const int GroupSize = 8;

    private const int CacheLine = 64;

    private readonly byte[] block;

    // In wide numbers: the lanes' state comes first, and then each part's scratch.
    private readonly int start, jointsAt, standInsAt, barsAt, memoryAt, scratchAt, size;

    /// <summary>Unloaded and at rest in every lane.</summary>
    public WideState(DynamicModel model)
    {
        Model = model;
        jointsAt = Wides<Ledger<T>>();
        standInsAt = jointsAt + model.Joints.Length * Wides<JointState<T>>();
        barsAt = standInsAt + model.Partition.StandIns * Wides<JointState<T>>();
        memoryAt = barsAt + model.Bars.Length * Wides<BarState<T>>();
        scratchAt = memoryAt + model.Bars.Sum(bar => bar.MemorySize);
        size = scratchAt + model.Partition.Parts.Length * ScratchSize;
        block = GC.AllocateArray<byte>(checked(size * Unsafe.SizeOf<T>() + CacheLine), pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(block, 0) & (CacheLine - 1));
        for (int i = 0; i < model.Bars.Length; i++)
        {
            Bars[i].Chord = new Chord<T>(model.Bars[i].Bar);
            Bars[i].Integrity = 1;
            for (int end = 0; model.Bars[i].HasHinges && end < 2; end++)
            {
                Array.ConvertAll(model.Bars[i].Law!.InitialMemory, value => (T)value).CopyTo(MemoryOf(model.Bars[i], end));
            }
        }
    }

    public DynamicModel Model { get; }

    /// <summary>Whether plastic strain is followed even in bars that have no limit to it.</summary>
    public bool KeepsStrains { get; init; } = true;

    /// <summary>Whether it is larger than a second-level cache is likely to be.</summary>
    public bool OutgrowsCache => block.Length > 2 << 20;

    public ref Ledger<T> Ledger => ref As<Ledger<T>>(0, jointsAt)[0];

    public Span<JointState<T>> Joints => As<JointState<T>>(jointsAt, standInsAt);

    public Span<JointState<T>> JointsAndStandIns => As<JointState<T>>(jointsAt, barsAt);

    public Span<BarState<T>> Bars => As<BarState<T>>(barsAt, memoryAt);

    /// <summary>The fibres of all hinges.</summary>
    public Span<T> Memory => As<T>(memoryAt, scratchAt);

    /// <summary>With room to spare, so that no two threads write to one cache line.</summary>
    private static int ScratchSize => Wides<Ledger<T>>() + GroupSize * Wides<ChordMove<T>>() + 8;

    /// <summary>The sums of one part over a batch of steps.</summary>
    public ref Ledger<T> LedgerOf(int part) => ref As<Ledger<T>>(scratchAt + part * ScratchSize, size)[0];

    /// <summary>Scratch for one group of a part's bars.</summary>
    public Span<ChordMove<T>> MovesOf(int part) => As<ChordMove<T>>(scratchAt + part * ScratchSize + Wides<Ledger<T>>(), size)[..GroupSize];

    /// <summary>The fibres of end 0 (A) or 1 (B) of a yielding bar.</summary>
    public Span<T> MemoryOf(DynamicBar bar, int end) => Memory.Slice(bar.MemoryOffset + end * bar.Law!.MemorySize, bar.Law.MemorySize);

    /// <summary>The greatest plastic strain in a bar so far.</summary>
    [MethodImpl(Hot.Call)]
    public T PlasticStrain(DynamicBar bar) => (bar.Law?.StrainPerElongation ?? 0) * Demand(bar);

    /// <summary>That strain over its limit; zero without a limit.</summary>
    public T Usage(DynamicBar bar) => (bar.Law?.UsagePerElongation.Value ?? 0) * Demand(bar);

    /// <summary>A copy of one lane, which any width and precision can load.</summary>
    public double[] Save(int lane) => Array.ConvertAll(As<T>(0, scratchAt).ToArray(), wide => wide.Lane(lane));

    [MethodImpl(Hot.Call)]
    public void Load(int lane, double[] saved)
    {
        var all = As<T>(0, scratchAt);
        for (int i = 0; i < saved.Length; i++)
        {
            all[i].SetLane(lane, saved[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TPart> As<TPart>(int from, int to)
        where TPart : struct => MemoryMarshal.Cast<byte, TPart>(block.AsSpan(start + from * Unsafe.SizeOf<T>(), (to - from) * Unsafe.SizeOf<T>()));

    [MethodImpl(Hot.Call)]
    private T Demand(DynamicBar bar) =>
        bar.Law is not { } law ? default : T.Max(Hinge<T>.Demand(law, MemoryOf(bar, 0)), bar.HasHinges ? Hinge<T>.Demand(law, MemoryOf(bar, 1)) : default);

    private static int Wides<TPart>() => Unsafe.SizeOf<TPart>() / Unsafe.SizeOf<T>();
}
