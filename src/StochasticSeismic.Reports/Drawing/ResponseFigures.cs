using ScottPlot;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Reports;

/// <summary>Figures of one analysis of a frame.</summary>
internal static class ResponseFigures
{
    public static Figure Of(History history, string title)
    {
        var figure = new Figure { PanelHeight = 270 };
        double[] times = [.. history.Samples.Select(sample => sample.Time)];
        void Panel(string heading, string label, params (string Name, Func<HistorySample, double> Value)[] curves)
        {
            var plot = figure.Panel(heading, "Time, s", label);
            var shown = curves.Index().Where(curve => curve.Index == 0 || history.Samples.Any(sample => curve.Item.Value(sample) != 0)).ToList();
            shown.ForEach(curve => plot.Curve(times, history.Samples.Select(curve.Item.Value), Figure.Colour(curve.Index), curve.Item.Name, 1.2f));
            plot.Axes.Margins(0, 0.1);
            plot.Legend.Orientation = Orientation.Horizontal;
            plot.ShowLegend(Alignment.UpperLeft);
        }

        // More storeys than colours would be a tangle; the table has them all.
        Panel(Labels.Keep(title), "Storey drift, %", history.Levels.Count is > 0 and <= 6
            ? [.. history.Levels.Select((level, i) => (Invariant($"below {level:0.##} m"), (Func<HistorySample, double>)(sample => 100 * sample.StoreyDrifts[i])))]
            : [("largest", sample => 100 * sample.StoreyDrifts.DefaultIfEmpty().Max())]);
        Panel("", Invariant($"Node {history.SampledNode}, m"), ("x", sample => sample.Movement.X), ("y", sample => sample.Movement.Y), ("z", sample => sample.Movement.Z));
        Panel("", "Base shear, kN", ("x", sample => sample.BaseShear.X / 1000), ("y", sample => sample.BaseShear.Y / 1000));
        return figure;
    }

    public static Figure Of(PushoverResult pushover, string title)
    {
        var figure = new Figure();
        var plot = figure.Panel(Labels.Keep(title), Invariant($"Displacement of node {pushover.ControlNode}, m"), "Base shear, kN");
        plot.Curve(pushover.Curve.Select(point => point.Displacement), pushover.Curve.Select(point => point.BaseShear / 1000), Figure.Colour(0));
        plot.Axes.SetLimits(0, 1.03 * pushover.Curve.Max(point => point.Displacement) + 1e-9, 0, 1.1 * pushover.Curve.Max(point => point.BaseShear) / 1000 + 1e-9);
        return figure;
    }
}
