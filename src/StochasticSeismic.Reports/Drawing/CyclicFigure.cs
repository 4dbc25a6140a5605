using ScottPlot;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>The loops of a node that was driven along a path.</summary>
internal static class CyclicFigure
{
    public static Figure Of(CyclicResult result, CyclicComparison? comparison, string title)
    {
        var figure = new Figure();
        bool isMoment = comparison?.Measured.Quantity == MeasuredQuantity.Moment;
        var plot = figure.Panel(Labels.Keep(title), Invariant($"Displacement of node {result.Node}, m"), isMoment ? "Moment at the base, kN m" : "Force, kN");
        if (comparison is not null)
        {
            plot.Curve(comparison.Measured.Displacements, comparison.Measured.Values.Select(value => value / 1000), Colors.Gray, "measured", 1.2f);
        }

        double[] values = [.. (comparison?.Computed ?? result.Curve.Select(point => point.Force)).Select(value => value / 1000)];
        if (values.Length > 0)
        {
            string legend = comparison is null ? ""
                : comparison.Score is { } score ? Invariant($"computed; errors: curve {score.Curve:F2}, peak {score.Peak:F2}, late strength {score.LateStrength:F2}")
                : "computed";
            plot.Curve(result.Curve.Select(point => point.Displacement), values, Figure.Colour(0), legend, 1.5f);
        }

        if (values.Length > 0 && result.End != CyclicEnd.Completed)
        {
            var end = plot.Add.Marker(result.Curve[^1].Displacement, values[^1], MarkerShape.FilledCircle, 10, Figure.Colour(1));
            end.LegendText = result.IsLost ? "last point before the loss" : "the analysis failed";
        }

        // The legend gets a strip of its own, since loops fill every corner.
        plot.Axes.AutoScale();
        var limits = plot.Axes.GetLimits();
        int entries = (comparison is null ? 0 : 2) + (result.End == CyclicEnd.Completed ? 0 : 1);
        plot.Axes.SetLimitsY(limits.Bottom, limits.Top + 0.07 * entries * limits.VerticalSpan);
        plot.ShowLegend(Alignment.UpperLeft);
        return figure;
    }
}
