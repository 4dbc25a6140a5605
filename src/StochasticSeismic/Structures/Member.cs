using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>What a member can carry.</summary>
public enum MemberKind
{
    /// <summary>Axial force, bending about both axes, and torsion.</summary>
    Frame,

    /// <summary>Axial force alone: both ends are ball joints. Undivided it stays straight; divided it can buckle.</summary>
    Truss,

    /// <summary>Tension alone, as a rod or a cable does: a straight truss bar that goes slack when it is shortened. It cannot be divided.</summary>
    TensionOnly,
}

/// <summary>The moments that an end of a member does not pass on. Torsion is always passed on.</summary>
[Flags]
public enum Release
{
    /// <summary>A rigid joint.</summary>
    None = 0,

    /// <summary>A pin for bending in the plane of the depth.</summary>
    Strong = 1,

    /// <summary>A pin for bending across it.</summary>
    Weak = 2,

    /// <summary>A pin for both.</summary>
    Both = Strong | Weak,
}

/// <summary>A prismatic member between two nodes.</summary>
/// <param name="Id">The number by which results name it.</param>
/// <param name="Start">The id of its first node.</param>
/// <param name="End">The id of its second node.</param>
/// <param name="Section">Its cross-section and material.</param>
public sealed record Member(int Id, int Start, int End, Section Section)
{
    /// <summary>The most <see cref="Divisions"/> allowed.</summary>
    public const int MostDivisions = 1000;

    /// <summary>The direction of the section's depth. By default Z, or X for a vertical member.</summary>
    public Vector3D? Web { get; init; }

    /// <summary>From its nodes to its axis, in m, as for a rib under a slab. Rigid arms span the gap. Only linear analyses take it.</summary>
    public Vector3D? Eccentricity { get; init; }

    /// <summary>A frame member unless set.</summary>
    public MemberKind Kind { get; init; }

    /// <summary>The number of equal bars that the member is cut into. Only a divided member bows or hinges between its ends.</summary>
    public int Divisions { get; init => field = (int)Guard.Within(value, 1, MostDivisions, nameof(Divisions)); } = 1;

    /// <summary>At its first node. None unless set.</summary>
    public Release StartRelease { get; init; }

    /// <summary>At its second node. None unless set.</summary>
    public Release EndRelease { get; init; }

    /// <summary>Its offset, connection and reduced section at its first node. None unless set.</summary>
    public MemberEnd? AtStart { get; init; }

    /// <summary>Likewise at its second node.</summary>
    public MemberEnd? AtEnd { get; init; }

    /// <summary>
    /// An initial half-sine bow as a share of the length, up to 0.1 either way: along the web (Strong), and along web x axis (Weak).
    /// It needs divisions.
    /// </summary>
    public (double Strong, double Weak) Bow { get; init => field = (Guard.Within(value.Strong, -0.1, 0.1, nameof(Bow)), Guard.Within(value.Weak, -0.1, 0.1, nameof(Bow))); }

    /// <summary>Whether its kind gives it ball joints at both ends.</summary>
    internal bool IsPinEnded => Kind switch
    {
        MemberKind.Frame => false,
        MemberKind.Truss or MemberKind.TensionOnly => true,
        _ => throw new FrameException(Invariant($"member {Id} is of an unknown kind"), this),
    };

    /// <summary>Whether it is one straight bar that carries nothing but an axial force.</summary>
    internal bool IsAxialBar => IsPinEnded && Divisions == 1;

    internal bool IsTensionOnly => Kind == MemberKind.TensionOnly;

    /// <summary>Set only in the stand-in that a mesh makes for a strut of an infill, which is in no frame.</summary>
    internal StrutLaw? Strut { get; init; }

    internal bool IsStrut => Strut is not null;

    /// <summary>Whether it goes slack, as a rod does when it is shortened and a strut when it is stretched.</summary>
    internal bool IsOneWay => IsTensionOnly || IsStrut;

    /// <summary>Whether a connection at either end can break.</summary>
    internal bool CanFracture => (AtStart?.Connection?.BreakRotation ?? AtEnd?.Connection?.BreakRotation) is not null;

    /// <summary>Its own, or those of its kind.</summary>
    internal (Release Start, Release End) Releases => IsPinEnded ? (Release.Both, Release.Both) : (StartRelease, EndRelease);

    /// <summary>The unit vector along the section's depth, given the unit vector from start to end.</summary>
    public Vector3D WebAcross(Vector3D axis)
    {
        Vector3D web = Web ?? (axis.Cross(Vector3D.UnitZ).Length < 0.02 ? Vector3D.UnitX : Vector3D.UnitZ);
        return (web - web.Dot(axis) * axis).Unit;
    }

    /// <summary>At one of its nodes, by id.</summary>
    internal Release ReleaseAt(int node) => node == Start ? Releases.Start : Releases.End;

    /// <summary>Likewise.</summary>
    internal MemberEnd? EndAt(int node) => node == Start ? AtStart : AtEnd;
}
