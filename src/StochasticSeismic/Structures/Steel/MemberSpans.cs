using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The lengths on which the ductility of a steel member depends, in m.</summary>
/// <param name="Length">Between the joints that hold it, however many members were typed between them, and without its rigid offsets.</param>
/// <param name="Shear">From an end to the point of zero moment in sway: the length if just one end is free to turn, and otherwise half of it.</param>
/// <param name="Unbraced">Between restraints against buckling sideways.</param>
internal readonly record struct MemberSpan(double Length, double Shear, double Unbraced);

/// <summary>Finds each member's <see cref="MemberSpan"/>. Members of one section that go on in a straight line, past nodes that nothing else holds, count as one.</summary>
/// <param name="frame">A valid frame.</param>
internal sealed class MemberSpans(Frame frame)
{
    /// <summary>The cosine of the sharpest kink in a line: about 8 degrees, so that a typed bow or camber is no kink.</summary>
    private const double Straight = 0.99;

    private readonly Dictionary<int, Node> nodes = frame.Nodes.ToDictionary(node => node.Id);
    private readonly JointLayout? layout = JointLayout.Of(frame);
    private readonly ILookup<int, Member> membersAt = frame.Members.SelectMany(member => (int[])[member.Start, member.End], (member, node) => (member, node)).ToLookup(end => end.node, end => end.member);
    private readonly HashSet<int> inFloors = [.. frame.RigidFloors.SelectMany(floor => floor.Nodes)];
    private readonly HashSet<int> inSlabs = [.. SlabsAsFloors.Of(frame).RigidFloors.SelectMany(floor => floor.Nodes)];
    private readonly HashSet<int> onShells = [.. frame.Shells.SelectMany(shell => shell.Nodes), .. frame.RigidLinks.Select(link => link.Node)];

    public MemberSpan Of(Member member)
    {
        var line = LineOf(member);
        double length = line.Sum(part => Chord(part.Member).Length - Offset(part.Member, part.From) - Offset(part.Member, part.To));
        bool isStartFree = IsFreeToTurn(line[0].Member, line[0].From), isEndFree = IsFreeToTurn(line[^1].Member, line[^1].To);
        return new(length, isStartFree == isEndFree ? length / 2 : length, member.Section.RestraintSpacing ?? length);
    }

    /// <summary>The members that count as one with this one, in order, each with its two nodes in that order.</summary>
    public (Member Member, int From, int To)[] LineOf(Member member)
    {
        var after = Beyond(member, member.End).ToArray();
        var before = Beyond(member, member.Start).TakeWhile(part => after.All(other => other.Member.Id != part.Member.Id));
        return [.. before.Select(part => (part.Member, part.To, part.From)).Reverse(), (member, member.Start, member.End), .. after];
    }

    private double Offset(Member member, int node) => layout?.EndOf(member, node).Offset ?? 0;

    private Vector3D Chord(Member member) => nodes[member.End].Position - nodes[member.Start].Position;

    private IEnumerable<(Member Member, int From, int To)> Beyond(Member member, int node)
    {
        for (int first = member.Id; Next(member, node) is { } next && next.Id != first;)
        {
            int far = next.Start == node ? next.End : next.Start;
            yield return (next, node, far);
            (member, node) = (next, far);
        }
    }

    private Member? Next(Member member, int node)
    {
        if (membersAt[node].Where(other => other.Id != member.Id).ToArray() is not [var next] || inFloors.Contains(node) || (inSlabs.Contains(node) && Math.Abs(Chord(member).Unit.Z) > 0.5))
        {
            return null;
        }

        bool isContinuous = member.ReleaseAt(node) == Release.None && next.ReleaseAt(node) == Release.None && (nodes[node].Supported & ~frame.HeldByPlane) == Freedoms.None;
        return isContinuous && next.Section == member.Section && (next.EndSection ?? member.EndSection) is null && Math.Abs(Chord(member).Unit.Dot(Chord(next).Unit)) > Straight ? next : null;
    }

    /// <summary>About the member's strong axis.</summary>
    public bool IsFreeToTurn(Member member, int node)
    {
        Vector3D axis = Chord(member).Unit, strongAxis = member.PrincipalWeb(axis).Cross(axis);
        bool isSupported = Enumerable.Range(0, 3).Any(i => Math.Abs(strongAxis[i]) > 0.5 && nodes[node].Supported.Has(3 + i));
        bool isFramed = onShells.Contains(node) || membersAt[node].Any(other => other.Id != member.Id && other.ReleaseAt(node) != Release.Both);
        return member.ReleaseAt(node).HasFlag(Release.Strong) || !(isSupported || isFramed);
    }
}
