using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the shells and solids of a model file, and all that is meshed into them.</summary>
internal sealed class ContinuumReader(TomlTable root, MaterialReader materials, Origins origins, Action<string> warn)
{
    /// <summary>The keys at the top of a file that bring shells or solids.</summary>
    public static string[] Sources => ["shells", "solids", "slabs", "walls", "soil"];

    public static string[] Keys => [.. Sources, "ribs", "rigid_links"];

    public static string[] StageKeys => ["up_to", "add_shells", "remove_shells", "add_solids", "remove_solids", "add_slabs", "remove_slabs", "add_walls", "remove_walls"];

    public PlateReader Plates { get; } = new(materials, origins, warn);

    public SoilReader Soil { get; } = new(origins);

    /// <summary>A frame of nodes and members, with the rest. It need not be valid yet.</summary>
    public Frame AddTo(Frame frame)
    {
        var (shells, solids) = (root.Items("shells"), root.Items("solids"));
        frame = frame with
        {
            Shells = [.. shells.Select(Shell)],
            Solids = [.. solids.Select(Solid)],
            Ribs = [.. root.Items("ribs").Select(Rib)],
            RigidLinks = [.. root.Items("rigid_links").Select(Link)],
        };
        frame = Soil.Block(root["soil"], Plates.Mesh(root, frame));

        // A name joins all that has it in one copy, and true makes a superelement of one slab or wall alone.
        var parts = Plates.Parts.Select(plate => (plate.Key, plate.Copy, plate.Shells, Solids: (int[])[]))
            .Concat(shells.Zip(frame.Shells, (value, shell) => (Key: Named(value), Copy: 0, Shells: (int[])[shell.Id], Solids: (int[])[])))
            .Concat(solids.Zip(frame.Solids, (value, solid) => (Key: Named(value), Copy: 0, Shells: (int[])[], Solids: (int[])[solid.Id])))
            .Where(part => part.Key is { Content: not false })
            .GroupBy(part => (Name: part.Key!.Content is true ? part.Shells : (object)NameOf(part.Key), part.Copy));
        return frame with { Superelements = [.. parts.Select(part => origins.Note(new Superelement([.. part.SelectMany(one => one.Shells)], [.. part.SelectMany(one => one.Solids)]), part.First().Key!.Place))] };
    }

    /// <summary>The stages, each with the shells and solids that it names, and with all that lies under its level and that no other stage adds.</summary>
    public List<Stage> InStages(Frame frame, Func<TomlValue, int, Stage> read)
    {
        TomlTable[] tables = [.. root.Items("stages").Select(value => value.AnyTable())];
        int[] Ids(TomlTable table, string key) => [.. table.Items(key).Select(id => id.Id())];
        int[] Shells(TomlTable table, string verb) =>
            [.. Ids(table, verb + "_shells"), .. ((string[])["slab", "wall"]).SelectMany(kind => table.Items($"{verb}_{kind}s").SelectMany(id => Plates.ShellsOf(kind, id)))];
        List<Stage> stages = [.. root.Items("stages").Select(read).Zip(tables, (stage, table) => stage with
        {
            AddedShells = Shells(table, "add"),
            RemovedShells = Shells(table, "remove"),
            AddedSolids = Ids(table, "add_solids"),
            RemovedSolids = Ids(table, "remove_solids"),
        })];
        var heights = stages.Count == 0 ? [] : frame.Nodes.ToDictionary(node => node.Id, node => node.Position.Z);
        HashSet<int> members = [.. stages.SelectMany(stage => stage.Added)], shells = [.. stages.SelectMany(stage => stage.AddedShells)], solids = [.. stages.SelectMany(stage => stage.AddedSolids)];
        return [.. stages.Zip(tables, (stage, table) =>
        {
            double level = table["up_to"]?.Number(Dimension.Length) + 1e-3 ?? double.NegativeInfinity;
            IEnumerable<int> Under(IEnumerable<ContinuumElement> all, HashSet<int> added) => all.Where(element => element.Nodes.All(node => heights[node] <= level)).Select(element => element.Id).Where(added.Add);
            return origins.Note(
                stage with
                {
                    Added = [.. stage.Added, .. frame.Members.Where(member => Math.Max(heights[member.Start], heights[member.End]) <= level).Select(member => member.Id).Where(members.Add)],
                    AddedShells = [.. stage.AddedShells, .. Under(frame.Shells, shells)],
                    AddedSolids = [.. stage.AddedSolids, .. Under(frame.Solids, solids)],
                },
                table.Place);
        })];
    }

    private static TomlValue? Named(TomlValue element) =>
        element.AnyTable()["superelement"] is { Content: true } alone ? throw alone.Refuse("one element makes no superelement; give those that belong together one name") : element.AnyTable()["superelement"];

    private static string NameOf(TomlValue key) => key.Content as string ?? (key.Content is long number ? Invariant($"{number}") : throw key.Refuse("it must be a name in quotes, or true"));

    private static int[] Ids(TomlValue list) => [.. list.List().Select(id => id.Id())];

    private ShellElement Shell(TomlValue value)
    {
        var table = value.Table(["id", "nodes", .. ShellKeys.Names]);
        return origins.Note(ShellKeys.Read(table, materials, warn) with { Id = table.Required("id").Id(), Nodes = Ids(table.Required("nodes")) }, value.Place);
    }

    private SolidElement Solid(TomlValue value)
    {
        var table = value.Table("id", "nodes", "material", "weightless", "superelement");
        return origins.Note(
            new SolidElement(table.Required("id").Id(), Ids(table.Required("nodes")), ShellKeys.Material(table, materials)) { IsWeightless = table["weightless"]?.Flag() ?? false },
            value.Place);
    }

    private Rib Rib(TomlValue value)
    {
        var table = value.Table("member", "nodes");
        return origins.Note(new Rib(table.Required("member").Id(), Ids(table.Required("nodes"))), value.Place);
    }

    private RigidLink Link(TomlValue value)
    {
        var table = value.Table("node", "followers");
        return origins.Note(new RigidLink(table.Required("node").Id(), Ids(table.Required("followers"))), value.Place);
    }
}
