using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The members that share a section, which is to be chosen. Each keeps its material.</summary>
/// <param name="Name">The <see cref="Section.Name"/> that its members have.</param>
/// <param name="Candidates">The sections to choose from, in any order.</param>
public sealed record SectionGroup(string Name, IReadOnlyList<CatalogueSection> Candidates)
{
    /// <summary>Its own rules, in place of the brief's.</summary>
    public MemberRules? Rules { get; init; }
}

/// <summary>What a frame is to be sized from, and to what rules. Members in no group are checked, and keep their sections.</summary>
/// <param name="Groups">With none, the frame is only checked.</param>
/// <param name="Rules">For every member whose group has none of its own.</param>
public sealed record DesignBrief(IReadOnlyList<SectionGroup> Groups, MemberRules Rules)
{
    /// <summary>
    /// The design gravity loads over the model's, which are those present in the earthquake.
    /// By default 1 / 0.9, which is right if all of them are permanent, and too little otherwise.
    /// </summary>
    public double GravityFactor { get; init => field = Guard.Positive(value, nameof(GravityFactor)); } = 1 / 0.9;

    /// <summary>The limit on <see cref="ResponseAnalysis.ElasticDrift"/>. By default there is none.</summary>
    public double? DriftLimit { get; init => field = Guard.Positive(value, nameof(DriftLimit)); }
}
