using ScottPlot;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Reports;

/// <summary>Figures of calibrations and of incremental dynamic analysis.</summary>
internal static class CalibrationFigures
{
    /// <summary>More single curves than this only blot the figure.</summary>
    private const int MostCurves = 100;

    public static Figure Of(CalibrationResult result, string title)
    {
        var figure = new Figure { PanelHeight = 330 };
        double[] k1 = [.. result.Steps.Select(step => step.K1)];
        Plot Panel(string heading, string label, Func<CalibrationStep, double> value, double least)
        {
            var plot = figure.Panel(heading, "K1", label);
            plot.Curve(k1, result.Steps.Select(value), Figure.Colour(0), heading.Length > 0 ? "tested designs" : "").MarkerSize = 7;
            if (result.MeanCorrectedK1 is { } corrected)
            {
                plot.Upright(corrected, LinePattern.Dashed, Invariant($"K1 / mean Kz = {corrected:F3}"));
            }

            if (result.Answer is { } answer)
            {
                plot.Upright(answer.K1, LinePattern.Solid, Invariant($"K1 = {answer.K1:G4}, q = {1 / answer.K1:F2}"));
            }

            plot.Axes.SetLimits(0, 1.08 * Math.Max(k1[^1], Math.Min(1, result.MeanCorrectedK1 ?? 0)), 0, 1.08 * Math.Max(least, result.Steps.Max(value)));
            return plot;
        }

        var risk = Panel(title.Length > 0 ? title : "Calibration of K1", "Probability of collapse, %", step => 100 * step.Risk.Probability, 200 * result.TargetProbability);
        risk.Add.HorizontalLine(100 * result.TargetProbability, 1.5f, Figure.Colour(1), LinePattern.Dotted).LegendText = "target";
        if (result.Steps.Where(step => step.Confirmation is not null).ToList() is { Count: > 0 } fresh)
        {
            var marks = risk.Curve(fresh.Select(step => step.K1), fresh.Select(step => 100 * step.Confirmation!.Probability), Figure.Colour(2), "on fresh motions", 0);
            (marks.MarkerSize, marks.MarkerShape) = (10, MarkerShape.FilledDiamond);
        }

        risk.ShowLegend(Alignment.LowerLeft);
        Panel("", "Steel, t", step => step.Design.SteelMass / 1000, 0).HideLegend();
        return figure;
    }

    /// <summary>K1 against the family's first key, with a line for each combination of its others.</summary>
    public static Figure Of(IReadOnlyList<FamilyCase> cases, IReadOnlyList<CalibrationResult> results)
    {
        var figure = new Figure();
        int governing = CalibrationReport.Governing(results);
        var plot = figure.Panel($"Calibrated K1; {cases[governing].Name} governs", cases[0].Values[0].Key.Replace('_', ' '), "K1");
        string[] labels = [.. cases.Select(one => one.Values[0].Value).Distinct()];
        double At(FamilyCase one) => Array.IndexOf(labels, one.Values[0].Value);
        foreach (var (index, line) in cases.Zip(results).GroupBy(pair => (pair.First with { Values = [.. pair.First.Values.Skip(1)] }).Name).Index())
        {
            var met = line.Where(pair => pair.Second.Answer is not null).ToList();
            if (met.Count > 0)
            {
                plot.Curve(met.Select(pair => At(pair.First)), met.Select(pair => pair.Second.Answer!.K1), Figure.Colour(index), line.Key).MarkerSize = 8;
            }

            foreach (var (one, result) in line.Where(pair => pair.Second.End != CalibrationEnd.Bracketed))
            {
                var note = plot.Add.Text(result.Answer is null ? "not met" : result.End == CalibrationEnd.GravityGoverns ? "gravity governs" : "lowest allowed", At(one), result.Answer?.K1 ?? 1);
                (note.LabelFontColor, note.LabelFontName, note.LabelAlignment) = (Figure.Colour(index), BundledFont.Name, Alignment.LowerCenter);
            }
        }

        plot.Axes.Bottom.SetTicks([.. labels.Select((_, i) => (double)i)], [.. labels.Select(Figure.Caption)]);
        plot.Axes.SetLimits(-0.5, labels.Length - 0.5, 0, 1.1);
        plot.ShowLegend(Alignment.LowerRight);
        return figure;
    }

    public static Figure Ida(SetStatistics statistics, Color colour)
    {
        var figure = new Figure();
        var plot = figure.Panel($"{statistics.Set.Name}: incremental dynamic analysis", "Peak storey drift, %", "Multiple of the design motion");
        foreach (var curve in statistics.Set.Realisations.Take(MostCurves).Select(realisation => realisation.Curve()))
        {
            plot.Curve(curve.Select(point => 100 * point.Drift), curve.Select(point => point.Scale), Colors.Gray.WithAlpha(0.3), width: 1);
        }

        foreach (var (name, pattern, scale) in new (string, LinePattern, Func<IdaPoint, double>)[]
        {
            ("84 %", LinePattern.Dashed, point => point.High), ("median", LinePattern.Solid, point => point.Median), ("16 %", LinePattern.Dotted, point => point.Low),
        })
        {
            plot.Curve([0, .. statistics.Ida.Select(point => 100 * point.Drift)], [0, .. statistics.Ida.Select(scale)], colour, name, 2.5f).LinePattern = pattern;
        }

        plot.Axes.SetLimits(0, 100 * statistics.Ida[^1].Drift, 0, 1.35 * statistics.Ida[^1].High);
        plot.ShowLegend(Alignment.LowerRight);
        return figure;
    }
}
