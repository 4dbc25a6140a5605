using MathNet.Numerics.Interpolation;

namespace StochasticSeismic.Codes;

/// <summary>Peaks of modes into the peak of a direction, and those into load cases. Each array holds many quantities, combined one by one.</summary>
internal static class Combining
{
    /// <summary>Periods in a ratio of this or more are close.</summary>
    private const double Close = 0.9;

    private static readonly LinearSpline DbnCorrelation = LinearSpline.InterpolateSorted([0.9, 0.93, 0.95, 0.97, 1], [0.5, 0.7, 0.8, 0.9, 1]);

    /// <summary>The correlation of two modes with one damping ratio whose periods are in the given ratio.</summary>
    public static double Cqc(double r, double damping) =>
        8 * damping * damping * (1 + r) * Math.Pow(r, 1.5) / (Math.Pow(1 - r * r, 2) + 4 * damping * damping * r * (1 + r) * (1 + r));

    /// <param name="rules">Give the rule and the damping.</param>
    /// <param name="periods">Descending.</param>
    /// <param name="peaks">Signed, an array for each mode.</param>
    public static double[] Modes(ModalRules rules, double[] periods, double[][] peaks)
    {
        bool anyClose = periods.Zip(periods.Skip(1)).Any(pair => pair.Second > Close * pair.First);
        var rule = rules.Combination != ModeCombination.SrssOrCqc ? rules.Combination : anyClose ? ModeCombination.Cqc : ModeCombination.Srss;
        var sum = new double[peaks[0].Length];
        for (int i = 0; i < peaks.Length; i++)
        {
            for (int j = i; j < peaks.Length; j++)
            {
                double ratio = periods[j] / periods[i];
                double weight = i == j ? 1 : 2 * rule switch
                {
                    ModeCombination.Cqc => Cqc(ratio, rules.Damping),
                    ModeCombination.Sp14 when j == i + 1 && ratio >= Close => 1,
                    ModeCombination.Dbn when j == i + 1 && ratio >= Close => DbnCorrelation.Interpolate(ratio),
                    _ => 0,
                };
                for (int k = 0; weight > 0 && k < sum.Length; k++)
                {
                    double product = peaks[i][k] * peaks[j][k];
                    sum[k] += weight * (rule == ModeCombination.Cqc ? product : Math.Abs(product));
                }
            }
        }

        return Array.ConvertAll(sum, square => Math.Sqrt(Math.Max(0, square)));
    }

    /// <summary>The load cases that the peaks of the directions give.</summary>
    public static double[][] Directions(DirectionCombination rule, double[][] peaks)
    {
        double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, peaks[0].Length).Select(value)];
        return rule switch
        {
            DirectionCombination.Srss => [Each(k => Math.Sqrt(peaks.Sum(peak => peak[k] * peak[k])))],
            DirectionCombination.Thirty => [.. peaks.Select(main => Each(k => 0.7 * main[k] + 0.3 * peaks.Sum(peak => peak[k])))],
            _ => peaks,
        };
    }

    /// <summary>The greatest of each quantity over the load cases.</summary>
    public static double[] Envelope(double[][] cases) => [.. Enumerable.Range(0, cases[0].Length).Select(k => cases.Max(peaks => peaks[k]))];
}
