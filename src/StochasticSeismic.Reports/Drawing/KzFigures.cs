using ScottPlot;
using StochasticSeismic.Files;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;
using Generate = MathNet.Numerics.Generate;

namespace StochasticSeismic.Reports;

/// <summary>Figures of the distribution of Kz.</summary>
internal static class KzFigures
{
    public const string FragilityName = "fragility";

    /// <summary>More steps in a curve than this are finer than a pixel.</summary>
    private const int MostSteps = 1000;

    /// <summary>Writes a histogram for each set that has values, and one figure with all the fragility curves.</summary>
    public static void Save(IReadOnlyList<SetSample> sets, OutputFolder folder)
    {
        var drawn = sets.Index().Where(set => set.Item.Summary.Sample.Count > 0).ToList();
        foreach (var (index, set) in drawn)
        {
            using var histogram = Histogram(set, Figure.Colour(index));
            histogram.Save(folder, HistogramName(index, set));
        }

        if (drawn.Count > 0)
        {
            using var fragility = Fragility(drawn);
            fragility.Save(folder, FragilityName);
        }
    }

    public static string HistogramName(int index, SetSample set) => $"histogram-{OutputFolder.Stem(index, set.Name)}";

    public static Figure Histogram(SetSample set, Color colour)
    {
        var summary = set.Summary;
        double[] values = [.. summary.Sample.Select(observation => observation.Value)];
        double width = RoundWidth(Math.Max(values.Max() - values.Min(), 0.05 * values.Max()) / Math.Clamp(Math.Sqrt(values.Length) + 1, 4, 40));
        var figure = new Figure();
        string censored = set.Censored > 0 ? Invariant($", {set.Censored} censored at the cap") : "";
        var plot = figure.Panel(Invariant($"{Labels.Keep(set.Name)}: {values.Length} realisations{censored}"), "Safety factor Kz", "Probability density");

        // The nudge keeps a value tabulated to the bin's own precision out of the bin below.
        Bar[] bars = [.. values.CountBy(value => Math.Floor(value / width + 1e-9)).Select(bin => new Bar
        {
            Position = (bin.Key + 0.5) * width,
            Size = width,
            Value = bin.Value / (values.Length * width),
            FillColor = colour.WithAlpha(0.35),
            LineColor = colour,
            LineWidth = 1,
        })];
        plot.Add.Bars(bars);

        double from = Math.Max(0, Math.Min(values.Min(), summary.Fractile?.Value ?? double.MaxValue) - 2 * width), to = values.Max() + 3 * width;
        double top = bars.Max(bar => bar.Value);
        if (summary.Fit is { } fit)
        {
            double[] x = Generate.LinearSpaced(200, from, to);
            plot.Curve(x, x.Select(fit.Density), colour, "lognormal fit");
            plot.Upright(summary.Fractile!.Value, LinePattern.Dotted, Invariant($"{100 * summary.Level:G3} % fractile {summary.Fractile.Value:F2}: K1 = {summary.FractileK1!.Value:F3}"));
            top = Math.Max(top, x.Max(fit.Density));
        }

        if (set.Censored == 0 && Nonparametric.KernelDensity(values) is { } kernel)
        {
            double[] x = Generate.LinearSpaced(200, from, to), y = [.. x.Select(kernel)];
            plot.Curve(x, y, Colors.DimGray, "kernel density", 1.2f);
            top = Math.Max(top, y.Max());
        }

        plot.Upright(summary.Mean!.Value, LinePattern.Dashed, Invariant($"mean {summary.Mean:F2}: K1 = {summary.CorrectedK1:F3}"));
        plot.Axes.SetLimits(from, to, 0, 1.4 * top);
        plot.ShowLegend(Alignment.UpperRight);
        return figure;
    }

    public static Figure Fragility(List<(int Index, SetSample Item)> sets)
    {
        var figure = new Figure();
        var plot = figure.Panel("Fragility: the realisations (steps) and their lognormal fit", "Multiple of the design motion", "Probability of collapse");
        double to = Math.Max(1.2, 1.15 * sets.Max(set => set.Item.Summary.Sample.Max(observation => observation.Value)));
        foreach (var (index, set) in sets)
        {
            var sample = set.Summary.Sample;
            double[] falls = [0, .. sample.Where(observation => !observation.IsCensored).Select(observation => observation.Value).Order()];
            double known = set.Censored > 0 ? Math.Max(falls[^1], sample.Where(observation => observation.IsCensored).Min(observation => observation.Value)) : to;
            int[] steps = [.. Enumerable.Range(0, falls.Length).Where(i => i % (1 + falls.Length / MostSteps) == 0 || i == falls.Length - 1)];
            plot.Curve(steps.Select(i => falls[i]).Append(known), steps.Append(steps[^1]).Select(i => (double)i / sample.Count), Figure.Colour(index), set.Summary.Fit is null ? Labels.Keep(set.Name) : "", 1).ConnectStyle = ConnectStyle.StepHorizontal;
            if (set.Summary.Fit is { } fit)
            {
                double[] x = Generate.LinearSpaced(300, 0, to);
                plot.Curve(x, x.Select(fit.Cdf), Figure.Colour(index), Labels.Keep(set.Name));
            }
        }

        plot.Upright(1, LinePattern.Dashed, "design motion");
        plot.Axes.SetLimits(0, to, 0, 1.02);
        plot.ShowLegend(Alignment.LowerRight);
        return figure;
    }

    /// <summary>The nearest of 1, 2 and 5 times a power of ten.</summary>
    private static double RoundWidth(double width) =>
        ((double[])[1, 2, 5, 10]).Select(step => step * Math.Pow(10, Math.Floor(Math.Log10(width)))).MinBy(round => Math.Abs(Math.Log(round / width)));
}
