using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The mesh of one plate, by the indices of its points.</summary>
/// <param name="Faces">Each anticlockwise about the plate's normal.</param>
/// <param name="Edges">The points along each edge of its outline, in order.</param>
/// <param name="OnMembers">The points that lie on members, each with that member's id.</param>
internal sealed record PlateMesh(List<int[]> Faces, int[][] Edges, List<(int Point, int Member)> OnMembers);

/// <summary>
/// Meshes slabs and walls so that they meet each other, the nodes that lie on them and the members that run along them.
/// A plate whose lines all run in its two directions gets rectangles. Any other gets those wherever they fit, and triangles beside its slanting lines.
/// </summary>
internal sealed class PlateMesher
{
    /// <summary>A point of the grid is left out if it is within this share of the size from a slanting line.</summary>
    private const double Clearance = 0.45;

    private readonly PointSet points;
    private readonly double tolerance;
    private readonly List<GridLines> grids = [];
    private readonly Dictionary<PlateOutline, Layout> layouts;

    /// <param name="plates">All of a model's.</param>
    /// <param name="nodes">Where its nodes lie. They are the first <see cref="Points"/>, in order.</param>
    /// <param name="members">The line of each member that a plate may be joined to, with its id.</param>
    /// <exception cref="FrameException">The mesh would be too large.</exception>
    public PlateMesher(IReadOnlyList<PlateOutline> plates, IReadOnlyList<Vector3D> nodes, IReadOnlyList<(Segment Line, int Id)> members)
    {
        ContinuumRules.CheckCount(plates.Sum(plate => Math.Max(plate.Area / (plate.Size * plate.Size), plate.Outline.Max(edge => edge.Span.Length) / plate.Size)), 0, plates.MaxBy(plate => plate.Area / (plate.Size * plate.Size))!);
        tolerance = plates.Min(plate => plate.Tolerance);
        points = new(tolerance);
        nodes.ToList().ForEach(node => points.Append(node));
        layouts = plates.ToDictionary(plate => plate, plate => LayOut(plate, plates, members));
        foreach (var (plate, layout) in layouts)
        {
            layout.Keys.AddRange(Enumerable.Range(0, points.Count).Where(point => plate.Holds(points[point])));
            Segment[] square = [.. layout.Lines.Select(line => line.Piece).Where(piece => IsSquare(plate, piece))], slanting = [.. layout.Lines.Select(line => line.Piece).Except(square)];
            Vector3D[] guides = [.. layout.Keys.Select(key => points[key]).Where(key => !slanting.Any(piece => piece.DistanceTo(key) <= tolerance) || square.Any(piece => piece.DistanceTo(key) <= tolerance))];
            GridAlong(plate.U).Add(plate, guides);
            GridAlong(plate.V).Add(plate, guides);
        }

        ContinuumRules.CheckCount(plates.Sum(Cells), 0, plates.MaxBy(Cells)!);
        foreach (var layout in layouts.Values)
        {
            layout.Chains.AddRange(layout.Lines.Select(line => Chain(line.Piece, layout.Keys, plates)));
        }
    }

    public PointSet Points => points;

    /// <exception cref="FrameException">It could not be meshed.</exception>
    public PlateMesh Mesh(PlateOutline plate)
    {
        var layout = layouts[plate];
        var faces = layout.Lines.TrueForAll(line => IsSquare(plate, line.Piece)) ? Rectangles(plate) : Mixed(plate, layout);
        if (faces.Count == 0)
        {
            throw plate.Refusal("is all openings");
        }

        var used = faces.SelectMany(face => face).ToHashSet();
        var onMembers = layout.Lines.Zip(layout.Chains).Where(line => line.First.Member is not null).SelectMany(line => line.Second, (line, point) => (Point: point, line.First.Member!.Value));
        return new(faces, [.. layout.Chains.Take(plate.Outline.Length)], [.. onMembers.Concat(layout.Pierced).Where(on => used.Contains(on.Point))]);
    }

