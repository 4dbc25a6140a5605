using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Writes nodes, members, shells and loads as the tables that the readers of a model take.</summary>
/// <param name="Amounts">How exactly.</param>
/// <param name="Place">Where the part came from.</param>
internal sealed record PartWriter(Amounts Amounts, Place Place)
{
    private static readonly (Release Kind, string Word)[] Releases = [(Release.Strong, "strong"), (Release.Weak, "weak"), (Release.Torsion, "torsion"), (Release.Axial, "axial")];

    public static object? Fix(Freedoms held) => held == Freedoms.All ? "all" : FreedomIndex.Names.Where((_, i) => held.Has(i)).ToArray();

    public static double[] Position(Vector3D at) => [at.X, at.Y, at.Z];

    public static string? Plane(FramePlane plane) => plane switch
    {
        FramePlane.None => null,
        FramePlane.XZ => "xz",
        FramePlane.YZ => "yz",
        FramePlane.XY => "xy",
        _ => throw new ArgumentOutOfRangeException(nameof(plane)),
    };

    public TomlTable Of(Node node) => Tables.Of(
        Place,
        "nodes",
        ("id", node.Id),
        ("at", Position(node.Position)),
        ("fix", Fix(node.Fixed)),
        ("mass", Amounts.UnlessZero(node.Mass, node.Mass < 1000 ? "kg" : "t")),
        ("inertia", Amounts.Freedoms(Place, "nodes.inertia", (node.Inertia, "t"), (node.RotaryInertia, "t m2"))),
        ("spring", Amounts.Freedoms(Place, "nodes.spring", (node.Spring, "kN/m"), (node.RotationalSpring, "kN m/rad"))),
        ("dashpot", node.Dashpot is { } dashpot ? Amounts.Freedoms(Place, "nodes.dashpot", (dashpot.Along, "kN s/m"), (dashpot.About, "kN m s/rad")) ?? new("nodes.dashpot", Place) : null),
        ("panel_zone", node.PanelZone is { } zone ? Tables.Of(Place, "nodes.panel_zone", ("doubler", Amounts.In(zone.Doubler, "mm")), ("hardening", zone.Hardening)) : null));

    /// <param name="member">Its own sections matter only to a reduced one.</param>
    /// <param name="sections">The names of those at its start and, if it is tapered, at its end.</param>
    /// <param name="statesDivisions">Otherwise the reader chooses them.</param>
    public TomlTable Of(Member member, (string Start, string? End) sections, bool statesDivisions) => Tables.Of(
        Place,
        "members",
        ("id", member.Id),
        ("nodes", (int[])[member.Start, member.End]),
        ("section", sections.Start),
        ("end_section", sections.End),
        ("web", Amounts.Direction(member.Web)),
        ("kind", member.Kind switch { MemberKind.Frame => null, MemberKind.Truss => "truss", MemberKind.TensionOnly => "tension-only", _ => throw new ArgumentOutOfRangeException(nameof(member)) }),
        ("release", (member.StartRelease, member.EndRelease) is (Release.Both, Release.Both) ? "both" : Tables.Of(Place, "members.release", ("start", Words(member.StartRelease)), ("end", Words(member.EndRelease))).IfAny()),
        ("start", Of(member.AtStart, "members.start", member.ShapeAt(member.Start))),
        ("end", Of(member.AtEnd, "members.end", member.ShapeAt(member.End))),
        ("eccentricity", member.Eccentricity is { } shift ? Amounts.In(shift, "mm") ?? [0, 0, 0] : null),
        ("bow", member.Bow == default ? null : Tables.Of(Place, "members.bow", ("strong", member.Bow.Strong), ("weak", member.Bow.Weak))),
        ("divisions", statesDivisions ? member.Divisions : null));

