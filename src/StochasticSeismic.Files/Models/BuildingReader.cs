using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [building], the short form of a regular frame.</summary>
internal sealed class BuildingReader(TomlValue value, SectionReader sections, Origins origins)
{
    private const int MostBays = 200;

    private readonly TomlTable table = value.Table(
        "bays_x", "bays_y", "storeys", "floor_load", "roof_load", "columns", "beams", "beams_x", "beams_y", "column_web", "base");

    public (List<Node> Nodes, List<Member> Members) Read()
    {
        double[] baysX = Lengths("bays_x"), baysY = Lengths("bays_y"), heights = Lengths("storeys");
        int count = heights.Length;
        var columns = PerStorey(table.Required("columns"), count);
        var beamsX = PerStorey(table["beams_x"] ?? table.Required("beams"), count);
        var beamsY = PerStorey(table["beams_y"] ?? table.Required("beams"), count);
        double[] masses = [.. PerStorey(table.Required("floor_load"), count).Select(FloorMass)];
        masses[^1] = table["roof_load"] is { } roof ? FloorMass(roof) : masses[^1];

        var building = new RegularBuilding(baysX, baysY, [.. heights.Select((height, i) =>
            new Storey(height, sections.Find(columns[i]), sections.Find(beamsX[i]), sections.Find(beamsY[i]), masses[i]))])
        {
            ColumnWeb = table["column_web"]?.Choice(("x", Vector3D.UnitX), ("y", Vector3D.UnitY)) ?? Vector3D.UnitX,
            Base = table["base"]?.Choice(("fixed", Freedoms.All), ("pinned", Freedoms.Translations | Freedoms.RZ)) ?? Freedoms.All,
        };
        var frame = building.ToFrame();
        return ([.. frame.Nodes.Select(node => origins.Note(node, table.Place))], [.. frame.Members.Select(member => origins.Note(member, table.Place))]);
    }

    /// <summary>In kg/m2, from a weight or a mass per area. A bare number is a pressure.</summary>
    private static double FloorMass(TomlValue load) => load.Content is string text && Quantity.Is(text, Dimension.MassPerArea)
        ? load.NotNegative(Dimension.MassPerArea)
        : load.NotNegative(Dimension.Stress) / StandardGravity.Acceleration;

    private static IReadOnlyList<TomlValue> PerStorey(TomlValue value, int storeys) =>
        !value.IsList ? [.. Enumerable.Repeat(value, storeys)]
        : value.List().Count == storeys ? value.List()
        : throw value.Refuse(Invariant($"it must be one value, or a list with one for each of the {storeys} storeys"));

    private double[] Lengths(string key) => table.Required(key).List() is { Count: > 0 and <= MostBays } lengths
        ? [.. lengths.Select(length => length.Positive(Dimension.Length))]
        : throw table.Required(key).Refuse(Invariant($"it must list from 1 to {MostBays} lengths"));
}
