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

/// <summary>The forces that an end of a member does not pass on. Shear is always passed on.</summary>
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

    /// <summary>It slides along the member's axis. Only one end may.</summary>
    Axial = 4,

    /// <summary>It spins about that axis.</summary>
    Torsion = 8,
}

/// <summary>A member between two nodes.</summary>
/// <param name="Id">The number by which results name it.</param>
/// <param name="Start">The id of its first node.</param>
/// <param name="End">The id of its second node.</param>
/// <param name="Section">Its cross-section and material; at its start, if it is tapered.</param>
public sealed record Member(int Id, int Start, int End, Section Section)
{
    /// <summary>The most <see cref="Divisions"/> allowed.</summary>
    public const int MostDivisions = 1000;

    /// <summary>The mass of a tapered member is taken as linear along each of so many stretches.</summary>
    private const int MassStretches = 16;

    /// <summary>Makes it tapered: its section at its second node, of the same kind of shape and the same material. Every dimension is linear between the two.</summary>
    public Section? EndSection { get; init; }

    /// <summary>The direction of the section's depth. By default Z, or X for a vertical member.</summary>
    public Vector3D? Web { get; init; }

    /// <summary>From its nodes to its axis, in m, as for a rib under a slab. Rigid arms span the gap. Only linear analyses take it.</summary>
    public Vector3D? Eccentricity { get; init; }

    /// <summary>A frame member unless set.</summary>
    public MemberKind Kind { get; init; }

    /// <summary>The number of equal bars that the member is cut into. Only a divided member bows or hinges between its ends. A tapered one has at least 4, and up to 16 if its ends differ much.</summary>
    public int Divisions { get => EndSection is null ? field : Math.Max(field, TaperedDivisions); init => field = (int)Guard.Within(value, 1, MostDivisions, nameof(Divisions)); } = 1;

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

    /// <summary>The bending moments that its ends release: its own, or those of its kind.</summary>
    internal (Release Start, Release End) Releases => IsPinEnded ? (Release.Both, Release.Both) : (StartRelease & Release.Both, EndRelease & Release.Both);

    /// <summary>The axial force and the torque that its ends release. A member that is free to spin at both ends is held at its second, through which no torque then passes.</summary>
    internal (Release Start, Release End) Slides => (StartRelease & ~Release.Both, EndRelease & ~Release.Both & ~(StartRelease & Release.Torsion));

    /// <summary>The mass of its own material along it.</summary>
    internal LineLoad[] OwnMass
    {
        get
        {
            if (EndSection is null)
            {
                return [new(Id) { Mass = Section.Material.Density * Section.Shape.Area }];
            }

            (double, double)[] areas = [.. Enumerable.Range(0, MassStretches + 1).Select(i => (double)i / MassStretches).Select(share => (share, SectionAt(share).Shape.Area))];
            return [.. areas.Zip(areas.Skip(1), (from, to) => new LineLoad(Id) { Mass = Section.Material.Density, From = from, To = to })];
        }
    }

    /// <summary>Each bar of a tapered member yields with one section, so it has four for every threefold difference between the strengths of its ends.</summary>
    private int TaperedDivisions
    {
        get
        {
            double ratio = EndSection!.Shape.StrongPlasticModulus / Section.Shape.StrongPlasticModulus;
            return 4 * (int)Math.Min(4, Math.Ceiling(Math.Max(ratio, 1 / ratio) / 3));
        }
    }

    /// <summary>The unit vector along the section's depth, given the unit vector from start to end.</summary>
    public Vector3D WebAcross(Vector3D axis)
    {
        Vector3D web = Web ?? (axis.Cross(Vector3D.UnitZ).Length < 0.02 ? Vector3D.UnitX : Vector3D.UnitZ);
        return (web - web.Dot(axis) * axis).Unit;
    }

    /// <summary>The unit vector across it in the plane of its strong bending. It is the <see cref="WebAcross"/>, except in an angle.</summary>
    internal Vector3D PrincipalWeb(Vector3D axis)
    {
        Vector3D web = WebAcross(axis);
        return Section.Shape is OpenShape { PrincipalAngle: not 0 and var angle } ? Math.Cos(angle) * web + Math.Sin(angle) * web.Cross(axis) : web;
    }

    /// <summary>The direction of its strong bow. In a plane frame even an angle is bowed along its legs, since it cannot leave the plane.</summary>
    internal Vector3D BowWeb(Vector3D axis, FramePlane plane) => plane == FramePlane.None ? PrincipalWeb(axis) : WebAcross(axis);

    /// <summary>At a share of its length. Where its grade of steel is weaker at one end for the thickness there, that strength holds all along.</summary>
    internal Section SectionAt(double share) => EndSection is null ? Section : Section with
    {
        Shape = share == 0 ? Section.Shape : share == 1 ? EndSection.Shape : Taper.Between(Section.Shape, EndSection.Shape, share)!,
        Material = EndSection.Material.YieldStress < Section.Material.YieldStress ? EndSection.Material : Section.Material,
        Catalogue = null,
    };

    /// <summary>At one of its nodes, by id.</summary>
    internal Shape ShapeAt(int node) => (node == Start ? Section : EndSection ?? Section).Shape;

    /// <summary>With its material changed at both ends.</summary>
    internal Member With(Func<Material, Material> change) =>
        this with { Section = Section with { Material = change(Section.Material) }, EndSection = EndSection is null ? null : EndSection with { Material = change(EndSection.Material) } };

    /// <summary>The bending moments that it releases at one of its nodes, by id.</summary>
    internal Release ReleaseAt(int node) => node == Start ? Releases.Start : Releases.End;

    /// <summary>Likewise.</summary>
    internal MemberEnd? EndAt(int node) => node == Start ? AtStart : AtEnd;
}
