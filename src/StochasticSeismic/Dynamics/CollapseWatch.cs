using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Measures drift and fall in every lane.</summary>
internal sealed class CollapseWatch<T>
    where T : unmanaged, IWide<T>
{
    private readonly CollapseRules rules;
    private readonly WideState<T> state;

    /// <summary>One over each column's height, or zero in a lane where it has been deleted.</summary>
    private readonly T[] driftPerOffset;

    public CollapseWatch(CollapseRules rules, WideState<T> state)
    {
        this.rules = rules;
        this.state = state;
        driftPerOffset = [.. rules.Columns.Select(column => (T)(1 / column.Height))];
    }

    /// <summary>The largest storey drift at the last <see cref="Measure"/>.</summary>
    public T Drift { get; private set; }

    /// <summary>The largest drop of a mass at the last <see cref="Measure"/>, in m.</summary>
    public T Drop { get; private set; }

    public void Reset(int lane)
    {
        for (int i = 0; i < driftPerOffset.Length; i++)
        {
            driftPerOffset[i].SetLane(lane, 1 / rules.Columns[i].Height);
        }
    }

    /// <summary>The ends of a deleted column are no longer a storey's floor and ceiling.</summary>
    public void Forget(int lane, int member)
    {
        for (int i = 0; i < driftPerOffset.Length; i++)
        {
            if (rules.Columns[i].Member.Id == member)
            {
                driftPerOffset[i].SetLane(lane, 0);
            }
        }
    }

    [MethodImpl(Hot.Call)]
    public void Measure()
    {
        var joints = state.Joints;
        var columns = rules.Columns.AsSpan();
        var perOffset = driftPerOffset.AsSpan(0, columns.Length);
        T drift = default, lowest = default;
        for (int i = 0; i < columns.Length; i++)
        {
            drift = T.Max(drift, perOffset[i] * Offset(joints, columns[i]));
        }

        foreach (int joint in rules.Masses)
        {
            lowest = T.Min(lowest, joints[joint].Displacement.Z);
        }

        Drift = drift;
        Drop = -lowest;
    }

    /// <summary>Of one of the rules' columns, now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T DriftOf(int column) => driftPerOffset[column] * Offset(state.Joints, rules.Columns[column]);

    /// <summary>How and where a lane has collapsed at the last <see cref="Measure"/>, if it has.</summary>
    public Collapsed? Verdict(int lane, double time) => Drift.Lane(lane) > rules.DriftLimit || Drop.Lane(lane) > rules.FallLimit ? Locate(lane, time) : null;

    private Collapsed Locate(int lane, double time) => Drift.Lane(lane) > rules.DriftLimit
        ? rules.Drifted(Enumerable.Range(0, driftPerOffset.Length).MaxBy(i => DriftOf(i).Lane(lane)), time)
        : rules.Fell(rules.Masses.MinBy(joint => state.Joints[joint].Displacement.Z.Lane(lane)), time);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Offset(Span<JointState<T>> joints, in Column column)
    {
        ref var top = ref joints[column.Top].Displacement;
        ref var bottom = ref joints[column.Bottom].Displacement;
        return T.MaxAbs(top.X - bottom.X, top.Y - bottom.Y);
    }
}
