using MathNet.Numerics.Statistics;

namespace StochasticSeismic.Validation;

/// <summary>The peak loads of infilled frames, computed over measured, and the two constants that they ask for.</summary>
internal sealed class InfillTables
{
    /// <summary>Each frame is pushed again with masonry so many times as strong in shear. Its peak is taken to go with a power of that.</summary>
    private const double Stronger = 1.15;

    private readonly Push[] pushes;

    /// <param name="specimens">The folder that holds other/.</param>
    public InfillTables(string specimens) => pushes = [.. InfilledFrame.In(specimens).AsParallel().AsOrdered().Select(Push.Of)];

    /// <summary>What the constants of <see cref="InfillStrength"/> should be.</summary>
    public string Fit => Invariant($"Overstrength = {InfillStrength.Overstrength * Best(pushes):F2}, PeakDrift = {pushes.Select(push => push.Frame.MeasuredPeakDrift).Median():G2}");

    /// <summary>The count, the median, the 16 and 84 % fractiles, the standard deviation of the logarithm, and the median size of the error.</summary>
    private IEnumerable<string> SummaryRows =>
    [
        Row("All", [.. pushes.Select(push => push.Ratio)]),
        Row("All, each series left out of the fit", [.. pushes.Select(LeftOut)]),
        Row("All, with the shear strength taken from `fm`", [.. pushes.Select(push => push.FromStrengthAlone)]),
        Row("Those whose masonry had a shear test", [.. pushes.Where(push => push.Frame.HasShearStrength).Select(push => push.Ratio)]),
        Row("The others", [.. pushes.Where(push => !push.Frame.HasShearStrength).Select(push => push.Ratio)]),
    ];

    /// <summary>The count, the median, the least and the greatest.</summary>
    private IEnumerable<string> SeriesRows => pushes.GroupBy(push => push.Frame.Series, push => push.Ratio)
        .Select(series => Invariant($"| {series.Key} | {series.Count()} | {series.Median():F2} | {series.Min():F2} to {series.Max():F2} |"));

    /// <summary>The page with these tables made anew.</summary>
    public string Rewritten(string page) => Markdown.WithRows(Markdown.WithRows(page, "| Infilled frames | Tests |", SummaryRows), "| Series of infilled frames | Tests |", SeriesRows);

    /// <summary>The factor on the masonry's shear strength that brings the median to 1.</summary>
    private static double Best(Push[] some) =>
        Enumerable.Range(-100, 201).Select(step => Math.Exp(step / 200.0)).MinBy(factor => Math.Abs(some.Select(push => push.With(factor)).Median() - 1));

    private static string Row(string name, double[] ratios) => Invariant($"| {name} | {ratios.Length} | {ratios.Median():F2} | {ratios.Quantile(0.16):F2} to {ratios.Quantile(0.84):F2} | ")
        + Invariant($"{ratios.Select(ratio => Math.Log(ratio)).StandardDeviation():F2} | {ratios.Select(ratio => Math.Abs(ratio - 1)).Median():F2} |");

    private double LeftOut(Push push) => push.With(Best(Array.FindAll(pushes, other => other.Frame.Series != push.Frame.Series)));

    private sealed record Push(InfilledFrame Frame, double Ratio, double Power, double FromStrengthAlone)
    {
        public static Push Of(InfilledFrame frame)
        {
            double Ratio(bool usesShearStrength, double stronger) =>
                frame.Peak(usesShearStrength, stronger) / frame.MeasuredPeak ?? throw new InvalidOperationException($"The push of {frame.Series}, {frame.Name} failed.");
            double ratio = Ratio(true, 1);
            return new(frame, ratio, Math.Log(Ratio(true, Stronger) / ratio, Stronger), frame.HasShearStrength ? Ratio(false, 1) : ratio);
        }

        public double With(double factor) => Ratio * Math.Pow(factor, Power);
    }
}
