namespace StochasticSeismic.Statistics;

/// <summary>A value estimated from a sample, with its two-sided 95 % confidence interval.</summary>
public sealed record Estimate(double Value, double Low, double High)
{
    /// <summary>The share of intervals that cover the truth.</summary>
    public const double Confidence = 0.95;

    /// <summary>The probability below the upper end of an interval.</summary>
    internal const double UpperLevel = (1 + Confidence) / 2;

    /// <summary>The estimate of a monotonic function of the value.</summary>
    internal Estimate Map(Func<double, double> function)
    {
        double a = function(Low), b = function(High);
        return new(function(Value), Math.Min(a, b), Math.Max(a, b));
    }
}
