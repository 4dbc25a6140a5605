using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>A user's own dynamic factor, for both components.</summary>
public sealed record TabulatedCode : SeismicCode
{
    private readonly Func<double, double> beta;

    /// <param name="beta">The factor at any period in s. It must be above zero.</param>
    /// <param name="peak">The acceleration that it multiplies, in m/s2.</param>
    public TabulatedCode(Func<double, double> beta, double peak)
        : base("table")
    {
        (this.beta, Peak) = (beta, peak);
        CornerPeriod = Enumerable.Range(1, 1000).Reverse().Select(i => i / 100.0).MaxBy(period => Math.Round(beta(period), 9));
    }

    /// <summary>The longest period at which the factor is at its greatest, to 0.01 s.</summary>
    public override double CornerPeriod { get; }

    /// <inheritdoc/>
    public override double Beta(double period, Component component = Component.Horizontal) => Guard.Positive(beta(period), nameof(beta));
}
