using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;
using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Reports;

/// <summary>One channel of a record: its histories, and its spectra.</summary>
internal static class RecordFigures
{
    /// <summary>Gives the names of the files.</summary>
    public static string[] Save(RecordReport report, string title, double damping, TargetSpectrum? target, OutputFolder folder, string stem)
    {
        using var histories = Histories(report, title);
        using var spectra = Spectra(report, title, damping, target);
        histories.Save(folder, $"{stem}-history");
        spectra.Save(folder, $"{stem}-spectra");
        return [$"{stem}-history.png", $"{stem}-history.svg", $"{stem}-spectra.png", $"{stem}-spectra.svg"];
    }

    private static Figure Histories(RecordReport report, string title)
    {
        var figure = new Figure { PanelHeight = 240 };
        var record = report.Record;
        (string Label, IReadOnlyList<double> Values)[] histories =
            [($"Acceleration, {report.Length}/s²", record.Samples), ($"Velocity, {report.Length}/s", record.Velocities()), ($"Displacement, {report.Length}", record.Displacements())];
        foreach (var (index, (label, values)) in histories.Index())
        {
            var panel = figure.Panel(index == 0 ? title : "", "Time, s", label);
            MotionFigure.Trace(panel, record.Step, values, Figure.Colour(0));
            double peak = Math.Max(values.Max(Math.Abs), 1e-9);
            panel.Axes.SetLimits(0, record.Duration, -1.1 * peak, 1.1 * peak);
        }

        return figure;
    }

    private static Figure Spectra(RecordReport report, string title, double damping, TargetSpectrum? target)
    {
        var figure = new Figure { PanelHeight = 340 };
        var (spectra, response) = (report.Spectra, figure.Panel(title, "Period, s", $"Spectral acceleration, {report.Length}/s²"));
        double[] logs = [.. spectra.Periods.Select(Math.Log10)], matched = target is null ? [] : ResponseSpectrum.Periods(target.Shortest, target.Longest, 200);
        response.Curve(logs, spectra.Elastic, Figure.Colour(0), Invariant($"elastic, {100 * damping:G4} % damping"));
        foreach (var (index, (ductility, values)) in spectra.Yielding.Index())
        {
            response.Curve(logs, values, Figure.Colour(index + 1), Invariant($"at yield, ductility {ductility}"));
        }

        if (target is not null)
        {
            response.Curve(matched.Select(Math.Log10), matched.Select(target.At), Colors.Black, "target", 1);
        }

        double[] marks = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
        response.Axes.Bottom.TickGenerator = new NumericManual([.. marks.Select(Math.Log10)], [.. marks.Select(mark => mark.ToString(CultureInfo.InvariantCulture))]);
        response.Axes.SetLimits(logs[0], logs[^1], 0, 1.1 * Math.Max(spectra.Elastic.Concat(matched.Select(period => target!.At(period))).Max(), 1e-9));
        response.ShowLegend(Alignment.UpperRight);
        MotionFigure.Fourier(figure, [("", report.Fourier, 0)], report.Length);
        return figure;
    }
}
