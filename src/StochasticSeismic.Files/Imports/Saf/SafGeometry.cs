using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>The nodes of a SAF model with Z turned upward, and the lines and arcs through them.</summary>
internal sealed class SafGeometry
{
    /// <summary>The chords for each half of an arc.</summary>
    private const int Chords = 4;

    private readonly Dictionary<string, DraftNode> nodes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(DraftNode, DraftNode), DraftNode[]> arcs = [];
    private readonly Draft draft;

    public SafGeometry(SafWorkbook book, Row facts, Draft draft)
    {
        this.draft = draft;
        Vector3D x = Vector3D.UnitX, y = Vector3D.UnitY, z = Vector3D.UnitZ;
        Axes = facts.Word("Global coordinate system") switch
        {
            "ZVERTICAL" => [x, y, z],
            "YVERTICAL" => [x, z, -1 * y],
            "XVERTICAL" => [z, y, -1 * x],
            "MINUSZVERTICAL" => [x, -1 * y, -1 * z],
            "MINUSYVERTICAL" => [x, -1 * z, y],
            "MINUSXVERTICAL" => [-1 * z, y, x],
            _ => throw facts.Refuse("Global coordinate system", "the sheet Model must say which axis is vertical, as in Z vertical"),
        };
        if (Axes[2] != z)
        {
            draft.Assumed.Add("the model is turned so that Z is up", facts["Global coordinate system"]);
        }

        foreach (var row in book["StructuralPointConnection"])
        {
            Draft.Define(nodes, row.Name, draft.AddNode(row.Name, Point(row), row.Place, DraftPart.NumberIn(row.Name)), row.Place);
        }
    }

    /// <summary>The source's global axes in ours.</summary>
    public Vector3D[] Axes { get; }

    public static Vector3D In(Vector3D[] axes, Vector3D parts) => parts.X * axes[0] + parts.Y * axes[1] + parts.Z * axes[2];

    /// <summary>Our freedom for one of the source's, from 0 to 5.</summary>
    public int Freedom(int own) => own / 3 * 3 + Enumerable.Range(0, 3).First(axis => Axes[own % 3][axis] != 0);

    /// <summary>From the columns Coordinate X, Y and Z.</summary>
    public Vector3D Point(SafRow row) => In(Axes, Vector3D.Of(axis => row.Number($"Coordinate {"XYZ"[axis]}", Dimension.Length)));

    public DraftNode Node(SafRow row, string column) => row.Cells.Named(column, nodes);

    public DraftNode[] Nodes(SafRow row, string column) =>
        [.. row.List(column).Select(name => nodes.GetValueOrDefault(name) ?? throw row.Cells.Refuse(column, $"the file does not define the node {Spelling.Quote(name)}"))];

    /// <summary>The nodes along each of a row's segments or edges, ends included. A circular arc gets nodes of its own.</summary>
    /// <param name="row">Has the column Nodes.</param>
    /// <param name="column">Names the kinds of the segments.</param>
    /// <param name="isClosed">Whether the last returns to the first node.</param>
    public List<DraftNode[]> Path(SafRow row, string column, bool isClosed)
    {
        DraftNode[] given = Nodes(row, "Nodes") is { Length: >= 2 } found ? found : throw row.Cells.Refuse("Nodes", "it must name two nodes or more");
        given = isClosed && given[0] != given[^1] ? [.. given, given[0]] : given;
        string[] kinds = [.. row.List(column).Select(Row.Key)];
        if (kinds is ["CIRCLEBY3POINTS"] && given is [var a, var b, var c, _])
        {
            return [[.. Arc(a, b, c, row.Place), .. Arc(b, c, a, row.Place)[(Chords + 1)..]]];
        }

        List<DraftNode[]> path = [];
        for (int at = 0; at < given.Length - 1;)
        {
            string kind = path.Count < kinds.Length ? kinds[path.Count] : "LINE";
            int step = kind switch { "LINE" => 1, "CIRCULARARC" or "PARABOLICARC" => 2, "BEZIER" => 3, _ => Math.Max(1, DraftPart.NumberIn(kind) - 1 ?? given.Length - 1 - at) };
            DraftNode[] part = step < given.Length - at ? given[at..(at + step + 1)] : throw row.Cells.Refuse(column, "these need more nodes than the row has");
            path.Add(kind == "CIRCULARARC" ? Arc(part[0], part[1], part[2], row.Place) : part);
            at += step;
            if (kind != "LINE")
            {
                draft.Assumed.Add(kind == "CIRCULARARC" ? "circular arcs are eight chords each" : "curves other than circular arcs are straight between the nodes that define them", row.Name);
            }
        }

        return path;
    }

    private DraftNode[] Arc(DraftNode first, DraftNode middle, DraftNode last, Place place)
    {
        Vector3D a = first.At - middle.At, b = last.At - middle.At, normal = b.Cross(a);
        if (!(normal.Length > 1e-6 * a.Length * b.Length))
        {
            return [first, middle, last];
        }

        Vector3D centre = middle.At + 1 / (2 * normal.Dot(normal)) * (a.Dot(a) * b - b.Dot(b) * a).Cross(-1 * normal);
        DraftNode[] Between(DraftNode from, DraftNode to)
        {
            // Two parts that share an arc share its nodes.
            if (!arcs.ContainsKey((from, to)))
            {
                Vector3D start = from.At - centre, end = to.At - centre;
                double degrees = (double.RadiansToDegrees(Math.Atan2(start.Cross(end).Dot(normal.Unit), start.Dot(end))) + 360) % 360;
                arcs[(from, to)] = [.. Enumerable.Range(1, Chords - 1).Select(i => draft.AddNode(Invariant($"{from.Name}-{to.Name} @ {i}/{Chords}"), centre + DraftMember.Turned(start, normal.Unit, degrees * i / Chords), place))];
                arcs[(to, from)] = [.. Enumerable.Reverse(arcs[(from, to)])];
            }

            return arcs[(from, to)];
        }

        return [first, .. Between(first, middle), middle, .. Between(middle, last), last];
    }
}
