namespace StochasticSeismic.Tests;

/// <summary>Builds a frame from points, so that a test can draw a structure in a few lines. Members that end at one point share a node.</summary>
internal sealed class Sketch
{
    private static readonly Material Steel = Frames.Plastic with { Density = 7850 };
    private readonly List<Node> nodes = [];
    private readonly List<Member> members = [];

    public Sketch()
    {
    }

    /// <summary>Goes on from a frame.</summary>
    public Sketch(Frame frame) => (nodes, members) = ([.. frame.Nodes], [.. frame.Members]);

    public static Section Heavy { get; } = new("heavy", new WideFlange(0.3, 0.3, 0.011, 0.019), Steel);

    public static Section Light { get; } = new("light", new Pipe(0.08, 0.004), Steel);

    public static Section Thin { get; } = new("thin", new Pipe(0.03, 0.003), Steel);

    /// <summary>Members from point to point in the plane XZ, as pairs of coordinates.</summary>
    public Sketch Path(Section section, params double[] xz) => Path(section, [.. xz.Chunk(2).Select(at => new Vector3D(at[0], 0, at[1]))]);

    public Sketch Path(Section section, Vector3D[] points)
    {
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            members.Add(new(members.Select(member => member.Id).DefaultIfEmpty().Max() + 1, nodes[IndexOf(from)].Id, nodes[IndexOf(to)].Id, section));
        }

        return this;
    }

    public Sketch Mass(double mass, params double[] xz) => Mass(mass, [.. xz.Chunk(2).Select(at => new Vector3D(at[0], 0, at[1]))]);

    public Sketch Mass(double mass, Vector3D[] points)
    {
        foreach (int index in points.Select(IndexOf))
        {
            nodes[index] = nodes[index] with { Mass = nodes[index].Mass + mass };
        }

        return this;
    }

    /// <summary>Clamped wherever it touches Z = 0.</summary>
    public Frame ToFrame() => new()
    {
        Nodes = [.. nodes.Select(node => node.Position.Z == 0 ? node with { Fixed = Freedoms.All } : node)],
        Members = members,
        Plane = nodes.TrueForAll(node => node.Position.Y == 0) ? FramePlane.XZ : FramePlane.None,
        Damping = Damping.Mass(0.03),
    };

    private int IndexOf(Vector3D point)
    {
        if (!nodes.Exists(node => (node.Position - point).Length < 1e-9))
        {
            nodes.Add(new(nodes.Select(node => node.Id).DefaultIfEmpty().Max() + 1, point));
        }

        return nodes.FindIndex(node => (node.Position - point).Length < 1e-9);
    }
}