    /// <summary>The keys that a shell shares with a slab and a wall.</summary>
    public IEnumerable<(string, object?)> Keys(ShellElement shell, string material) =>
    [
        ("thickness", Amounts.In(shell.Thickness, "mm")),
        ("material", material),
        ("orthotropy", shell.Material.Orthotropy is not { } grain ? null : Tables.Of(
            Place, "shells.orthotropy", ("E2", Amounts.In(grain.CrossModulus, "GPa")), ("G", Amounts.In(grain.ShearModulus, "GPa")), ("G_xz", Amounts.In(grain.ShearModulusXZ, "GPa")), ("G_yz", Amounts.In(grain.ShearModulusYZ, "GPa")))),
        ("offset", Amounts.UnlessZero(shell.Offset, "mm")),
        ("axis", Amounts.Direction(shell.Axis)),
        ("weight", Amounts.Mass(shell.Mass, "kg/m2")),
        ("pressure", Amounts.UnlessZero(shell.Pressure, "kPa")),
        ("force", Amounts.In(shell.Force, "kPa")),
        ("bed", Amounts.UnlessZero(shell.Bed, "kN/m3")),
        ("bed_shear", Amounts.UnlessZero(shell.BedShear, "kN/m3")),
        ("membrane_factor", shell.MembraneFactor == 1 ? null : Amounts.Plain(shell.MembraneFactor)),
        ("bending_factor", shell.BendingFactor == 1 ? null : Amounts.Plain(shell.BendingFactor)),
    ];

    public TomlTable Of(NodalLoad load) => Tables.Of(Place, "loads", ("node", load.Node), ("force", Amounts.In(load.Force, "kN")), ("moment", Amounts.In(load.Moment, "kN m")));

    /// <summary>A load that several members share.</summary>
    public TomlTable Of(LineLoad load, IEnumerable<int> members) => Tables.Of(
        Place,
        "line_loads",
        ("members", members),
        ("weight", Amounts.Mass(load.Mass, "kg/m") ?? (object?)(load.Force == default ? 0 : null)),
        ("force", Amounts.In(load.Force, "kN/m")),
        ("from", load.From.Position == 0 ? null : Amounts.Plain(load.From.Position)),
        ("to", load.To.Position == 1 ? null : Amounts.Plain(load.To.Position)),
        ("factors", (load.From.Factor, load.To.Factor) is (1, 1) ? null : (double[])[Amounts.Plain(load.From.Factor), Amounts.Plain(load.To.Factor)]));

    public TomlTable Of(PointLoad load) => Tables.Of(
        Place,
        "point_loads",
        ("member", load.Member),
        ("at", Amounts.Plain(load.Position)),
        ("mass", load.Force == default && load.Moment == default ? Amounts.In(load.Mass, "kg") : Amounts.UnlessZero(load.Mass, "kg")),
        ("force", Amounts.In(load.Force, "kN")),
        ("moment", Amounts.In(load.Moment, "kN m")));

    public TomlTable Of(SupportMovement movement) =>
        Tables.Of(Place, "displacements", ("node", movement.Node)).Under(Amounts.Freedoms(Place, "displacements", (movement.Translation, "mm"), (movement.Rotation, "rad")));

    public TomlTable Of(RigidFloor floor) => Tables.Of(Place, "rigid_floors", ("nodes", floor.Nodes));

    public TomlTable Of(RigidLink link) => Tables.Of(Place, "rigid_links", ("node", link.Node), ("followers", link.Followers));

    private static object? Words(Release release) => release == Release.Both ? "both" : Releases.Where(one => release.HasFlag(one.Kind)).Select(one => one.Word).ToArray() switch
    {
        [var only] => only,
        var words => (object)words,
    };

    private TomlTable? Of(MemberEnd? end, string key, Shape shape)
    {
        // A share has no form but a percentage, so one that this would round is written as the length that it makes.
        object? Size(double? length, double share, double of) =>
            length is null && Numbers.Tidy(100 * share) is var percent && percent / 100 == share ? $"{Numbers.Exact(percent)} %" : Amounts.In(length ?? share * of, "mm");
        return end is null ? null : Tables.Of(
            Place,
            key,
            ("offset", Amounts.In(end.Offset, "mm") ?? (end.IsRigidToFace ? "face" : null)),
            ("stiffness", Amounts.In(end.Connection?.Stiffness, "kN m/rad")),
            ("moment", Amounts.In(end.Connection?.YieldMoment, "kN m")),
            ("hardening", end.Connection is { Hardening: > 0 and var ratio } ? ratio : null),
            ("break_rotation", end.Connection?.BreakRotation),
            ("residual", end.Connection?.BreakRotation is null ? null : end.Connection.Residual),
            ("reduced", end.ReducedSection is not { } cut ? null : cut == new ReducedSection() ? true
                : Tables.Of(Place, key + ".reduced", ("a", Size(cut.Start, cut.StartShare, shape.Width)), ("b", Size(cut.Length, cut.LengthShare, shape.Depth)), ("c", Size(cut.Depth, cut.DepthShare, shape.Width))))).IfAny();
    }
}
