using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Studies;

/// <summary>How many of a set's collapses at Kz began with each failure of a concrete member.</summary>
public sealed record FailureCounts
{
    /// <summary>A core was crushed at its edge, or a bar broke.</summary>
    public int Flexure { get; init; }

    /// <summary>A member failed in shear before its bars had yielded.</summary>
    public int Shear { get; init; }

    /// <summary>A member failed in shear after they had.</summary>
    public int FlexureShear { get; init; }

    /// <summary>A whole core was crushed.</summary>
    public int Axial { get; init; }

    /// <summary>The frame collapsed before any concrete member had failed.</summary>
    public int None { get; init; }

    /// <summary>All of those.</summary>
    public int Collapses => Flexure + Shear + FlexureShear + Axial + None;

    /// <summary>In a sentence without its capital and its full stop; null without a collapse.</summary>
    public string? Statement => Collapses == 0 ? null : Invariant($"the first failure of a concrete member in the collapses at Kz ({Collapses} in all) was ")
        + Listed("{0} in {1}", "flexure", "shear", "flexure-shear", "axial", "none");

    /// <summary>The counts above zero, the greatest first.</summary>
    /// <param name="form">Puts a name and a count together.</param>
    /// <param name="names">In the order of the properties.</param>
    internal string Listed(string form, params string[] names) => string.Join(
        ", ",
        names.Zip([Flexure, Shear, FlexureShear, Axial, None]).Where(pair => pair.Second > 0).OrderByDescending(pair => pair.Second)
            .Select(pair => string.Format(System.Globalization.CultureInfo.InvariantCulture, form, pair.First, pair.Second)));

    /// <summary>With one more realisation.</summary>
    internal FailureCounts With(Realisation realisation) => realisation is not { Status: SearchStatus.Bracketed, FirstFall.Result: { Outcome: Collapsed } result } ? this : result.FirstFailure switch
    {
        null => this with { None = None + 1 },
        { Mode: FailureMode.Flexure } => this with { Flexure = Flexure + 1 },
        { Mode: FailureMode.Shear, HadYielded: false } => this with { Shear = Shear + 1 },
        { Mode: FailureMode.Shear } => this with { FlexureShear = FlexureShear + 1 },
        { Mode: FailureMode.Axial } => this with { Axial = Axial + 1 },
        _ => throw new ArgumentOutOfRangeException(nameof(realisation)),
    };
}
