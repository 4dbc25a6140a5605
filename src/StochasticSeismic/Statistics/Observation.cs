using StochasticSeismic.Numerics;

namespace StochasticSeismic.Statistics;

/// <summary>A positive value in a sample.</summary>
/// <param name="Value">The value, or its lower bound if it is censored.</param>
/// <param name="IsCensored">Whether all that is known is that the truth lies above.</param>
public sealed record Observation(double Value, bool IsCensored = false)
{
    /// <summary>The value, or its lower bound if it is censored.</summary>
    public double Value { get; } = Guard.Positive(Value);
}
