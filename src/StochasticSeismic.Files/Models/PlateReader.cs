using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads slabs and walls, and meshes them into a frame.</summary>
internal sealed class PlateReader(MaterialReader materials, Origins origins, Action<string> warn)
{
    private const int MostCorners = 500, MostPlates = 5000;

    private readonly List<Entry> entries = [];
    private readonly List<(Entry Entry, int[] Shells)> meshed = [];

    /// <summary>The superelement that each plate asks for, with its copy's number, and its shells.</summary>
    public IEnumerable<(TomlValue? Key, int Copy, int[] Shells)> Parts => meshed.Select(one => (one.Entry.Table["superelement"], one.Entry.Copy, one.Shells));

    /// <summary>The ids of the shells of a slab or a wall, with those of its copies.</summary>
    public IEnumerable<int> ShellsOf(string kind, TomlValue id) => meshed.FindAll(one => one.Entry.Id == (kind, id.Id())) is [_, ..] found
        ? found.SelectMany(one => one.Shells)
        : throw id.Refuse($"there is no such {kind}");

    /// <summary>Takes the slab of a building's floor.</summary>
    /// <param name="value">Its keys.</param>
    /// <param name="storey">The one that it tops, from 1.</param>
    /// <param name="far">Its corner opposite the origin.</param>
    /// <param name="mass">What it carries of the floor load, in kg/m2.</param>
    /// <param name="size">The default size of its mesh.</param>
    public void AddFloor(TomlValue value, int storey, Vector3D far, double mass, double size)
    {
        var table = value.Table(["mesh_size", "openings", .. ShellKeys.Names]);
        Vector3D[] Rectangle(double[] x, double[] y) => [new(x[0], y[0], far.Z), new(x[1], y[0], far.Z), new(x[1], y[1], far.Z), new(x[0], y[1], far.Z)];
        double[] Range(TomlValue opening, string axis) => [.. opening.Table("x", "y").Required(axis).List(2).Select(end => end.Number(Dimension.Length))];
        var shell = ShellKeys.Read(table, materials, warn);
        Vector3D[][] openings = [.. table.Items("openings").Select(opening => Rectangle(Range(opening, "x"), Range(opening, "y")))];
        Add(new(Make(Invariant($"the slab of storey {storey}"), Rectangle([0, far.X], [0, far.Y]), openings, MeshSize(table) ?? size, table), shell with { Mass = shell.Mass + mass }, table, null, storey - 1));
    }

    /// <summary>The frame with the shells, nodes, ribs and edge loads of all its slabs and walls.</summary>
    public Frame Mesh(TomlTable root, Frame frame)
    {
        var positions = frame.Nodes.DistinctBy(node => node.Id).ToDictionary(node => node.Id, node => node.Position);
        foreach (var (kind, value) in ((string[])["slab", "wall"]).SelectMany(kind => root.Items(kind + "s"), (kind, value) => (kind, value)))
        {
            Read(kind, value, positions);
        }

        if (entries.Count == 0)
        {
            return frame;
        }

        // A member that is not valid is refused later, with the frame.
        var lines = frame.Members.Where(member => !member.IsPinEnded && positions.ContainsKey(member.Start) && positions.ContainsKey(member.End))
            .Select(member => (Line: new Segment(positions[member.Start], positions[member.End]), member.Id)).Where(member => member.Line.Span.Length > 0);
        var mesher = new PlateMesher([.. entries.Select(entry => entry.Plate)], [.. frame.Nodes.Select(node => node.Position)], [.. lines]);
        var built = new MeshedFrame(frame, mesher.Points, origins);
        foreach (var entry in entries)
        {
            var mesh = mesher.Mesh(entry.Plate);

            // A slab's top is up, whichever way its corners run.
            if (entry.Id?.Kind == "slab" && entry.Plate.Normal.Z < -1e-6)
            {
                mesh.Faces.ForEach(face => Array.Reverse(face, 1, face.Length - 1));
            }

            meshed.Add((entry, built.Add(mesh, entry.Shell with { PartOf = entry.Plate.Name }, entry.Table.Place)));
            foreach (var value in entry.Table.Items("edges"))
            {
                ReadEdges(value, entry, mesh, built);
            }
        }

        return built.ToFrame();
    }

