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
    public const int GroupSize = 4;

    private const int CacheLine = 64;

    private readonly double[] block;
    private readonly int start, size, movesAt, jointsAt, barsAt, memoryAt;

    /// <summary>Unloaded and at rest in every lane.</summary>
    public WideState(DynamicModel model)
    {
        Model = model;
        movesAt = Wides<Ledger<T>>();
        jointsAt = movesAt + GroupSize * Wides<ChordMove<T>>();
        barsAt = jointsAt + model.Joints.Length * Wides<JointState<T>>();
        memoryAt = barsAt + model.Bars.Length * Wides<BarState<T>>();
        size = memoryAt + model.Bars.Sum(bar => bar.MemorySize);
        block = GC.AllocateArray<double>(checked(size * Lanes.Count<T>() + CacheLine / sizeof(double)), pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(block, 0) & (CacheLine - 1)) / sizeof(double);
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

    public ref Ledger<T> Ledger => ref MemoryMarshal.Cast<T, Ledger<T>>(All[..movesAt])[0];

    /// <summary>Scratch for one group of bars.</summary>
    public Span<ChordMove<T>> Moves => MemoryMarshal.Cast<T, ChordMove<T>>(All[movesAt..jointsAt]);

    public Span<JointState<T>> Joints => MemoryMarshal.Cast<T, JointState<T>>(All[jointsAt..barsAt]);

    public Span<BarState<T>> Bars => MemoryMarshal.Cast<T, BarState<T>>(All[barsAt..memoryAt]);

    /// <summary>The fibres of all hinges.</summary>
    public Span<T> Memory => All[memoryAt..];

    private Span<T> All => MemoryMarshal.Cast<double, T>(block.AsSpan(start, size * Lanes.Count<T>()));

    /// <summary>The fibres of end 0 (A) or 1 (B) of a yielding bar.</summary>
    public Span<T> MemoryOf(DynamicBar bar, int end) => Memory.Slice(bar.MemoryOffset + end * bar.Law!.MemorySize, bar.Law.MemorySize);

    /// <summary>The greatest plastic strain in a bar so far.</summary>
    public T PlasticStrain(DynamicBar bar) => (bar.Law?.StrainPerElongation ?? 0) * Demand(bar);

    /// <summary>That strain over its limit; zero without a limit.</summary>
    public T Usage(DynamicBar bar) => (bar.Law?.UsagePerElongation ?? 0) * Demand(bar);

    /// <summary>A copy of one lane, which any width can load.</summary>
    public double[] Save(int lane) => [.. Enumerable.Range(0, size).Select(i => block[start + i * Lanes.Count<T>() + lane])];

    public void Load(int lane, double[] saved)
    {
        for (int i = 0; i < saved.Length; i++)
        {
            block[start + i * Lanes.Count<T>() + lane] = saved[i];
        }
    }

    private T Demand(DynamicBar bar) =>
        bar.Law is not { } law ? default : T.Max(Hinge<T>.Demand(law, MemoryOf(bar, 0)), bar.HasHinges ? Hinge<T>.Demand(law, MemoryOf(bar, 1)) : default);

    private static int Wides<TPart>() => Unsafe.SizeOf<TPart>() / Unsafe.SizeOf<T>();
}
