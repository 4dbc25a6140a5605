using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Which beams a floor rests on.</summary>
public enum FloorSpan
{
    /// <summary>All four, divided along the bisectors of the corners.</summary>
    Both,

    /// <summary>The deck spans along X, onto the two edges that cross it.</summary>
    X,

    /// <summary>The deck spans along Y.</summary>
    Y,
}

/// <summary>The mass of a rectangular panel of floor, which the members along its edges carry.</summary>
/// <param name="Corners">The ids of its four corner nodes, in order around it.</param>
/// <param name="Mass">In kg/m2.</param>
/// <param name="Span">Which edges carry it.</param>
public sealed record FloorLoad(IReadOnlyList<int> Corners, double Mass, FloorSpan Span = FloorSpan.Both)
{
    private const double Tolerance = 1e-4;

    /// <summary>The line loads that the panel puts on a frame's members.</summary>
    /// <exception cref="FrameException">It is not a rectangle, or members do not run the whole length of an edge that carries it.</exception>
    public IReadOnlyList<LineLoad> OnMembers(Frame frame) => OnMembers([this], frame);

    internal static List<LineLoad> OnMembers(IEnumerable<FloorLoad> panels, Frame frame)
    {
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        (int Id, Vector3D Start, Vector3D End)[] members = [.. frame.Members.Select(member => (member.Id, at[member.Start], at[member.End]))];
        return [.. panels.SelectMany(panel => panel.Distribute(at, members))];
    }

    private IEnumerable<LineLoad> Distribute(Dictionary<int, Vector3D> at, (int Id, Vector3D Start, Vector3D End)[] members)
    {
        Vector3D[] corners = [.. Corners.Select(id => at.TryGetValue(id, out var position) ? position : throw Refuse($"node {id} is not defined"))];
        if (corners is not [var a, var b, var c, var d] || !((a + c - b - d).Length < Tolerance && Math.Abs((b - a).Unit.Dot((d - a).Unit)) < Tolerance))
        {
            throw Refuse($"they must be the four corners of a rectangle, in order around it");
        }

        int axis = Span == FloorSpan.X ? 0 : 1, alongSpan = Math.Abs((b - a).Unit[axis]) >= Math.Abs((d - a).Unit[axis]) ? 0 : 1;
        return Enumerable.Range(0, 4).Where(edge => Span == FloorSpan.Both || edge % 2 != alongSpan).SelectMany(edge =>
        {
            Vector3D from = corners[edge], to = corners[(edge + 1) % 4];
            double length = (to - from).Length, across = (corners[(edge + 2) % 4] - to).Length;
            double rise = Span == FloorSpan.Both ? Math.Min(length, across) / 2 : 0;
            var (loads, covered) = OnEdge(from, to, rise, s => rise > 0 ? Math.Min(rise, Math.Min(s, length - s)) : across / 2, members);
            return Math.Abs(covered - length) < 10 * Tolerance ? loads : throw Refuse($"members must run once along the whole edge from {Corners[edge]} to {Corners[(edge + 1) % 4]}");
        });
    }

    /// <summary>The width of floor that the edge carries is linear between its ends and the points a rise in from them.</summary>
    private (List<LineLoad> Loads, double Covered) OnEdge(Vector3D from, Vector3D to, double rise, Func<double, double> width, (int Id, Vector3D Start, Vector3D End)[] members)
    {
        Vector3D direction = (to - from).Unit;
        double length = (to - from).Length, covered = 0;
        var loads = new List<LineLoad>();
        foreach (var (id, start, end) in members.Where(m => (m.Start - from).Cross(direction).Length < Tolerance && (m.End - from).Cross(direction).Length < Tolerance))
        {
            double s0 = (start - from).Dot(direction), s1 = (end - from).Dot(direction);
            (double Position, double S)[] knots = [.. ((double[])[0, rise, length - rise, length])
                .Select(s => Math.Clamp(s, Math.Min(s0, s1), Math.Max(s0, s1))).Select(s => (Math.Abs((s - s0) / (s1 - s0)), s)).Order()];
            foreach (var (p, q) in knots.Zip(knots.Skip(1)).Where(piece => piece.Second.Position - piece.First.Position > 1e-9))
            {
                loads.Add(new(id) { Mass = Mass, From = (p.Position, width(p.S)), To = (q.Position, width(q.S)) });
                covered += Math.Abs(q.S - p.S);
            }
        }

        return (loads, covered);
    }

    private FrameException Refuse(FormattableString cause) => new($"the floor load on nodes {string.Join(", ", Corners)}: {Invariant(cause)}", this);
}
