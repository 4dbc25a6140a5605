using System.Text.Json.Nodes;
using System.Xml.Linq;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>A history as JSON, its time series as CSV, and its snapshots for ParaView.</summary>
internal static class HistoryFiles
{
    public static JsonObject ToJson(History history, TimeStep step) => new()
    {
        ["outcome"] = Words.Of(history.Result.Outcome),
        ["collapse"] = history.Result.Outcome is not Collapsed fall ? null : new JsonObject
        {
            ["cause"] = Words.Code(fall.Cause),
            ["time_s"] = Numbers.Tidy(fall.Time),
            ["member"] = fall.Member,
            ["node"] = fall.Node,
            ["elevation_m"] = fall.Elevation,
        },
        ["failure"] = (history.Result.Outcome as Failed)?.Reason,
        ["peak_storey_drift"] = history.Result.PeakStoreyDrift,
        ["levels_m"] = Json.List(history.Levels, level => level),
        ["past_euler_load"] = Json.List(history.Result.PastEulerLoad, member => member),
        ["energy_error"] = history.Result.EnergyError,
        ["retries"] = history.Result.Retries,
        ["solver"] = Json.Of(step),
        ["deleted"] = Json.List(history.Result.Deletions, deletion => deletion.Member),
        ["deleted_at_s"] = Json.List(history.Result.Deletions, deletion => Numbers.Tidy(deletion.Time)),
        ["broken"] = Json.List(history.Result.Breaks, broken => new JsonObject { ["member"] = broken.Member, ["node"] = broken.Node, ["time_s"] = Numbers.Tidy(broken.Time) }),
        ["lost_infills"] = Json.List(history.Result.LostInfills, loss => new JsonObject { ["infill"] = loss.Infill, ["time_s"] = Numbers.Tidy(loss.Time) }),
        ["failure_mode"] = history.Result.FirstFailure?.Name,
        ["failures"] = Json.List(history.Failures, failure => new JsonObject { ["member"] = failure.Member, ["mode"] = failure.Name, ["time_s"] = Numbers.Tidy(failure.Time) }),
        ["panel_zones"] = Json.List(history.PanelShears, panel => new JsonObject { ["node"] = panel.Key, ["shear_strain"] = panel.Value }),
        ["nodes"] = Json.List(history.PeakMovements, node => new JsonObject { ["id"] = node.Key, ["peak"] = Json.Of(node.Value) }),
        ["members"] = Json.List(history.PlasticStrains, member => new JsonObject { ["id"] = member.Key, ["plastic_strain"] = member.Value }),
    };

    public static void WriteSeries(History history, OutputFolder folder) => folder.Write("history.csv", Csv.Write(
        ["time_s", "x_m", "y_m", "z_m", "base_shear_x_n", "base_shear_y_n", "base_force_z_n", "storey_drift", .. history.Levels.Select(level => Invariant($"drift_below_{level}_m"))],
        history.Samples.Select(sample => Array.ConvertAll(
            [Numbers.Tidy(sample.Time), .. Parts(sample.Movement), .. Parts(sample.BaseShear), sample.StoreyDrifts.DefaultIfEmpty().Max(), .. sample.StoreyDrifts],
            Short))));

    /// <summary>One VTK PolyData file for each snapshot, in the deformed position and without its deleted bars, and the collection that gives them their times.</summary>
    public static void WriteFrames(History history, OutputFolder folder)
    {
        var frames = folder.Subfolder("frames");
        static string Name(int index) => Invariant($"frame-{index:D5}.vtp");
        foreach (var (index, snapshot) in history.Snapshots.Index())
        {
            frames.Write(Name(index), File("PolyData", Piece(history, snapshot)));
        }

        folder.Write("frames.pvd", File("Collection", history.Snapshots.Select((snapshot, index) =>
            new XElement("DataSet", new XAttribute("timestep", Numbers.Tidy(snapshot.Time)), new XAttribute("file", $"frames/{Name(index)}")))));
    }

    private static XElement Piece(History history, Snapshot snapshot)
    {
        var bars = history.Bars.Zip(snapshot.PlasticStrains, (bar, strain) => (Bar: bar, Strain: strain)).Where(item => item.Strain is not null).ToList();
        return new(
            "Piece",
            new XAttribute("NumberOfPoints", history.Points.Count),
            new XAttribute("NumberOfLines", bars.Count),
            new XElement("PointData", Data("displacement", "Float32", snapshot.Displacements.SelectMany(Parts).Select(Short), 3)),
            new XElement(
                "CellData",
                new XAttribute("Scalars", "plastic_strain"),
                Data("plastic_strain", "Float32", bars.Select(item => Short(item.Strain!.Value))),
                Whole("member", bars.Select(item => item.Bar.Member))),
            new XElement("Points", Data("position", "Float32", history.Points.Zip(snapshot.Displacements, (at, moved) => at + moved).SelectMany(Parts).Select(Short), 3)),
            new XElement("Lines", Whole("connectivity", bars.SelectMany(item => (int[])[item.Bar.From, item.Bar.To])), Whole("offsets", bars.Select((_, i) => 2 * i + 2))));
    }

    private static XElement Whole(string name, IEnumerable<int> values) => Data(name, "Int32", values.Select(value => Invariant($"{value}")));

    private static XElement Data(string name, string type, IEnumerable<string> values, int components = 1) => new(
        "DataArray", new XAttribute("Name", name), new XAttribute("type", type), new XAttribute("NumberOfComponents", components), new XAttribute("format", "ascii"), string.Join(' ', values));

    private static string File(string type, object content) =>
        $"<?xml version=\"1.0\"?>\n{new XElement("VTKFile", new XAttribute("type", type), new XAttribute("version", "0.1"), new XElement(type, content))}\n";

    private static double[] Parts(Vector3D vector) => [vector.X, vector.Y, vector.Z];

    /// <summary>Nothing is written that a single-precision reader would take for out of range.</summary>
    private static string Short(double value) => Invariant($"{(Math.Abs(value) < 1e-30 ? 0 : value):G8}");
}
