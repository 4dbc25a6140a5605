using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What a code's rules need to know of one analysis.</summary>
/// <param name="Framing">Of the frame.</param>
/// <param name="SectionOf">Each member's section as it was analysed.</param>
/// <param name="LoadsOf">Each member's seismic combinations, with the second-order effects. All members have them in one order.</param>
/// <param name="SteelOf">The effective lengths and the rules of a steel member with a section.</param>
internal sealed record Quake(Framing Framing, Func<Member, Section> SectionOf, Func<Member, MemberLoads[]> LoadsOf, Func<Member, Section, (EffectiveLengths Lengths, MemberRules Rules)> SteelOf);

/// <summary>A seismic code's own rules for the members of one analysed frame. This class has none, and leaves the forces as they are.</summary>
internal class SeismicDetailing
{
    /// <summary>The seismic combinations that a member is designed for.</summary>
    public virtual MemberLoads[] Demands(Member member, MemberLoads[] loads) => loads;

    /// <summary>The worst of the rules for a steel member's section.</summary>
    /// <param name="member">The member.</param>
    /// <param name="sectionOf">Each member's section, with that of its group changed for a trial.</param>
    /// <param name="isAlone">Leaves out the rules by which one group must keep up with another of its kind.</param>
    public virtual Utilisation Steel(Member member, Func<Member, Section> sectionOf, bool isAlone) => default;

    /// <summary>The worst of the rules for a column's joints.</summary>
    /// <param name="member">The member.</param>
    /// <param name="hinges">The strengths of the members' ends.</param>
    public virtual Utilisation Joints(Member member, Hinges hinges) => default;

    /// <summary>The shears that a concrete member must resist when its ends have yielded, if the code asks for that.</summary>
    public virtual (double Strong, double Weak, string Clause)? HingingShear(Member member, Hinges hinges) => null;

    /// <summary>Rules that this frame does not keep, since no choice of sections could.</summary>
    public virtual IEnumerable<string> Unmet() => [];
}

/// <summary>The moment that a member's end resists, in N m, for a plane, a sense and a compression.</summary>
internal delegate double EndStrength(bool isStrong, bool hogs, double compression);

/// <summary>The strengths of the members' ends with some choice of sections.</summary>
/// <param name="SectionOf">Each member's section.</param>
/// <param name="At">That of a member at one of its nodes; null for a member that is not checked, or has no bars yet.</param>
internal sealed record Hinges(Func<Member, Section> SectionOf, Func<Member, int, EndStrength?> At);
