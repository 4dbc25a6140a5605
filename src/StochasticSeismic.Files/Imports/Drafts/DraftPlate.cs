using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>What a plate becomes.</summary>
internal enum PlateKind
{
    /// <summary>One shell.</summary>
    Element,

    /// <summary>A slab or a wall that is meshed here.</summary>
    Outline,

    /// <summary>No stiffness in bending: its mass and loads go to what it rests on.</summary>
    Panel,
}

/// <summary>A shell, a slab, a wall or a panel that only carries load.</summary>
internal sealed class DraftPlate(string name, IEnumerable<DraftNode> corners, Place place) : DraftPart(name, place)
{
    /// <summary>In order around it.</summary>
    public List<DraftNode> Corners { get; set; } = [.. corners];

    public List<Vector3D[]> Openings { get; } = [];

    public PlateKind Kind { get; set; } = PlateKind.Panel;

    /// <summary>Null for a panel that has neither mass nor stiffness.</summary>
    public DraftMaterial? Material { get; set; }

    public double Thickness { get; set; }

    /// <summary>Multiples of its stiffness in and out of its plane, of its mass and of its weight.</summary>
    public (double Membrane, double Bending, double Mass, double Weight) Factors { get; set; } = (1, 1, 1, 1);

    /// <summary>Along its <see cref="Normal"/>, in m.</summary>
    public double Offset { get; set; }

    public double? MeshSize { get; set; }

    /// <summary>Along its normal and against sliding, in N/m3.</summary>
    public (double Normal, double Shear) Bed { get; set; }

    /// <summary>The direction in which a panel spans; null if it spans both ways.</summary>
    public Vector3D? Span { get; set; }

    /// <summary>The only members that a panel rests on, if the source names them.</summary>
    public HashSet<DraftMember>? Carriers { get; set; }

    /// <summary>The rigid floor that all nodes on it belong to.</summary>
    public string? Diaphragm { get; set; }

    /// <summary>Whether an edge has the supports that both its corners have.</summary>
    public bool SpreadsSupports { get; set; }

    /// <summary>Supports along edges, each by the corners at its ends.</summary>
    public List<(DraftNode From, DraftNode To, Freedoms Fixed)> HeldEdges { get; } = [];

    /// <summary>To the side from which its corners run anticlockwise.</summary>
    public Vector3D Normal => PlateOutline.AreaOf(Outline).Unit;

    public Vector3D[] Outline => [.. Corners.Select(corner => corner.At)];

    /// <summary>Less its openings.</summary>
    public double Area => Math.Max(0, PlateOutline.AreaOf(Outline).Length - Openings.Sum(opening => PlateOutline.AreaOf(opening).Length));

    public bool IsLevel => ShellElement.IsLevel(Normal);

    public IEnumerable<(DraftNode From, DraftNode To)> Edges => Corners.Select((corner, i) => (corner, Corners[(i + 1) % Corners.Count]));

    /// <summary>Whether a point lies in its plane and within its outline, or on an edge.</summary>
    public bool Holds(Vector3D point, double tolerance) => Math.Abs((point - Corners[0].At).Dot(Normal)) <= tolerance
        && (Encloses(Outline, Normal, point) || Edges.Any(edge => new Segment(edge.From.At, edge.To.At).DistanceTo(point) <= tolerance));

    /// <summary>By the angle that the corners sweep as seen from the point.</summary>
    public static bool Encloses(Vector3D[] corners, Vector3D normal, Vector3D point)
    {
        double angle = 0;
        for (int i = 0; i < corners.Length; i++)
        {
            Vector3D from = corners[i] - point, to = corners[(i + 1) % corners.Length] - point;
            angle += Math.Atan2(from.Cross(to).Dot(normal), from.Dot(to));
        }

        return Math.Abs(angle) > Math.PI;
    }
}
