using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>What must hold between the parts of a frame.</summary>
internal static class FrameRules
{
    /// <summary>Points closer than this, in metres, are one point.</summary>
    public const double SamePoint = 1e-6;

    public static void Check(Frame frame)
    {
        if (frame.Members.Count == 0)
        {
            throw new FrameException("the frame has no members");
        }

        var nodes = CheckNodes(frame);
        CheckMembers(frame, nodes);
        CheckCoincidence(frame);
        CheckLoads(frame, nodes);
        if (frame.Nodes.All(node => node.Fixed == Freedoms.None))
        {
            throw new FrameException("the frame has no supports: no node is fixed", frame.Nodes.MinBy(node => node.Position.Z));
        }
    }

    private static Dictionary<int, Node> CheckNodes(Frame frame)
    {
        var nodes = new Dictionary<int, Node>();
        foreach (var node in frame.Nodes)
        {
            Require(nodes.TryAdd(node.Id, node), node, $"node {node.Id} is defined twice");
            Require(node.Position.IsFinite, node, $"node {node.Id} has a coordinate that is not a finite number");
        }

        return nodes;
    }

    private static void CheckMembers(Frame frame, Dictionary<int, Node> nodes)
    {
        var ids = new HashSet<int>();
        foreach (var member in frame.Members)
        {
            Require(ids.Add(member.Id), member, $"member {member.Id} is defined twice");
            foreach (int end in (int[])[member.Start, member.End])
            {
                Require(nodes.ContainsKey(end), member, $"member {member.Id} ends at node {end}, which is not defined");
            }

            Vector3D chord = nodes[member.End].Position - nodes[member.Start].Position;
            Require(chord.Length > SamePoint, member, $"member {member.Id} has zero length: nodes {member.Start} and {member.End} are at the same point");
            Require(
                member.Web is not { } web || chord.Unit.Cross(web).Length > 0.01 * web.Length,
                member,
                $"the web of member {member.Id} is zero or lies along its axis; it must point across the member");
            Require(
                frame.Plane == FramePlane.None || Enumerable.Range(0, 3).All(axis => !frame.HeldByPlane.Has(axis) || Math.Abs(chord[axis]) <= SamePoint),
                member,
                $"member {member.Id} does not lie in the frame's plane {frame.Plane}");
        }
    }

    private static void CheckCoincidence(Frame frame)
    {
        // Sorted along a direction that no building grid shares, only true neighbours are near each other.
        Vector3D skew = new Vector3D(1, Math.E, Math.PI * Math.PI).Unit;
        Node[] sorted = [.. frame.Nodes.OrderBy(node => node.Position.Dot(skew))];
        for (int i = 0; i < sorted.Length; i++)
        {
            for (int j = i + 1; j < sorted.Length && (sorted[j].Position - sorted[i].Position).Dot(skew) <= SamePoint; j++)
            {
                Require(
                    (sorted[j].Position - sorted[i].Position).Length > SamePoint,
                    sorted[j],
                    $"nodes {sorted[i].Id} and {sorted[j].Id} are at the same point; members that meet must share one node");
            }
        }
    }

    private static void CheckLoads(Frame frame, Dictionary<int, Node> nodes)
    {
        foreach (var load in frame.Loads)
        {
            Require(nodes.ContainsKey(load.Node), load, $"a load is on node {load.Node}, which is not defined");
            Require(load.Force.IsFinite && load.Moment.IsFinite, load, $"the load on node {load.Node} is not a finite number");
            Require(
                Enumerable.Range(0, 6).All(i => !frame.HeldByPlane.Has(i) || (i < 3 ? load.Force[i] : load.Moment[i - 3]) == 0),
                load,
                $"the load on node {load.Node} acts out of the frame's plane {frame.Plane}");
        }
    }

    private static void Require(bool holds, object culprit, FormattableString cause)
    {
        if (!holds)
        {
            throw new FrameException(Invariant(cause), culprit);
        }
    }
}
