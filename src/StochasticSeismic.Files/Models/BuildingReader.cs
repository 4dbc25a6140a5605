using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [building], the short form of a regular frame.</summary>
internal sealed class BuildingReader(TomlValue value, SectionReader sections, MemberReader members, JointReader joints, InfillReader infills, ContinuumReader continuum, Origins origins)
{
    private const int MostBays = 200;

    private readonly TomlTable table = value.Table(
        "bays_x", "bays_y", "storeys", "floor_load", "roof_load", "columns", "beams", "beams_x", "beams_y", "column_web", "base",
        "width", "column_material", "beam_material", "rigid_floors", "floor_span", "column_divisions", "beam_divisions",
        "offsets", "beam_ends", "beam_ends_x", "beam_ends_y", "panel_zones", "infills", "slabs", "footings");

    public Frame Read()
    {
        double[] baysX = Lengths("bays_x"), baysY = table.OneOf("bays_y", "width")?.Name == "width" ? [] : Lengths("bays_y"), heights = Lengths("storeys");
        int count = heights.Length;
        int nodes = (baysX.Length + 1) * (baysY.Length + 1), beams = baysX.Length * (baysY.Length + 1) + baysY.Length * (baysX.Length + 1);
        table.Place.Check((long)count * (nodes + beams), Limits.Members, "members in this building");
        var columns = PerStorey(table.Required("columns"), count);

        // Slabs may stand on the columns alone. The frame is then made with beams like the columns, and those are taken out.
        bool isFlat = table["slabs"] is not null && (table["beams"] ?? table["beams_x"] ?? table["beams_y"]) is null;
        var beamsX = isFlat ? columns : PerStorey(table["beams_x"] ?? table.Required("beams"), count);
        var beamsY = isFlat ? columns : PerStorey(table["beams_y"] ?? (baysY.Length == 0 ? table["beams_x"] : null) ?? table.Required("beams"), count);
        double[] masses = [.. PerStorey(table.Required("floor_load"), count).Select(FloorMass)];
        masses[^1] = table["roof_load"] is { } roof ? FloorMass(roof) : masses[^1];

        masses = AddSlabs(baysX, baysY, heights, masses, isFlat);
        string beamMaterial = isFlat ? "column_material" : "beam_material";
        var building = new RegularBuilding(baysX, baysY, [.. heights.Select((height, i) =>
            WithJoints(new(height, Section(columns[i], "column_material"), Section(beamsX[i], beamMaterial), Section(beamsY[i], beamMaterial), masses[i]), i, count))])
        {
            RigidOffsets = table["offsets"]?.Flag() ?? false,
            ColumnWeb = table["column_web"]?.Choice(("x", Vector3D.UnitX), ("y", Vector3D.UnitY)) ?? Vector3D.UnitX,
            Base = table["base"]?.Choice(("fixed", Freedoms.All), ("pinned", Freedoms.Translations | Freedoms.RZ), ("free", Freedoms.None)) ?? (table["footings"] is null ? Freedoms.All : Freedoms.None),
            Width = table["width"]?.Positive(Dimension.Length) ?? 0,
            RigidFloors = table["rigid_floors"]?.Flag() ?? false,
            FloorSpan = table["floor_span"] is { } span ? LoadReader.Span(span) : null,
            ColumnDivisions = table["column_divisions"] is { } ofColumns ? MemberReader.Divisions(ofColumns) : 1,
            BeamDivisions = table["beam_divisions"] is { } ofBeams ? MemberReader.Divisions(ofBeams) : 1,
        };
        var frame = building.ToFrame();
        frame = frame with
        {
            Nodes = [.. frame.Nodes.Select(node => node.Position.Z == 0 && table["footings"] is { } footings ? continuum.Soil.OnFooting(node, footings) : node)],
            Members = [.. frame.Members.Where(member => !isFlat || member.Web != Vector3D.UnitZ)],
        };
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

    /// <summary>Gives the floors' masses that are left for the nodes or the beams. Slabs take them, unless the floors are told to rest on the beams.</summary>
    private double[] AddSlabs(double[] baysX, double[] baysY, double[] heights, double[] masses, bool isFlat)
    {
        if (table["slabs"] is not { } slabs)
        {
            return masses;
        }

        if (baysY.Length == 0 || (isFlat && table["floor_span"] is not null))
        {
            throw slabs.Refuse(baysY.Length == 0 ? "a plane frame cannot have slabs; give it bays_y" : "without beams the slabs carry the floors, so take out floor_span");
        }

        bool isOnSlabs = table["floor_span"] is null;
        foreach (var (i, slab) in PerStorey(slabs, heights.Length).Index())
        {
            continuum.Plates.AddFloor(slab, i + 1, new(baysX.Sum(), baysY.Sum(), heights.Take(i + 1).Sum()), isOnSlabs ? masses[i] : 0, baysX.Concat(baysY).Average() / 6);
        }

        return isOnSlabs ? new double[heights.Length] : masses;
    }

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
