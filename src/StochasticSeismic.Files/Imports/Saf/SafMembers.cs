using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>One straight part of a SAF member.</summary>
/// <param name="Member">The part.</param>
/// <param name="Axes">Its local x, y and z.</param>
/// <param name="From">Where it starts, as a share of the whole length.</param>
/// <param name="To">Where it ends.</param>
internal sealed record SafChord(DraftMember Member, Vector3D[] Axes, double From, double To)
{
    /// <summary>Its own share for a share of the whole.</summary>
    public double Within(double share) => Math.Clamp((share - From) / (To - From), 0, 1);
}

/// <summary>Reads the members and ribs of a SAF model, with their hinges.</summary>
internal sealed class SafMembers
{
    /// <summary>For each way to draw a section, the local axis that points to its top, and whether it is seen from the member's start.</summary>
    private static readonly Dictionary<string, (int Axis, int Sign, bool IsMirrored)> Drawings = new()
    {
        ["ZYX"] = (2, 1, false),
        ["MINUSYZX"] = (1, -1, false),
        ["MINUSZMINUSYX"] = (2, -1, false),
        ["YMINUSZX"] = (1, 1, false),
        ["YZMINUSX"] = (1, 1, true),
        ["MINUSZYMINUSX"] = (2, -1, true),
        ["MINUSYMINUSZMINUSX"] = (1, -1, true),
        ["ZMINUSYMINUSX"] = (2, 1, true),
    };

    private readonly Dictionary<string, SafChord[]> members = new(StringComparer.OrdinalIgnoreCase), ribs = new(StringComparer.OrdinalIgnoreCase);
    private readonly (int Axis, int Sign, bool IsMirrored) drawing;
    private readonly SafGeometry geometry;
    private readonly SafSections sections;
    private readonly Draft draft;

    public SafMembers(SafWorkbook book, Row facts, Draft draft, SafGeometry geometry, SafSections sections, SafPlates plates)
    {
        (this.draft, this.geometry, this.sections) = (draft, geometry, sections);
        drawing = Drawings.TryGetValue(facts.Word("LCS of cross-section"), out var known) ? known : throw facts.Refuse("LCS of cross-section", "the sheet Model must say how sections are drawn, as in ZYX");
        var varying = SafSections.ByName(book["StructuralCurveMemberVarying"]);
        foreach (var row in book["StructuralCurveMember"])
        {
            var chords = Draft.Define(members, row.Name, Read(row, member => Local(row, member)), row.Place);
            Shift(row, chords);
            Vary(chords, row["Arbitrary definition"] is null ? null : row.Cells.Named("Arbitrary definition", varying));
        }

        foreach (var row in book["StructuralCurveMemberRib"])
        {
            var plate = plates.Of(row, "2D member");
            int side = row.Word("Alignment") switch { "TOP" => 1, "BOTTOM" => -1, _ => 0 };
            foreach (var (rib, axes, _, _) in Draft.Define(ribs, row.Name, Read(row, member => AxesWith(member, member.Across(plate.Axes[2]))), row.Place))
            {
                var end = new DraftEnd { Eccentricity = (side * plate.Plate.Thickness / 2 + (row.Maybe("Eccentricity ez", Dimension.Length) ?? 0)) * axes[2] };
                (rib.AtStart, rib.AtEnd, rib.Anchor, rib.Number) = (end, end, (0, -side * Math.Sign(Math.Round(rib.Web.Dot(axes[2])))), null);
                if (rib.Kind != MemberKind.Frame)
                {
                    draft.Assumed.Add("ribs that carry only axial force bend too", row.Name);
                    rib.Kind = MemberKind.Frame;
                }
            }
        }

        book["RelConnectsStructuralMember"].ToList().ForEach(Hinge);
        foreach (var row in book["RelConnectsRigidCross"])
        {
            row.List("1D Members").SelectMany(Named).ToList().ForEach(chord => chord.Member.JoinsCrossings = true);
            if (row.Word("Type") != "FIXED")
            {
                draft.Assumed.Add("members that are linked where they cross are joined rigidly", row.Name);
            }
        }
    }

