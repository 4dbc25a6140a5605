using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Finds the tension-only members that make cross-bracing, in which one of a pair is slack whenever the other is taut.</summary>
internal static class CrossedRods
{
    /// <summary>Two rods cross if they pass within this share of their length of each other, and further than that from their ends.</summary>
    private const double Near = 0.02;

    /// <summary>The ids of the tension-only members that cross another.</summary>
    public static HashSet<int> In(Frame frame)
    {
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        Rod[] rods = [.. frame.Members.Where(member => member.IsTensionOnly).Select(member => new Rod(member.Id, at[member.Start], at[member.End] - at[member.Start]))];
        return [.. rods.Where(rod => rods.Any(rod.Crosses)).Select(rod => rod.Id)];
    }

    /// <summary>The first tension-only member that crosses none, if any.</summary>
    public static Member? FirstLoneIn(Frame frame)
    {
        var crossed = In(frame);
        return frame.Members.FirstOrDefault(member => member.IsTensionOnly && !crossed.Contains(member.Id));
    }

    private sealed record Rod(int Id, Vector3D Start, Vector3D Span)
    {
        public bool Crosses(Rod other)
        {
            Vector3D normal = Span.Cross(other.Span), gap = other.Start - Start;
            bool IsInside(Vector3D crossing) => gap.Cross(crossing).Dot(normal) / normal.Dot(normal) is > Near and < 1 - Near;
            return normal.Length > Near * Span.Length * other.Span.Length && Math.Abs(gap.Dot(normal.Unit)) < Near * Span.Length && IsInside(other.Span) && IsInside(Span);
        }
    }
}
