using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>A limit on a storey's sway, with its clause.</summary>
internal sealed record SwayLimit(double Value, string Clause);

/// <summary>All that a seismic code asks of a design beyond its spectrum. Each code has a class of its own, so that none takes another's rules by default.</summary>
/// <param name="framing">Of the frame.</param>
/// <param name="brief">What the user has stated.</param>
internal abstract class SeismicRules(Framing framing, DesignBrief brief)
{
    /// <summary>A greater theta needs a second-order analysis, in place of the factor 1 / (1 - theta).</summary>
    protected const double AmplifiedTheta = 0.2;

    /// <summary>The codes that the members are checked by.</summary>
    public abstract (string Steel, string Concrete) MemberCodes { get; }

    /// <summary>The design gravity loads over those in the earthquake, for permanent loads.</summary>
    public abstract double GravityFactor { get; }

    /// <summary>On the elastic drift.</summary>
    public abstract SwayLimit? DriftLimit { get; }

    /// <summary>A code that has this also multiplies the seismic forces by 1 / (1 - theta), once theta is over 0.1.</summary>
    public abstract SwayLimit? ThetaLimit { get; }

    /// <summary>The code's rules that bear on this frame and are not applied, each in a few words.</summary>
    public abstract IEnumerable<string> NotApplied { get; }

    /// <summary>The values that are applied, and for which no source was seen.</summary>
    public abstract IEnumerable<string> Unconfirmed { get; }

    /// <summary>Whether a column's effective length counts its sway in an earthquake too.</summary>
    public virtual bool LengthsCountSway => true;

    protected Framing Framing => framing;

    protected DesignBrief Brief => brief;

    protected bool HasSteel => framing.Frame.Members.Any(member => member.Section.Material.Law.IsCheckedAsSteel);

    protected bool HasConcrete => framing.Frame.HasConcrete;

    protected NonStructural Partitions => brief.NonStructural ?? (framing.Frame.Infills.Count > 0 ? NonStructural.Brittle : NonStructural.Separated);

    /// <summary>The frame whose response the code asks for.</summary>
    public virtual Frame Analysed(Frame frame) => frame;

    public abstract ISteelCheck Steel(Section section, EffectiveLengths lengths, MemberRules rules);

    /// <param name="section">The member's.</param>
    /// <param name="ends">Its end zones.</param>
    /// <param name="span">Its span.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="rules">The factors.</param>
    /// <param name="period">The frame's shortest main period, in s.</param>
    public abstract ConcreteCheck Concrete(Section section, ReinforcedSection ends, ReinforcedSection span, Placement place, MemberRules rules, double period);

    public abstract SeismicDetailing Detailing(Quake quake);

    /// <summary>Those texts whose conditions hold.</summary>
    protected static IEnumerable<string> Those(params (bool Applies, string Text)[] items) => items.Where(item => item.Applies).Select(item => item.Text);
}