    private static double? MeshSize(TomlTable table) => table["mesh_size"]?.Within(Dimension.Length, 1e-3, 1e3);

    private static Vector3D[] Corners(TomlValue value, Dictionary<int, Vector3D> positions) => value.List() is { Count: >= 3 and <= MostCorners } corners
        ? [.. corners.Select(corner => corner.IsList ? corner.Vector(Dimension.Length) : positions.TryGetValue(corner.Id(), out var at) ? at : throw corner.Refuse("there is no such node"))]
        : throw value.Refuse(Invariant($"it must list from 3 to {MostCorners} corners, each a node's id or [x, y, z]"));

    /// <summary>Supports hold only the first of a plate's copies, since the others stand on that.</summary>
    private static void ReadEdges(TomlValue value, Entry entry, PlateMesh mesh, MeshedFrame built)
    {
        var table = value.Table("edge", "fix", "force");
        var (outline, all) = (entry.Plate.Outline, Enumerable.Range(0, entry.Plate.Outline.Length));
        IEnumerable<int> At(double z) => all.Where(k => Math.Abs(outline[k].From.Z - z) + Math.Abs(outline[k].To.Z - z) <= 4 * entry.Plate.Tolerance);
        int[] edges = [.. table.Required("edge").OneOrMore().SelectMany(edge => edge.Content is string
            ? edge.Choice(("all", all), ("bottom", At(entry.Plate.Low.Z)), ("top", At(entry.Plate.High.Z)))
            : [(int)edge.Whole(1, outline.Length) - 1]).Distinct()];
        if (edges.Length == 0 || (table["fix"] ?? table["force"]) is null)
        {
            throw value.Refuse(edges.Length == 0 ? $"{entry.Plate.Name} has no such level edge; give the edge's number" : "an edge needs a fix or a force");
        }

        var held = table["fix"] is { } fix ? FrameReader.ReadFreedoms(fix) : Freedoms.None;
        foreach (int edge in edges)
        {
            built.AddToEdge(mesh, edge, entry.Copy == 0 ? held : Freedoms.None, table["force"]?.Vector(Dimension.ForcePerLength) ?? default, value.Place);
        }
    }

    private void Read(string kind, TomlValue value, Dictionary<int, Vector3D> positions)
    {
        var table = value.Table(["id", "corners", "openings", "mesh_size", "edges", "repeat", .. ShellKeys.Names]);
        int id = table.Required("id").Id();
        if (entries.Exists(entry => entry.Id == (kind, id)))
        {
            throw table.Required("id").Refuse(Invariant($"{kind} {id} is defined twice"));
        }

        var (corners, shell) = (Corners(table.Required("corners"), positions), ShellKeys.Read(table, materials, warn));
        Vector3D[][] openings = [.. table.Items("openings").Select(opening => Corners(opening, positions))];
        var repeat = table["repeat"]?.Table("times", "by");
        var (times, shift) = repeat is null ? (1, default) : (repeat.Required("times").Whole(1, 200), repeat.Required("by").Vector(Dimension.Length));
        for (int copy = 0; copy < times; copy++)
        {
            Vector3D[] Shifted(Vector3D[] points) => Array.ConvertAll(points, point => point + copy * shift);
            string name = Invariant($"{kind} {id}") + (times > 1 ? Invariant($", copy {copy + 1}") : "");
            Add(new(Make(name, Shifted(corners), Array.ConvertAll(openings, Shifted), MeshSize(table), table), shell, table, (kind, id), copy));
        }
    }

    private PlateOutline Make(string name, Vector3D[] corners, Vector3D[][] openings, double? size, TomlTable table)
    {
        try
        {
            return origins.Note(new PlateOutline(name, corners, openings, size), table.Place);
        }
        catch (FrameException error)
        {
            throw table.Refuse(error.Message);
        }
    }

    private void Add(Entry entry)
    {
        entries.Add(entry);
        entry.Table.Place.Check(entries.Count, MostPlates, "slabs and walls");
    }

    /// <summary>One copy of a slab or a wall, with a shell that has its keys.</summary>
    private sealed record Entry(PlateOutline Plate, ShellElement Shell, TomlTable Table, (string Kind, int Number)? Id, int Copy);
}
