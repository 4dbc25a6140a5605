using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of a bar's arms and connections. It is made of wide numbers alone, and lies apart from the bar's, so that plain bars pay nothing for it.</summary>
internal struct EndsState<T>(Bar bar)
    where T : unmanaged, IWide<T>
{
    public RigidArm<T> ArmA = new(bar.EndA.Arm), ArmB = new(bar.EndB.Arm);
    public Connections<T> Connections = new(bar);
}

/// <summary>Their numbers for every lane.</summary>
internal readonly struct EndsConstants<T>(Bar bar)
    where T : unmanaged, IWide<T>
{
    public readonly ConnectionConstants<T> ConnectionA = new(bar.EndA, bar.Length), ConnectionB = new(bar.EndB, bar.Length);
    public readonly PanelLink<T> LinkA = new(bar.EndA), LinkB = new(bar.EndB);
}

/// <summary>Steps the bars that have arms, panel zones or plastic connections, in either layout of <see cref="PackedBars{T, TPack}"/>.</summary>
/// <typeparam name="T">Has a lane for each trial.</typeparam>
/// <typeparam name="TPack">The register that holds a pack.</typeparam>
internal sealed unsafe class PackedEnds<T, TPack>(DynamicModel model, Pack<TPack>[] packs)
    where T : unmanaged, IWide<T>
    where TPack : unmanaged, IWide<TPack>
{
    /// <summary>For each pack.</summary>
    private readonly AlignedArray<EndsState<TPack>> states = new(packs.Length);

    /// <summary>The packs in which a connection can break.</summary>
    private readonly int[] breakable = [.. Enumerable.Range(0, packs.Length).Where(i => model.Bars.AsSpan(packs[i].First, packs[i].Count).ToArray().Any(bar => bar.CanFracture))];

    private readonly PanelEnds[] panels = [.. model.Partition.Panels];

    /// <summary>Whether any connection, in any trial, has reached its breaking rotation.</summary>
    public bool HasOverturned
    {
        [MethodImpl(Hot.Call)]
        get
        {
            foreach (int pack in breakable)
            {
                if (TPack.AnyAbove(states[pack].Connections.A.Usage, 1) || TPack.AnyAbove(states[pack].Connections.B.Usage, 1))
                {
                    return true;
                }
            }

            return false;
        }
    }

    public TPack Dissipated(int pack) => states[pack].Connections.Dissipated;

    public ref ConnectionState<TPack> Connection(int pack, int side) => ref side == 0 ? ref states[pack].Connections.A : ref states[pack].Connections.B;

    /// <summary>All the numbers of a pack's state; none for plain bars.</summary>
    public Span<TPack> Wides(int pack) => model.Bars[packs[pack].First].Ends == default ? [] : MemoryMarshal.Cast<EndsState<TPack>, TPack>(states.Span.Slice(pack, 1));

    /// <summary>In place of <see cref="BarGroup{T}.Deform"/>: the scratch comes with the joints' increments.</summary>
    [MethodImpl(Hot.Call)]
    public void Deform(Group group, JointState<T>* joints, BarState<TPack>* bars, ref GroupScratch<TPack> scratch, Span<TPack> memory, bool dampsHinges)
    {
        int end = group.First + group.Packs;
        var stages = new BarGroup<TPack>(new(packs, group.First, group.Packs), ref bars[group.First], ref scratch);
        for (int pack = group.First; group.Ends.HasArms && pack < end; pack++)
        {
            TurnArms(pack, group.Ends.HasPanels, joints, ref scratch.Packs[pack - group.First].Ends);
        }

        stages.Deform(memory, group, dampsHinges);
        for (int pack = group.First; group.Ends.HasConnections && pack < end; pack++)
        {
            ref readonly var constants = ref packs[pack].EndsConstants;
            states[pack].Connections.Return(constants.ConnectionA, constants.ConnectionB, packs[pack].Constants.Core.Strong, ref bars[pack].Core, scratch.Strengths.Steel);
        }
    }

    /// <summary>In place of <see cref="BarGroup{T}.Respond"/>: the scratch leaves with the forces on the joints.</summary>
    [MethodImpl(Hot.Call)]
    public void Respond(Group group, JointState<T>* joints, BarState<TPack>* bars, ref GroupScratch<TPack> scratch, Span<TPack> memory)
    {
        int end = group.First + group.Packs;
        new BarGroup<TPack>(new(packs, group.First, group.Packs), ref bars[group.First], ref scratch).Respond(memory, group);
        for (int pack = group.First; group.Ends.HasConnections && pack < end; pack++)
        {
            ref readonly var constants = ref packs[pack].EndsConstants;
            states[pack].Connections.Measure(constants.ConnectionA, constants.ConnectionB, ref bars[pack]);
        }

        for (int pack = group.First; group.Ends.HasArms && pack < end; pack++)
        {
            CarryForces(pack, group.Ends.HasPanels, joints, ref scratch.Packs[pack - group.First].Ends);
        }
    }

    /// <summary>The part of a register that belongs to one bar of a pack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Place(ref TPack wide, int place) => ref Unsafe.Add(ref Unsafe.As<TPack, T>(ref wide), place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(JointState<T>* joints, int panel, ref PanelShear<TPack> shear, int place)
    {
        if (panel >= 0)
        {
            Place(ref shear.Strong, place) = joints[panel].RotationIncrement.X;
            Place(ref shear.Weak, place) = joints[panel].RotationIncrement.Y;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(JointState<T>* joints, int panel, ref PanelShear<TPack> moments, int place)
    {
        if (panel >= 0)
        {
            joints[panel].Moment.X -= Place(ref moments.Strong, place);
            joints[panel].Moment.Y -= Place(ref moments.Weak, place);
        }
    }

    [MethodImpl(Hot.Call)]
    private void TurnArms(int pack, bool hasPanels, JointState<T>* joints, ref BarEnds<TPack> ends)
    {
        Vec3<TPack> turnA = ends.AngularA, turnB = ends.AngularB;
        if (hasPanels)
        {
            // The twins of the last bar move as it does, so that they never yield alone.
            PanelShear<TPack> shearA = default, shearB = default;
            for (int place = 0, first = packs[pack].First, last = packs[pack].Count - 1; place < sizeof(TPack) / sizeof(T); place++)
            {
                var own = panels[first + Math.Min(place, last)];
                Gather(joints, own.A, ref shearA, place);
                Gather(joints, own.B, ref shearB, place);
            }

            ref readonly var constants = ref packs[pack].EndsConstants;
            Shear(constants.LinkA, shearA, ref turnA, ref ends.AngularA);
            Shear(constants.LinkB, shearB, ref turnB, ref ends.AngularB);
        }

        ends.Linear += states[pack].ArmB.Turn(turnB) - states[pack].ArmA.Turn(turnA);
    }

    [MethodImpl(Hot.Call)]
    private void CarryForces(int pack, bool hasPanels, JointState<T>* joints, ref BarEnds<TPack> ends)
    {
        Vec3<TPack> onArmA = -1 * states[pack].ArmA.MomentOf(ends.Linear);
        Vec3<TPack> onArmB = states[pack].ArmB.MomentOf(ends.Linear);
        if (hasPanels)
        {
            LoadPanels(pack, joints, ends, onArmA, onArmB);
        }

        ends.AngularA += onArmA;
        ends.AngularB += onArmB;
    }

    [MethodImpl(Hot.Call)]
    private void LoadPanels(int pack, JointState<T>* joints, in BarEnds<TPack> ends, in Vec3<TPack> onArmA, in Vec3<TPack> onArmB)
    {
        ref readonly var constants = ref packs[pack].EndsConstants;
        var atA = constants.LinkA.Moments(onArmA, ends.AngularA);
        var atB = constants.LinkB.Moments(onArmB, ends.AngularB);
        for (int place = 0; place < packs[pack].Count; place++)
        {
            var own = panels[packs[pack].First + place];
            Scatter(joints, own.SumA, ref atA, place);
            Scatter(joints, own.SumB, ref atB, place);
        }
    }

    [MethodImpl(Hot.Call)]
    private static void Shear(in PanelLink<TPack> link, in PanelShear<TPack> shear, ref Vec3<TPack> ofArm, ref Vec3<TPack> ofEnd)
    {
        ofArm = link.OfArm(ofArm, shear);
        ofEnd = link.OfEnd(ofEnd, shear);
    }
}
