using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Studies;

/// <summary>What a laboratory measured along a path.</summary>
public enum MeasuredQuantity
{
    /// <summary>The force of the jack, in N.</summary>
    Force,

    /// <summary>The <see cref="Cantilever.BaseMoment"/>, in N m.</summary>
    Moment,
}

/// <summary>A laboratory's curve.</summary>
/// <param name="Quantity">What was measured.</param>
/// <param name="Displacements">The path, in m.</param>
/// <param name="Values">One for each displacement.</param>
public sealed record MeasuredCurve(MeasuredQuantity Quantity, IReadOnlyList<double> Displacements, IReadOnlyList<double> Values);

/// <summary>A computed curve beside the measured one.</summary>
/// <param name="Measured">The laboratory's.</param>
/// <param name="Computed">The same quantity at each point that was reached.</param>
/// <param name="Score">Null if the analysis failed, since that is no loss of strength, or if there is nothing to compare.</param>
public sealed record CyclicComparison(MeasuredCurve Measured, IReadOnlyList<double> Computed, CurveScore? Score)
{
    /// <summary>Null if a moment was measured and the structure is no cantilever.</summary>
    /// <param name="result">Of the measured curve's path.</param>
    /// <param name="measured">The laboratory's.</param>
    public static CyclicComparison? Of(CyclicResult result, MeasuredCurve measured)
    {
        double[]? computed = measured.Quantity switch
        {
            MeasuredQuantity.Force => [.. result.Curve.Select(point => point.Force)],
            MeasuredQuantity.Moment => result.Cantilever is { } cantilever ? [.. result.Curve.Select(cantilever.BaseMoment)] : null,
            _ => throw new ArgumentOutOfRangeException(nameof(measured)),
        };
        return computed is null ? null : new(measured, computed, result.End == CyclicEnd.Failed ? null : CurveScore.Of(measured.Displacements, measured.Values, computed));
    }
}
