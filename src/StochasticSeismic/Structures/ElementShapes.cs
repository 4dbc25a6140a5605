using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Tells what is wrong with the shape of a shell or a solid.</summary>
internal static class ElementShapes
{
    /// <summary>A corner is flat, or closed, if the sine of its angle is under this.</summary>
    private const double LeastSine = 1e-4;

    /// <summary>The cosine of the most that a corner's normal may lean from its shell's: 30 degrees.</summary>
    private const double MostWarp = 0.866;

    /// <summary>For each corner of a solid, the three next to it, in right-handed order.</summary>
    private static readonly int[][] Neighbours = [[1, 3, 4], [2, 0, 5], [3, 1, 6], [0, 2, 7], [7, 5, 0], [4, 6, 1], [5, 7, 2], [6, 4, 3]];

    /// <summary>What follows the shell's name in its refusal; null if it is sound.</summary>
    public static string? FaultOfShell(IReadOnlyList<int> nodes, Vector3D[] corners)
    {
        Vector3D area = ShellElement.AreaOf(corners);
        double size = corners.Max(corner => (corner - corners[0]).Length);
        if (!(area.Length > 1e-8 * size * size))
        {
            return "is degenerate: it has no area. Its nodes must run in order around it, and not lie on one line";
        }

        for (int i = 0; i < corners.Length; i++)
        {
            Vector3D normal = (corners[(i + 1) % corners.Length] - corners[i]).Unit.Cross((corners[(i + corners.Length - 1) % corners.Length] - corners[i]).Unit);
            string? fault = !(normal.Length > LeastSine) ? "is degenerate: its edges lie on one line"
                : normal.Dot(area) <= 0 ? "is inverted: it must be convex, with its nodes in order around it, but it turns back"
                : normal.Unit.Dot(area.Unit) < MostWarp ? "is too warped: it leans over 30 degrees from its mean plane"
                : null;
            if (fault is not null)
            {
                return Invariant($"{fault} at node {nodes[i]}");
            }
        }

        return null;
    }

    /// <summary>Likewise of a solid.</summary>
    public static string? FaultOfSolid(IReadOnlyList<int> nodes, Vector3D[] corners)
    {
        double[] sines = [.. Neighbours.Select((next, i) => (corners[next[0]] - corners[i]).Unit.Cross((corners[next[1]] - corners[i]).Unit).Dot((corners[next[2]] - corners[i]).Unit))];
        int worst = Array.IndexOf(sines, sines.Min());
        const string Order = "list one face anticlockwise as seen from the opposite face, and then that one in the same order";
        return sines[worst] > LeastSine ? null
            : sines.Max() < 0 ? $"is inverted; {Order}"
            : sines[worst] < -LeastSine ? Invariant($"is inverted at node {nodes[worst]}; it must be convex, and you must {Order}")
            : Invariant($"is degenerate: its edges lie in one plane at node {nodes[worst]}");
    }
}
