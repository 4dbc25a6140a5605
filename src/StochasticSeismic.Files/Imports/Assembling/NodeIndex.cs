using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Finds the nodes in a box, without looking at them all.</summary>
internal sealed class NodeIndex
{
    private readonly (double[] Keys, DraftNode[] Nodes)[] byAxis;

    public NodeIndex(IReadOnlyCollection<DraftNode> nodes) =>
        byAxis = [.. Enumerable.Range(0, 3).Select(axis => nodes.OrderBy(node => node.At[axis]).ToArray()).Select((sorted, axis) => (Array.ConvertAll(sorted, node => node.At[axis]), sorted))];

    /// <summary>Those in the box around some points, widened by a margin.</summary>
    public IEnumerable<DraftNode> Around(double margin, params Vector3D[] points)
    {
        Vector3D low = Vector3D.Of(axis => points.Min(point => point[axis]) - margin), high = Vector3D.Of(axis => points.Max(point => point[axis]) + margin);
        return byAxis.Select((sorted, axis) => (sorted.Nodes, From: FirstAbove(sorted.Keys, low[axis]), To: FirstAbove(sorted.Keys, high[axis]))).MinBy(range => range.To - range.From) is var (nodes, from, to)
            ? new ArraySegment<DraftNode>(nodes, from, to - from).Where(node => node.At is var at && at.X >= low.X && at.X <= high.X && at.Y >= low.Y && at.Y <= high.Y && at.Z >= low.Z && at.Z <= high.Z)
            : [];
    }

    public IEnumerable<DraftNode> On(DraftPlate plate) => Around(Joining.Touching, plate.Outline).Where(node => plate.Holds(node.At, Joining.Touching));

    private static int FirstAbove(double[] keys, double value)
    {
        int low = 0, high = keys.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = keys[middle] <= value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
