using ScottPlot;
using SkiaSharp;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Validation;

/// <summary>Our curves over the measured ones, each with its credit.</summary>
internal static class CurveSheet
{
    public static byte[] Png(Panel[] panels)
    {
        using var figure = new Figure { Width = 1000, PanelHeight = 250, Across = 3 };
        foreach (var (name, source, quantity, path, measured, ours) in panels)
        {
            var plot = figure.Panel(name, "Displacement, mm", quantity);
            plot.Axes.Title.Label.Text = $"{name}\n{source}";
            plot.Axes.Title.Label.FontSize = 11;
            plot.Axes.Bottom.Label.FontSize = plot.Axes.Left.Label.FontSize = 11;
            plot.Layout.Fixed(new PixelPadding(62, 12, 44, 48));
            plot.Curve(path.Select(x => 1000 * x), measured.Select(value => value / 1000), Colors.Gray, width: 0.8f);
            plot.Curve(path.Take(ours.Count).Select(x => 1000 * x), ours.Select(value => value / 1000), Figure.Colour(0), width: 0.8f);
        }

        // Packed harder than a report's figures, since it is kept in the project.
        using var bitmap = SKBitmap.Decode(figure.Png());
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 9));
        return png!.ToArray();
    }

    /// <summary>One test, in SI units.</summary>
    public sealed record Panel(string Name, string Source, string Quantity, double[] Path, double[] Measured, IReadOnlyList<double> Ours)
    {
        public static Panel Of(ColumnRun run) => new($"{run.Specimen.Name}, {run.Specimen.SectionName}", run.Specimen.Source, "Moment, kN m", run.Specimen.Path, run.Specimen.Measured, run.Moments);
    }
}
