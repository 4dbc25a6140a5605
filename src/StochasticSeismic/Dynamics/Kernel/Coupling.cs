using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Carries motion from the joints to packs of bars, and forces back. Forces are added bar by bar, end A first, whatever the layout.</summary>
/// <typeparam name="T">Has a lane for each trial.</typeparam>
/// <typeparam name="TPack">The register that holds a pack.</typeparam>
internal sealed unsafe class Coupling<T, TPack>
    where T : unmanaged, IWide<T>
    where TPack : unmanaged, IWide<TPack>
{
    /// <summary>For every place in every pack.</summary>
    private readonly AlignedArray<Link> links;

    public Coupling(DynamicModel model, Pack<TPack>[] packs)
    {
        Link LinkOf(int bar) => new(
            JointState<T>.Offset(model.Bars[bar].A), JointState<T>.Offset(model.Bars[bar].B), JointState<T>.Offset(model.Partition.Order[bar].SumA), JointState<T>.Offset(model.Partition.Order[bar].SumB));
        links = new(packs.Length * Places);
        for (int i = 0; i < links.Length; i++)
        {
            links[i] = LinkOf(packs[i / Places].First + Math.Min(i % Places, packs[i / Places].Count - 1));
        }
    }

    private static int Places { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => sizeof(TPack) / sizeof(T); }

    private static bool Transposes { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => Avx.IsSupported && sizeof(T) == sizeof(float) && Places >= 8; }

    /// <summary>Fills the ends of a group's packs.</summary>
    [MethodImpl(Hot.Call)]
    public void Gather(Group group, JointState<T>* joints, PackScratch<TPack>* pack)
    {
        byte* origin = (byte*)joints;
        Link* link = links.Pointer + group.First * Places;
        for (var end = pack + group.Packs; pack < end; pack++, link += Places)
        {
            if (Transposes)
            {
                Transposition<TPack>.Gather(origin, link, (float*)pack);
                continue;
            }

            for (int place = 0; place < Places; place++)
            {
                JointState<T>* a = (JointState<T>*)(origin + link[place].A), b = (JointState<T>*)(origin + link[place].B);
                var own = Shifted(pack, place);
                Put(ref own->Linear, b->DisplacementIncrement - a->DisplacementIncrement);
                Put(ref own->AngularA, a->RotationIncrement);
                Put(ref own->AngularB, b->RotationIncrement);
            }
        }
    }

    /// <summary>Adds what a group's bars exert to their joints.</summary>
    [MethodImpl(Hot.Call)]
    public void Scatter(Group group, JointState<T>* joints, PackScratch<TPack>* pack)
    {
        byte* origin = (byte*)joints;
        Link* link = links.Pointer + group.First * Places;
        int left = group.Bars;
        for (; Transposes && left >= Places; left -= Places, pack++, link += Places)
        {
            Transposition<TPack>.Scatter(origin, link, (float*)pack);
        }

        for (; left > 0; left -= Places, pack++, link += Places)
        {
            int place = 0;
            for (; Transposes && place + 4 <= left; place += 4)
            {
                Transposition<TPack>.ScatterFour(origin, link + place, (float*)pack + place, 0);
            }

            for (; place < (Places == 1 ? 1 : Math.Min(Places, left)); place++)
            {
                JointState<T>* a = (JointState<T>*)(origin + link[place].SumA), b = (JointState<T>*)(origin + link[place].SumB);
                var own = Shifted(pack, place);
                var force = Take(ref own->Linear);
                a->Force += force;
                a->Moment -= Take(ref own->AngularA);
                b->Force -= force;
                b->Moment -= Take(ref own->AngularB);
            }
        }
    }

    /// <summary>A pack's ends, seen so that one place comes first in every register.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BarEnds<TPack>* Shifted(PackScratch<TPack>* pack, int place) => (BarEnds<TPack>*)((T*)pack + place);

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
