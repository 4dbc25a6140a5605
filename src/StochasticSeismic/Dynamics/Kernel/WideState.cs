using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of as many trials as there are lanes. Its joints start at rest; its bars must be loaded or unloaded.</summary>
/// <param name="model">The frame.</param>
/// <param name="bars">By default they lie across the trials, as the joints do.</param>
internal sealed class WideState<T>(DynamicModel model, IBars<T>? bars = null)
    where T : unmanaged, IWide<T>
{
    private const int Blocks = 4;

    private readonly AlignedArray<JointState<T>> joints = new(model.Joints.Length + model.Partition.StandIns);

    private readonly AlignedArray<PanelStep<T>> panels = new(model.Mesh.PanelSlots.Count());

    private readonly AlignedArray<FloorMotion<T>> floors = new(model.Floors.Length);

    private readonly AlignedArray<SpringStep<T>> springs = new(model.Partition.Parts.Sum(part => part.Springs.Length));

    /// <summary>The whole frame's, and then each part's. They lie apart, so that no two threads write to one cache line.</summary>
    private readonly AlignedArray<Ledger<T>>[] ledgers = [.. Enumerable.Range(0, 1 + model.Partition.Parts.Length).Select(_ => new AlignedArray<Ledger<T>>(1))];

    public DynamicModel Model => model;

    public ref Ledger<T> Ledger => ref ledgers[0].First;

    public Span<JointState<T>> Joints
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref joints.First, model.Joints.Length);
    }

    public ref readonly AlignedArray<JointState<T>> JointsAndStandIns => ref joints;

    public Span<PanelStep<T>> Panels => panels.Span;

    public IBars<T> Bars { get; } = bars ?? new PackedBars<T, T>(model);

    public Span<SpringStep<T>> Springs => springs.Span;

    public Span<FloorMotion<T>> FloorMotions => floors.Span;

    public ElasticPatches<T> Patches { get; } = new(model);

    public RigidFloors<T> Floors { get; } = new(model);

    public ColumnInertia<T> Columns { get; } = new(model);

    /// <summary>The sums of one part over a batch of steps.</summary>
    public ref Ledger<T> LedgerOf(int part) => ref ledgers[1 + part].First;

    /// <summary>Whether a lane has overflowed. The work of damping tells, since it has a term for every joint's increment even where there is no damping.</summary>
    public bool HasOverflowed(int lane) => !double.IsFinite(Ledger.DampingWork.Lane(lane));

    /// <summary>What panel zones and connections have dissipated by yielding in a lane, in J. The <see cref="EnergyBalance{T}"/> counts it as internal.</summary>
    public double DissipatedInJoints(int lane) =>
        Bars.DissipatedInConnections(lane) + model.Partition.Parts.SelectMany(part => part.Panels).Sum(panel => panels[panel.Index].Dissipated(panel).Lane(lane));

    /// <summary>A copy of one lane without its sums of work, which any layout and precision can load.</summary>
    public double[] Save(int lane) => [.. Enumerable.Range(0, Blocks).SelectMany(block => Numbers(block).ToArray()).Select(wide => wide.Lane(lane)), .. Bars.Save(lane)];

    [MethodImpl(Hot.Call)]
    public void Load(int lane, double[] saved)
    {
        foreach (ref T sum in MemoryMarshal.Cast<Ledger<T>, T>(ledgers[0].Span))
        {
            sum.SetLane(lane, 0);
        }

        int next = 0;
        for (int block = 0; block < Blocks; block++)
        {
            foreach (ref T number in Numbers(block))
            {
                number.SetLane(lane, saved[next++]);
            }
        }

        // What is saved is at rest, and may be of the same frame on other springs.
        foreach (ref T lagged in MemoryMarshal.Cast<SpringStep<T>, T>(springs.Span))
        {
            lagged.SetLane(lane, 0);
        }

        Bars.Load(lane, saved.AsSpan(next));
        Columns.Reset(lane);
    }

    /// <summary>All that is saved but the bars, in so many <see cref="Blocks"/>.</summary>
    private Span<T> Numbers(int block) => block switch
    {
        0 => MemoryMarshal.Cast<JointState<T>, T>(joints.Span),
        1 => MemoryMarshal.Cast<PanelStep<T>, T>(panels.Span),
        2 => MemoryMarshal.Cast<FloorMotion<T>, T>(floors.Span),
        3 => Patches.Numbers,
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };
}
