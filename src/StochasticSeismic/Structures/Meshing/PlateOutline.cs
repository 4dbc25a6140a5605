using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A straight piece of line.</summary>
internal readonly record struct Segment(Vector3D From, Vector3D To)
{
    public Vector3D Span => To - From;

    /// <summary>Where the nearest point of its line lies, as a share of its length.</summary>
    public double Along(Vector3D point) => (point - From).Dot(Span) / Span.Dot(Span);

    public Vector3D At(double share) => From + share * Span;

    public double DistanceTo(Vector3D point) => (At(Math.Clamp(Along(point), 0, 1)) - point).Length;

    /// <summary>Where its line crosses that of another in a plane, as a share of its length; null if they are parallel.</summary>
    public double? Crossing(Segment other, Vector3D normal) =>
        Span.Cross(other.Span).Dot(normal) is var turn && Math.Abs(turn) > 1e-6 * Span.Length * other.Span.Length ? (other.From - From).Cross(other.Span).Dot(normal) / turn : null;
}

/// <summary>A slab or a wall that is to be meshed: a plane polygon with openings.</summary>
internal sealed class PlateOutline
{
    /// <summary>Points within this share of the size of the mesh, and within a millimetre, are one.</summary>
    private const double Nearness = 0.01;

    private readonly Segment[][] openings;

    /// <param name="name">As messages name it.</param>
    /// <param name="corners">In order. Its normal is on the side from which they run anticlockwise.</param>
    /// <param name="openings">The corners of each.</param>
    /// <param name="size">The longest side of an element, in m. By default an eighth of its width, and at most 1 m.</param>
    /// <exception cref="FrameException">It is no such polygon.</exception>
    public PlateOutline(string name, Vector3D[] corners, Vector3D[][] openings, double? size)
    {
        (Name, Origin, Outline, this.openings) = (name, corners[0], EdgesOf(corners), Array.ConvertAll(openings, EdgesOf));
        Vector3D area = AreaOf(corners);
        double perimeter = Outline.Sum(edge => edge.Span.Length);
        Require(area.Length > 1e-6 * perimeter * perimeter, "has no area; its corners must run in order around it");
        (Normal, Area) = (area.Unit, area.Length);
        Size = size ?? Math.Min(1, Area / perimeter / 2);
        Tolerance = Math.Min(1e-3, Nearness * Size);
        Require(corners.All(IsInPlane), "is not plane; cut it into plane parts");
        Require(IsSimple(Outline), "has two corners at one point, or edges that cross; its corners must run in order around it");
        foreach (var (index, opening) in openings.Index())
        {
            Require(opening.All(corner => IsInPlane(corner) && (Encloses(Outline, corner) || Touches(Outline, corner))), Invariant($"does not hold its opening {index + 1}, which must lie in its plane and within its edges"));
            Require(AreaOf(opening).Length > Tolerance * Tolerance && IsSimple(this.openings[index]), Invariant($"has an opening {index + 1} whose corners do not run in order around an area"));
        }

        // The mesh of a slab runs along the edges that have the most length between them, and that of anything else is level.
        double Parallel(Segment edge) => Outline.Where(other => Math.Abs(other.Span.Unit.Dot(edge.Span.Unit)) is < 1e-6 or > 1 - 1e-12).Sum(other => other.Span.Length);
        U = (ShellElement.IsLevel(Normal) ? Outline.MaxBy(edge => Math.Round(Parallel(edge), 6)).Span : Vector3D.UnitZ.Cross(Normal)).Unit;
        V = Normal.Cross(U);
        (Low, High) = (Vector3D.Of(axis => corners.Min(corner => corner[axis]) - Tolerance), Vector3D.Of(axis => corners.Max(corner => corner[axis]) + Tolerance));
    }

    public string Name { get; }

    /// <summary>Edge k runs from corner k to the next.</summary>
    public Segment[] Outline { get; }

    public IEnumerable<Segment> Edges => Outline.Concat(openings.SelectMany(edges => edges));

