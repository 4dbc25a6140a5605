using System.Text.Json.Nodes;
using ScottPlot;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>Figures of calibrations and of incremental dynamic analysis.</summary>
internal static class CalibrationFigures
{
    /// <summary>More single curves than this only blot the figure.</summary>
    private const int MostCurves = 100;

    /// <summary>From the JSON of <c>calibrate</c>, which is all that a finished folder needs to have.</summary>
    public static Figure Of(JsonNode calibration, string title)
    {
        var figure = new Figure { PanelHeight = 330 };
        var steps = calibration["steps"]!.AsArray().OfType<JsonNode>().ToList();
        double[] k1 = [.. steps.Select(step => (double)step["k1"]!)];
        double? corrected = (double?)calibration["mean_corrected_k1"];
        double target = 100 * (double)calibration["target_probability"]!;
        Plot Panel(string heading, string label, double[] values, double least)
        {
            var plot = figure.Panel(heading, "K1", label);
            plot.Curve(k1, values, Figure.Colour(0), "tested designs").MarkerSize = 7;
            if (corrected is not null)
            {
                plot.Upright(corrected.Value, LinePattern.Dashed, Invariant($"K1 / mean Kz = {corrected:F3}"));
            }

            if ((double?)calibration["k1"] is { } answer)
            {
                plot.Upright(answer, LinePattern.Solid, Invariant($"K1 = {answer:G4}, q = {1 / answer:F2}"));
            }

            plot.Axes.SetLimits(0, 1.08 * Math.Max(k1[^1], Math.Min(1, corrected ?? 0)), 0, 1.08 * Math.Max(least, values.Max()));
            return plot;
        }

        var risk = Panel(title.Length > 0 ? Labels.Keep(title) : "Calibration of K1", "Probability of collapse, %", [.. steps.Select(step => 100 * (double)step["search_probability"]!)], 2 * target);
        risk.Add.HorizontalLine(target, 1.5f, Figure.Colour(1), LinePattern.Dotted).LegendText = "target";
        if (steps.FindAll(step => step["confirmation_probability"] is not null) is { Count: > 0 } fresh)
        {
            var marks = risk.Curve(fresh.Select(step => (double)step["k1"]!), fresh.Select(step => 100 * (double)step["confirmation_probability"]!), Figure.Colour(2), "on fresh motions", 0);
            (marks.MarkerSize, marks.MarkerShape) = (10, MarkerShape.FilledDiamond);
        }

        risk.ShowLegend(Alignment.MiddleLeft);
        bool hasConcrete = steps.Exists(step => (double?)step["concrete_m3"] > 0);
        Panel("", hasConcrete ? Voice.Pick("Steel and bars, t", "Сталь и арматура, т") : "Steel, t", [.. steps.Select(Tonnes)], 0).HideLegend();
        if (hasConcrete)
        {
            Panel("", Voice.Pick("Concrete, m³", "Бетон, м³"), [.. steps.Select(step => (double)step["concrete_m3"]!)], 0).HideLegend();
        }

        return figure;
    }

    /// <summary>The steel and the bars of a step.</summary>
    public static double Tonnes(JsonNode step) => ((double)step["steel_kg"]! + ((double?)step["bars_kg"] ?? 0)) / 1000;

    /// <summary>K1 against the family's first key, with a line for each combination of its others.</summary>
    public static Figure Of(FamilyResult family)
    {
        var figure = new Figure();
        var (cases, results) = (family.Cases.Select(one => one.Case).ToList(), family.Cases.Select(one => one.Result));
        var plot = figure.Panel($"Calibrated K1; {Labels.Keep(family.Governing.Case.Name)} governs", cases[0].Values[0].Key.Replace('_', ' '), "K1");
        string[] labels = [.. cases.Select(one => one.Values[0].Value).Distinct()];
        double At(FamilyCase one) => Array.IndexOf(labels, one.Values[0].Value);
        foreach (var (index, line) in cases.Zip(results).GroupBy(pair => FamilyCase.NameOf(pair.First.Values.Skip(1))).Index())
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

    public static Figure Ida(SetStatistics statistics, Color colour) => Ida(statistics.Set, statistics.Ida, colour);

    public static Figure Ida(SetSample set, IReadOnlyList<IdaPoint> lines, Color colour)
    {
        var figure = new Figure();
        var plot = figure.Panel($"{Labels.Keep(set.Name)}: incremental dynamic analysis", "Peak storey drift, %", "Multiple of the design motion");
        foreach (var curve in set.Realisations.Take(MostCurves).Select(realisation => realisation.Curve()))
        {
            plot.Curve(curve.Select(point => 100 * point.Drift), curve.Select(point => point.Scale), Colors.Gray.WithAlpha(0.3), width: 1);
        }

        foreach (var (name, pattern, scale) in new (string, LinePattern, Func<IdaPoint, double>)[]
        {
            ("84 %", LinePattern.Dashed, point => point.High), ("median", LinePattern.Solid, point => point.Median), ("16 %", LinePattern.Dotted, point => point.Low),
        })
        {
            plot.Curve([0, .. lines.Select(point => 100 * point.Drift)], [0, .. lines.Select(scale)], colour, name, 2.5f).LinePattern = pattern;
        }

        plot.Axes.SetLimits(0, 100 * lines[^1].Drift, 0, 1.35 * lines[^1].High);
        plot.ShowLegend(Alignment.LowerRight);
        return figure;
    }
}
