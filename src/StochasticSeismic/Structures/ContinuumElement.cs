using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A shell or a solid. It stays elastic, whatever strength its material has.</summary>
public abstract record ContinuumElement
{
    private protected ContinuumElement(int id, IReadOnlyList<int> nodes, Material material) => (Id, Nodes, Material) = (id, nodes, material);

    /// <summary>The number by which it is named. Members, shells and solids each have their own numbers.</summary>
    public int Id { get; init; }

    /// <summary>The ids of its corners, in order.</summary>
    public IReadOnlyList<int> Nodes { get; init => field = [.. value]; }

    /// <summary>Its elastic constants and its density count.</summary>
    public Material Material { get; init; }

    /// <summary>What it was meshed from, such as "wall 3", for messages.</summary>
    public string? PartOf { get; init; }

    /// <summary>As messages name it.</summary>
    internal string Name => Invariant($"{Kind} {Id}") + (PartOf is null ? "" : $" (of {PartOf})");

    internal abstract string Kind { get; }
}

/// <summary>
/// A flat shell of three or four nodes, with six freedoms at each. Four nodes need not lie in one plane.
/// Its normal z points to the side from which the nodes run anticlockwise, and its top is the face on that side.
/// </summary>
public sealed record ShellElement : ContinuumElement
{
    /// <summary>A shell is level if the sine of its slope is under this.</summary>
    private const double LevelSlope = 0.02;

    /// <summary>With its nodes in order around it, and its thickness in m.</summary>
    public ShellElement(int id, IReadOnlyList<int> nodes, double thickness, Material material)
        : base(id, nodes, material) => Thickness = thickness;

    /// <summary>In m.</summary>
    public double Thickness { get; init => field = Guard.Positive(value, nameof(Thickness)); }

    /// <summary>From its nodes to its middle surface, along the normal, in m.</summary>
    public double Offset { get; init => field = Guard.Within(value, -1e6, 1e6, nameof(Offset)); }

    /// <summary>Projected on the shell, it gives the x axis of its results and of an orthotropic material. By default X in a level shell, and Z x normal in any other.</summary>
    public Vector3D? Axis { get; init; }

    /// <summary>On its top face, against the normal, in Pa. It counts among the frame's loads.</summary>
    public double Pressure { get; init => field = Guard.Within(value, -1e30, 1e30, nameof(Pressure)); }

    /// <summary>On each m2 of it, in the global axes, in Pa. It counts among the frame's loads.</summary>
    public Vector3D Force { get; init; }

    /// <summary>What it carries beside its own mass, in kg/m2.</summary>
    public double Mass { get; init => field = Guard.NotNegative(value, nameof(Mass)); }

    /// <summary>The modulus of an elastic bed along its normal, in N/m3. The bed pulls as well as pushes.</summary>
    public double Bed { get; init => field = Guard.NotNegative(value, nameof(Bed)); }

    /// <summary>That of the bed against sliding, in N/m3.</summary>
    public double BedShear { get; init => field = Guard.NotNegative(value, nameof(BedShear)); }

    /// <summary>Multiplies its stiffness in its plane. By default 1.</summary>
    public double MembraneFactor { get; init => field = Guard.Positive(value, nameof(MembraneFactor)); } = 1;

    /// <summary>Multiplies its stiffness out of its plane, as for cracks. By default 1.</summary>
    public double BendingFactor { get; init => field = Guard.Positive(value, nameof(BendingFactor)); } = 1;

    internal override string Kind => "shell";

    internal bool HasBed => Bed + BedShear > 0;

    /// <summary>With its own, in kg/m2.</summary>
    internal double WholeMass => Material.Density * Thickness + Mass;

    /// <summary>Each from a node to the next.</summary>
    internal IEnumerable<(int From, int To)> Edges => Nodes.Select((node, i) => (node, Nodes[(i + 1) % Nodes.Count]));

    /// <summary>The area of three or four corners, along their normal.</summary>
    internal static Vector3D AreaOf(Vector3D[] corners) => 0.5 * (corners[2] - corners[0]).Cross(corners[^1] - corners[1]);

    internal static bool IsLevel(Vector3D normal) => double.Hypot(normal.X, normal.Y) < LevelSlope * normal.Length;

    /// <summary>Its x axis, given its unit normal.</summary>
    internal Vector3D AxisAcross(Vector3D normal)
    {
        Vector3D axis = Axis ?? (IsLevel(normal) ? Vector3D.UnitX : Vector3D.UnitZ.Cross(normal));
        return (axis - axis.Dot(normal) * normal).Unit;
    }
}

/// <summary>A brick of eight nodes, with three freedoms at each.</summary>
public sealed record SolidElement : ContinuumElement
{
    /// <summary>Its nodes are one face, anticlockwise as seen from the opposite face, and then that one in the same order.</summary>
    public SolidElement(int id, IReadOnlyList<int> nodes, Material material)
        : base(id, nodes, material)
    {
    }

    /// <summary>Whether its mass has no weight, as in ground that settled before anything was built on it.</summary>
    public bool IsWeightless { get; init; }

    /// <summary>The places in <see cref="ContinuumElement.Nodes"/> of the corners of each face, anticlockwise as seen from outside.</summary>
    internal static int[][] Faces { get; } = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]];

    internal override string Kind => "solid";
}