    public Vector3D Origin { get; }

    public Vector3D Normal { get; }

    /// <summary>The directions of its mesh. They are right-handed with its normal.</summary>
    public Vector3D U { get; }

    public Vector3D V { get; }

    /// <summary>With its openings, in m2.</summary>
    public double Area { get; }

    public double Size { get; }

    /// <summary>In m.</summary>
    public double Tolerance { get; }

    /// <summary>Corners of the box around it.</summary>
    public Vector3D Low { get; }

    public Vector3D High { get; }

    /// <summary>The area of a plane polygon, along its normal.</summary>
    public static Vector3D AreaOf(Vector3D[] corners) => EdgesOf(corners).Aggregate(default(Vector3D), (sum, edge) => sum + 0.5 * (edge.From - corners[0]).Cross(edge.Span));

    /// <summary>Whether the box around it meets that around two points.</summary>
    public bool IsNear(Vector3D a, Vector3D b) =>
        Math.Max(a.Z, b.Z) >= Low.Z && Math.Min(a.Z, b.Z) <= High.Z && Math.Max(a.X, b.X) >= Low.X && Math.Min(a.X, b.X) <= High.X && Math.Max(a.Y, b.Y) >= Low.Y && Math.Min(a.Y, b.Y) <= High.Y;

    public double HeightOf(Vector3D point) => (point - Origin).Dot(Normal);

    public bool IsInPlane(Vector3D point) => Math.Abs(HeightOf(point)) <= Tolerance;

    /// <summary>Of a point in its plane that is on no edge.</summary>
    public bool Covers(Vector3D point) => Encloses(Outline, point) && !Array.Exists(openings, opening => Encloses(opening, point));

    /// <summary>Whether any point lies on it, or on an edge of it.</summary>
    public bool Holds(Vector3D point) => IsNear(point, point) && IsInPlane(point) && (Covers(point) || Touches(Edges, point));

    /// <summary>The pieces of a segment in its plane that it holds.</summary>
    public IEnumerable<Segment> Clip(Segment segment)
    {
        double[] cuts =
        [
            .. Edges.Select(edge => segment.Crossing(edge, Normal) is { } share && edge.DistanceTo(segment.At(share)) <= Tolerance ? share : 0).Where(share => share is > 0 and < 1).Append(0).Append(1).Order(),
        ];
        return cuts.Zip(cuts.Skip(1), (from, to) => new Segment(segment.At(from), segment.At(to))).Where(piece => piece.Span.Length > Tolerance && Holds(piece.At(0.5)));
    }

    public FrameException Refusal(string cause) => new($"{Name} {cause}", this);

    private static Segment[] EdgesOf(Vector3D[] corners) => [.. corners.Select((corner, k) => new Segment(corner, corners[(k + 1) % corners.Length]))];

    private bool Touches(IEnumerable<Segment> edges, Vector3D point) => edges.Any(edge => edge.DistanceTo(point) <= Tolerance);

    /// <summary>Whether a ray from the point crosses the edges an odd number of times.</summary>
    private bool Encloses(Segment[] edges, Vector3D point)
    {
        Vector3D along = Outline[0].Span, across = Normal.Cross(along);
        bool isInside = false;
        foreach (var edge in edges)
        {
            double from = (edge.From - point).Dot(across), to = (edge.To - point).Dot(across);
            isInside ^= from > 0 != to > 0 && (edge.At(from / (from - to)) - point).Dot(along) > 0;
        }

        return isInside;
    }

    private bool IsSimple(Segment[] edges) => edges.All(edge => edge.Span.Length > Tolerance) && !edges.Where((edge, i) => edges.Where((_, j) => j > i + 1 && j - i < edges.Length - 1)
        .Any(other => edge.Crossing(other, Normal) is >= 0 and <= 1 and var share && other.DistanceTo(edge.At(share)) <= Tolerance)).Any();

    private void Require(bool holds, string cause)
    {
        if (!holds)
        {
            throw Refusal(cause);
        }
    }
}
