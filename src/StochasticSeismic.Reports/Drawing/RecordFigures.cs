using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;
using StochasticSeismic.Files;
using StochasticSeismic.Motions;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>One channel of a record: its histories, and its spectra.</summary>
internal static class RecordFigures
{
    /// <summary>Gives the names of the files.</summary>
    public static string[] Save(RecordAnalysis report, string length, string title, TargetSpectrum? target, OutputFolder folder, string stem)
    {
        using var histories = Histories(report, length, title);
        using var spectra = Spectra(report, length, title, target);
        histories.Save(folder, $"{stem}-history");
        spectra.Save(folder, $"{stem}-spectra");
        return [$"{stem}-history.png", $"{stem}-history.svg", $"{stem}-spectra.png", $"{stem}-spectra.svg"];
    }

    private static Figure Histories(RecordAnalysis report, string length, string title)
    {
        var figure = new Figure { PanelHeight = 240 };
        var record = report.Record;
        (string Label, IReadOnlyList<double> Values)[] histories =
            [($"Acceleration, {length}/s²", record.Samples), ($"Velocity, {length}/s", record.Velocities()), ($"Displacement, {length}", record.Displacements())];
        foreach (var (index, (label, values)) in histories.Index())
        {
            var panel = figure.Panel(index == 0 ? title : "", "Time, s", label);
            MotionFigure.Trace(panel, record.Step, values, Figure.Colour(0));
            double peak = Math.Max(values.Max(Math.Abs), 1e-9);
            panel.Axes.SetLimits(0, record.Duration, -1.1 * peak, 1.1 * peak);
        }

        return figure;
    }

    private static Figure Spectra(RecordAnalysis spectra, string length, string title, TargetSpectrum? target)
    {
        var figure = new Figure { PanelHeight = 340 };
        var response = figure.Panel(title, "Period, s", $"Spectral acceleration, {length}/s²");
        double[] logs = [.. spectra.Periods.Select(Math.Log10)], matched = target is null ? [] : ResponseSpectrum.Periods(target.Shortest, target.Longest, 200);
        response.Curve(logs, spectra.Elastic, Figure.Colour(0), Invariant($"elastic, {100 * spectra.Damping:G4} % damping"));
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
        MotionFigure.Fourier(figure, [("", spectra.Fourier, 0)], length);
        return figure;
    }
}
