using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The plane that a frame is held in.</summary>
public enum FramePlane
{
    /// <summary>None: a space frame.</summary>
    None,

    /// <summary>Nodes move in X and Z and turn about Y.</summary>
    XZ,

    /// <summary>Nodes move in Y and Z and turn about X.</summary>
    YZ,

    /// <summary>Nodes move in X and Y and turn about Z.</summary>
    XY,
}

/// <summary>
/// A structure with its supports, masses and loads, in SI units. It is immutable, so threads may share it.
/// Every analysis starts by calling <see cref="Validate"/>.
/// </summary>
public sealed record Frame
{
    /// <summary>A caption for reports.</summary>
    public string Title { get; init; } = "";

    /// <summary>The joints.</summary>
    public required IReadOnlyList<Node> Nodes { get; init => field = [.. value]; }

    /// <summary>The members.</summary>
    public required IReadOnlyList<Member> Members { get; init => field = [.. value]; }

    /// <summary>The elastic shells of slabs and walls. With these or solids there need be no members.</summary>
    public IReadOnlyList<ShellElement> Shells { get; init => field = [.. value]; } = [];

    /// <summary>Elastic solids, as of soil.</summary>
    public IReadOnlyList<SolidElement> Solids { get; init => field = [.. value]; } = [];

    /// <summary>Where shells are joined to members between their ends.</summary>
    public IReadOnlyList<Rib> Ribs { get; init => field = [.. value]; } = [];

    /// <summary>Nodes that move with another as one rigid body.</summary>
    public IReadOnlyList<RigidLink> RigidLinks { get; init => field = [.. value]; } = [];

    /// <summary>Groups of shells and solids that are condensed, which saves time where they repeat.</summary>
    public IReadOnlyList<Superelement> Superelements { get; init => field = [.. value]; } = [];

    /// <summary>Masonry panels. Results name each by its place here, from 1.</summary>
    public IReadOnlyList<Infill> Infills { get; init => field = [.. value]; } = [];

    /// <summary>Loads beside the weight. In a history they are in place before the motion starts.</summary>
    public IReadOnlyList<NodalLoad> Loads { get; init => field = [.. value]; } = [];

    /// <summary>Forces and masses along members.</summary>
    public IReadOnlyList<LineLoad> LineLoads { get; init => field = [.. value]; } = [];

    /// <summary>Forces, moments and masses at points within members.</summary>
    public IReadOnlyList<PointLoad> PointLoads { get; init => field = [.. value]; } = [];

    /// <summary>Prescribed displacements.</summary>
    public IReadOnlyList<SupportMovement> SupportMovements { get; init => field = [.. value]; } = [];

    /// <summary>Floors that are rigid in their plane.</summary>
    public IReadOnlyList<RigidFloor> RigidFloors { get; init => field = [.. value]; } = [];

    /// <summary>The heights of the floors that top its storeys, in m, rising. By default they are found from where its mass lies.</summary>
    public IReadOnlyList<double> Levels { get; init => field = [.. value]; } = [];

    /// <summary>An initial lean: every node is offset along X and Y by these shares of its height above the lowest node. Up to 0.1 either way.</summary>
    public (double X, double Y) Lean { get; init => field = (Guard.Within(value.X, -0.1, 0.1, nameof(Lean)), Guard.Within(value.Y, -0.1, 0.1, nameof(Lean))); }

    /// <summary>Whether the weight of all mass acts, along -Z.</summary>
    public bool Gravity { get; init; } = true;

    /// <summary>Whether members, and shells through their thickness, deform in shear.</summary>
    public bool ShearDeformation { get; init; } = true;

    /// <summary>A space frame unless set.</summary>
    public FramePlane Plane { get; init; }

    /// <summary>None unless set.</summary>
    public Damping Damping { get; init; } = Damping.None;

    internal bool HasElements => Shells.Count + Solids.Count > 0;

    /// <summary>The shells, and then the solids.</summary>
    internal IEnumerable<ContinuumElement> Elements => Shells.Concat<ContinuumElement>(Solids);

    internal bool HasConcrete => Members.Any(member => member.Section.Material.IsConcrete);

    internal Freedoms HeldByPlane => Plane switch
    {
        FramePlane.XZ => Freedoms.Y | Freedoms.RX | Freedoms.RZ,
        FramePlane.YZ => Freedoms.X | Freedoms.RY | Freedoms.RZ,
        FramePlane.XY => Freedoms.Z | Freedoms.RX | Freedoms.RY,
        _ => Freedoms.None,
    };

    /// <summary>Checks that the parts fit together. Mechanisms and overloads are found later, by the analyses.</summary>
    /// <exception cref="FrameException">They do not.</exception>
    public void Validate() => FrameRules.Check(this);

    /// <summary>The ids of the nodes that only carry the inertia of a rigid floor: nothing else touches them, and nothing pushes them out of its plane.</summary>
    internal HashSet<int> FloorMasters()
    {
        var masters = Nodes.Where(node => node.HasInertia && (node.Mass == 0 || !Gravity)).Select(node => node.Id).Intersect(RigidFloors.SelectMany(floor => floor.Nodes)).ToHashSet();
        masters.ExceptWith(masters.Count == 0 ? [] :
        [
            .. Members.SelectMany<Member, int>(member => [member.Start, member.End]),
            .. Elements.SelectMany(element => element.Nodes),
            .. RigidLinks.SelectMany(link => link.Followers.Append(link.Node)),
            .. Ribs.SelectMany(rib => rib.Nodes),
            .. Loads.Where(load => load.Force.Z != 0 || load.Moment with { Z = 0 } != default).Select(load => load.Node),
        ]);
        return masters;
    }
}
