using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the members of a model file.</summary>
internal sealed class MemberReader(SectionReader sections, JointReader joints, Origins origins)
{
    /// <summary>What a member gets, unless it says otherwise, when a bow or a load between its ends calls for points there.</summary>
    public const int SpanDivisions = 4;

    private readonly HashSet<int> divisionsGiven = [];

    public static int Divisions(TomlValue value) => (int)value.Whole(1, Member.MostDivisions);

    public Member Read(TomlValue value)
    {
        var member = value.Table("id", "nodes", "section", "end_section", "material", "web", "divisions", "kind", "release", "bow", "ends", "start", "end", "eccentricity");
        int id = member.Required("id").Id();
        var ends = member.Required("nodes").List(2);
        var kind = member["kind"]?.Choice(("frame", MemberKind.Frame), ("truss", MemberKind.Truss), ("tension-only", MemberKind.TensionOnly), ("tension", MemberKind.TensionOnly)) ?? MemberKind.Frame;
        var (start, end) = member["release"] is { } release ? Releases(release) : default;
        var bow = member["bow"] is { } given ? Bow(given) : default;
        if (member["divisions"] is not null)
        {
            divisionsGiven.Add(id);
        }

        var read = new Member(id, ends[0].Id(), ends[1].Id(), sections.Find(member.Required("section"), member["material"], kind))
        {
            EndSection = member["end_section"] is { } other ? sections.Find(other, member["material"], kind) : null,
            Web = member["web"]?.Vector(Dimension.Ratio),
            Eccentricity = member["eccentricity"]?.Vector(Dimension.Length),
            Kind = kind,
            StartRelease = start,
            EndRelease = end,
            Bow = bow,
        };
        read = read with { AtStart = joints.End(member["start"], member["ends"], read.Section), AtEnd = joints.End(member["end"], member["ends"], read.Section) };
        int usual = bow != default ? SpanDivisions : JointRules.NeedsTwoBars(read) ? 2 : 1;
        return origins.Note(read with { Divisions = member["divisions"] is { } divisions ? Divisions(divisions) : usual }, value.Place);
    }

    /// <summary>Notes a member whose divisions were settled elsewhere.</summary>
    public void Settled(Member member) => divisionsGiven.Add(member.Id);

    /// <summary>Divides the frame members that carry loads between their ends, by id, so that they can sag and hinge in their span.</summary>
    public IEnumerable<Member> DividedUnder(IEnumerable<Member> members, IEnumerable<int> ids)
    {
        var loaded = ids.Except(divisionsGiven).ToHashSet();
        return members.Select(member => !member.IsPinEnded && loaded.Contains(member.Id) ? origins.Note(member with { Divisions = SpanDivisions }, origins.Of(member)) : member);
    }

    /// <summary>Whether a rod that crosses no other has a partner elsewhere in the frame is more than a linear analysis can know.</summary>
    public void WarnOfLoneRods(Frame frame, Action<string> warn)
    {
        if (CrossedRods.FirstLoneIn(frame) is { } rod)
        {
            warn(Invariant($"{origins.Of(rod)}: member {rod.Id} is tension-only and crosses no other such member. Periods, buckling factors and the response to a spectrum ")
                + "count such a member in full if the weight and loads keep it taut, and otherwise by half, which is right only if another rod holds the opposite sway");
        }
    }

    private static (Release Start, Release End) Releases(TomlValue value)
    {
        if (value.Content is not TomlTable)
        {
            return value.Choice(("start", (Release.Both, Release.None)), ("end", (Release.None, Release.Both)), ("both", (Release.Both, Release.Both)));
        }

        var ends = value.Table("start", "end");
        Release At(string end) => (ends[end]?.OneOrMore() ?? []).Aggregate(Release.None, (all, word) =>
            all | word.Choice(("strong", Release.Strong), ("weak", Release.Weak), ("both", Release.Both), ("axial", Release.Axial), ("torsion", Release.Torsion)));
        return (At("start"), At("end"));
    }

    private static (double Strong, double Weak) Bow(TomlValue value)
    {
        var planes = value.Content is TomlTable ? value.Table("strong", "weak") : null;
        return planes is null ? (0, value.Slope()) : (planes["strong"]?.Slope() ?? 0, planes["weak"]?.Slope() ?? 0);
    }
}
