using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Follows lane 0 of a bundle that starts out settled.</summary>
internal sealed class HistoryRecorder(WideState<Wide128> state)
{
    private readonly Vector3D[] settled = [.. state.Joints.ToArray().Select(joint => joint.Displacement.Lane(0))];
    private readonly Vector3D[] peaks = new Vector3D[state.Model.Mesh.Frame.Nodes.Count];
    private readonly double[] strains = new double[state.Model.Bars.Length];
    private TrialRun? recording;

    public void Record(TrialRun run)
    {
        if (run != recording)
        {
            // A retry starts afresh.
            recording = run;
            Array.Clear(peaks);
        }

        if (!double.IsFinite(state.Ledger.CoreWork.Lane(0)))
        {
            return;
        }

        for (int j = 0; j < peaks.Length; j++)
        {
            Vector3D moved = state.Joints[j].Displacement.Lane(0) - settled[j], peak = peaks[j];
            peaks[j] = new(Math.Max(peak.X, Math.Abs(moved.X)), Math.Max(peak.Y, Math.Abs(moved.Y)), Math.Max(peak.Z, Math.Abs(moved.Z)));
        }

        for (int i = 0; i < strains.Length; i++)
        {
            strains[i] = state.PlasticStrain(state.Model.Bars[i]).Lane(0);
        }
    }

    public History ToHistory(TrialResult result) => new()
    {
        Result = result,
        PeakMovements = state.Model.Mesh.Frame.Nodes.Zip(peaks).ToDictionary(pair => pair.First.Id, pair => pair.Second),
        PlasticStrains = state.Model.Bars.Zip(strains).GroupBy(pair => pair.First.Bar.Member.Id, pair => pair.Second).ToDictionary(g => g.Key, g => g.Max()),
    };
}