    /// <summary>The member or rib that a row names in one of two columns.</summary>
    public SafChord[] Of(SafRow row, string column) => row[column] is null && row["Member rib"] is not null ? row.Cells.Named("Member rib", ribs) : row.Cells.Named(column, members);

    /// <summary>None if there is no such member.</summary>
    public SafChord[] Named(string name) => members.GetValueOrDefault(name) ?? [];

    /// <summary>A position that a row gives along a member, as a share of it from its start.</summary>
    public static double Share(SafRow row, string column, SafChord[] chords, double further = 0)
    {
        double given = (row.Cells.Maybe(column) ?? 0) + further;
        double share = row.Word("Coordinate definition") == "ABSOLUTE" ? given * row.UnitOf(column, Dimension.Length) / chords.Sum(chord => chord.Member.Length) : given;
        return Math.Clamp(row.Word("Origin") == "FROMEND" ? 1 - share : share, 0, 1);
    }

    private static Vector3D[] AxesWith(DraftMember member, Vector3D z) => [member.Axis, z.Cross(member.Axis), z];

    private SafChord[] Read(SafRow row, Func<DraftMember, Vector3D[]> axesOf)
    {
        var (section, isInverted) = Drawn(row.Cells.Text("Cross section"), row);
        (DraftNode From, DraftNode To)[] lines = [.. geometry.Path(row, "Segments", isClosed: false).SelectMany(nodes => nodes.Zip(nodes.Skip(1))).Where(line => line.First.At != line.Second.At)];
        double length = lines.Length > 0 ? lines.Sum(line => (line.To.At - line.From.At).Length) : throw row.Cells.Refuse("Nodes", "the member has no length"), done = 0;
        var kind = row.Word("Behaviour in analysis") switch { "AXIALFORCEONLY" or "COMPRESSIONONLY" => MemberKind.Truss, "TENSIONONLY" => MemberKind.TensionOnly, _ => MemberKind.Frame };
        if (row.Word("Behaviour in analysis") == "COMPRESSIONONLY")
        {
            draft.Assumed.Add("members that carry only compression carry tension too", row.Name);
        }

        return [.. lines.Select((line, i) =>
        {
            var member = draft.Add(new DraftMember(lines.Length == 1 ? row.Name : Invariant($"{row.Name}.{i + 1}"), line.From, line.To, section, row.Place)
            {
                Number = i == 0 ? DraftPart.NumberIn(row.Name) : null,
                Kind = lines.Length > 1 ? MemberKind.Frame : kind,
                JoinsNodes = true,
            });
            member.Inner.AddRange(geometry.Nodes(row, "Internal nodes"));
            var axes = axesOf(member);
            member.Web = (isInverted ? -1 : 1) * drawing.Sign * axes[drawing.Axis];
            member.AtStart = new() { Release = member.Kind != kind && i == 0 ? Release.Both : Release.None };
            member.AtEnd = new() { Release = member.Kind != kind && i == lines.Length - 1 ? Release.Both : Release.None };
            return new SafChord(member, axes, done / length, (done += member.Length) / length);
        })];
    }

    private (DraftSection Section, bool IsInverted) Drawn(string name, SafRow user) =>
        sections.Of(name, user) is var (section, isInverted) && drawing.IsMirrored ? (section with { IsMirrored = !section.IsMirrored }, isInverted) : (section, isInverted);

    private Vector3D[] Local(SafRow row, DraftMember member)
    {
        string rule = row.Word("LCS") is "YBYVECTOR" or "ZBYVECTOR" or "YBYPOINT" or "ZBYPOINT" ? row.Word("LCS") : throw row.Cells.Refuse("LCS", "it must be y or z, by vector or by point");
        Vector3D toward = geometry.Point(row) - (rule.EndsWith("POINT", StringComparison.Ordinal) ? member.Start.At : default);
        bool isAcross = toward.Cross(member.Axis).Length > 1e-6 * toward.Length;
        if (!isAcross)
        {
            draft.Assumed.Add("where the vector of a member's axes lies along the member, its z points up, or along X in a column", member.Name);
        }

        Vector3D z = !isAcross ? member.Upward(Vector3D.UnitX) : rule[0] == 'Z' ? member.Across(toward) : member.Axis.Cross(member.Across(toward));
        return AxesWith(member, DraftMember.Turned(z, member.Axis, row.Cells.Maybe("LCS Rotation") ?? 0));
    }

