using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the top level of a model file: its nodes, members, loads and options.</summary>
internal sealed class FrameReader(TomlTable root, Origins origins, Action<string> warn)
{
    public Frame Read()
    {
        if (root["sets"] is not null)
        {
            throw root.Refuse("this is a campaign file, and a model file is needed here");
        }

        root.Allow("title", "nodes", "members", "loads", "building", "analysis", "damping", "materials", "sections");
        var analysis = root["analysis"]?.Table("gravity", "shear_deformation", "plane");
        var sections = new SectionReader(root, warn);
        var (nodes, members) = root["building"] is { } building ? new BuildingReader(building, sections, origins).Read() : ([], []);
        nodes.AddRange((root["building"] is null ? root.Required("nodes").List() : root.Items("nodes")).Select(Node));
        members.AddRange((root["building"] is null ? root.Required("members").List() : root.Items("members")).Select(member => Member(member, sections)));
        WarnOfMillimetres(nodes);
        return new Frame
        {
            Title = root["title"]?.Text() ?? "",
            Nodes = nodes,
            Members = members,
            Loads = [.. root.Items("loads").Select(Load)],
            Gravity = analysis?["gravity"]?.Flag() ?? true,
            ShearDeformation = analysis?["shear_deformation"]?.Flag() ?? true,
            Plane = analysis?["plane"]?.Choice(("xz", FramePlane.XZ), ("yz", FramePlane.YZ), ("xy", FramePlane.XY)) ?? FramePlane.None,
            Damping = root["damping"] is { } damping ? ReadDamping(damping) : Damping.None,
        };
    }

    private static Freedoms ReadFreedoms(TomlValue value) => value.OneOrMore().Aggregate(Freedoms.None, (all, item) => all | item.Choice(
        ("all", Freedoms.All), ("x", Freedoms.X), ("y", Freedoms.Y), ("z", Freedoms.Z), ("rx", Freedoms.RX), ("ry", Freedoms.RY), ("rz", Freedoms.RZ)));

    private Node Node(TomlValue value)
    {
        var node = value.Table("id", "at", "fix", "mass");
        return origins.Note(
            new Node(node.Required("id").Id(), node.Required("at").Vector(Dimension.Length))
            {
                Fixed = node["fix"] is { } fix ? ReadFreedoms(fix) : Freedoms.None,
                Mass = node["mass"]?.NotNegative(Dimension.Mass) ?? 0,
            },
            value.Place);
    }

    private Member Member(TomlValue value, SectionReader sections)
    {
        var member = value.Table("id", "nodes", "section", "web", "divisions", "kind");
        var ends = member.Required("nodes").List(2);
        var kind = member["kind"]?.Choice(("frame", MemberKind.Frame), ("truss", MemberKind.Truss)) ?? MemberKind.Frame;
        return origins.Note(
            new Member(member.Required("id").Id(), ends[0].Id(), ends[1].Id(), sections.Find(member.Required("section"), kind))
            {
                Web = member["web"]?.Vector(Dimension.Ratio),
                Divisions = (int)(member["divisions"]?.Whole(1, Structures.Member.MostDivisions) ?? 1),
                Kind = kind,
            },
            value.Place);
    }

    private NodalLoad Load(TomlValue value)
    {
        var load = value.Table("node", "force", "moment");
        return origins.Note(
            new NodalLoad(load.Required("node").Id(), load["force"]?.Vector(Dimension.Force) ?? default, load["moment"]?.Vector(Dimension.Moment) ?? default),
            value.Place);
    }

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
