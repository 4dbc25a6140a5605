using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Carries motion from the joints to packs of bars, and forces back. Forces are added bar by bar, end A first, whatever the layout.</summary>
/// <typeparam name="T">Has a lane for each trial.</typeparam>
/// <typeparam name="TPack">The register that holds a pack.</typeparam>
internal sealed class Coupling<T, TPack>
    where T : unmanaged, IWide<T>
    where TPack : unmanaged, IWide<TPack>
{
    /// <summary>For every place in every pack.</summary>
    private readonly Link[] links;
    private readonly int[] counts;
    private readonly int jointsAndStandIns;

    public Coupling(DynamicModel model, Pack<TPack>[] packs)
    {
        Link LinkOf(int bar) => new(Offset(model.Bars[bar].A), Offset(model.Bars[bar].B), Offset(model.Partition.Order[bar].SumA), Offset(model.Partition.Order[bar].SumB));
        links = [.. packs.SelectMany(pack => Enumerable.Range(0, Places).Select(place => LinkOf(pack.First + Math.Min(place, pack.Count - 1))))];
        counts = Array.ConvertAll(packs, pack => pack.Count);
        jointsAndStandIns = model.Joints.Length + model.Partition.StandIns;
    }

    private static int Places { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => Unsafe.SizeOf<TPack>() / Unsafe.SizeOf<T>(); }

    private static bool Transposes { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => Avx.IsSupported && Unsafe.SizeOf<T>() == sizeof(float) && Places >= 8; }

    /// <summary>Fills the ends of the packs from the first on.</summary>
    [MethodImpl(Hot.Call)]
    public void Gather(int first, Span<JointState<T>> joints, Span<BarEnds<TPack>> packs)
    {
        ref var origin = ref joints[..jointsAndStandIns][0];
        ref var link = ref links.AsSpan(first * Places, packs.Length * Places)[0];
        foreach (ref var ends in packs)
        {
            for (int place = 0; place < Places; place += Transposes ? 8 : 1, link = ref Unsafe.Add(ref link, Transposes ? 8 : 1))
            {
                if (Transposes)
                {
                    Transposition<TPack>.Gather(ref Unsafe.As<JointState<T>, float>(ref origin), ref link, ref Shifted(ref ends, place));
                    continue;
                }

                ref var a = ref Unsafe.AddByteOffset(ref origin, link.A);
                ref var b = ref Unsafe.AddByteOffset(ref origin, link.B);
                ref var own = ref Shifted(ref ends, place);
                Put(ref own.Linear, b.Move - a.Move);
                Put(ref own.AngularA, a.Turn);
                Put(ref own.AngularB, b.Turn);
            }
        }
    }

    /// <summary>Adds what the packs from the first on exert to their joints.</summary>
    [MethodImpl(Hot.Call)]
    public void Scatter(int first, Span<JointState<T>> joints, Span<BarEnds<TPack>> packs)
    {
        ref var origin = ref joints[..jointsAndStandIns][0];
        ref var firstLink = ref links.AsSpan(first * Places, packs.Length * Places)[0];
        foreach (ref var ends in packs)
        {
            for (int place = 0, count = Places == 1 ? 1 : counts[first++]; place < count;)
            {
                ref var link = ref Unsafe.Add(ref firstLink, place);
                ref var own = ref Shifted(ref ends, place);
                if (Transposes && place + 4 <= count)
                {
                    Transposition<TPack>.Scatter(ref Unsafe.As<JointState<T>, float>(ref origin), ref link, ref own);
                    place += 4;
                    continue;
                }

                ref var a = ref Unsafe.AddByteOffset(ref origin, link.SumA);
                ref var b = ref Unsafe.AddByteOffset(ref origin, link.SumB);
                var force = Take(ref own.Linear);
                a.Force += force;
                a.Moment -= Take(ref own.AngularA);
                b.Force -= force;
                b.Moment -= Take(ref own.AngularB);
                place++;
            }

            firstLink = ref Unsafe.Add(ref firstLink, Places);
        }
    }

    private static uint Offset(int joint) => checked((uint)(joint * Unsafe.SizeOf<JointState<T>>()));

    /// <summary>The same ends, seen so that one place in the pack comes first in every register.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref BarEnds<TPack> Shifted(ref BarEnds<TPack> ends, int place) => ref Unsafe.AddByteOffset(ref ends, (nint)place * Unsafe.SizeOf<T>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3<T> Take(ref Vec3<TPack> from) => new(Unsafe.As<TPack, T>(ref from.X), Unsafe.As<TPack, T>(ref from.Y), Unsafe.As<TPack, T>(ref from.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref Vec3<TPack> to, in Vec3<T> v)
    {
        Unsafe.As<TPack, T>(ref to.X) = v.X;
        Unsafe.As<TPack, T>(ref to.Y) = v.Y;
        Unsafe.As<TPack, T>(ref to.Z) = v.Z;
    }
}

/// <summary>A bar's joints, and the joints or stand-ins that take its forces, in bytes from the first joint.</summary>
internal readonly record struct Link(uint A, uint B, uint SumA, uint SumB);
