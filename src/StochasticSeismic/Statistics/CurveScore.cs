namespace StochasticSeismic.Statistics;

/// <summary>How far a computed curve lies from the one that a laboratory measured along the same path. Zero is perfect.</summary>
/// <param name="Curve">The root of the squared error over that of the squared measurement, with each point weighted by the travel that leads to it.</param>
/// <param name="Peak">The greatest computed size over the greatest measured one, less one.</param>
/// <param name="LateStrength">The greatest computed size less the greatest measured one over the last 15 % of the travel, over the greatest measured size of the whole test.</param>
public sealed record CurveScore(double Curve, double Peak, double LateStrength)
{
    private const double LateShare = 0.15;

    /// <summary>Null if there is nothing to compare: no travel, or nothing but zeros measured along it.</summary>
    /// <param name="path">The displacements. The travel starts from zero.</param>
    /// <param name="measured">A force or a moment at each.</param>
    /// <param name="computed">The same quantity. It may stop short, where the specimen was lost, and counts as zero from there.</param>
    /// <exception cref="ArgumentException">The lengths do not fit together.</exception>
    public static CurveScore? Of(IReadOnlyList<double> path, IReadOnlyList<double> measured, IReadOnlyList<double> computed)
    {
        if (measured.Count != path.Count || computed.Count > path.Count)
        {
            throw new ArgumentException("There must be one measured value for each displacement, and no more computed ones.");
        }

        double travel = 0;
        var points = path.Select((displacement, i) =>
        {
            double weight = Math.Abs(displacement - (i == 0 ? 0 : path[i - 1]));
            return (Weight: weight, Travel: travel += weight, Measured: measured[i], Computed: i < computed.Count ? computed[i] : 0);
        }).ToList();
        double squares = points.Sum(point => point.Weight * point.Measured * point.Measured);
        if (squares == 0)
        {
            return null;
        }

        double errors = points.Sum(point => point.Weight * Math.Pow(point.Computed - point.Measured, 2));
        double peak = measured.Max(Math.Abs);
        var late = points.FindAll(point => point.Travel >= (1 - LateShare) * travel);
        return new(
            Math.Sqrt(errors / squares),
            points.Max(point => Math.Abs(point.Computed)) / peak - 1,
            (late.Max(point => Math.Abs(point.Computed)) - late.Max(point => Math.Abs(point.Measured))) / peak);
    }
}
