using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A part of a panel's area, and what carries it: a member at a share of its length, or else a node.</summary>
internal readonly record struct Bearing(double Area, DraftMember? Member, double At, DraftNode? Node);

/// <summary>
/// Shares a panel out among the members and the edges of walls that lie in its plane. Each bit of it goes to the nearest of those,
/// which for a rectangle gives the bisectors of its corners. A panel that spans one way looks for the nearest along its span.
/// </summary>
internal sealed class Tributary(Draft draft)
{
    /// <summary>The bits along each side. One count has the factor 2 more often than the other, so that no bit lies on a diagonal or a middle line.</summary>
    private const int Along = 48, Across = 36;

    /// <summary>How far from the panel's plane a member may lie, in m.</summary>
    private const double Reach = 0.02;

    private readonly NodeIndex index = new(draft.Nodes);

    private readonly ILookup<DraftNode, Support> supports = draft.Members.Select(member => new Support(member.Start, member.End, member))
        .Concat(draft.Plates.Where(plate => plate.Kind != PlateKind.Panel).SelectMany(plate => plate.Edges).Select(edge => new Support(edge.From, edge.To, null)))
        .SelectMany(support => (DraftNode[])[support.From, support.To], (support, node) => (support, node)).ToLookup(entry => entry.node, entry => entry.support);

    /// <summary>Nothing if nothing carries it. Otherwise the areas add up to the panel's.</summary>
    public List<Bearing> Of(DraftPlate panel)
    {
        var (outline, normal) = (panel.Outline, panel.Normal);
        bool IsInPlane(DraftNode node) => Math.Abs((node.At - outline[0]).Dot(normal)) <= Reach;
        DraftNode[] near = [.. index.Around(Reach, outline).Where(IsInPlane)];

        // A member may run under a small panel without a node on it.
        bool IsUnder(Support support) => IsInPlane(support.From) && IsInPlane(support.To) && (panel.Holds(support.Line.At(0.5), Reach) || outline.Count(corner => support.Line.DistanceTo(corner) <= Reach) > 1);
        var candidates = near.Length >= outline.Length ? near.SelectMany(node => supports[node]) : supports.SelectMany(group => group);
        Support[] lines = [.. candidates.Distinct().Where(support => IsUnder(support) && (panel.Carriers is null || (support.Member is { } member && panel.Carriers.Contains(member.Whole))))];
        Support[] points = [.. near.Where(node => supports.Contains(node) && panel.Holds(node.At, Reach)).Select(node => new Support(node, node, null))];
        Vector3D[] bits = [.. Bits(panel, outline, normal)];
        List<Bearing> bearings = [];
        double area = panel.Area / bits.Length;
        foreach (var bit in lines.Length + points.Length == 0 ? [] : bits)
        {
            var (support, at) = (panel.Span is { } span ? AlongSpan(lines, new(bit, bit + span), normal) : null) ?? Nearest(lines.Length > 0 ? lines : points, bit);
            bearings.AddRange(support.Member is { } member ? [new(area, member, at, null)] : [new((1 - at) * area, null, 0, support.From), new(at * area, null, 0, support.To)]);
        }

        return bearings;
    }

    private static IEnumerable<Vector3D> Bits(DraftPlate panel, Vector3D[] outline, Vector3D normal)
    {
        Vector3D u = panel.Edges.Select(edge => edge.To.At - edge.From.At).MaxBy(side => side.Length).Unit, v = normal.Cross(u);
        IEnumerable<Vector3D> Steps(Vector3D axis, int count)
        {
            double low = outline.Min(corner => (corner - outline[0]).Dot(axis)), high = outline.Max(corner => (corner - outline[0]).Dot(axis));
            return Enumerable.Range(0, count).Select(i => (low + (high - low) * (i + 0.5) / count) * axis);
        }

        Vector3D[] across = [.. Steps(v, Across)];
        return Steps(u, Along).SelectMany(_ => across, (a, b) => outline[0] + a + b)
            .Where(bit => DraftPlate.Encloses(outline, normal, bit) && !panel.Openings.Exists(opening => DraftPlate.Encloses(opening, normal, bit)));
    }

    private static (Support, double) Nearest(Support[] all, Vector3D bit)
    {
        var nearest = all.MinBy(support => support.From == support.To ? (support.From.At - bit).Length : support.Line.DistanceTo(bit) + (support.Member is null ? 1e-9 : 0))!;
        return (nearest, nearest.From == nearest.To ? 0 : Math.Clamp(nearest.Line.Along(bit), 0, 1));
    }

    private static (Support, double)? AlongSpan(Support[] all, Segment span, Vector3D normal) => all
        .Select(support => (support, At: support.Line.Crossing(span, normal) ?? -1)).Where(hit => hit.At is >= 0 and <= 1)
        .Select(hit => ((Support Support, double At)?)hit).MinBy(hit => (hit!.Value.Support.Line.At(hit.Value.At) - span.From).Length);

    /// <summary>A member, the edge of a plate, or one node.</summary>
    private sealed record Support(DraftNode From, DraftNode To, DraftMember? Member)
    {
        public Segment Line { get; } = new(From.At, To.At);
    }
}
