using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Measures drift and fall in every lane.</summary>
internal sealed class CollapseWatch<T>
    where T : unmanaged, IWide<T>
{
    private readonly CollapseRules rules;
    private readonly WideState<T> state;
    private readonly Gauge[] gauges;

    /// <summary>In each lane, how many joints had fallen when they were last judged to be debris.</summary>
    private readonly int[] debris = new int[Lanes.Count<T>()];

    public CollapseWatch(CollapseRules rules, WideState<T> state)
    {
        (this.rules, this.state, gauges) = (rules, state, new Gauge[rules.Columns.Length]);
        for (int i = 0; i < gauges.Length; i++)
        {
            var column = rules.Columns[i];
            gauges[i] = new() { Top = JointState<T>.Offset(column.Top), Bottom = JointState<T>.Offset(column.Bottom), DriftPerOffset = 1 / column.Height };
        }
    }

    /// <summary>The largest storey drift at the last <see cref="Measure"/>.</summary>
    public T Drift { get; private set; }

    /// <summary>The largest drop of a joint at the last <see cref="Measure"/>, in m.</summary>
    public T Drop { get; private set; }

    public void Reset(int lane)
    {
        debris[lane] = 0;
        for (int i = 0; i < gauges.Length; i++)
        {
            gauges[i].DriftPerOffset.SetLane(lane, 1 / rules.Columns[i].Height);
        }
    }

    /// <summary>The ends of a deleted column are no longer a storey's floor and ceiling.</summary>
    public void Forget(int lane, int member)
    {
        for (int i = 0; i < gauges.Length; i++)
        {
            if (Array.Exists(rules.Columns[i].Members, piece => piece.Id == member))
            {
                gauges[i].DriftPerOffset.SetLane(lane, 0);
            }
        }
    }

    [MethodImpl(Hot.Call)]
    public void Measure()
    {
        var joints = state.Joints;
        ref var first = ref joints[0].Displacement;
        T drift = default, lowest = default;
        foreach (ref readonly var gauge in gauges.AsSpan())
        {
            drift = T.Max(drift, gauge.Drift(ref first));
        }

        foreach (int joint in rules.Falling.Joints)
        {
            lowest = T.Min(lowest, joints[joint].Displacement.Z);
        }

        Drift = drift;
        Drop = -lowest;
    }

    /// <summary>Of one of the rules' columns, now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DriftOf(int column) => gauges[column].Drift(ref state.Joints[0].Displacement);

    /// <summary>How and where a lane has collapsed at the last <see cref="Measure"/>, if it has.</summary>
    public Collapsed? Verdict(int lane, double time) => Drift.Lane(lane) > rules.DriftLimit || Drop.Lane(lane) > rules.FallLimit ? Locate(lane, time) : null;

    private Collapsed? Locate(int lane, double time) => Drift.Lane(lane) > rules.DriftLimit ? Drifted(lane, time) : HasMoreFallen(lane) ? Fallen(lane, time) : null;

    private Collapsed Drifted(int lane, double time) => rules.Drifted(Enumerable.Range(0, gauges.Length).MaxBy(i => DriftOf(i).Lane(lane)), time);

    private Collapsed? Fallen(int lane, double time) =>
        rules.Falling.Collapse(Array.FindAll(rules.Falling.Joints, joint => DropOf(joint, lane) > rules.FallLimit)) is [_, ..] joints
            ? rules.Fell(joints.MaxBy(joint => DropOf(joint, lane)), time)
            : null;

    /// <summary>Debris goes on falling for the rest of a run, and need not be judged again at every step.</summary>
    private bool HasMoreFallen(int lane)
    {
        int before = debris[lane];
        debris[lane] = 0;
        foreach (int joint in rules.Falling.Joints)
        {
            debris[lane] += DropOf(joint, lane) > rules.FallLimit ? 1 : 0;
        }

        return debris[lane] != before;
    }

    private double DropOf(int joint, int lane) => -state.Joints[joint].Displacement.Z.Lane(lane);

    private struct Gauge
    {
        /// <summary>One over the column's height, or zero in a lane where it has been deleted.</summary>
        public T DriftPerOffset;

        /// <summary>Its joints, in bytes from the first.</summary>
        public uint Top, Bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly T Drift(ref Vec3<T> firstDisplacement)
        {
            ref Vec3<T> top = ref Unsafe.AddByteOffset(ref firstDisplacement, Top), bottom = ref Unsafe.AddByteOffset(ref firstDisplacement, Bottom);
            return T.MaxAbs(top.X - bottom.X, top.Y - bottom.Y) * DriftPerOffset;
        }
    }
}
