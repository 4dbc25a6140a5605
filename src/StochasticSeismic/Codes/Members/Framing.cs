using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What a member does in its frame.</summary>
internal enum Role
{
    Column,
    Beam,

    /// <summary>A diagonal that holds a storey against sway.</summary>
    Brace,

    /// <summary>Such as a bar of a roof truss.</summary>
    Other,
}

/// <summary>A joint of a moment frame, in one vertical plane.</summary>
/// <param name="Node">Its id.</param>
/// <param name="Along">The level direction of that plane.</param>
/// <param name="Columns">Those that are rigidly joined.</param>
/// <param name="Beams">Likewise, and in or near the plane.</param>
/// <param name="IsBetweenStoreys">False at a roof and at a support.</param>
internal sealed record FrameJoint(int Node, Vector3D Along, Member[] Columns, Member[] Beams, bool IsBetweenStoreys);

/// <summary>A beam from column to column, or a column from floor to floor, however many members were typed along it.</summary>
/// <param name="Members">In order.</param>
/// <param name="From">The id of the node at one end.</param>
/// <param name="To">At the other.</param>
/// <param name="Length">In m.</param>
internal sealed record Span(Member[] Members, int From, int To, double Length)
{
    public (Member Member, int Node)[] Ends => [(Members[0], From), (Members[^1], To)];
}

/// <summary>Tells columns, beams and braces apart, and finds the joints of a moment frame. It depends on the geometry alone, so it serves for any sections.</summary>
internal sealed class Framing
{
    private readonly Dictionary<int, Node> nodes;
    private readonly ILookup<int, Member> meeting;
    private readonly Dictionary<int, Role> roles;
    private readonly Dictionary<int, Span> spans;
    private readonly ILookup<int, FrameJoint> joints;

    public Framing(Frame frame)
    {
        (Frame, Restraints) = (frame, new(frame));
        nodes = SlabsAsFloors.Of(frame).Nodes.ToDictionary(node => node.Id);
        meeting = frame.Members.SelectMany(member => (int[])[member.Start, member.End], (member, node) => (member, node)).ToLookup(end => end.node, end => end.member);
        var braces = Restraints.StoreyBraces(new StoreyLayout(frame).TypicalHeight);
        roles = frame.Members.ToDictionary(member => member.Id, member =>
            braces.Contains(member.Id) ? Role.Brace : Levels.IsSteep(Axis(member)) ? Role.Column : Restraints.IsBeam(member) ? Role.Beam : Role.Other);
        spans = frame.Members.ToDictionary(member => member.Id, FindSpan);
        joints = frame.Nodes.SelectMany(FindJoints).ToLookup(joint => joint.Node);
    }

    public Frame Frame { get; }

    public Restraints Restraints { get; }

    /// <summary>Whether only the bending of columns resists sway along X or along Y: there is no brace that way, and no infill or wall at all.</summary>
    public bool IsUnbraced => Frame.Infills.Count == 0 && !Frame.Shells.Any(shell => shell.Nodes.Any(node => Math.Abs(PositionOf(node).Z - PositionOf(shell.Nodes[0]).Z) > 0.1))
        && !Frame.Members.Any(member => member.Section.Material.IsConcrete && ConcreteMember.IsWall(member.Section, Axis(member)))
        && Array.Exists([Vector3D.UnitX, Vector3D.UnitY], along => With(Role.Column).Any(column => Restraints.Sways(column, along)) && With(Role.Brace).All(brace => Math.Abs(Axis(brace).Dot(along)) < 0.3));

    public static int Other(Member member, int node) => member.Start == node ? member.End : member.Start;

    public Role RoleOf(Member member) => roles[member.Id];

    public IEnumerable<Member> With(Role role) => Frame.Members.Where(member => roles[member.Id] == role);

    public IEnumerable<Member> At(int node, Role role) => meeting[node].Where(member => roles[member.Id] == role);

    public Vector3D PositionOf(int node) => nodes[node].Position;

    public Vector3D Axis(Member member) => (PositionOf(member.End) - PositionOf(member.Start)).Unit;

