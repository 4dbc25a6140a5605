using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What was chosen for a group.</summary>
/// <param name="Section">It has the group's name, and its <see cref="Section.Catalogue"/> entry.</param>
/// <param name="Mass">Of all its members, in kg.</param>
/// <param name="Member">The id of its most used member.</param>
/// <param name="Use">The governing check of that member.</param>
public sealed record GroupDesign(Section Section, double Mass, int Member, Utilisation Use);

/// <summary>No choice out of the candidates carries the frame.</summary>
/// <param name="member">The member that fails worst, with the last section tried.</param>
/// <param name="use">The check that it fails.</param>
public sealed class DesignException(Member member, Utilisation use)
    : Exception(Invariant($"Member {member.Id} fails the check {use.Check} at {100 * use.Ratio:F0} %."))
{
    /// <summary>The member that fails worst, with the last section tried.</summary>
    public Member Member { get; } = member;

    /// <summary>The check that it fails.</summary>
    public Utilisation Use { get; } = use;
}

/// <summary>A frame sized to SP 16.13330.2017 under gravity and a seismic code. Every check passes, and no group could take its next lighter section.</summary>
public sealed class FrameDesign
{
    private FrameDesign(FrameCheck check, DesignBrief brief, double gravitySteelMass, int analyses)
    {
        (Frame, Response, SteelMass, GravitySteelMass, Analyses) = (check.Frame, check.Response!, check.SteelMass, gravitySteelMass, analyses);
        Members = check.Members.ToDictionary(checkedMember => checkedMember.Member.Id, checkedMember => checkedMember.Use);
        Groups = [.. brief.Groups.Select(group =>
        {
            var members = check.Members.Where(one => one.Member.Section.Name == group.Name).ToArray();
            var (worst, use) = members.MaxBy(one => Math.Round(one.Use.Ratio, 9));
            return new GroupDesign(worst.Section, members.Sum(one => check.MassOf(one.Member)), worst.Id, use);
        })];
    }

    /// <summary>The frame as it was given, but for the sections of the groups.</summary>
    public Frame Frame { get; }

    /// <summary>Its response to the code's spectrum.</summary>
    public ResponseAnalysis Response { get; }

    /// <summary>Of all members but those of concrete, in kg.</summary>
    public double SteelMass { get; }

    /// <summary>What that would be with no earthquake, in kg.</summary>
    public double GravitySteelMass { get; }

    /// <summary>Whether the earthquake adds no steel, so that a lower K1 would save none.</summary>
    public bool GravityGoverns => SteelMass <= GravitySteelMass * (1 + 1e-9);

    /// <summary>In the brief's order.</summary>
    public IReadOnlyList<GroupDesign> Groups { get; }

    /// <summary>The governing check by member id. A member of concrete, or whose material has no yield stress, is not checked, and is not here.</summary>
    public IReadOnlyDictionary<int, Utilisation> Members { get; }

    /// <summary>How many response-spectrum analyses the search took.</summary>
    public int Analyses { get; }

    /// <summary>Sizes a frame. The result does not depend on the shapes that its groups come with.</summary>
    /// <param name="frame">Its groups are its members' section names.</param>
    /// <param name="code">With the K1 to design for, as in <c>code with { K1 = 0.2 }</c>.</param>
    /// <param name="brief">The groups, their candidates and the rules.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="DesignException">No choice passes.</exception>
    /// <exception cref="FrameException">The frame cannot be analysed, or a group cannot be sized.</exception>
    public static FrameDesign Run(Frame frame, SeismicCode code, DesignBrief brief, CancellationToken cancellation = default)
    {
        Sizing still = new(frame, null, brief, cancellation), shaken = new(frame, code, brief, cancellation);
        int[] forGravity = still.Search();
        var check = shaken.Analyse(shaken.Passes(forGravity) ? forGravity : shaken.Search());
        if (!check.Passes)
        {
            var (member, use) = check.MembersPass ? check.Drift!.Value : check.Members.MaxBy(one => one.Use.Ratio);
            throw new DesignException(member, use);
        }

        return new(check, brief, Math.Min(check.SteelMass, still.Analyse(forGravity).SteelMass), shaken.Analyses);
    }
}
