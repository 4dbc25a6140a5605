using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>One vertical plane in which a panel zone shears.</summary>
/// <param name="Along">The level unit vector in it.</param>
/// <param name="Normal">The unit vector about which its shear turns the beams from the column.</param>
/// <param name="Height">The depth of the deepest beam in it, in m.</param>
/// <param name="Law">Its strength and stiffness.</param>
internal sealed record PanelPlane(Vector3D Along, Vector3D Normal, double Height, PanelLaw Law);

/// <summary>The panel zone of a node.</summary>
/// <param name="Node">That node.</param>
/// <param name="Strong">In the plane of the column's depth; null if no beam lies in it.</param>
/// <param name="Weak">Across it, likewise. Only a box has walls there.</param>
internal sealed record Panel(Node Node, PanelPlane? Strong, PanelPlane? Weak)
{
    public PanelPlane? this[int plane] => plane == 0 ? Strong : Weak;
}

/// <summary>A <see cref="MemberEnd"/> with its lengths found, in m.</summary>
/// <param name="Offset">The rigid length next to the node.</param>
/// <param name="Stub">The elastic length from there to the centre of a cut.</param>
/// <param name="Connection">If any.</param>
/// <param name="Cut">If any.</param>
internal sealed record EndLayout(double Offset, double Stub, Connection? Connection, FlangeCut? Cut)
{
    public static EndLayout Plain { get; } = new(0, 0, null, null);

    /// <summary>From the node to the member's hinge.</summary>
    public double Reach => Offset + Stub;
}

/// <summary>Finds the sizes of a frame's joints from the columns and beams that meet there. A member that is pinned at a node is neither of these there.</summary>
/// <param name="frame">Its nodes and members must be valid.</param>
internal sealed class JointLayout(Frame frame)
{
    /// <summary>The sine of a column's least slope, and of a beam's greatest: 64 and 30 degrees.</summary>
    private const double Upright = 0.9, Level = 0.5;

    /// <summary>A beam shears a panel if the cosine between it and the panel's plane is above this.</summary>
    private const double InPlane = 0.3;

    private readonly Dictionary<int, Node> nodes = frame.Nodes.ToDictionary(node => node.Id);
    private readonly ILookup<int, Member> membersAt = frame.Members.SelectMany(member => (int[])[member.Start, member.End], (member, node) => (member, node)).ToLookup(end => end.node, end => end.member);

    /// <summary>Null for a frame whose members all run plainly from node to node.</summary>
    public static JointLayout? Of(Frame frame) =>
        frame.Nodes.Any(node => node.PanelZone is not null) || frame.Members.Any(member => (member.AtStart ?? member.AtEnd) is not null) ? new(frame) : null;

    public IEnumerable<Member> MembersAt(int node) => membersAt[node];

    /// <summary>The one under the node, or else the one on it.</summary>
    public Member? ColumnAt(int node) => membersAt[node].Where(member => IsColumn(member, node)).MinBy(member => nodes[member.Start].Position.Z + nodes[member.End].Position.Z);

    /// <summary>Null unless the node has a panel zone, a column with flat webs, and a beam in the plane of one.</summary>
    public Panel? PanelAt(Node node)
    {
        if (node.PanelZone is not { } zone || ColumnAt(node.Id) is not { } column)
        {
            return null;
        }

        Vector3D axis = Axis(column), web = column.WebAcross(axis), across = web.Cross(axis);
        PanelPlane? Plane(Vector3D along, double width, double webThickness, (double, double) flange) =>
            membersAt[node.Id].Where(member => Shears(member, node.Id, along)).Select(beam => DepthOf(beam, node.Id)).DefaultIfEmpty().Max() is > 0 and var height
                ? new(along, along.Cross(axis), height, PanelLaw.Krawinkler(zone, column.Section.Material, (width, height), webThickness, flange))
                : null;
        var panel = column.ShapeAt(node.Id).Match<Panel?>(
            wideFlange: shape => new(node, Plane(web, shape.Depth, shape.WebThickness, (shape.Width, shape.FlangeThickness)), null),
            box: shape => new(node, Plane(web, shape.Depth, 2 * shape.WebThickness, (shape.Width, shape.FlangeThickness)), Plane(across, shape.Width, 2 * shape.FlangeThickness, (shape.Depth, shape.WebThickness))),
            pipe: _ => null,
            open: _ => null,
            solid: _ => null);
        return (panel?.Strong ?? panel?.Weak) is null ? null : panel;
    }

    public EndLayout EndOf(Member member, int node)
    {
        var end = member.EndAt(node);
        double face = FaceOf(member, node);
        double offset = end?.Offset ?? (end is { IsRigidToFace: true } ? face : 0);
        offset = PanelAt(nodes[node]) is null ? offset : Math.Max(offset, face);
        var cut = end?.ReducedSection?.In(member.Section.Shape);

        // On centre lines the cut still stands where it does in life.
        return new(offset, cut is null ? 0 : (offset == 0 ? face : 0) + cut.Centre, end?.Connection, cut);
    }

    /// <summary>
    /// How a panel's shear in one plane moves the end of a member. The node turns with the columns' ends, and the shear turns the beams' ends from those.
    /// The panel is a parallelogram, so its upright centre line turns with the beams, and its level one with the columns.
    /// </summary>
    /// <returns>The length between the node and the member's hinge that the shear turns, in m, and whether it turns the member's end.</returns>
    public (double Lever, bool TurnsEnd) Shearing(Member member, int node, PanelPlane plane) =>
        IsColumn(member, node) ? (plane.Height / 2, false)
        : Shears(member, node, plane.Along) ? (EndOf(member, node).Reach - FaceOf(member, node), true)
        : (0, false);

    public Vector3D Chord(Member member) => nodes[member.End].Position - nodes[member.Start].Position;

    private static bool IsFixedTo(Member member, int node) => !member.ReleaseAt(node).HasFlag(Release.Strong);

    private Vector3D Axis(Member member) => Chord(member).Unit;

    private bool IsColumn(Member member, int node) => IsFixedTo(member, node) && Math.Abs(Axis(member).Z) >= Upright;

    private bool IsBeam(Member member, int node) => IsFixedTo(member, node) && Math.Abs(Axis(member).Z) <= Level;

    private bool Shears(Member member, int node, Vector3D along) => IsBeam(member, node) && Math.Abs(Axis(member).Dot(along)) > InPlane;

    /// <summary>A beam may lie on its side.</summary>
    private double DepthOf(Member beam, int node) => Math.Abs(beam.WebAcross(Axis(beam)).Z) > Level ? beam.ShapeAt(node).Depth : beam.ShapeAt(node).Width;

    /// <summary>How far a beam runs within the rectangle around its column, or a column within the depth of its beams.</summary>
    private double FaceOf(Member member, int node)
    {
        if (IsColumn(member, node))
        {
            return membersAt[node].Where(other => IsBeam(other, node)).Select(beam => DepthOf(beam, node)).DefaultIfEmpty().Max() / 2;
        }

        if (!IsBeam(member, node) || ColumnAt(node) is not { } column)
        {
            return 0;
        }

        Vector3D axis = Axis(member), web = column.WebAcross(Axis(column)), across = web.Cross(Axis(column));
        return Math.Min(column.ShapeAt(node).Depth / Math.Abs(axis.Dot(web)), column.ShapeAt(node).Width / Math.Abs(axis.Dot(across))) / 2;
    }
}
