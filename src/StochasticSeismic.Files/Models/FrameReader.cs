using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the top level of a model file.</summary>
internal sealed class FrameReader
{
    private readonly TomlTable root;
    private readonly Origins origins;
    private readonly Action<string> warn;

    public FrameReader(TomlTable root, Origins origins, Action<string> warn)
    {
        (this.origins, this.warn) = (origins, warn);
        this.root = root["sets"] is not null ? throw root.Refuse("this is a campaign file, and a model file is needed here") : root.Allow(
        [
            "title", "nodes", "members", "loads", "line_loads", "point_loads", "floor_loads", "displacements", "rigid_floors", "levels", "stages", "building", "analysis", "damping", "materials", "sections", "section_tables",
            "infills", "masonry", LoadsByKind.Key, .. ContinuumReader.Keys,
        ]);
        Sections = new SectionReader(root, warn);
    }

    public SectionReader Sections { get; }

    /// <exception cref="FrameException">The parts do not fit together.</exception>
    public Erection Read()
    {
        var analysis = root["analysis"]?.Table("gravity", "shear_deformation", "plane", "lean");
        var joints = new JointReader(warn);
        var (members, loads) = (new MemberReader(Sections, joints, origins), new LoadReader(origins));
        var infills = new InfillReader(root, origins, warn);
        var continuum = new ContinuumReader(root, new(root, _ => { }), origins, warn);
        var building = root["building"] is { } table ? new BuildingReader(table, Sections, members, joints, infills, continuum, origins).Read() : null;
        IReadOnlyList<TomlValue> Listed(string key) => building is null && ContinuumReader.Sources.All(source => root[source] is null) ? root.Required(key).List() : root.Items(key);
        var memberPlace = (root["members"] ?? root["building"])?.Place ?? root.Place;
        memberPlace.Check((building?.Members.Count ?? 0) + root.Items("members").Count, Limits.Members, "members");
        List<Node> nodes = [.. building?.Nodes ?? [], .. Listed("nodes").Select(node => Node(node, continuum.Soil))];
        WarnOfMillimetres(nodes);
        var lean = analysis?["lean"]?.List(2);
        var frame = new Frame
        {
            Title = root["title"]?.Text() ?? "",
            Nodes = nodes,
            Members = [.. building?.Members ?? [], .. Listed("members").Select(members.Read)],
            Infills = [.. building?.Infills ?? [], .. root.Items("infills").Select(infills.Read)],
            Loads = [.. root.Items("loads").Select(loads.Nodal)],
            LineLoads = [.. building?.LineLoads ?? [], .. root.Items("line_loads").SelectMany(loads.Line)],
            PointLoads = [.. root.Items("point_loads").Select(loads.Point)],
            SupportMovements = [.. root.Items("displacements").Select(loads.Movement)],
            RigidFloors = [.. (building?.RigidFloors ?? []).Select(floor => Level(nodes, nodes.Find(node => node.Id == floor.Nodes[0])!.Position.Z, origins.Of(floor))), .. root.Items("rigid_floors").Select(floor => Floor(floor, nodes))],
            Levels = [.. root.Items("levels").Select(level => level.Number(Dimension.Length))],
            Gravity = analysis?["gravity"]?.Flag() ?? true,
            ShearDeformation = analysis?["shear_deformation"]?.Flag() ?? true,
            Plane = analysis?["plane"]?.Choice(("xz", FramePlane.XZ), ("yz", FramePlane.YZ), ("xy", FramePlane.XY)) ?? building?.Plane ?? FramePlane.None,
            Lean = lean is null ? default : (lean[0].Slope(), lean[1].Slope()),
            Damping = root["damping"] is { } damping ? ReadDamping(damping) : Damping.None,
        };
        frame = continuum.AddTo(frame);
        origins.Note(frame.Levels, root["levels"]?.Place ?? root.Place);
        origins.Note(frame, analysis?["lean"]?.Place ?? root.Place).Validate();
        members.WarnOfLoneRods(frame, warn);

        LineLoad[] lineLoads = [.. frame.LineLoads, .. FloorLoad.OnMembers(root.Items("floor_loads").Select(loads.Floor), frame)];
        var panels = InfillPanel.In(frame);
        infills.WarnOfUntested(panels);

        // The columns of an infill carry its mass, and so get the joints on which it bears.
        Member[] divided = [.. members.DividedUnder(frame.Members, lineLoads.Concat(panels.SelectMany(panel => panel.Loads)).Select(load => load.Member).Concat(frame.PointLoads.Select(load => load.Member)))];
        memberPlace.Check(divided.Sum(member => member.Divisions), Limits.Bars, "bars, once the members are divided");
        return new(frame with { LineLoads = lineLoads, Members = divided }, continuum.InStages(frame, loads.Stage));
    }

