using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Bars in one of two layouts. Across trials, both types are the same register, and a pack is one bar. Across bars, there is one trial, and a pack fills
/// a register with its bars. Every sum is taken bar by bar in the kernel's order, so both give the same bits.
/// </summary>
/// <typeparam name="T">Has a lane for each trial.</typeparam>
/// <typeparam name="TPack">The register that holds a pack.</typeparam>
internal sealed unsafe class PackedBars<T, TPack> : IBars<T>, IConnections
    where T : unmanaged, IWide<T>
    where TPack : unmanaged, IWide<TPack>
{
    private readonly DynamicModel model;
    private readonly Pack<TPack>[] packs;
    private readonly Coupling<T, TPack> coupling;

    /// <summary>Null if every bar runs plainly from joint to joint.</summary>
    private readonly PackedEnds<T, TPack>? ends;

    /// <summary>Null if no bars share their axial force.</summary>
    private readonly SharedAxialForces<T, TPack>? chains;

    /// <summary>Each bar's pack.</summary>
    private readonly int[] packOf;

    /// <summary>Those of each part.</summary>
    private readonly Group[][] groups;
    private readonly AlignedArray<BarState<TPack>> states;
    private readonly AlignedArray<TPack> memory;
    private readonly AlignedArray<GroupScratch<TPack>>[] scratch;

    /// <summary>Each trial must be loaded or unloaded before its first step.</summary>
    /// <param name="model">The frame.</param>
    /// <param name="keepsStrains">Whether plastic strain is followed even in bars that have no limit to it.</param>
    public PackedBars(DynamicModel model, bool keepsStrains = true)
    {
        this.model = model;
        var parts = Pack<TPack>.Of(model, IsAcrossBars ? Lanes.Count<TPack>() : 1);
        packs = [.. parts.SelectMany(part => part)];
        packOf = [.. packs.SelectMany((pack, i) => Enumerable.Repeat(i, pack.Count))];
        (states, memory) = (new(packs.Length), new(packs.Sum(pack => pack.MemorySize)));
        chains = model.Plan.Chains.Length == 0 ? null : new(model, bar => (nint)((T*)(states.Pointer + packOf[bar]) + (bar - packs[packOf[bar]].First)));
        groups = Array.ConvertAll(parts, part => part.GroupBy(pack => model.Bars[pack.First].Form).SelectMany(form => form.Chunk(BarGroup<TPack>.Size))
            .Select(group => new Group(
                packOf[group[0].First],
                group.Length,
                group.Sum(pack => pack.Count),
                group.Any(pack => pack.Bows),
                keepsStrains || group.Any(pack => pack.CanBreak),
                model.Bars[group[0].First].Form.IsTensionOnly,
                model.Bars[group[0].First].Ends)
            {
                SharesAxialForces = chains is not null && group.Any(pack => Enumerable.Range(pack.First, pack.Count).Any(chains.Bars.Contains)),
            }).ToArray());
        ends = model.Bars.Any(bar => bar.Ends != default) ? new(model, packs) : null;
        Connections = model.Bars.Any(bar => bar.CanFracture) ? this : null;
        coupling = new(model, packs);
        scratch = Array.ConvertAll(parts, _ => new AlignedArray<GroupScratch<TPack>>(1));
    }

    public IConnections? Connections { get; }

    public bool HasOverturned => ends!.HasOverturned;

    private static bool IsAcrossBars => Lanes.Count<T>() == 1;

    [MethodImpl(Hot.Call)]
    public void Step(int part, in AlignedArray<JointState<T>> joints, in Drive<T> drive)
    {
        var own = scratch[part].Pointer;
        own->IncrementFactor = Broadcast(drive.ArtificialIncrementFactor);
        own->ForceFactor = Broadcast(drive.HingeForceFactor);
        own->LagKept = Broadcast(drive.LagKept);
        own->Viscosity = Broadcast(drive.Viscosity);
        own->Strengths.Steel = Broadcast(drive.Strengths.Steel);
        own->Strengths.Concrete = Broadcast(drive.Strengths.Concrete);
        own->Strengths.InverseConcrete = Broadcast(drive.Strengths.InverseConcrete);
        own->Strengths.Brittleness = Broadcast(drive.Strengths.Brittleness);
        own->IsSlowStep = drive.IsSlowStep;
        bool dampsHinges = T.AnyAbove(1, drive.ArtificialIncrementFactor);
        if (chains is not null)
        {
            foreach (var group in groups[part])
            {
                if (group.SharesAxialForces)
                {
                    Deform(group, joints.Pointer, own, dampsHinges);
                }
            }

            chains.Share(part);
        }

        foreach (var group in groups[part])
        {
            if (!group.SharesAxialForces)
            {
                Deform(group, joints.Pointer, own, dampsHinges);
            }

            Respond(group, joints.Pointer, own);
        }
    }

    [MethodImpl(Hot.Call)]
    public T TakeUsage()
    {
        TPack usage = default;
        foreach (ref readonly var part in scratch.AsSpan())
        {
            usage = TPack.Max(usage, part.First.Usage);
            part.First.Usage = default;
        }

        T greatest = default;
        for (int lane = 0; lane < Lanes.Count<TPack>() / Lanes.Count<T>() && TPack.AnyAbove(usage, default); lane++)
        {
            greatest = T.Max(greatest, OfBar(usage, lane));
        }

        return greatest;
    }

    public double Integrity(int bar, int trial) => states[packOf[bar]].Integrity.Lane(LanesOf(bar, trial).First);

    public void SetIntegrity(int bar, int trial, double integrity) => Fill(ref states[packOf[bar]].Integrity, LanesOf(bar, trial), integrity);

    public double PlasticStrain(int bar, int trial) => Greatest(packs[packOf[bar]], (law, hinge) => law.PlasticStrain(hinge)).Lane(LanesOf(bar, trial).First);

    public IEnumerable<int> Overstrained(int trial, double usage)
    {
        foreach (var pack in packs.Where(pack => pack.CanBreak))
        {
            TPack usages = Greatest(pack, (law, hinge) => law.Usage(hinge));
            for (int bar = pack.First; bar < pack.First + pack.Count; bar++)
            {
                if (usages.Lane(LanesOf(bar, trial).First) >= usage && Integrity(bar, trial) == 1)
                {
                    yield return bar;
                }
            }
        }
    }

    public IEnumerable<BarConnection> Overturned(int trial) =>
        from bar in Enumerable.Range(0, packOf.Length)
        where model.Bars[bar].CanFracture
        from side in Enumerable.Range(0, 2)
        where ends!.Connection(packOf[bar], side).Usage.Lane(LanesOf(bar, trial).First) > 1
        select new BarConnection(bar, side);

    public double Break(BarConnection connection, int trial)
    {
        ref var state = ref ends!.Connection(packOf[connection.Bar], connection.Side);
        var lanes = LanesOf(connection.Bar, trial);
        Fill(ref state.Modulus, lanes, 0);
        Fill(ref state.UsagePerRotation, lanes, 0);
        Fill(ref state.Usage, lanes, 0);
        return Math.Abs(state.Moment.Lane(lanes.First));
    }

    public void SetLimit(BarConnection connection, int trial, double moment) =>
        Fill(ref ends!.Connection(packOf[connection.Bar], connection.Side).Limit, LanesOf(connection.Bar, trial), moment);

    public double AxialForce(int bar, int trial) => states[packOf[bar]].Core.Axial.Force.Lane(LanesOf(bar, trial).First);

    public IEnumerable<(int Member, FailureAges Ages)> Failures(int trial) =>
        from bar in Enumerable.Range(0, packOf.Length)
        let pack = packs[packOf[bar]]
        where pack.Law?.Concrete is not null
        from end in Enumerable.Range(0, pack.HasHinges ? 2 : 1)
        select (model.Bars[bar].Bar.Member.Id, FailureAges.Of(ConcreteFibres<TPack>.Marks(MemoryOf(pack)[(end * pack.Law!.MemorySize)..]), LanesOf(bar, trial).First));

    public double DissipatedInConnections(int trial) => ends is null ? 0 : Enumerable.Range(0, packOf.Length).Sum(bar => ends.Dissipated(packOf[bar]).Lane(LanesOf(bar, trial).First));

    public BarEnergy<T> Energy(in T halfStepSquared)
    {
        BarEnergy<T> sum = default;
        for (int i = 0; i < packs.Length; i++)
        {
            var own = states[i].Energy(packs[i], Broadcast(halfStepSquared), model.Plan.CutoffFrequency);
            for (int lane = 0; lane < packs[i].Count; lane++)
            {
                sum = new(sum.Motion + OfBar(own.Motion, lane), sum.Internal + OfBar(own.Internal, lane), sum.Plastic + OfBar(own.Plastic, lane), sum.Jumps + OfBar(own.Jumps, lane));
            }
        }

        return sum;
    }

    public double[] Save(int trial)
    {
        List<double> saved = [];
        for (int bar = 0; bar < packOf.Length; bar++)
        {
            var state = states[packOf[bar]];
            state.Restart();
            int lane = LanesOf(bar, trial).First;
            saved.AddRange([.. Wides(ref state).ToArray().Concat(MemoryOf(packs[packOf[bar]]).ToArray()).Concat(EndsOf(bar).ToArray()).Select(wide => wide.Lane(lane))]);
        }

        return [.. saved];
    }

    [MethodImpl(Hot.Call)]
    public void Load(int trial, ReadOnlySpan<double> saved)
    {
        for (int bar = 0, next = 0; bar < packOf.Length; bar++)
        {
            var lanes = LanesOf(bar, trial);
            foreach (ref TPack wide in Wides(ref states[packOf[bar]]))
            {
                Fill(ref wide, lanes, saved[next++]);
            }

            foreach (ref TPack wide in MemoryOf(packs[packOf[bar]]))
            {
                Fill(ref wide, lanes, saved[next++]);
            }

            foreach (ref TPack wide in EndsOf(bar))
            {
                Fill(ref wide, lanes, saved[next++]);
            }
        }

        foreach (var pack in packs)
        {
            for (int end = 0; end < (pack.HasHinges ? 2 : 1); end++)
            {
                pack.Law?.Refresh(end, MemoryOf(pack)[(end * pack.Law.MemorySize)..]);
            }
        }
    }

    public void Unload(int trial) => Load(trial, [.. model.Bars.SelectMany(Unloaded)]);

    /// <summary>As <see cref="Save"/> would give it.</summary>
    private static double[] Unloaded(DynamicBar bar)
    {
        BarState<T>[] state = [new() { Transformation = new(bar.Bar), Integrity = 1 }];
        state[0].Restart();
        double[] hinge = bar.Law is { } law ? [.. law.InitialMemory, .. new double[law.MemorySize - law.InitialMemory.Length]] : [];
        EndsState<T>[] ends = bar.Ends == default ? [] : [new(bar.Bar)];
        static IEnumerable<double> Numbers(Span<T> wides) => wides.ToArray().Select(wide => wide.Lane(0));
        return [.. Numbers(MemoryMarshal.Cast<BarState<T>, T>(state.AsSpan())), .. hinge, .. bar.HasHinges ? hinge : [], .. Numbers(MemoryMarshal.Cast<EndsState<T>, T>(ends.AsSpan()))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<TPack> Wides(ref BarState<TPack> state) => MemoryMarshal.Cast<BarState<TPack>, TPack>(new Span<BarState<TPack>>(ref state));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(ref TPack wide, (int First, int End) lanes, double value)
    {
        for (int lane = lanes.First; lane < lanes.End; lane++)
        {
            wide.SetLane(lane, value);
        }
    }

    /// <summary>Each trial's number, for all the bars of a pack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TPack Broadcast(in T trials) => typeof(T) == typeof(TPack) ? Unsafe.BitCast<T, TPack>(trials) : trials.Lane(0);

    /// <summary>The number of one bar of a pack, in every trial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T OfBar(in TPack pack, int bar) => typeof(T) == typeof(TPack) ? Unsafe.BitCast<TPack, T>(pack) : pack.Lane(bar);

    /// <summary>The first half of a group's step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Deform(Group group, JointState<T>* joints, GroupScratch<TPack>* own, bool dampsHinges)
    {
        coupling.Gather(group, joints, (PackScratch<TPack>*)&own->Packs);
        var stages = new BarGroup<TPack>(new(packs, group.First, group.Packs), ref states.Pointer[group.First], ref *own);
        if (group.Ends is { HasArms: false, HasConnections: false })
        {
            stages.Deform(memory.Span, group, dampsHinges);
        }
        else
        {
            ends!.Deform(group, joints, states.Pointer, ref *own, memory.Span, dampsHinges);
        }

        stages.AddViscosityAndStretch(group, isViscous: model.Beta > 0);
    }

    /// <summary>The second half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Respond(Group group, JointState<T>* joints, GroupScratch<TPack>* own)
    {
        if (group.Ends is { HasArms: false, HasConnections: false })
        {
            new BarGroup<TPack>(new(packs, group.First, group.Packs), ref states.Pointer[group.First], ref *own).Respond(memory.Span, group);
        }
        else
        {
            ends!.Respond(group, joints, states.Pointer, ref *own, memory.Span);
        }

        coupling.Scatter(group, joints, (PackScratch<TPack>*)&own->Packs);
    }

    /// <summary>Those of a bar and its twins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int First, int End) LanesOf(int bar, int trial)
    {
        var pack = packs[packOf[bar]];
        int lane = IsAcrossBars ? bar - pack.First : trial;
        return (lane, IsAcrossBars && lane == pack.Count - 1 ? Lanes.Count<TPack>() : lane + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TPack> EndsOf(int bar) => ends is null ? [] : ends.Wides(packOf[bar]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<TPack> MemoryOf(Pack<TPack> pack) => memory.Span.Slice(pack.MemoryOffset, pack.MemorySize);

    /// <summary>Of a pack's hinges.</summary>
    private TPack Greatest(Pack<TPack> pack, Func<WideLaw<TPack>, ReadOnlySpan<TPack>, TPack> measure) => pack.Law is not { } law ? default
        : TPack.Max(measure(law, MemoryOf(pack)), pack.HasHinges ? measure(law, MemoryOf(pack)[law.MemorySize..]) : default);
}
