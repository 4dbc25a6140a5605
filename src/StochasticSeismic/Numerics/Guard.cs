using System.Runtime.CompilerServices;

namespace StochasticSeismic.Numerics;

/// <summary>Argument checks that also refuse NaN and infinity.</summary>
internal static class Guard
{
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw Refuse(value, name, "above zero");

    public static double? Positive(double? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is { } given ? Positive(given, name) : null;

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= 0 && double.IsFinite(value) ? value : throw Refuse(value, name, "zero or more");

    public static double Within(double value, double least, double most, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= least && value <= most ? value : throw Refuse(value, name, Invariant($"from {least} to {most}"));

    private static ArgumentOutOfRangeException Refuse(double value, string name, string allowed) =>
        new(name, Invariant($"{name} is {value}; it must be {allowed}."));
}
