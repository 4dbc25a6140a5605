using ScottPlot;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Reports;

/// <summary>An accelerogram above its Fourier spectrum.</summary>
internal static class MotionFigure
{
    /// <summary>The spectrum is drawn up to the frequency below which this share of the energy lies.</summary>
    private const double EnergyShown = 0.995;

    public static Figure Of(GroundMotion motion, string title)
    {
        var figure = new Figure { PanelHeight = 300 };
        var history = figure.Panel(title, "Time, s", "Acceleration, m/s²");
        var spectrum = figure.Panel("", "Frequency, Hz", "Fourier amplitude, m/s");
        double highest = 1, tallest = 1e-9;
        foreach (var (index, (name, record)) in new[] { ("x", motion.X), ("y", motion.Y) }.Index())
        {
            if (record is null)
            {
                continue;
            }

            history.Curve(record.Samples.Select((_, i) => i * record.Step), record.Samples, Figure.Colour(index), name, 1);
            var fourier = new FourierSpectrum(record);
            double left = EnergyShown * fourier.Amplitudes.Sum(a => a * a);
            int count = fourier.Amplitudes.TakeWhile(a => (left -= a * a) > 0).Count();
            highest = Math.Max(highest, count * fourier.FrequencyStep);
            tallest = Math.Max(tallest, fourier.Amplitudes.Max());
            double[] shown = [.. fourier.Amplitudes.Take(2 * count + 2)];
            spectrum.Curve(shown.Select((_, i) => i * fourier.FrequencyStep), shown, Figure.Colour(index), name, 1);
        }

        double peak = Math.Max(motion.Peak, 1e-9);
        history.Axes.SetLimits(0, motion.Duration, -1.1 * peak, 1.1 * peak);
        spectrum.Axes.SetLimits(0, highest, 0, 1.1 * tallest);
        history.ShowLegend(Alignment.UpperRight);
        spectrum.ShowLegend(Alignment.UpperRight);
        return figure;
    }
}
