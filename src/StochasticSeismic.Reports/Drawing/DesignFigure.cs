using ScottPlot;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Reports;

/// <summary>The frame drawn twice: coloured by utilisation, and by the check that governs.</summary>
internal static class DesignFigure
{
    private static readonly (double UpTo, Color Colour)[] Bands =
        [(0.25, Color.FromHex("#C6DBEF")), (0.5, Color.FromHex("#56B4E9")), (0.75, Color.FromHex("#009E73")), (0.9, Color.FromHex("#E69F00")), (1, Color.FromHex("#B2182B"))];

    public static Figure Of(FrameDesign design)
    {
        var figure = new Figure { Width = 900, PanelHeight = 480 };
        double k1 = design.Response.Code.K1;
        string title = design.ConcreteVolume == 0 ? Invariant($"Utilisation: {design.SteelMass / 1000:F1} t of steel at K1 = {k1:0.###}") : Voice.Say(
            $"Utilisation: {design.ConcreteVolume:F1} m3 of concrete, and {(design.SteelMass + design.BarMass) / 1000:F1} t of bars and steel at K1 = {k1:0.###}",
            $"Использование: {design.ConcreteVolume:F1} м³ бетона и {(design.SteelMass + design.BarMass) / 1000:F1} т арматуры и стали при K1 = {k1:0.###}");
        Draw(figure.Panel(title, "", ""), design, use =>
        {
            int band = Array.FindIndex(Bands, band => use.Ratio <= band.UpTo);
            return (band, Invariant($"{100 * Bands.ElementAtOrDefault(band - 1).UpTo:F0} to {100 * Bands[band].UpTo:F0} %"), Bands[band].Colour);
        });
        Check[] met = [.. design.Members.Values.Select(use => use.Check).Distinct().Order()];
        Draw(figure.Panel("Governing check", "", ""), design, use => ((int)use.Check, Words.Of(use.Check), Figure.Colour(Array.IndexOf(met, use.Check))));
        return figure;
    }

    private static void Draw(Plot plot, FrameDesign design, Func<Utilisation, (int Order, string Label, Color Colour)> style)
    {
        var nodes = design.Frame.Nodes;
        bool alongY = nodes.All(node => node.Position.X == nodes[0].Position.X);
        Coordinates Oblique(Vector3D at) => alongY ? new(at.Y, at.Z) : new(at.X + 0.37 * at.Y, at.Z + 0.21 * at.Y);
        var points = nodes.ToDictionary(node => node.Id, node => Oblique(node.Position));
        foreach (var alike in design.Frame.Members.GroupBy(member => design.Members.TryGetValue(member.Id, out var use) ? style(use) : (-1, "not checked", Colors.Gray)).OrderBy(alike => alike.Key.Item1))
        {
            foreach (var (index, member) in alike.Index())
            {
                var line = plot.Add.Line(points[member.Start], points[member.End]);
                (line.Color, line.LineWidth, line.LegendText) = (alike.Key.Item3, 2.5f, index == 0 ? alike.Key.Item2 : "");
            }
        }

        // One scale for both axes, with room on the right for the legend.
        double left = points.Values.Min(p => p.X), bottom = points.Values.Min(p => p.Y), width = points.Values.Max(p => p.X) - left, height = points.Values.Max(p => p.Y) - bottom;
        double perPixel = Math.Max(width / 620, height / 400);
        plot.Layout.Fixed(new PixelPadding(10, 10, 10, 40));
        plot.Axes.SetLimits(left + width / 2 - 330 * perPixel, left + width / 2 + 550 * perPixel, bottom + height / 2 - 215 * perPixel, bottom + height / 2 + 215 * perPixel);
        plot.HideGrid();
        foreach (var axis in plot.Axes.GetAxes())
        {
            axis.TickGenerator = new ScottPlot.TickGenerators.EmptyTickGenerator();
            axis.FrameLineStyle.Width = 0;
        }

        plot.ShowLegend(Alignment.UpperRight);
    }
}