    /// <summary>The unit vector along a member, away from one of its nodes.</summary>
    public Vector3D Away(Member member, int node) => (member.Start == node ? 1 : -1) * Axis(member);

    public bool IsSupport(int node) => nodes[node].Supported.HasFlag(Freedoms.Z);

    /// <summary>Whether a beam or a support there can put a moment on a column.</summary>
    public bool HoldsAgainstTurning(int node) => At(node, Role.Beam).Any() || (nodes[node].Supported & (Freedoms.RX | Freedoms.RY)) != Freedoms.None;

    public Span SpanOf(Member member) => spans[member.Id];

    /// <summary>Those at one end of a member that it is a column or a beam of.</summary>
    public IEnumerable<FrameJoint> JointsOf(Member member, int node) =>
        joints[node].Where(joint => Array.Exists(RoleOf(member) == Role.Column ? joint.Columns : joint.Beams, one => one.Id == member.Id));

    /// <summary>Whether sway is meant to make it yield at that end.</summary>
    public bool IsHinge(Member beam, int node) => RoleOf(beam) == Role.Beam && JointsOf(beam, node).Any();

    /// <summary>The length of a member's span between the faces of the members that cross its ends.</summary>
    public double ClearLength(Member member, Func<Member, Section> sectionOf)
    {
        var (span, axis) = (SpanOf(member), Axis(member));
        double Size(Member other)
        {
            var (web, shape) = (other.WebAcross(Axis(other)), sectionOf(other).Shape);
            return Math.Abs(web.Dot(axis)) * shape.Depth + Math.Abs(web.Cross(Axis(other)).Dot(axis)) * shape.Width;
        }

        double Face(int node) => At(node, Crossing(member)).Select(Size).DefaultIfEmpty().Max() / 2;
        return Math.Max(span.Length / 4, span.Length - Face(span.From) - Face(span.To));
    }

    private Role Crossing(Member member) => RoleOf(member) == Role.Column ? Role.Beam : Role.Column;

    private Span FindSpan(Member member)
    {
        List<Member> line = [member];
        int Follow(int node, bool isForward)
        {
            while (!IsSupport(node) && !At(node, Crossing(member)).Any()
                && At(node, RoleOf(member)).FirstOrDefault(next => !line.Contains(next) && Axis(next).Cross(Axis(member)).Length < 0.05) is { } found)
            {
                line.Insert(isForward ? line.Count : 0, found);
                node = Other(found, node);
            }

            return node;
        }

        int from = Follow(member.Start, isForward: false), to = Follow(member.End, isForward: true);
        return new([.. line], from, to, (PositionOf(to) - PositionOf(from)).Length);
    }

    private IEnumerable<FrameJoint> FindJoints(Node node)
    {
        bool Overhangs(Member beam) => (SpanOf(beam).From + SpanOf(beam).To - node.Id) is var far && nodes.ContainsKey(far) && meeting[far].Count() == 1 && !IsSupport(far);
        Member[] columns = [.. At(node.Id, Role.Column).Where(column => column.ReleaseAt(node.Id) != Release.Both)];
        Member[] beams = columns.Length == 0 ? [] : [.. At(node.Id, Role.Beam).Where(beam => !beam.ReleaseAt(node.Id).HasFlag(Release.Strong) && !Overhangs(beam))];
        bool isBetween = !IsSupport(node.Id) && Array.Exists(columns, column => Away(column, node.Id).Z > 0);
        List<Vector3D> planes = [];
        foreach (var along in beams.Select(beam => new Vector3D(Axis(beam).X, Axis(beam).Y, 0).Unit))
        {
            if (planes.TrueForAll(plane => Math.Abs(plane.Dot(along)) < 0.99) && Array.Exists(columns, column => Restraints.Sways(column, along)))
            {
                planes.Add(along);
                yield return new(node.Id, along, columns, Array.FindAll(beams, beam => Math.Abs(Axis(beam).Dot(along)) > 0.1), isBetween);
            }
        }
    }
}
