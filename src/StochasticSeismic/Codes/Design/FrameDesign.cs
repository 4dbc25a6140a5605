using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What was chosen for a group.</summary>
/// <param name="Section">It has the group's name, and its <see cref="Section.Catalogue"/> entry or its bars.</param>
/// <param name="Mass">Of all its members, in kg; zero for concrete.</param>
/// <param name="Member">The id of its most used member.</param>
/// <param name="Use">The governing check of that member.</param>
public sealed record GroupDesign(Section Section, double Mass, int Member, Utilisation Use)
{
    /// <summary>The catalogue's full name; or the width and depth, the bars, and the ties' legs, diameter and spacing at the ends and in the span, all in mm.</summary>
    public string Description => SectionText.Of(Section);

    /// <summary>In m3.</summary>
    public double ConcreteVolume { get; init; }

    /// <summary>Of its bars and ties, in kg.</summary>
    public double BarMass { get; init; }
}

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

/// <summary>A frame sized under gravity and a seismic code, by that code's rules and its codes for steel and concrete. Every check passes, and no group could take its next lighter section.</summary>
public sealed class FrameDesign
{
    private FrameDesign(FrameCheck check, DesignBasis basis, Quantities forGravity, int analyses)
    {
        var (brief, sway, all) = (basis.Brief, check.Forces.Sway!, check.QuantitiesOf(check.Frame.Members));
        (Frame, Response, Analyses) = (check.Frame, check.Forces.Response!, analyses);
        (SteelMass, ConcreteVolume, BarMass, GravitySteelMass, GravityGoverns) = (all.Steel, all.Concrete, all.Bars, Math.Min(all.Steel, forGravity.Steel), all.IsWithin(forGravity));
        (Theta, ThetaLimit, SecondOrderFactor, DriftLimit) = (sway.Theta, sway.ThetaLimit?.Value, sway.Factor, sway.DriftLimit?.Value);
        ConcreteStiffness = basis.ConcreteStiffness;
        OverstrengthFactor = (check.Detailing as En1998Detailing)?.Factor is > 1 and var factor ? factor : null;
        string[] passedOver = [.. Frame.Members.Except(check.Members.Select(one => one.Member)).Where(member => member.Section.Material.IsConcrete).Select(member => $"\"{member.Section.Name}\"").Distinct()];
        string[] otherShapes = [.. Frame.Members.Except(check.Members.Select(one => one.Member)).Where(member => member.Section.Material.Law.IsCheckedAsSteel).Select(member => $"\"{member.Section.Name}\"").Distinct()];
        RulesNotKept =
        [
            .. check.Detailing.Unmet(),
            .. check.Members.FirstOrDefault(one => one.Member.Section.Shape is GeneralShape).Member is { } general
                ? [$"{basis.Rules.MemberCodes.Steel}: a general section such as \"{general.Section.Name}\" has no plates, so its local and lateral-torsional buckling are not checked"] : (string[])[],
            .. otherShapes.Length == 0 ? [] : (string[])[$"{basis.Rules.MemberCodes.Steel}: the members of sections {string.Join(", ", otherShapes)} are not checked. There are no rules for angles, channels, tees, unequal flanges or walls, or tapered members"],
            .. Frame.HasElements ? ["Shells and solids add their stiffness and mass, and are not checked; nor is the share of a beam's moment that its slab takes"] : (string[])[],
            .. passedOver.Length == 0 ? [] : (string[])[$"{basis.Rules.MemberCodes.Concrete}: the concrete sections {string.Join(", ", passedOver)} are not checked. There are rules only for reinforced beams and columns, as rectangles or T-beams, from B15 to B60"],
        ];
        (RulesNotApplied, UnconfirmedRules) = ([.. RulesNotKept, .. basis.Rules.NotApplied], [.. basis.Rules.Unconfirmed]);
        MemberCodes = [.. check.Members.Select(one => one.Member.Section.Material.IsConcrete ? basis.Rules.MemberCodes.Concrete : basis.Rules.MemberCodes.Steel).Distinct()];
        Members = check.Members.ToDictionary(checkedMember => checkedMember.Member.Id, checkedMember => checkedMember.Use);
        Groups = [.. brief.Groups.Select(group =>
        {
            var members = check.Members.Where(one => one.Member.Section.Name == group.Name).ToArray();
            var (worst, use) = members.MaxBy(one => Math.Round(one.Use.Ratio, 9));
            var own = check.QuantitiesOf(members.Select(one => one.Member));
            return new GroupDesign(worst.Section, own.Steel, worst.Id, use) { ConcreteVolume = own.Concrete, BarMass = own.Bars };
        })];
    }

