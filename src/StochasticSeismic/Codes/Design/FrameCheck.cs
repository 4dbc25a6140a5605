using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>One analysis of a frame, the bars and ties that its groups of concrete then need, and the checks of all its members.</summary>
internal sealed class FrameCheck
{
    private readonly DesignBasis basis;
    private readonly MemberChecks checks;

    /// <summary>By name: the sections of the groups of concrete, which get their bars here.</summary>
    private readonly Dictionary<string, Section> detailed = [];
    private readonly Dictionary<int, Section> sections;
    private readonly Dictionary<(Section, bool), (double Ratio, bool IsWhole)> trials = [];

    /// <param name="frame">With the sections to be analysed. Those of groups of concrete need no bars.</param>
    /// <param name="basis">The code and its rules.</param>
    /// <param name="isShaken">False for gravity alone.</param>
    public FrameCheck(Frame frame, DesignBasis basis, bool isShaken = true)
    {
        (this.basis, Forces, sections) = (basis, new(frame, basis, isShaken), frame.Members.ToDictionary(member => member.Id, member => member.Section));
        checks = new(basis, Forces);

        // The beams come first, since their bars decide what the columns need.
        foreach (var members in frame.Members.GroupBy(member => member.Section.Name).Where(group => ChoicesOf(group.Key) is not null).OrderBy(group => IsColumn(group.First())))
        {
            detailed[members.Key] = Detail([.. members], members.First().Section, isRough: false);
        }

        Frame = detailed.Count == 0 ? frame : frame with { Members = [.. frame.Members.Select(member => member with { Section = SectionOf(member) })] };
        Members = [.. Frame.Members.Where(member => checks.Covers(member, member.Section)).Select(member => (member, checks.Of(member, SectionOf)))];
    }

    /// <summary>With the bars that were chosen.</summary>
    public Frame Frame { get; }

    public FrameForces Forces { get; }

    public SeismicDetailing Detailing => checks.Detailing;

    /// <summary>All that have checks: not elastic links, for example, nor walls.</summary>
    public IReadOnlyList<(Member Member, Utilisation Use)> Members { get; }

    /// <summary>The column that comes nearest to a limit on drift or theta, if there is one.</summary>
    public (Member Member, Utilisation Use, int Slot)? Sway => Forces.Sway?.Governing;

    /// <summary>The greatest utilisation of all.</summary>
    public double Worst => Members.Select(member => member.Use.Ratio).Append(Sway?.Use.Ratio ?? 0).Max();

    public bool MembersPass => Members.All(member => member.Use.Ratio <= 1);

    public bool Passes => Worst <= 1;

    public Quantities QuantitiesOf(IEnumerable<Member> members) => members.Aggregate(default(Quantities), (sum, member) => sum + Quantities.Of(
        member.SectionAt(0.5),
        basis.Framing.Restraints.LengthOf(member),
        member.Section.Reinforcement?.AtEnds is not null && checks.Covers(member, member.Section) ? 2 * checks.Concrete(member, SectionOf).EndZone / basis.Framing.ClearLength(member, SectionOf) : 0));

    /// <summary>The greatest utilisation that a group would have with another section, under the present forces. It stops early once past a bound.</summary>
    /// <param name="members">Of the group. The one that stops it is moved to the front, since it is likely to stop the next trial too.</param>
    /// <param name="section">One of concrete is given the bars that it needs.</param>
    /// <param name="bound">The bound.</param>
    /// <param name="isAlone">As for <see cref="SeismicDetailing.Steel"/>.</param>
    public double Use(Member[] members, Section section, double bound, bool isAlone)
    {
        if (trials.TryGetValue((section, isAlone), out var known) && (known.IsWhole || known.Ratio > bound))
        {
            return known.Ratio;
        }

        var sectionOf = section.Material.IsConcrete && section.Shape != sections[members[0].Id].Shape ? Trying(Detail(members, section, isRough: true)) : section.Material.IsConcrete ? SectionOf : Trying(section);
        double worst = 0;
        for (int i = 0; i < members.Length && worst <= bound; i++)
        {
            worst = Math.Max(worst, checks.Of(members[i], sectionOf, isAlone).Ratio);
            (members[0], members[i]) = worst > bound ? (members[i], members[0]) : (members[0], members[i]);
        }

        trials[(section, isAlone)] = (worst, worst <= bound);
        return worst;
    }

    private bool IsColumn(Member member) => basis.Framing.RoleOf(member) == Role.Column;

    private ConcreteChoices? ChoicesOf(string name) => basis.Brief.Groups.FirstOrDefault(group => group.Name == name)?.Concrete;

    private Section SectionOf(Member member) => detailed.GetValueOrDefault(member.Section.Name) ?? sections[member.Id];

    /// <summary>While a group of concrete columns is detailed, the others are without their bars, so that each brings its own share to a joint.</summary>
    private Func<Member, Section> Trying(Section section) => member =>
        member.Section.Name == section.Name ? section : section.Material.IsConcrete && IsColumn(member) ? sections[member.Id] : SectionOf(member);

    private Section Detail(Member[] members, Section bare, bool isRough)
    {
        Finding? FirstFailed(Section section, Func<Member, Func<Member, Section>, IEnumerable<Finding>> findings)
        {
            var sectionOf = Trying(section);
            for (int i = 0; i < members.Length; i++)
            {
                foreach (var finding in findings(members[i], sectionOf).Where(finding => finding.Use.Ratio > 1))
                {
                    (members[0], members[i]) = (members[i], members[0]);
                    return finding;
                }
            }

            return null;
        }

        return new Detailer(bare, ChoicesOf(bare.Name)!, IsColumn(members[0])).Choose(section => FirstFailed(section, checks.OfBars), section => isRough ? null : FirstFailed(section, checks.OfTies), isRough);
    }
}