    public static Freedoms ReadFreedoms(TomlValue value) => value.OneOrMore().Aggregate(Freedoms.None, (all, item) => all | item.Choice(
        ("all", Freedoms.All), ("x", Freedoms.X), ("y", Freedoms.Y), ("z", Freedoms.Z), ("rx", Freedoms.RX), ("ry", Freedoms.RY), ("rz", Freedoms.RZ)));

    private Node Node(TomlValue value, SoilReader soil)
    {
        var node = value.Table("id", "at", "fix", "mass", "inertia", "spring", "dashpot", "footing", "panel_zone");
        var (along, about) = node["spring"] is { } spring
            ? LoadReader.Freedoms(spring.Table([.. FreedomIndex.Names]), k => k.NotNegative(Dimension.ForcePerLength), k => k.NotNegative(Dimension.Moment))
            : default;
        var (inertia, rotary) = node["inertia"] is { } given
            ? LoadReader.Freedoms(given.Table([.. FreedomIndex.Names]), mass => mass.NotNegative(Dimension.Mass), mass => mass.NotNegative(Dimension.RotaryInertia))
            : default;
        var read = new Node(node.Required("id").Id(), node.Required("at").Vector(Dimension.Length))
        {
            Fixed = node["fix"] is { } fix ? ReadFreedoms(fix) : Freedoms.None,
            Mass = node["mass"]?.NotNegative(Dimension.Mass) ?? 0,
            Inertia = inertia,
            RotaryInertia = rotary,
            Spring = along,
            RotationalSpring = about,
            Dashpot = node["dashpot"] is { } dashpot ? SoilReader.Dashpot(dashpot) : null,
            PanelZone = JointReader.PanelZone(node["panel_zone"]),
        };
        return origins.Note(node["footing"] is { } footing ? soil.OnFooting(read, footing) : read, value.Place);
    }

    private RigidFloor Floor(TomlValue value, List<Node> nodes) => value.Table("z", "nodes").OneOf("z", "nodes") switch
    {
        null => throw value.Refuse("a rigid floor needs its level z, or its nodes"),
        ("z", var z) => Level(nodes, z.Number(Dimension.Length), value.Place),
        var (_, ids) => origins.Note(new RigidFloor([.. ids.List().Select(id => id.Id())]), value.Place),
    };

    private RigidFloor Level(List<Node> nodes, double z, Place place) =>
        origins.Note(new RigidFloor([.. nodes.Where(node => Math.Abs(node.Position.Z - z) <= FrameRules.SamePoint / 2).Select(node => node.Id)]), place);

    private Damping ReadDamping(TomlValue value)
    {
        var damping = value.Table("kind", "ratio", "frequency", "frequencies");
        bool rayleigh = damping["kind"]?.Choice(("mass", false), ("rayleigh", true)) ?? false;
        double ratio = damping.Required("ratio").Within(Dimension.Ratio, 0, 1);
        if (ratio > 0.25)
        {
            warn(damping.Required("ratio").Remark("that is a share of critical damping; 3 % is written 0.03"));
        }

        var given = damping.OneOf("frequency", "frequencies")?.Value;
        double[] frequencies = [.. (given?.OneOrMore() ?? []).Select(frequency => frequency.Positive(Dimension.Frequency))];
        Func<string, InputException> refuse = given is null ? damping.Refuse : given.Refuse;
        return (rayleigh, frequencies) switch
        {
            (false, []) => Damping.Mass(ratio),
            (false, [var frequency]) => Damping.Mass(ratio, frequency),
            (true, [var first, var second]) => Damping.Rayleigh(ratio, first, second),
            (false, _) => throw refuse("mass damping takes one frequency; for two, set kind = \"rayleigh\""),
            (true, _) => throw refuse("Rayleigh damping needs two frequencies, as in frequencies = [\"0.7 Hz\", \"2.5 Hz\"]"),
        };
    }

    private void WarnOfMillimetres(List<Node> nodes)
    {
        if (nodes.MaxBy(node => (node.Position - nodes[0].Position).Length) is { } far && (far.Position - nodes[0].Position).Length is > 1000 and var size)
        {
            warn(Invariant($"{origins.Of(far)}: node {far.Id} is {size:F0} m from node {nodes[0].Id}; a bare number is in metres"));
        }
    }
}
