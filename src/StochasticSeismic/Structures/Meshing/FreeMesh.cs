using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Meshes points in a plane: Delaunay's triangles, with given edges among theirs, paired into quadrilaterals wherever those are well shaped.</summary>
internal sealed class FreeMesh
{
    /// <summary>The cosine of the sharpest corner of a quadrilateral: 45 degrees.</summary>
    private const double MostSkew = 0.71;

    private readonly (double X, double Y)[] points;

    /// <summary>For each edge of each triangle, taken anticlockwise, the third corner.</summary>
    private readonly Dictionary<(int From, int To), int> apexes = [];

    private readonly HashSet<(int, int)> kept = [];

    /// <param name="given">No two alike.</param>
    public FreeMesh((double X, double Y)[] given)
    {
        // Four far points make every edge an inner one. The others are shaken by a hair, since the library fails on three that lie exactly on one line.
        double far = 3 * given.Max(point => Math.Abs(point.X) + Math.Abs(point.Y));
        var random = new SeededRandom(given.Length);
        points = [.. given.Select(point => (point.X + 1e-9 * far * random.NextDouble(), point.Y + 1e-9 * far * random.NextDouble())), (-far, -far), (far, -far), (far, far), (-far, far)];
        var indexOf = points.Index().ToDictionary(point => point.Item, point => point.Index);
        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites(Array.ConvertAll(points, point => new Coordinate(point.X, point.Y)));
        foreach (var triangle in builder.GetSubdivision().GetTriangleVertices(includeFrame: false))
        {
            int[] corners = Array.ConvertAll(triangle, vertex => indexOf[(vertex.X, vertex.Y)]);
            Add(Turn(corners[0], corners[1], corners[2]) > 0 ? corners : [.. corners.Reverse()]);
        }
    }

    /// <summary>Makes an edge of the line between two points, on which no other lies, by flipping those that cross it (Sloan). False if that fails.</summary>
    public bool Keep(int a, int b)
    {
        bool Crosses(int p, int q) => Turn(a, b, p) * Turn(a, b, q) < 0 && Turn(p, q, a) * Turn(p, q, b) < 0;
        kept.UnionWith([(a, b), (b, a)]);
        var crossing = new Queue<(int From, int To)>(apexes.ContainsKey((a, b)) ? [] : apexes.Keys.Where(edge => edge.From < edge.To && Crosses(edge.From, edge.To)).Order());
        for (int tries = 100 * crossing.Count; tries > 0 && crossing.TryDequeue(out var edge) && !kept.Contains(edge); tries--)
        {
            var (p, q) = edge;
            int left = apexes[(p, q)], right = apexes[(q, p)];
            if (Turn(left, right, q) > 0 && Turn(right, left, p) > 0)
            {
                apexes.Remove((p, q));
                apexes.Remove((q, p));
                Add([left, right, q]);
                Add([right, left, p]);
                (p, q) = (left, right);
            }

            if (Crosses(p, q))
            {
                crossing.Enqueue((p, q));
            }
        }

        return apexes.ContainsKey((a, b));
    }

    /// <summary>The corners of each element, anticlockwise.</summary>
    /// <param name="isInside">Whether the point with these coordinates is to be covered.</param>
    public List<int[]> Faces(Func<double, double, bool> isInside)
    {
        static (int, int) Key(int a, int b, int c) => a < b && a < c ? (a, b) : b < c ? (b, c) : (c, a);
        var left = apexes.Where(one => one.Key == Key(one.Key.From, one.Key.To, one.Value)).Select(one => (int[])[one.Key.From, one.Key.To, one.Value])
            .Where(triangle => triangle.Max() < points.Length - 4 && isInside(triangle.Average(i => points[i].X), triangle.Average(i => points[i].Y))).ToDictionary(triangle => (triangle[0], triangle[1]));
        var pairs =
            from edge in apexes.Keys
            where edge.From < edge.To && !kept.Contains(edge) && apexes.ContainsKey((edge.To, edge.From))
            let quad = (int[])[edge.From, apexes[(edge.To, edge.From)], edge.To, apexes[edge]]
            let skew = Math.Round(Skew(quad), 6)
            where skew < MostSkew
            orderby skew, edge
            select quad;
        List<int[]> faces = [];
        foreach (int[] quad in pairs)
        {
            var (one, other) = (Key(quad[0], quad[1], quad[2]), Key(quad[0], quad[2], quad[3]));
            if (left.ContainsKey(one) && left.Remove(other))
            {
                left.Remove(one);
                int first = Array.IndexOf(quad, quad.Min());
                faces.Add([.. quad[first..], .. quad[..first]]);
            }
        }

        return [.. faces.Concat(left.Values).OrderBy(face => (face[0], face[1]))];
    }

    private void Add(int[] triangle) => (apexes[(triangle[0], triangle[1])], apexes[(triangle[1], triangle[2])], apexes[(triangle[2], triangle[0])]) = (triangle[2], triangle[0], triangle[1]);

    /// <summary>Twice the area of a triangle, positive if it runs anticlockwise.</summary>
    private double Turn(int a, int b, int c) => (points[b].X - points[a].X) * (points[c].Y - points[a].Y) - (points[b].Y - points[a].Y) * (points[c].X - points[a].X);

    /// <summary>The largest cosine of its corners, in size; 1 if it is not convex.</summary>
    private double Skew(int[] quad) => quad.Select((corner, i) =>
    {
        var (at, next, last) = (points[corner], points[quad[(i + 1) % 4]], points[quad[(i + 3) % 4]]);
        double sine = Turn(corner, quad[(i + 1) % 4], quad[(i + 3) % 4]) / (double.Hypot(next.X - at.X, next.Y - at.Y) * double.Hypot(last.X - at.X, last.Y - at.Y));
        return sine > 0 ? Math.Sqrt(Math.Max(0, 1 - sine * sine)) : 1;
    }).Max();
}
