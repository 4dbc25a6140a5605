using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The lines of all the meshes that run along one direction. They share them, so they meet node to node.</summary>
/// <param name="direction">A unit vector.</param>
/// <param name="tolerance">In m.</param>
internal sealed class GridLines(Vector3D direction, double tolerance)
{
    private readonly List<double> required = [];
    private readonly List<(double From, double To, double Size)> reaches = [];

    /// <summary>Where they cross the direction, rising.</summary>
    private double[] Lines => field ??= Divided();

    public bool RunsAlong(Vector3D span) => span.Cross(direction).Length <= Math.Min(tolerance, 1e-3 * span.Length);

    /// <summary>Asks for lines through some points of a plate, and for enough between them.</summary>
    public void Add(PlateOutline plate, IEnumerable<Vector3D> points)
    {
        double[] corners = Array.ConvertAll(plate.Outline, edge => edge.From.Dot(direction));
        reaches.Add((corners.Min(), corners.Max(), plate.Size));
        required.AddRange([corners.Min(), corners.Max(), .. points.Select(direction.Dot)]);
    }

    /// <summary>Where they cut a segment that runs along the direction, from its start, with its two ends.</summary>
    public Vector3D[] Cut(Segment segment)
    {
        double from = segment.From.Dot(direction), to = segment.To.Dot(direction);
        var inside = Lines.Where(line => line > Math.Min(from, to) + tolerance && line < Math.Max(from, to) - tolerance).Select(line => (line - from) / (to - from));
        return [segment.From, .. inside.Order().Select(segment.At), segment.To];
    }

    private double[] Divided()
    {
        List<double> lines = [required.Min()];
        foreach (double next in required.Order().Where(next => next > lines[^1] + tolerance))
        {
            double last = lines[^1], middle = (last + next) / 2;
            double size = reaches.Where(reach => reach.From < middle && middle < reach.To).Select(reach => reach.Size).DefaultIfEmpty(next - last).Min();
            int count = (int)Math.Max(1, Math.Ceiling((next - last) / size - 1e-6));
            lines.AddRange(Enumerable.Range(1, count).Select(i => double.Lerp(last, next, (double)i / count)));
        }

        return [.. lines];
    }
}
