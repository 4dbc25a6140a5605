using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Something in a frame that can be analysed, and is most likely a mistake.</summary>
/// <param name="Member">The member that it is about.</param>
/// <param name="Node">A node that lies on that member without being joined to it; or null.</param>
/// <param name="Twin">Another member between the same two nodes; or null.</param>
internal sealed record Slip(Member Member, Node? Node, Member? Twin)
{
    /// <summary>How many more of its kind are not listed.</summary>
    public int More { get; init; }

    public string Text => (Node is null
        ? Invariant($"members {Twin!.Id} and {Member.Id} join the same two nodes, so that line counts twice")
        : Invariant($"node {Node.Id} lies on member {Member.Id} but is not joined to it; to join them, cut the member at that node"))
        + (More > 0 ? Invariant($" (and {More} more like this)") : "");
}

/// <summary>Finds the usual slips of a typed or imported model.</summary>
internal static class Slips
{
    /// <summary>A node nearer than this to a member's axis, in m, was meant to be on it.</summary>
    private const double Near = 0.01;

    private const int MostListed = 5;

    /// <param name="frame">A valid frame.</param>
    public static IEnumerable<Slip> In(Frame frame) => [.. Shortened([.. Unjoined(frame)]), .. Shortened([.. Doubled(frame)])];

    private static Slip[] Shortened(Slip[] all) => all.Length <= MostListed ? all : [.. all[..(MostListed - 1)], all[MostListed - 1] with { More = all.Length - MostListed }];

    private static (int, int) Ends(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private static IEnumerable<Slip> Doubled(Frame frame) =>
        frame.Members.GroupBy(member => Ends(member.Start, member.End)).SelectMany(same => same.Skip(1), (same, member) => new Slip(member, null, same.First()));

    private static IEnumerable<Slip> Unjoined(Frame frame)
    {
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        var joined = frame.Members.Select(member => Ends(member.Start, member.End)).ToHashSet();
        var onRibs = frame.Ribs.SelectMany(rib => rib.Nodes).ToHashSet();
        Node[][] sorted = [.. Enumerable.Range(0, 3).Select(axis => frame.Nodes.Where(node => !onRibs.Contains(node.Id)).OrderBy(node => node.Position[axis]).ToArray())];
        foreach (var member in frame.Members)
        {
            // Only the thinnest slice of the frame that holds the member is searched.
            Vector3D start = at[member.Start], end = at[member.End];
            var slice = Enumerable.Range(0, 3).Select(axis => Between(sorted[axis], axis, Math.Min(start[axis], end[axis]) - Near, Math.Max(start[axis], end[axis]) + Near)).MinBy(nodes => nodes.Count);
            foreach (var node in slice)
            {
                double along = Math.Clamp((node.Position - start).Dot(end - start) / (end - start).Dot(end - start), 0, 1);
                bool IsOwn(int id) => node.Id == id || ((node.Position - at[id]).Length <= 2 * Near && joined.Contains(Ends(node.Id, id)));
                if ((start + along * (end - start) - node.Position).Length <= Math.Min(Near, 0.01 * (end - start).Length) && !IsOwn(member.Start) && !IsOwn(member.End))
                {
                    yield return new(member, node, null);
                }
            }
        }
    }

    private static ArraySegment<Node> Between(Node[] sorted, int axis, double from, double to)
    {
        int first = CountBelow(sorted, axis, from);
        return new(sorted, first, CountBelow(sorted, axis, to) - first);
    }

    private static int CountBelow(Node[] sorted, int axis, double coordinate) => ~sorted.AsSpan().BinarySearch(new Cut(axis, coordinate));

    /// <summary>A plane that no node is equal to.</summary>
    private readonly record struct Cut(int Axis, double Coordinate) : IComparable<Node>
    {
        public int CompareTo(Node? other) => Coordinate > other!.Position[Axis] ? 1 : -1;
    }
}
