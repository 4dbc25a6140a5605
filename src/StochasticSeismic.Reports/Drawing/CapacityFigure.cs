using ScottPlot;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>The simplified capacity spectrum and the pushover, over the demand curves that each meets.</summary>
internal static class CapacityFigure
{
    public static Figure Of(CapacityFinding report)
    {
        var demand = report.Demand;
        var figure = new Figure { Width = 860, PanelHeight = 540 };
        var plot = figure.Panel($"Capacity along {Words.Code(report.Direction)} against {Labels.Keep(demand.Code.Name)}: category {report.Verdict.Category}", "Spectral displacement Sd, m", "Spectral acceleration Sa, m/s²");
        void Line(IEnumerable<SpectralPoint> points, Color colour, string legend, float width) =>
            plot.Curve(points.Select(point => point.Displacement), points.Select(point => point.Acceleration), colour, legend, width);
        void Mark(SpectralPoint point, Color colour, MarkerShape shape, string legend) => plot.Add.Marker(point.Displacement, point.Acceleration, shape, 11, colour).LegendText = legend;
        double[] periods = [.. Enumerable.Range(1, 1000).Select(i => i / 100.0)];
        void Meeting(Demand asked, double ductility, SpectralPoint point, Color colour, string name)
        {
            if (ductility > 1)
            {
                Line(periods.Select(period => asked.At(ductility, period)), colour.WithAlpha(0.45), Invariant($"Demand at μ = {ductility:F2}"), 1.2f);
            }

            Mark(point, colour, MarkerShape.FilledCircle, name);
        }

        Line(periods.Select(period => demand.At(1, period)), Colors.Black, "Elastic demand", 1.5f);
        var simple = report.Simplified;
        SpectralPoint On(double displacement) => new(displacement, simple.Yield.Acceleration * Math.Min(1, displacement / simple.Yield.Displacement));
        Line([default, On(Math.Min(simple.Yield.Displacement, simple.Ultimate)), On(simple.Ultimate)], Figure.Colour(0), "Simplified capacity", 2.5f);
        Mark(On(simple.Allowed), Figure.Colour(0), MarkerShape.OpenDiamond, "Allowed displacement");
        if (report.Ductility is { } ductility)
        {
            Meeting(demand, ductility, simple.Performance, Figure.Colour(0), "Displacement asked for");
        }

        if (report.N2 is { } n2)
        {
            Line(n2.Curve, Figure.Colour(1), "Pushover", 2.5f);
            Line([default, n2.Yield, n2.Yield with { Displacement = Math.Max(n2.Yield.Displacement, n2.Curve[^1].Displacement) }], Figure.Colour(1), "Its bilinear form", 1);
            Meeting(demand with { Relation = DuctilityRelation.VidicFajfar }, n2.Ductility, n2.Performance, Figure.Colour(1), "N2 target");
        }

        double furthest = ((double?[])[simple.Ultimate, report.Displacement, report.N2?.Performance.Displacement, report.N2?.Curve[^1].Displacement]).Max()!.Value;
        plot.Axes.SetLimits(0, 1.1 * furthest, 0, 1.1 * Math.Max(periods.Max(demand.Elastic), Math.Max(simple.Yield.Acceleration, report.N2?.Yield.Acceleration ?? 0)));
        plot.ShowLegend(Alignment.UpperRight);
        return figure;
    }
}
