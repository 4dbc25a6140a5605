using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Follows one attempt at a trial in lane 0 of a bundle, from its start.</summary>
internal sealed class HistoryRecorder<T>
    where T : unmanaged, IWide<T>
{
    private readonly Bundle<T> bundle;
    private readonly HistoryOptions options;
    private readonly DynamicModel model;
    private readonly Vector3D[] settled, peaks;
    private readonly Vector3D settledShear;
    private readonly double[] strains, levels, panelShears;
    private readonly int[] levelOfColumn;
    private readonly int node;
    private readonly double start;
    private readonly List<HistorySample> samples = [];
    private readonly List<Snapshot> snapshots = [];
    private MemberFailure[] failures = [];

    /// <summary>A field in which the dormant joints are where the others took them at the last sample; null if there are none.</summary>
    private double[]? followed;

    public HistoryRecorder(Bundle<T> bundle, CollapseRules rules, HistoryOptions options)
    {
        (this.bundle, this.options, model, Run) = (bundle, options, bundle.State.Model, bundle.RunIn(0)!);
        start = Run.Time;
        var nodes = model.Mesh.Frame.Nodes;
        node = model.Mesh.JointOf(options.Node ?? model.Mesh.Storeys.RoofNode.Id);
        FollowDormant();
        settled = [.. nodes.Select((_, j) => Displacement(j))];
        settledShear = Shear();
        peaks = new Vector3D[nodes.Count];
        strains = new double[model.Bars.Length];
        panelShears = new double[model.Joints.Length - model.Mesh.PointCount];
        levels = [.. model.Mesh.Storeys.Levels];
        levelOfColumn = [.. rules.Columns.Select(column => column.Storey)];
        Record(isLast: false);
    }

    public TrialRun Run { get; }

    [MethodImpl(Hot.Call)]
    public void Record(bool isLast)
    {
        bool isDue = isLast || samples.Count == 0 || Run.Time >= samples[^1].Time + options.SampleInterval;
        var shear = isDue ? Shear() : default;
        if (bundle.State.HasOverflowed(0) || !double.IsFinite(shear.Length))
        {
            return;
        }

        bool snap = options.SnapshotInterval is { } interval && (isLast || Run.Time >= start + snapshots.Count * interval);
        if (isDue || snap)
        {
            FollowDormant();
        }

        for (int j = 0; j < peaks.Length; j++)
        {
            Vector3D moved = Displacement(j) - settled[j], peak = peaks[j];
            peaks[j] = new(Math.Max(peak.X, Math.Abs(moved.X)), Math.Max(peak.Y, Math.Abs(moved.Y)), Math.Max(peak.Z, Math.Abs(moved.Z)));
        }

        for (int i = 0; i < panelShears.Length; i++)
        {
            var strain = bundle.State.Joints[model.Mesh.PointCount + i].Rotation;
            panelShears[i] = Math.Max(panelShears[i], T.MaxAbs(strain.X, strain.Y).Lane(0));
        }

        failures = isLast ? [.. bundle.Failures(0, Run)] : failures;
        for (int i = 0; (isLast || snap) && i < strains.Length; i++)
        {
            strains[i] = bundle.State.Bars.PlasticStrain(i, 0);
        }

        if (isDue)
        {
            var drifts = new double[levels.Length];
            for (int column = 0; column < levelOfColumn.Length; column++)
            {
                drifts[levelOfColumn[column]] = Math.Max(drifts[levelOfColumn[column]], bundle.Watch.DriftOf(column).Lane(0));
            }

            samples.Add(new(Run.Time, Displacement(node) - settled[node], shear - settledShear, drifts));
        }

        if (snap)
        {
            snapshots.Add(new(
                Run.Time,
                [.. Enumerable.Range(0, model.Mesh.PointCount).Select(Displacement)],
                [.. strains.Select((strain, i) => Run.DeletedBars.Contains(i) ? (double?)null : strain)]));
        }
    }

    public History ToHistory(TrialResult result) => new()
    {
        Result = result,
        PeakMovements = model.Mesh.Frame.Nodes.Zip(peaks).ToDictionary(pair => pair.First.Id, pair => pair.Second),
        PlasticStrains = model.Bars.Zip(strains).Where(pair => !pair.First.Bar.Member.IsStrut)
            .GroupBy(pair => pair.First.Bar.Member.Id, pair => pair.Second).ToDictionary(member => member.Key, member => member.Max()),
        PanelShears = model.Mesh.Panels.Zip(panelShears).ToDictionary(pair => pair.First.Node, pair => pair.Second),
        PanelsPastTests = UntestedPanels.Of(model.Mesh, panelShears),
        Failures = failures,
        SampledNode = model.Mesh.Frame.Nodes[node].Id,
        Levels = levels,
        Samples = samples,
        Points = [.. model.Mesh.Joints.Take(model.Mesh.PointCount).Select(joint => joint.Position)],
        Bars = [.. model.Bars.Select(bar => (-bar.Bar.Member.Strut?.Infill ?? bar.Bar.Member.Id, bar.A, bar.B))],
        Snapshots = snapshots,
    };

    [MethodImpl(Hot.Call)]
    private Vector3D Displacement(int joint) => followed?.Translation(joint) is { } known && model.Mesh.Joints[joint].IsDormant ? known : bundle.State.Joints[joint].Displacement.Lane(0);

    private void FollowDormant()
    {
        if (!model.Mesh.IsCondensed)
        {
            return;
        }

        followed = new double[model.Mesh.FieldSize];
        for (int j = 0; j < model.Joints.Length; j++)
        {
            followed.Add(j, bundle.State.Joints[j].Displacement.Lane(0), bundle.State.Joints[j].Rotation.Lane(0));
        }

        model.Condensation.Follow(followed);
    }

    /// <summary>The bars' forces cancel in pairs, so what they and the springs exert on the free joints is the opposite of what the supports feel.</summary>
    private Vector3D Shear()
    {
        Vector3D sum = default;
        for (int j = 0; j < model.Joints.Length; j++)
        {
            Vector3D force = bundle.State.Joints[j].Force.Lane(0), free = model.Joints[j].InverseMass.Value;
            sum -= new Vector3D(free.X > 0 ? force.X : 0, free.Y > 0 ? force.Y : 0, free.Z > 0 ? force.Z : 0);
        }

        return sum;
    }
}
