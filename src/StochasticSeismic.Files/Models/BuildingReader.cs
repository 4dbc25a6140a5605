using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [building], the short form of a regular frame.</summary>
internal sealed class BuildingReader(TomlValue value, SectionReader sections, MemberReader members, JointReader joints, InfillReader infills, Origins origins)
{
    private const int MostBays = 200;

    private readonly TomlTable table = value.Table(
        "bays_x", "bays_y", "storeys", "floor_load", "roof_load", "columns", "beams", "beams_x", "beams_y", "column_web", "base",
        "width", "column_material", "beam_material", "rigid_floors", "floor_span", "column_divisions", "beam_divisions",
        "offsets", "beam_ends", "beam_ends_x", "beam_ends_y", "panel_zones", "infills");

    public Frame Read()
    {
        double[] baysX = Lengths("bays_x"), baysY = table.OneOf("bays_y", "width")?.Name == "width" ? [] : Lengths("bays_y"), heights = Lengths("storeys");
        int count = heights.Length;
        int nodes = (baysX.Length + 1) * (baysY.Length + 1), beams = baysX.Length * (baysY.Length + 1) + baysY.Length * (baysX.Length + 1);
        table.Place.Check((long)count * (nodes + beams), Limits.Members, "members in this building");
        var columns = PerStorey(table.Required("columns"), count);
        var beamsX = PerStorey(table["beams_x"] ?? table.Required("beams"), count);
        var beamsY = PerStorey(table["beams_y"] ?? (baysY.Length == 0 ? table["beams_x"] : null) ?? table.Required("beams"), count);
        double[] masses = [.. PerStorey(table.Required("floor_load"), count).Select(FloorMass)];
        masses[^1] = table["roof_load"] is { } roof ? FloorMass(roof) : masses[^1];

        var building = new RegularBuilding(baysX, baysY, [.. heights.Select((height, i) =>
            WithJoints(new(height, Section(columns[i], "column_material"), Section(beamsX[i], "beam_material"), Section(beamsY[i], "beam_material"), masses[i]), i, count))])
        {
            RigidOffsets = table["offsets"]?.Flag() ?? false,
            ColumnWeb = table["column_web"]?.Choice(("x", Vector3D.UnitX), ("y", Vector3D.UnitY)) ?? Vector3D.UnitX,
            Base = table["base"]?.Choice(("fixed", Freedoms.All), ("pinned", Freedoms.Translations | Freedoms.RZ)) ?? Freedoms.All,
            Width = table["width"]?.Positive(Dimension.Length) ?? 0,
            RigidFloors = table["rigid_floors"]?.Flag() ?? false,
            FloorSpan = table["floor_span"] is { } span ? LoadReader.Span(span) : null,
            ColumnDivisions = table["column_divisions"] is { } ofColumns ? MemberReader.Divisions(ofColumns) : 1,
            BeamDivisions = table["beam_divisions"] is { } ofBeams ? MemberReader.Divisions(ofBeams) : 1,
        };
        var frame = building.ToFrame();
        foreach (object part in (object[])[.. frame.Nodes, .. frame.Members, .. frame.RigidFloors])
        {
            origins.Note(part, table.Place);
        }

        foreach (var member in frame.Members.Where(member => table[member.Web == Vector3D.UnitZ ? "beam_divisions" : "column_divisions"] is not null))
        {
            members.Settled(member);
        }

        return frame with { Infills = [.. (table["infills"]?.OneOrMore() ?? []).SelectMany(group => infills.Read(group, building))] };
    }

    private static double FloorMass(TomlValue load) => LoadReader.MassOf(load, Dimension.Stress, Dimension.MassPerArea);

    private static IReadOnlyList<TomlValue> PerStorey(TomlValue value, int storeys) =>
        !value.IsList ? [.. Enumerable.Repeat(value, storeys)]
        : value.List().Count == storeys ? value.List()
        : throw value.Refuse(Invariant($"it must be one value, or a list with one for each of the {storeys} storeys"));

    private Storey WithJoints(Storey storey, int index, int count)
    {
        TomlValue? Own(string key) => table[key] is { } given ? PerStorey(given, count)[index] : null;
        return table["width"] is not null && table["beam_ends_y"] is { } stray ? throw stray.Refuse("a plane frame has no beams along y") : storey with
        {
            BeamEndsX = joints.End(Own("beam_ends_x"), Own("beam_ends"), storey.BeamsX),
            BeamEndsY = joints.End(Own("beam_ends_y"), Own("beam_ends"), storey.BeamsY),
            PanelZones = JointReader.PanelZone(Own("panel_zones")),
        };
    }

    private Section Section(TomlValue name, string materialKey) => sections.Find(name, table[materialKey]);

    private double[] Lengths(string key) => table.Required(key).List() is { Count: > 0 and <= MostBays } lengths
        ? [.. lengths.Select(length => length.Positive(Dimension.Length))]
        : throw table.Required(key).Refuse(Invariant($"it must list from 1 to {MostBays} lengths"));
}