    /// <summary>Left and right are as seen from the member's start, where its local y points left.</summary>
    private void Shift(SafRow row, SafChord[] chords)
    {
        string line = row.Word("System line");
        int Along(string positive, string negative) => line.Contains(positive, StringComparison.Ordinal) ? 1 : line.Contains(negative, StringComparison.Ordinal) ? -1 : 0;
        double Of(char axis, string end) => row.Maybe($"Analysis {axis} Eccentricity of {end} Node", Dimension.Length) ?? row.Maybe($"Eccentricity e{axis}", Dimension.Length) ?? 0;
        foreach (var (member, axes, from, to) in chords)
        {
            Vector3D At(double share) => double.Lerp(Of('Y', "Beg"), Of('Y', "End"), share) * axes[1] + double.Lerp(Of('Z', "Beg"), Of('Z', "End"), share) * axes[2];
            Vector3D top = drawing.Sign * axes[drawing.Axis], anchor = Along("TOP", "BOTTOM") * top + Along("LEFT", "RIGHT") * top.Cross(axes[0]);
            (member.AtStart, member.AtEnd) = (member.AtStart with { Eccentricity = At(from) }, member.AtEnd with { Eccentricity = At(to) });
            member.Anchor = ((int)Math.Round(anchor.Dot(member.Web.Cross(axes[0]))), (int)Math.Round(anchor.Dot(member.Web)));
        }
    }

    private void Vary(SafChord[] chords, SafRow? row)
    {
        double done = 0;
        Stretch[] stretches = [.. Enumerable.Range(1, 99).TakeWhile(i => row?[Invariant($"Cross sections {i}")] is not null).Select(i =>
        {
            DraftSection[] ends = [.. row![Invariant($"Cross sections {i}")]!.Split(',', ';').Select(name => Drawn(name.Trim(), row).Section)];
            if (row.Word(Invariant($"Alignment {i}")) is not ("" or "CENTRE" or "CENTER"))
            {
                draft.LeftOut.Add("the alignment of the parts of a member to one face", row.Name);
            }

            return new Stretch(done, done += row.Cells.NotNegative(Invariant($"Span {i}")), ends[0], ends[^1]);
        }).Where(part => part.To > part.From)];
        foreach (var chord in row is null ? [] : Math.Abs(done - 1) < 0.01 ? chords : throw row.Place.Refuse("the spans of a varying member must add up to 1"))
        {
            chord.Member.Stretches = [.. stretches.Select(part => part with { From = (part.From / done - chord.From) / (chord.To - chord.From), To = (part.To / done - chord.From) / (chord.To - chord.From) })];
        }
    }

    private void Hinge(SafRow row)
    {
        var chords = Of(row, "Member");
        var (aboutY, aboutZ) = drawing.Axis == 2 ? (Release.Strong, Release.Weak) : (Release.Weak, Release.Strong);
        bool[] ends = row.Word("Position") switch { "BEGIN" => [true], "END" => [false], "BOTH" => [true, false], _ => throw row.Cells.Refuse("Position", "it must be Begin, End or Both") };
        foreach (var (i, freedom) in ((Release[])[Release.Axial, Release.None, Release.None, Release.Torsion, aboutY, aboutZ]).Index())
        {
            if (row.Stiffness(i, draft) is var stiffness && double.IsFinite(stiffness))
            {
                Array.ForEach(ends, isStart => chords[isStart ? 0 : ^1].Member.Loosen(isStart, freedom, stiffness, draft));
            }
        }
    }
}