    /// <summary>Where two plates that are not parallel meet.</summary>
    private static IEnumerable<Segment> Junctions(PlateOutline plate, PlateOutline other)
    {
        Vector3D along = plate.Normal.Cross(other.Normal), across = along.Cross(plate.Normal);
        if (along.Length < 1e-3 || !plate.IsNear(other.Low, other.High))
        {
            return [];
        }

        Vector3D through = plate.Origin - other.HeightOf(plate.Origin) / across.Dot(other.Normal) * across, reach = 2 * (plate.High - plate.Low).Length * along.Unit;
        return plate.Clip(new(through - reach, through + reach)).SelectMany(other.Clip);
    }

    private bool IsSquare(PlateOutline plate, Segment piece) => GridAlong(plate.U).RunsAlong(piece.Span) || GridAlong(plate.V).RunsAlong(piece.Span);

    private GridLines GridAlong(Vector3D direction)
    {
        if (grids.Find(grid => grid.RunsAlong(100 * direction)) is not { } found)
        {
            grids.Add(found = new(direction, tolerance));
        }

        return found;
    }

    /// <summary>The lines that a plate's mesh must follow. Their ends and crossings become points.</summary>
    private Layout LayOut(PlateOutline plate, IReadOnlyList<PlateOutline> plates, IReadOnlyList<(Segment Line, int Id)> members)
    {
        var layout = new Layout([.. plate.Edges.Concat(plates.SelectMany(other => Junctions(plate, other))).Select(piece => (piece, (int?)null))], [], [], []);
        foreach (var (line, id) in members.Where(member => plate.IsNear(member.Line.From, member.Line.To)))
        {
            double from = plate.HeightOf(line.From), to = plate.HeightOf(line.To);
            if (plate.IsInPlane(line.From) && plate.IsInPlane(line.To))
            {
                layout.Lines.AddRange(plate.Clip(line).Select(piece => (piece, (int?)id)));
            }
            else if (from * to < 0 && line.At(from / (from - to)) is var point && plate.Holds(point))
            {
                layout.Pierced.Add((points.Place(point), id));
            }
        }

        foreach (var (index, (piece, _)) in layout.Lines.Index())
        {
            points.Place(piece.From);
            points.Place(piece.To);
            for (int other = 0; other < index; other++)
            {
                if (piece.Crossing(layout.Lines[other].Piece, plate.Normal) is > 0 and < 1 and var share && layout.Lines[other].Piece.DistanceTo(piece.At(share)) <= tolerance)
                {
                    points.Place(piece.At(share));
                }
            }
        }

        return layout;
    }

    /// <summary>The points along a line, from its start.</summary>
    private int[] Chain(Segment line, List<int> keys, IReadOnlyList<PlateOutline> plates)
    {
        Vector3D[] stops = [.. keys.Select(key => points[key]).Where(key => line.DistanceTo(key) <= tolerance).Append(line.From).Append(line.To).OrderBy(line.Along)];
        var grid = grids.Find(grid => grid.RunsAlong(line.Span));
        IEnumerable<Vector3D> Evenly(Segment piece)
        {
            int count = (int)Math.Ceiling(piece.Span.Length / plates.Where(plate => plate.Holds(piece.At(0.5))).Select(plate => plate.Size).DefaultIfEmpty(piece.Span.Length).Min() - 1e-6);
            return Enumerable.Range(0, count + 1).Select(i => piece.At((double)i / count));
        }

        return [.. stops.Zip(stops.Skip(1), (from, to) => new Segment(from, to)).Where(piece => piece.Span.Length > tolerance).SelectMany(piece => grid?.Cut(piece) ?? Evenly(piece)).Select(points.Place).Distinct()];
    }

