using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads the columns, beams and braces of ETABS. A line lies in plan, and makes a member at each storey where it is assigned.</summary>
internal sealed class EtabsLines(EtabsText text, CsiUnits units, Draft draft, EtabsPoints points, EtabsSections sections)
{
    /// <summary>Keys of output and design. The weight of a member is always that of its whole length here.</summary>
    private static readonly string[] Harmless = ["MINNUMSTA", "MAXSTASPC", "SELFWEIGHTOPTION", "PIER", "SPANDREL", "DESIGNPROC", "CARDINALPT", "LENGTHOFFI", "LENGTHOFFJ", "RIGIDZONE", "FLOORMESH"];

    /// <summary>By label and storey, in upper case.</summary>
    public Dictionary<(string, string), DraftMember> Read()
    {
        var (lines, members) = (new Dictionary<string, EtabsLine>(StringComparer.OrdinalIgnoreCase), new Dictionary<(string, string), DraftMember>());
        text["LINE"].ToList().ForEach(line => Draft.Define(lines, line.Word(0), line, line.Place));
        foreach (var (names, row) in text.Gathered("LINEASSIGN", 2))
        {
            var line = lines.GetValueOrDefault(names[0]) ?? throw row.Place.Refuse($"the file does not define the line {Spelling.Quote(names[0])}");
            var (name, start, end) = ($"{names[0]} @ {names[1]}", points.At(line.Word(2), names[1], line.Number(4), row.Place), points.At(line.Word(3), names[1], 0, row.Place));
            if (row.Word("SECTION") is "" or "NONE" || start.At == end.At)
            {
                draft.LeftOut.Add(start.At == end.At ? "members of no length" : "lines that have no section", name);
                continue;
            }

            var stretches = sections.Along(row, (end.At - start.At).Length);
            var member = members[(names[0].ToUpperInvariant(), names[1].ToUpperInvariant())] = draft.Add(new DraftMember(name, start, end, stretches[0].Start, row.Place) { Stretches = stretches });
            Assign(member, row);
            EtabsPoints.ReportUnread(row, name, draft, Harmless);
        }

        return members;
    }

    private void Assign(DraftMember member, Row row)
    {
        CsiMembers.Orient(member, row.Maybe("ANG") ?? 0);
        var own = Modifiers.In(row, "PROPMODA", "PROPMODI33", "PROPMODI22", "PROPMODT", "PROPMODA2", "PROPMODA3", "PROPMODM", "PROPMODW");
        member.ChangeSections(section => section with
        {
            Modifiers = section.Modifiers.Times(own),
            Material = row["MATERIALOVERWRITE"] is null ? section.Material : sections.Material(row, "MATERIALOVERWRITE"),
        });
        bool isMeshed = row.Flag("AUTOMESH", usual: true);
        (member.JoinsNodes, member.JoinsCrossings) = (row.Flag("MESHATJOINTS", usual: true) && isMeshed, row.Flag("MESHATINTERSECTIONS", usual: true) && isMeshed);
        string[] released = row.Word("RELEASE") == "PINNED" ? ["TI", "M2I", "M3I", "M2J", "M3J"] : (row["RELEASE"] ?? "").ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (string word in released)
        {
            var (force, freedom) = CsiMembers.EndForces.FirstOrDefault(one => word == one.Name + "I" || word == one.Name + "J");
            member.Loosen(word[^1] == 'I', force is null ? throw row.Refuse("RELEASE", "no such release is known") : freedom, row.NotNegative(word + "SPRING") * units.Moment, draft);
        }

        CsiMembers.Limit(member, row.Maybe("LIMITCOMPRESSION"), row.Maybe("LIMITTENSION"), draft);
        bool isTransformed = row.Flag("TRANSFORMSTIFF");
        member.Anchor = isTransformed && row["CARDINALPT"] is not null ? CsiMembers.Anchor(row.Whole("CARDINALPT", 1, 11)) : default;
        double rigid = row.NotNegative("RIGIDZONE");
        bool isAutomatic = rigid > 0 && (row["LENGTHOFFI"] ?? row["LENGTHOFFJ"]) is null;
        if (isAutomatic && rigid != 1)
        {
            draft.LeftOut.Add("automatic end offsets that are only partly rigid", member.Name);
        }

        foreach (char end in "IJ")
        {
            Vector3D shift = CsiUnits.Vector(row, isTransformed ? units.Length : 0, $"OFFSETX{end}", $"OFFSETY{end}", $"OFFSETZ{end}");
            shift = row.Word("OFFSETSYS") == "LOCAL" ? CsiMembers.Axes(member).Select((axis, i) => shift[i] * axis).Aggregate((a, b) => a + b) : shift;
            member.Change(end == 'I', one => one with { Offset = rigid * row.NotNegative($"LENGTHOFF{end}") * units.Length, IsRigidToFace = isAutomatic && rigid == 1, Eccentricity = shift });
        }

        Vector3D weight = -StandardGravity.Acceleration * row.NotNegative("LINEMASS") * units.Mass / units.Length * Vector3D.UnitZ;
        if (weight != default)
        {
            draft.Loads.Add(new SpreadLoad(draft.AddedMass, member, (0, weight), (1, weight), row.Place));
        }
    }
}
