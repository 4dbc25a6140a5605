using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads SAP2000's frames and cables, with all that is assigned to them.</summary>
internal sealed class SapFrames
{
    /// <summary>Null for one that is left out.</summary>
    private readonly Dictionary<string, DraftMember?> members = new(StringComparer.OrdinalIgnoreCase);

    private readonly SapTables tables;
    private readonly CsiUnits units;
    private readonly Draft draft;

    public SapFrames(SapTables tables, CsiUnits units, Draft draft, SapJoints joints, SapSections sections)
    {
        (this.tables, this.units, this.draft) = (tables, units, draft);
        var assigned = SapSections.ByName(tables["FRAME SECTION ASSIGNMENTS"], "Frame");
        foreach (var row in tables["CONNECTIVITY - FRAME"])
        {
            var assignment = assigned.GetValueOrDefault(row.Text("Frame")) ?? throw row.Refuse("Frame", "the file gives it no section");
            Draft.Define(members, row.Text("Frame"), Read(row, assignment, joints, sections), row.Place);
        }

        Each("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", (member, row) => CsiMembers.Orient(member, row.Maybe("Angle") ?? 0));
        Each("FRAME PROPERTY MODIFIERS", (member, row) => member.ChangeSections(section =>
            section with { Modifiers = section.Modifiers.Times(Modifiers.In(row, "AMod", "I33Mod", "I22Mod", "JMod", "AS2Mod", "AS3Mod", "MassMod", "WeightMod")) }));
        var springs = SapSections.ByName(tables["FRAME RELEASE ASSIGNMENTS 2 - PARTIAL FIXITY"], "Frame");
        Each("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", (member, row) => Loosen(member, row, springs.GetValueOrDefault(member.Name)));
        Each("FRAME OFFSET ALONG LENGTH ASSIGNMENTS", Offset);
        Each("FRAME INSERTION POINT ASSIGNMENTS", Insert);
        Each("FRAME AUTO MESH ASSIGNMENTS", Mesh);
        Each("FRAME TENSION AND COMPRESSION LIMITS", (member, row) =>
            CsiMembers.Limit(member, row.Flag("CompLimit") ? row.Maybe("Compression") ?? 0 : null, row.Flag("TensLimit") ? row.Maybe("Tension") ?? 0 : null, draft));
        Each("FRAME ADDED MASS ASSIGNMENTS", (member, row) =>
        {
            Vector3D weight = -StandardGravity.Acceleration * row.NotNegative("MassPerLen") * units.Mass / units.Length * Vector3D.UnitZ;
            draft.Loads.Add(new SpreadLoad(draft.AddedMass, member, (0, weight), (1, weight), row.Place));
        });
        ReadCables(joints, sections);
    }

    /// <summary>Does something for each row of a table whose frame is imported.</summary>
    public void Each(string table, Action<DraftMember, Row> read)
    {
        foreach (var row in tables[table])
        {
            if (row.Named("Frame", members) is { } member)
            {
                read(member, row);
            }
            else if (table.Contains("LOADS", StringComparison.Ordinal) || table.Contains("MASS", StringComparison.Ordinal))
            {
                draft.LeftOut.Add("loads on what is not in the model", row.Text("Frame"));
            }
        }
    }

    private DraftMember? Read(Row row, Row assignment, SapJoints joints, SapSections sections)
    {
        var (name, start, end) = (row.Text("Frame"), joints.Of(row, "JointI"), joints.Of(row, "JointJ"));
        if (assignment.Word("AnalSect") == "NONE" || start.At == end.At)
        {
            draft.LeftOut.Add(start.At == end.At ? "members of no length" : "lines that have no section", name);
            return null;
        }

        var stretches = sections.Along(assignment, (end.At - start.At).Length, draft);
        var member = draft.Add(new DraftMember(name, start, end, stretches[0].Start, row.Place) { Number = DraftPart.NumberIn(name), Stretches = stretches, JoinsNodes = true });
        CsiMembers.Orient(member, 0);
        if (assignment.Word("MatProp") is not ("" or "DEFAULT"))
        {
            member.ChangeSections(section => section with { Material = sections.Material(assignment, "MatProp") });
        }

        if (row.Flag("IsCurved"))
        {
            draft.Assumed.Add("curved members are straight between their nodes", name);
        }

        return member;
    }

