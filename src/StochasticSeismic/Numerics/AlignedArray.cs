using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StochasticSeismic.Numerics;

/// <summary>An array that starts on a cache line. An ordinary one would split every wide number between two lines.</summary>
internal readonly unsafe struct AlignedArray<TItem>
    where TItem : unmanaged
{
    private const int CacheLine = 64, Page = 4096;

    private readonly TItem* first;

    /// <summary>Pinned, and held only to keep it alive.</summary>
    private readonly byte[] block;

    /// <summary>One that will be written to. It shares no page with another, or the processor's prefetching would take lines from the thread that writes there.</summary>
    public AlignedArray(int length)
        : this(length, Page)
    {
    }

    private AlignedArray(int length, int alignment)
    {
        Length = length;
        block = GC.AllocateArray<byte>(checked(((length * sizeof(TItem) + alignment - 1) & -alignment) + alignment), pinned: true);
        first = (TItem*)((Marshal.UnsafeAddrOfPinnedArrayElement(block, 0) + alignment - 1) & -alignment);
    }

    public int Length { get; }

    /// <summary>Valid for as long as the array is held.</summary>
    public TItem* Pointer
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => first;
    }

    /// <summary>Unchecked.</summary>
    public ref TItem First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref *first;
    }

    public Span<TItem> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref *first, Length);
    }

    public ref TItem this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    /// <summary>Constants that are made of wide numbers, with each lane taken from a source of its own. The last source fills the lanes that are left.</summary>
    /// <param name="sources">At least one, and at most one for each lane.</param>
    /// <param name="items">Those of a source, the same in every lane. All sources have as many.</param>
    public static AlignedArray<TItem> Interleave<T, TSource>(IReadOnlyList<TSource> sources, Func<TSource, TItem[]> items)
        where T : unmanaged, IWide<T>
    {
        var last = items(sources[^1]);
        var merged = new AlignedArray<TItem>(last.Length, CacheLine);
        last.CopyTo(merged.Span);
        for (int lane = 0; lane < sources.Count - 1; lane++)
        {
            Span<T> from = MemoryMarshal.Cast<TItem, T>(items(sources[lane]).AsSpan()), to = MemoryMarshal.Cast<TItem, T>(merged.Span);
            for (int i = 0; i < to.Length; i++)
            {
                to[i].SetLane(lane, from[i].Lane(lane));
            }
        }

        return merged;
    }
}
