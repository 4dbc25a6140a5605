using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The node that stands for the top of a frame.</summary>
internal static class Roof
{
    /// <summary>The index of the highest node, and of several the nearest to their middle.</summary>
    public static int Middle(IReadOnlyList<Node> nodes)
    {
        double top = nodes.Max(node => node.Position.Z);
        var highest = nodes.Index().Where(node => node.Item.Position.Z > top - FrameRules.SamePoint).ToList();
        Vector3D middle = 1.0 / highest.Count * highest.Aggregate(default(Vector3D), (sum, node) => sum + node.Item.Position);
        return highest.MinBy(node => Math.Round((node.Item.Position - middle).Length, 6)).Index;
    }
}
