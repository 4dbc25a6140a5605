using ScottPlot;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>Figures of a campaign's motions and collapses.</summary>
internal static class StudyFigures
{
    /// <summary>The response spectra of a set's first motions against a code's. Without one, against their own references.</summary>
    public static Figure Spectra(string set, MotionSpectra spectra, NamedSpectrum? code)
    {
        var figure = new Figure();
        var plot = figure.Panel($"{Labels.Keep(set)}: response spectra, 5 % damping", "Period, s", "Spectral acceleration, m/s²");
        foreach (var spectrum in spectra.Each)
        {
            plot.Curve(NamedSpectrum.Periods, spectrum, Colors.Gray.WithAlpha(0.3), width: 1);
        }

        NamedSpectrum[] curves = [spectra.Mean, .. code is null ? spectra.References : [code]];
        foreach (var (index, curve) in curves.Index())
        {
            plot.Curve(NamedSpectrum.Periods, curve.Accelerations, Figure.Colour(index), curve.Name, 2.2f).LinePattern = index == 0 ? LinePattern.Solid : LinePattern.Dashed;
        }

        plot.Axes.SetLimits(0, 4, 0, 1.05 * spectra.Each.SelectMany(spectrum => spectrum).Concat(curves.SelectMany(curve => curve.Accelerations)).Max() + 1e-9);
        plot.ShowLegend(Alignment.UpperRight);
        return figure;
    }

    /// <summary>Four stills side by side, at true scale: from when the frame first shows red to the end.</summary>
    public static Figure Stills(CollapseClip replay)
    {
        var figure = new Figure { Width = 1000, PanelHeight = 330 };
        var plot = figure.Panel(Invariant($"{Labels.Keep(replay.Set)}: realisation {replay.Realisation.Number}, multiplier {replay.Scale:F3}"), "", "");
        var (points, snapshots) = (replay.History.Points, replay.Snapshots);
        int last = snapshots.Count - 1, red = Math.Min(last, snapshots.TakeWhile(snapshot => snapshot.PlasticStrains.All(strain => strain <= CollapseClip.Marked)).Count());
        int falling = Math.Max(red, last - (int)Math.Ceiling(0.5 / Math.Max(1e-3, snapshots[Math.Min(1, last)].Time - snapshots[0].Time)));
        Snapshot[] shown = [.. ((int[])[red, (red + falling) / 2, falling, last]).Select(index => snapshots[index])];

        // A plane frame is seen square on, and a space frame from above one corner.
        bool flat = points.All(point => point.Y == points[0].Y);
        Coordinates Seen(Vector3D p) => flat ? new(p.X, p.Z) : new(0.85 * p.X + 0.53 * p.Y, p.Z - 0.16 * p.X + 0.26 * p.Y);
        Coordinates[] outline = [.. points.Select(Seen)];
        double left = outline.Min(p => p.X), width = outline.Max(p => p.X) - left, bottom = outline.Min(p => p.Y), height = outline.Max(p => p.Y) - bottom;
        double pitch = width + 0.35 * Math.Max(height, 0.6 * width);

        // The solver has no contact, so what has fallen below the supports is drawn at their level.
        double ground = points.Min(point => point.Z);
        Vector3D Grounded(Vector3D p) => new(p.X, p.Y, Math.Max(p.Z, ground));
        foreach (var (index, snapshot) in shown.Index())
        {
            Coordinates At(int point) => Seen(Grounded(points[point] + snapshot.Displacements[point])) is var p ? new(p.X - left + index * pitch, p.Y) : default;
            foreach (var (bar, strain) in replay.History.Bars.Zip(snapshot.PlasticStrains).Where(bar => bar.Second is not null).OrderBy(bar => bar.Second))
            {
                var line = plot.Add.Line(At(bar.From), At(bar.To));
                (line.LineColor, line.LineWidth) = strain > CollapseClip.Marked ? (Color.FromHex("#D7191C"), 2.2f) : (Color.FromHex("#52606D"), 1f);
            }

            var time = plot.Add.Text(Invariant($"t = {snapshot.Time:F1} s"), index * pitch + width / 2, bottom - 0.06 * height);
            (time.LabelFontName, time.LabelFontSize, time.LabelAlignment) = (BundledFont.Name, 13, Alignment.UpperCenter);
        }

        plot.Legend.ManualItems.Add(new() { LabelText = "plastic strain above 0.005", LineColor = Color.FromHex("#D7191C"), LineWidth = 2.2f });
        plot.ShowLegend(Alignment.UpperRight);
        plot.HideAxesAndGrid();
        plot.Axes.Title.IsVisible = true;
        plot.Layout.Fixed(new PixelPadding(10, 10, 10, 40));

        // Equal scales on both axes, for the 980 by 280 pixels inside the padding.
        double scale = Math.Max(4 * pitch / 980, 1.45 * height / 280), middle = (3 * pitch + width) / 2, level = bottom + height / 2;
        plot.Axes.SetLimits(middle - 490 * scale, middle + 490 * scale, level - 135 * scale, level + 145 * scale);
        return figure;
    }
}
