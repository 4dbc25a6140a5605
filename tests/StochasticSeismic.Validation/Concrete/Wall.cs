using System.Globalization;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Validation;

/// <summary>A tested wall as a cantilever.</summary>
/// <param name="Name">The experimenters' own.</param>
/// <param name="Source">The first of them.</param>
/// <param name="Frame">Its model.</param>
/// <param name="Path">Of its top, in m.</param>
/// <param name="Measured">Its lateral forces, in N.</param>
internal sealed record Wall(string Name, string Source, Frame Frame, double[] Path, double[] Measured)
{
    /// <summary>Those of a folder's index.csv that list their bars. None lists its cover, horizontal bars or hoops: see docs/validation.md for what is assumed.</summary>
    public static Wall[] In(string folder)
    {
        var rows = Csv.Rows(File.ReadAllText(System.IO.Path.Combine(folder, "index.csv")), ',').ToArray();
        return [.. rows.Skip(1).Select(row => rows[0].Cells.Index().ToDictionary(column => column.Item, column => row[column.Index])).Where(row => row["model_end_zone_mm"] != "").Select(row => Of(row, folder))];
    }

    /// <summary>For the fit, with the moments at its base.</summary>
    public ConcreteColumn AsColumn { get; } = new(
        new(Name, "", Frame with { Title = $"{Source}, {Name}" }, Path, [.. Path.Zip(Measured, (sway, force) => force * Frame.Nodes[1].Position.Z - Frame.Loads[0].Force.Z * sway)], null), "flexure");

    /// <summary>The forces that <c>cyclic</c> gives, until it is lost.</summary>
    public double[] Predicted(ConcreteConstants constants) => [.. new CyclicLoading(2, Freedoms.X, Path) { Settings = new() { Concrete = constants } }.Run(Frame).Curve.Select(point => point.Force)];

    private static Wall Of(Dictionary<string, string> row, string folder)
    {
        static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        double Number(string column) => Parse(row[column]);
        Rebars Bars(string column, int faces) => row[column].Split(" x ") is [var count, var size] ? new((int)Parse(count) / faces, Parse(size) / 1000) : throw new FormatException(row[column]);
        Rebars atEnd = Bars("model_bars_each_end_n_x_mm", 1), inWeb = Bars("model_bars_web_n_x_mm", 2);
        double length = Number("length_mm") / 1000, zone = Number("model_end_zone_mm") / 1000;
        var steel = new Material { ElasticModulus = 200e9, YieldStress = 1e6 * Number("fyb_table_MPa") };
        var section = new Section("wall", new SolidRectangle(length, Number("thickness_mm") / 1000), Material.Concrete(1e6 * Number("fc_table_MPa")))
        {
            Reinforcement = new(steel, 0.01, new(steel, inWeb.Diameter, (length - 2 * zone) / inWeb.Count)) { Side = [inWeb], Boundary = new(zone, [atEnd], new(steel, 0.006, 0.075)) },
        };
        var frame = new Frame
        {
            Nodes = [new(1, default) { Fixed = Freedoms.All }, new(2, new(0, 0, Number("height_to_load_mm") / 1000))],
            Members = [new(1, 1, 2, section)],
            Loads = [new(2, new(0, 0, -1000 * Number("axial_load_kN")))],
            Gravity = false,
            Plane = FramePlane.XZ,
        };
        double[][] curve = Specimen.Columns(System.IO.Path.Combine(folder, row["curve_file"]));
        string source = System.IO.Path.GetFileName(row["curve_file"]).Split('_')[0] + " et al.";
        return new(row["specimen"], source, frame, [.. curve[0].Select(mm => mm / 1000)], [.. curve[1].Select(kN => kN * 1000)]);
    }
}
