namespace StochasticSeismic.Tests;

internal static class Near
{
    /// <summary>Asserts that a value is within a relative tolerance of its reference.</summary>
    public static void Equal(double expected, double actual, double tolerance, string what = "") => Assert.True(
        Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
        Invariant($"{what} expected {expected:G8} within {100 * tolerance:G3} %, got {actual:G8} ({100 * (actual / expected - 1):G3} %)"));
}
