using StochasticSeismic.Statistics;

namespace StochasticSeismic.Studies;

/// <summary>What a sample of Kz is to be judged against, beside K1. Each part may be left out.</summary>
public sealed record Assessment
{
    /// <summary>The site's hazard.</summary>
    public HazardCurve? Hazard { get; init; }

    /// <summary>Whether the hazard's levels are Sa rather than peak accelerations.</summary>
    public bool HazardIsSpectral { get; init; }

    /// <summary>The period of that Sa, in s. By default T1.</summary>
    public double? HazardPeriod { get; init; }

    /// <summary>The check of FEMA P-695.</summary>
    public FemaP695? P695 { get; init; }

    /// <summary>Storey drifts short of collapse to give fragilities for.</summary>
    public IReadOnlyList<double>? Drifts { get; init; }

    /// <summary>For a table of Kz, which does not tell it: the hazard's and P-695's measure of its motions at a multiplier of 1, in m/s2.</summary>
    public double? Level { get; init; }
}