    /// <summary>The offsets from a plate's first corner to each line of its grid, along one of its directions.</summary>
    private Vector3D[] Offsets(PlateOutline plate, Vector3D direction)
    {
        double[] reaches = Array.ConvertAll(plate.Outline, edge => (edge.From - plate.Origin).Dot(direction));
        return Array.ConvertAll(GridAlong(direction).Cut(new(plate.Origin + reaches.Min() * direction, plate.Origin + reaches.Max() * direction)), point => point - plate.Origin);
    }

    /// <summary>About how many elements a plate will have.</summary>
    private double Cells(PlateOutline plate)
    {
        Vector3D[] alongU = Offsets(plate, plate.U), alongV = Offsets(plate, plate.V);
        return (alongU.Length - 1.0) * (alongV.Length - 1) * plate.Area / ((alongU[^1] - alongU[0]).Length * (alongV[^1] - alongV[0]).Length);
    }

    private List<int[]> Rectangles(PlateOutline plate)
    {
        Vector3D[] alongU = Offsets(plate, plate.U), alongV = Offsets(plate, plate.V);
        var placed = new int?[alongU.Length, alongV.Length];
        int At(int i, int j) => placed[i, j] ??= points.Place(plate.Origin + alongU[i] + alongV[j]);
        List<int[]> faces = [];
        for (int j = 1; j < alongV.Length; j++)
        {
            for (int i = 1; i < alongU.Length; i++)
            {
                if (plate.Covers(plate.Origin + 0.5 * (alongU[i - 1] + alongU[i] + alongV[j - 1] + alongV[j])))
                {
                    faces.Add([At(i - 1, j - 1), At(i, j - 1), At(i, j), At(i - 1, j)]);
                }
            }
        }

        return faces;
    }

    private List<int[]> Mixed(PlateOutline plate, Layout layout)
    {
        Segment[] slanting = [.. layout.Lines.Select(line => line.Piece).Where(piece => !IsSquare(plate, piece))];
        var inner = Offsets(plate, plate.V).SelectMany(_ => Offsets(plate, plate.U), (v, u) => plate.Origin + u + v)
            .Where(point => plate.Covers(point) && slanting.All(piece => piece.DistanceTo(point) > Clearance * plate.Size));
        int[] own = [.. layout.Keys.Concat(layout.Chains.SelectMany(chain => chain)).Concat(inner.Select(points.Place)).Distinct().OrderBy(point => (Flat(point).Y, Flat(point).X))];
        var placeOf = own.Index().ToDictionary(point => point.Item, point => point.Index);

        // Rounded, so that copies of a plate get one mesh.
        (double X, double Y) Flat(int point) => (Math.Round((points[point] - plate.Origin).Dot(plate.U), 8), Math.Round((points[point] - plate.Origin).Dot(plate.V), 8));
        var mesh = new FreeMesh(Array.ConvertAll(own, Flat));
        foreach (var (from, to) in layout.Chains.SelectMany(chain => chain.Zip(chain.Skip(1))).Where(edge => !mesh.Keep(placeOf[edge.First], placeOf[edge.Second])))
        {
            Vector3D near = 0.5 * (points[from] + points[to]);
            throw plate.Refusal(Invariant($"could not be meshed near [{near.X:0.###}, {near.Y:0.###}, {near.Z:0.###}], where two of its lines nearly coincide; make them coincide, or part them"));
        }

        return [.. mesh.Faces((x, y) => plate.Covers(plate.Origin + x * plate.U + y * plate.V)).Select(face => Array.ConvertAll(face, i => own[i]))];
    }

    /// <param name="Lines">Its outline first; each with the member that runs along it, if any.</param>
    /// <param name="Pierced">The points where members pass through it.</param>
    /// <param name="Keys">The points that must be nodes of it.</param>
    /// <param name="Chains">The points along each line.</param>
    private sealed record Layout(List<(Segment Piece, int? Member)> Lines, List<(int Point, int Member)> Pierced, List<int> Keys, List<int[]> Chains);
}
