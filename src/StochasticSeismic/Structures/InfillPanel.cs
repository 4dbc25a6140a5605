using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The column along one edge of a panel.</summary>
/// <param name="Foot">The lower corner.</param>
/// <param name="Head">The upper one.</param>
/// <param name="Members">From the foot up, each with whether it runs that way, and its length.</param>
internal sealed record PanelSide(Node Foot, Node Head, (Member Member, bool Rises, double Length)[] Members)
{
    /// <summary>The typed nodes and the divisions between the corners: each one's member, its share of that from the start, and its share of the side's height.</summary>
    public IEnumerable<(Member Member, double Along, double Height)> Points =>
        from part in Members.Index()
        from piece in Enumerable.Range(1, part.Item.Member.Divisions - (part.Index == Members.Length - 1 ? 1 : 0))
        let up = (double)piece / part.Item.Member.Divisions
        select (part.Item.Member, part.Item.Rises ? up : 1 - up, (Members[..part.Index].Sum(below => below.Length) + up * part.Item.Length) / Members.Sum(any => any.Length));
}

/// <summary>An <see cref="Structures.Infill"/> in its frame.</summary>
internal sealed class InfillPanel
{
    /// <summary>The corners may be so far from a true rectangle, in m.</summary>
    private const double Tolerance = 1e-3;

    private readonly Dictionary<int, Node> nodes;
    private readonly ILookup<int, Member> membersAt;

    private InfillPanel(Infill infill, int number, Dictionary<int, Node> nodes, ILookup<int, Member> membersAt)
    {
        (Infill, Number, this.nodes, this.membersAt) = (infill, number, nodes, membersAt);
        Node[] corners = [.. infill.Corners.Select(id => nodes.GetValueOrDefault(id) ?? throw Refuse($"node {id} is not defined"))];
        int first = Enumerable.Range(0, 4).FirstOrDefault(i => corners.Length == 4 && IsUpright(corners[i], corners[(i + 1) % 4], corners[(i + 2) % 4], corners[(i + 3) % 4]), -1);
        if (first < 0)
        {
            throw Refuse($"they must be the four corners of an upright rectangle, in order around it");
        }

        (Left, Right) = (Side(corners[first], corners[(first + 3) % 4]), Side(corners[(first + 1) % 4], corners[(first + 2) % 4]));
        Along = (Right.Foot.Position - Left.Foot.Position).Unit;
        Height = Left.Head.Position.Z - Left.Foot.Position.Z;
        Member[] columns = [Left.Members[^1].Member, Right.Members[^1].Member];
        ClearLength = (Right.Foot.Position - Left.Foot.Position).Length - columns.Sum(column => Extent(column, Along)) / 2;
        ClearHeight = Height - (BeamDepth(Left.Foot) + BeamDepth(Left.Head)) / 2;
        ColumnRigidity = columns.Average(Rigidity);
        if (Math.Min(ClearLength, ClearHeight) <= infill.Thickness)
        {
            throw Refuse($"it is {infill.Thickness:G4} m thick, and the columns and beams leave it {ClearLength:G4} by {ClearHeight:G4} m. A bare number is in metres");
        }
    }

    public Infill Infill { get; }

    /// <summary>Its place among the frame's, from 1.</summary>
    public int Number { get; }

    public PanelSide Left { get; }

    public PanelSide Right { get; }

    /// <summary>The level unit vector from left to right.</summary>
    public Vector3D Along { get; }

    /// <summary>Between its nodes.</summary>
    public double Height { get; }

    /// <summary>Between the faces of its columns.</summary>
    public double ClearLength { get; }

    /// <summary>Between those of its beams, where it has any.</summary>
    public double ClearHeight { get; }

    /// <summary>The mean EI of its columns' gross sections, in its plane.</summary>
    public double ColumnRigidity { get; }

    public double Mass => Infill.Masonry.Density * Infill.Thickness * ClearLength * ClearHeight;

    public IEnumerable<Member> Columns => Left.Members.Concat(Right.Members).Select(part => part.Member);

    /// <summary>Its mass, spread along its two columns.</summary>
    public IEnumerable<LineLoad> Loads => Columns.Select(column => new LineLoad(column.Id) { Mass = Mass / (2 * Height) });

    /// <param name="frame">Its nodes and members must be valid.</param>
    /// <exception cref="FrameException">An infill does not fit the frame.</exception>
    public static InfillPanel[] In(Frame frame)
    {
        if (frame.Infills.Count == 0)
        {
            return [];
        }

        var nodes = frame.Nodes.ToDictionary(node => node.Id);
        var membersAt = frame.Members.Where(member => !member.IsPinEnded).SelectMany(member => (int[])[member.Start, member.End], (member, node) => (member, node)).ToLookup(end => end.node, end => end.member);
        InfillPanel[] panels = [.. frame.Infills.Select((infill, index) => new InfillPanel(infill, index + 1, nodes, membersAt))];
        return panels.GroupBy(panel => string.Join(' ', panel.Infill.Corners.Order())).FirstOrDefault(same => same.Count() > 1) is { } twins
            ? throw twins.Last().Refuse($"infill {twins.First().Number} fills that panel already; give two leaves as one, with their whole thickness")
            : panels;
    }

    private static bool IsUpright(Node foot, Node nextFoot, Node nextHead, Node head)
    {
        Vector3D run = nextFoot.Position - foot.Position, rise = head.Position - foot.Position;
        return run.Length > Tolerance && rise.Z > Tolerance && Math.Max(Math.Abs(run.Z), double.Hypot(rise.X, rise.Y)) < Tolerance && (nextHead.Position - nextFoot.Position - rise).Length < Tolerance;
    }

    private Vector3D Chord(Member member, int from) => nodes[member.Start + member.End - from].Position - nodes[from].Position;

    private Member? Toward(int node, Vector3D direction) => membersAt[node].FirstOrDefault(member => Chord(member, node) is var chord && chord.Dot(direction) > 0 && chord.Cross(direction).Length < 2 * Tolerance);

    private PanelSide Side(Node foot, Node head)
    {
        List<(Member, bool, double)> members = [];
        for (int node = foot.Id; node != head.Id;)
        {
            var next = Toward(node, Vector3D.UnitZ) ?? throw Refuse($"a column must run along the whole edge from node {foot.Id} to node {head.Id}, and it cannot be a truss bar");
            members.Add((next, next.Start == node, Chord(next, node).Length));
            node = next.Start == node ? next.End : next.Start;
        }

        return new(foot, head, [.. members]);
    }

    /// <summary>The square of the cosine between a member's depth and a direction across it.</summary>
    private double Facing(Member member, Vector3D direction) => Math.Pow(member.WebAcross(Chord(member, member.Start).Unit).Dot(direction), 2);

    private double Extent(Member member, Vector3D direction) => double.Lerp(member.Section.Shape.Width, member.Section.Shape.Depth, Facing(member, direction));

    private double Rigidity(Member column) => column.Section.Material.ElasticModulus * double.Lerp(column.Section.Shape.WeakInertia, column.Section.Shape.StrongInertia, Facing(column, Along));

    private double BeamDepth(Node corner) => Toward(corner.Id, Along) is { } beam ? Extent(beam, Vector3D.UnitZ) : 0;

    private FrameException Refuse(FormattableString cause) => new(Invariant($"infill {Number}, on nodes {string.Join(", ", Infill.Corners)}: {Invariant(cause)}"), Infill);
}
