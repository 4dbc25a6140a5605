using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The members that share a section, which is to be chosen. Each keeps its material.</summary>
/// <param name="Name">The <see cref="Section.Name"/> that its members have.</param>
/// <param name="Candidates">The sections of steel to choose from, in any order.</param>
public sealed record SectionGroup(string Name, IReadOnlyList<CatalogueSection> Candidates)
{
    /// <summary>Its own rules, in place of the brief's.</summary>
    public MemberRules? Rules { get; init; }

    /// <summary>For a group of concrete, in place of <see cref="Candidates"/>.</summary>
    public ConcreteChoices? Concrete { get; init; }
}

/// <summary>How a building's partitions and cladding take its drift.</summary>
public enum NonStructural
{
    /// <summary>They are brittle, and fixed to the frame.</summary>
    Brittle,

    /// <summary>They are ductile.</summary>
    Ductile,

    /// <summary>They do not follow the frame, or there are none.</summary>
    Separated,
}

/// <summary>What a frame is to be sized from, and to what rules. Members in no group are checked, and keep their sections.</summary>
/// <param name="Groups">With none, the frame is only checked.</param>
/// <param name="Rules">For every member whose group has none of its own.</param>
public sealed record DesignBrief(IReadOnlyList<SectionGroup> Groups, MemberRules Rules)
{
    /// <summary>
    /// The design gravity loads over the model's, which are those present in the earthquake.
    /// Unless it is set it is 1.35 under EN 1998-1, and otherwise 1 / 0.9. Those are right if all loads are permanent, and too little otherwise.
    /// </summary>
    public double GravityFactor { get => StatedGravityFactor ?? 1 / 0.9; init => StatedGravityFactor = Guard.Positive(value, nameof(GravityFactor)); }

    /// <summary>
    /// For loads that have factors of their own: given the gravity factor, it makes the frames whose loads are multiplied by that factor in place of the model's.
    /// They must have the model's nodes. By default there are none.
    /// </summary>
    public Func<double, IReadOnlyList<Frame>>? GravityCases { get; init; }

    /// <summary>A limit on <see cref="ResponseAnalysis.ElasticDrift"/>. The code's own limit, if it has one, holds too.</summary>
    public double? DriftLimit { get; init => field = Guard.Positive(value, nameof(DriftLimit)); }

    /// <summary>It picks the drift limit of EN 1998-1 and of SP RK 2.03-30. By default brittle if the frame has infills, and otherwise separated.</summary>
    public NonStructural? NonStructural { get; init; }

    /// <summary>Nu of EN 1998-1: the earthquake of damage limitation over that of design. By default 0.5.</summary>
    public double DamageFactor { get; init => field = Guard.Within(value, 0.1, 1, nameof(DamageFactor)); } = 0.5;

    /// <summary>The limit on theta, up to 0.3. By default 0.2 where the code has a rule for theta, and otherwise none.</summary>
    public double? ThetaLimit { get; init => field = value is { } limit ? Guard.Within(limit, 0.01, 0.3, nameof(ThetaLimit)) : null; }

    /// <summary>Gamma ov of EN 1998-1. By default 1.25.</summary>
    public double MaterialOverstrength { get; init => field = Guard.Within(value, 1, 2, nameof(MaterialOverstrength)); } = 1.25;

    /// <summary>Whether to apply SP 14.13330's rules on the sections of steel moment frames, which are not confirmed. By default they are not applied.</summary>
    public bool SectionLimits { get; init; }

    /// <summary>
    /// The stiffness of concrete columns and walls, and of beams, over that of their gross sections.
    /// By default a code that limits drift takes each member's secant stiffness to yield, as the other analyses do. Any other takes the gross sections, which give the greater forces.
    /// </summary>
    public (double Columns, double Beams)? ConcreteStiffness { get; init; }

    internal double? StatedGravityFactor { get; private init; }

    internal MemberRules RulesOf(Section section) => Groups.FirstOrDefault(group => group.Name == section.Name)?.Rules ?? Rules;
}