    private void Loosen(DraftMember member, Row row, Row? springs)
    {
        foreach (var ((force, freedom), end) in CsiMembers.EndForces.SelectMany(_ => "IJ", (force, end) => (force, end)).Where(one => row.Flag(one.force.Name + one.end)))
        {
            member.Loosen(end == 'I', freedom, (springs?.NotNegative(force + end) ?? 0) * units.Moment, draft);
        }
    }

    private void Offset(DraftMember member, Row row)
    {
        double rigid = row.NotNegative("RigidFactor") * units.Length;
        member.AtStart = member.AtStart with { Offset = rigid * row.NotNegative("LengthI") };
        member.AtEnd = member.AtEnd with { Offset = rigid * row.NotNegative("LengthJ") };
    }

    /// <summary>Unless the source transforms the stiffness, the insertion point only moves the drawing.</summary>
    private void Insert(DraftMember member, Row row)
    {
        if (row.Flag("Mirror2") || row.Flag("Mirror3"))
        {
            draft.LeftOut.Add("the mirroring of sections", member.Name);
        }

        if (row.Flag("Transform", usual: true))
        {
            var axes = row.Word("CoordSys") == "GLOBAL" ? [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ] : CsiMembers.Axes(member);
            Vector3D At(char end) => CsiUnits.Vector(row, units.Length, $"JtOffsetX{end}", $"JtOffsetY{end}", $"JtOffsetZ{end}") is var by ? by.X * axes[0] + by.Y * axes[1] + by.Z * axes[2] : default;
            member.Anchor = CsiMembers.Anchor(DraftPart.NumberIn((row["CardinalPt"] ?? "").Split(' ')[0]) ?? 10);
            (member.AtStart, member.AtEnd) = (member.AtStart with { Eccentricity = At('I') }, member.AtEnd with { Eccentricity = At('J') });
        }
    }

    private void Mesh(DraftMember member, Row row)
    {
        bool isMeshed = row.Flag("AutoMesh");
        (member.JoinsNodes, member.JoinsCrossings) = (isMeshed && row.Flag("AtJoints"), isMeshed && row.Flag("AtFrames"));
        double[] lengths = [row.NotNegative("MaxLength") * units.Length, row.NotNegative("NumSegments") is > 0 and var count ? member.Length / count : 0];
        member.LongestElement = isMeshed ? lengths.Where(length => length > 0).Min(length => (double?)length) : null;
    }

    private void ReadCables(SapJoints joints, SapSections sections)
    {
        var (assigned, defined) = (SapSections.ByName(tables["CABLE SECTION ASSIGNMENTS"], "Cable"), SapSections.ByName(tables["CABLE SECTION DEFINITIONS"], "CableSect"));
        foreach (var row in tables["CONNECTIVITY - CABLE"])
        {
            var rope = row.Named("Cable", assigned).Named("CableSect", defined);
            var section = new DraftSection(rope.Text("CableSect"), sections.Material(rope, "Material"), rope.Place).Shaped("circle", ("d", CsiSections.DiameterOf(rope.NotNegative("Area")) * units.Length));
            var cable = draft.Add(new DraftMember(row.Text("Cable"), joints.Of(row, "JointI"), joints.Of(row, "JointJ"), section, row.Place) { Kind = MemberKind.TensionOnly });
            CsiMembers.Orient(cable, 0);
            draft.Assumed.Add("cables are straight tension-only rods, without sag or pretension", cable.Name);
        }
    }
}
