using ScottPlot;

namespace StochasticSeismic.Reports;

/// <summary>Two panels side by side that share their rows, as a forest plot has them. The rows are named on the left, and run downwards.</summary>
internal sealed class RowFigure
{
    private const int RowHeight = 26, Frame = 140, LabelWidth = 290, PanelWidth = 380;

    private readonly string[] labels;

    public RowFigure(IEnumerable<string> labels)
    {
        this.labels = [.. labels.Select(label => label.Length > 44 ? label[..43] + "…" : label).Select(Figure.Caption)];
        Figure = new() { Width = LabelWidth + 2 * PanelWidth, PanelHeight = Frame + RowHeight * this.labels.Length, Across = 2, FirstExtra = LabelWidth };
    }

    public Figure Figure { get; }

    /// <summary>A value with its interval. An end that is not known is not drawn.</summary>
    public static ScottPlot.Plottables.Marker Mark(Plot plot, int row, double value, (double? Low, double? High) interval, Color colour, MarkerShape shape = MarkerShape.FilledCircle)
    {
        var line = plot.Add.Line(interval.Low ?? value, -row, interval.High ?? value, -row);
        (line.Color, line.LineWidth) = (colour, 2);
        return plot.Add.Marker(value, -row, shape, 9, colour);
    }

    /// <summary>The interval of a JSON result.</summary>
    public static (double? Low, double? High) Interval(System.Text.Json.Nodes.JsonNode? pair) => ((double?)pair?[0], (double?)pair?[1]);

    /// <summary>Adds a panel whose axis runs from zero.</summary>
    public Plot Panel(string title, string label, double greatest, bool isFirst)
    {
        var plot = Figure.Panel(title, label, "");
        plot.Layout.Fixed(new PixelPadding(isFirst ? LabelWidth + 10 : 10, 20, Frame - 40, 40));
        plot.Axes.Left.SetTicks([.. labels.Select((_, row) => (double)-row)], isFirst ? labels : [.. labels.Select(_ => "")]);
        plot.Axes.SetLimits(-0.02 * greatest, 1.06 * greatest, 0.4 - labels.Length, 0.6);
        (plot.Legend.Orientation, plot.Legend.Alignment, plot.Legend.Margin, plot.Legend.OutlineColor) = (Orientation.Horizontal, Alignment.LowerRight, new(0, 0, 48 - Frame, 0), Colors.Transparent);
        plot.Legend.IsVisible = true;
        return plot;
    }
}
