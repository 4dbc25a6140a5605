using System.Globalization;
using MathNet.Numerics.LinearAlgebra;

namespace StochasticSeismic.Validation;

/// <summary>Levenberg and Marquardt's method. The residuals are rough, so it may go uphill to get past a bump, and keeps the best that it has seen.</summary>
internal static class LeastSquares
{
    /// <summary>The weight of a constant's distance from its start. It only holds those that the data do not.</summary>
    private const double Ridge = 0.015;

    /// <summary>The steps of the slopes, used in turn. They are wide, since the residuals are rough.</summary>
    private static readonly double[] Differences = [0.04, 0.08, 0.02];

    private static readonly double[] Dampings = [0.0003, 0.001, 0.003, 0.01, 0.03];

    /// <returns>The constants, to three digits.</returns>
    public static TConstants Fit<TConstants>(Unknowns<TConstants> unknowns, Func<TConstants, IEnumerable<double>> residuals, int iterations, Action<string> log)
        where TConstants : class
    {
        Point At(Vector<double> move) => new(move, Vector<double>.Build.Dense([.. residuals(unknowns.At(move.AsArray())), .. move.Select(each => Ridge * each)]));
        Point point = At(Vector<double>.Build.Dense(unknowns.Count)), best = point;
        for (int iteration = 0; iteration < iterations; iteration++)
        {
            double difference = Differences[iteration % Differences.Length];
            Vector<double> Slope(int j, double step) => (At(point.Move + Vector<double>.Build.Dense(unknowns.Count, i => i == j ? step : 0)).Residuals - point.Residuals) / step;
            var jacobian = Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, unknowns.Count).AsParallel().AsOrdered().Select(j => Slope(j, difference).Map2(Smooth, Slope(j, -difference))).ToArray());
            var (normal, gradient) = (jacobian.TransposeThisAndMultiply(jacobian), jacobian.TransposeThisAndMultiply(point.Residuals));
            point = Dampings.Select(damping => At(point.Move - (normal + Matrix<double>.Build.DenseDiagonal(unknowns.Count, damping)).Solve(gradient))).MinBy(trial => trial.Error)!;
            best = point.Error < best.Error ? point : best;
            log(Invariant($"iteration {iteration + 1}: {point.Error:F4}"));
        }

        return unknowns.At(best.Move.AsArray(), value => double.Parse(Invariant($"{value:G3}"), CultureInfo.InvariantCulture));
    }

    /// <summary>Of two one-sided slopes: their mean, unless one crosses a jump, such as the loss of a member.</summary>
    private static double Smooth(double ahead, double behind) => Math.Clamp((ahead + behind) / 2, -2 * Math.Min(Math.Abs(ahead), Math.Abs(behind)), 2 * Math.Min(Math.Abs(ahead), Math.Abs(behind)));

    private sealed record Point(Vector<double> Move, Vector<double> Residuals)
    {
        public double Error => Residuals.L2Norm();
    }
}