    /// <summary>The frame as it was given, but for the sections of the groups.</summary>
    public Frame Frame { get; }

    /// <summary>Its response to the code's spectrum. Under EN 1998-1 with q over 1.5, its diagonal braces take no compression.</summary>
    public ResponseAnalysis Response { get; }

    /// <summary>Of all members but those of concrete, in kg.</summary>
    public double SteelMass { get; }

    /// <summary>What that would be with no earthquake, in kg.</summary>
    public double GravitySteelMass { get; }

    /// <summary>Whether the earthquake adds no steel, concrete or bars, so that a lower K1 would save none.</summary>
    public bool GravityGoverns { get; }

    /// <summary>Of all members of concrete, on their centre lines, in m3.</summary>
    public double ConcreteVolume { get; }

    /// <summary>Of their bars and ties, without laps and hooks, in kg.</summary>
    public double BarMass { get; }

    /// <summary>The greatest stability index of a storey, P dr / (V h), with the drift dr that the elastic spectrum gives.</summary>
    public double Theta { get; }

    /// <summary>The limit that was applied to it, if any.</summary>
    public double? ThetaLimit { get; }

    /// <summary>What the seismic forces were multiplied by for the second-order effects.</summary>
    public double SecondOrderFactor { get; }

    /// <summary>The limit that was applied to <see cref="ResponseAnalysis.ElasticDrift"/>, if any.</summary>
    public double? DriftLimit { get; }

    /// <summary>The greatest 1.1 gamma ov Omega of EN 1998-1, by which the seismic forces of steel columns were multiplied.</summary>
    public double? OverstrengthFactor { get; }

    /// <summary>That of its concrete in the analysis, over that of the gross sections; null for the secant stiffness to yield, and without concrete.</summary>
    public (double Columns, double Beams)? ConcreteStiffness { get; }

    /// <summary>The codes that its members were checked by.</summary>
    public IReadOnlyList<string> MemberCodes { get; }

    /// <summary>The rules of its codes that bear on such a frame, and that an engineer must still check.</summary>
    public IReadOnlyList<string> RulesNotApplied { get; }

    /// <summary>The first of those: the ones that this very frame is known to break or to have escaped.</summary>
    public IReadOnlyList<string> RulesNotKept { get; }

    /// <summary>The rules that were applied with values for which no source was seen.</summary>
    public IReadOnlyList<string> UnconfirmedRules { get; }

    /// <summary>In the brief's order.</summary>
    public IReadOnlyList<GroupDesign> Groups { get; }

    /// <summary>The governing check by member id. A wall, or a member whose material has no strength, is not checked, and is not here.</summary>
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
        var basis = new DesignBasis(frame, code, brief);
        Sizing still = new(basis, isShaken: false, cancellation), shaken = new(basis, isShaken: true, cancellation);
        int[] forGravity = still.Search();
        var check = shaken.Analyse(shaken.Passes(forGravity) ? forGravity : shaken.Search());
        if (!check.Passes)
        {
            var (member, use) = check.MembersPass ? (check.Sway!.Value.Member, check.Sway.Value.Use) : check.Members.MaxBy(one => one.Use.Ratio);
            throw new DesignException(member, use);
        }

        var unshaken = still.Analyse(forGravity);
        return new(check, basis, unshaken.QuantitiesOf(unshaken.Frame.Members), shaken.Analyses);
    }
}
