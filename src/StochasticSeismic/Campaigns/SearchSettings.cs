using StochasticSeismic.Numerics;

namespace StochasticSeismic.Campaigns;

/// <summary>How far and how finely each realisation's first collapse is sought.</summary>
public sealed record SearchSettings
{
    /// <summary>The relative width of the final bracket, from 0.000001 to 0.5. By default 0.01.</summary>
    public double Tolerance { get; init => field = Guard.Within(value, 1e-6, 0.5, nameof(Tolerance)); } = 0.01;

    /// <summary>The largest multiplier tried, from 0.01 to 1,000,000. A realisation that survives it is censored. By default 50.</summary>
    public double Cap { get; init => field = Guard.Within(value, 0.01, 1e6, nameof(Cap)); } = 50;

    /// <summary>For incremental dynamic analysis: the even steps that the range up to Kz is then tried in, up to 100. By default it is not.</summary>
    public int IncrementalPoints { get; init => field = (int)Guard.Within(value, 0, 100, nameof(IncrementalPoints)); }
}
