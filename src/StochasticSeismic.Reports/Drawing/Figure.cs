using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using StochasticSeismic.Files;

namespace StochasticSeismic.Reports;

/// <summary>Panels stacked in one picture, in the house style.</summary>
internal sealed class Figure : IDisposable
{
    /// <summary>Okabe and Ito's palette, which colour-blind readers can tell apart.</summary>
    private static readonly Color[] Palette = Color.FromHex(["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"]);

    private readonly List<Plot> panels = [];
    private bool translated;

    public int Width { get; init; } = 760;

    public int PanelHeight { get; init; } = 460;

    /// <summary>The panels in a row. They share the <see cref="Width"/>.</summary>
    public int Across { get; init; } = 1;

    /// <summary>How much wider the first panel of a row is than the others.</summary>
    public int FirstExtra { get; init; }

    private int Height => PanelHeight * ((panels.Count + Across - 1) / Across);

    public static Color Colour(int index) => Palette[index % Palette.Length];

    /// <summary>Adds a panel after the others.</summary>
    public Plot Panel(string title, string xLabel, string yLabel)
    {
        string font = BundledFont.Name;
        var plot = new Plot();
        plot.Font.Set(font);

        // In SVG the clearing is a black rectangle, which shows at the seam between two panels.
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Title(Caption(Labels.Translate(title)), 15);
        plot.XLabel(Labels.Translate(xLabel), 14);
        plot.YLabel(Labels.Translate(yLabel), 14);
        foreach (var axis in (IAxis[])[plot.Axes.Bottom, plot.Axes.Left])
        {
            axis.Label.Bold = false;
            axis.TickLabelStyle.FontSize = 12;
            axis.TickGenerator = new NumericAutomatic { LabelFormatter = value => Math.Round(value, 10).ToString("G6", Voice.Numbers) };
        }

        plot.Axes.Title.Label.Bold = false;
        plot.Grid.MajorLineColor = Colors.Black.WithAlpha(0.07);
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.OutlineColor = Colors.LightGray;
        plot.Legend.FontSize = 12;
        plot.Layout.Fixed(new PixelPadding(72, 20, 56, title.Length > 0 ? 40 : 14));
        panels.Add(plot);
        return plot;
    }

    /// <summary>A user's text, fit to be drawn on one line.</summary>
    public static string Caption(string text) => string.Concat(text.Take(90).Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Writes name.png and name.svg.</summary>
    public void Save(OutputFolder folder, string name)
    {
        folder.Write(name + ".png", Png());
        folder.Write(name + ".svg", Svg());
    }

    /// <summary>At twice the size, for print.</summary>
    public byte[] Png()
    {
        using var surface = SKSurface.Create(new SKImageInfo(2 * Width, 2 * Height));
        surface.Canvas.Scale(2);
        Draw(surface.Canvas);
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, 2));
        return png!.ToArray();
    }

    public string Svg()
    {
        using var svg = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, Width, Height), svg))
        {
            Draw(canvas);
        }

        // A reader without the bundled font should fall back to a like one, not to a serif. The view box lets a page scale the figure.
        return System.Text.Encoding.UTF8.GetString(svg.ToArray())
            .Replace($"font-family=\"{BundledFont.Name}\"", $"font-family=\"{BundledFont.Name}, Arial, sans-serif\"", StringComparison.Ordinal)
            .Replace("<svg ", Invariant($"<svg viewBox=\"0 0 {Width} {Height}\" "), StringComparison.Ordinal);
    }

    public void Dispose() => panels.ForEach(panel => panel.Dispose());

    /// <summary>Legends and notes are set all over, so they are put into the ambient language here, once.</summary>
    private void Translate()
    {
        foreach (var mark in translated ? [] : panels.SelectMany(panel => panel.GetPlottables()))
        {
            (mark as IHasLegendText)?.LegendText = Labels.Translate(((IHasLegendText)mark).LegendText);
            (mark as ScottPlot.Plottables.AxisLine)?.LegendText = Labels.Translate(((ScottPlot.Plottables.AxisLine)mark).LegendText);
            (mark as ScottPlot.Plottables.Text)?.LabelText = Labels.Translate(((ScottPlot.Plottables.Text)mark).LabelText);
        }

        foreach (var item in translated ? [] : panels.SelectMany(panel => panel.Legend.ManualItems))
        {
            item.LabelText = Labels.Translate(item.LabelText);
        }

        translated = true;
    }

    private void Draw(SKCanvas canvas)
    {
        Translate();
        foreach (var (index, panel) in panels.Index())
        {
            canvas.Save();
            int column = index % Across, share = (Width - FirstExtra) / Across, width = share + (column == 0 ? FirstExtra : 0);
            canvas.Translate(column * share + (column == 0 ? 0 : FirstExtra), index / Across * PanelHeight);
            canvas.ClipRect(new SKRect(0, 0, width, PanelHeight));
            panel.Render(canvas, width, PanelHeight);
            canvas.Restore();
        }
    }
}

/// <summary>Shorthands for the marks that figures share.</summary>
internal static class Marks
{
    public static ScottPlot.Plottables.Scatter Curve(this Plot plot, IEnumerable<double> x, IEnumerable<double> y, Color colour, string legend = "", float width = 2)
    {
        var line = plot.Add.ScatterLine(x.ToArray(), y.ToArray(), colour);
        line.LineWidth = width;
        line.LegendText = Figure.Caption(legend);
        return line;
    }

    public static void Upright(this Plot plot, double x, LinePattern pattern, string legend) => plot.Add.VerticalLine(x, 1.5f, Colors.Black, pattern).LegendText = legend;
}
