using ScottPlot;
using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Reports;

/// <summary>The translations of a motion above their Fourier spectra, and below them its rotations if it has any.</summary>
internal static class MotionFigure
{
    /// <summary>The spectrum is drawn up to the frequency below which this share of the energy lies.</summary>
    private const double EnergyShown = 0.995;

    /// <summary>More than the pixels across a panel.</summary>
    private const int MostBins = 3000;

    /// <summary>Of the files that show a set's first motion.</summary>
    public static string Name(int index, string set) => $"motion-{OutputFolder.Stem(index, set)}";

    public static Figure Of(GroundMotion motion, string title)
    {
        var figure = new Figure { PanelHeight = 300 };
        var parts = motion.Components.Index().Where(part => part.Item is not null).ToLookup(part => part.Index > 2, part => (Name: MotionFiles.Axes[part.Index], Record: part.Item!, Colour: part.Index % 3));
        void History(bool rotations, string caption, string label)
        {
            var panel = figure.Panel(caption, "Time, s", label);
            foreach (var (name, record, colour) in parts[rotations])
            {
                Trace(panel, record.Step, record.Samples, Figure.Colour(colour), name);
            }

            double peak = parts[rotations].Select(part => part.Record.Peak).Append(1e-9).Max();
            panel.Axes.SetLimits(0, motion.Duration, -1.1 * peak, 1.1 * peak);
            panel.ShowLegend(Alignment.UpperRight);
        }

        History(false, title, "Acceleration, m/s²");
        Fourier(figure, parts[false].Select(part => (part.Name, new FourierSpectrum(part.Record), part.Colour)), "m");
        if (parts.Contains(true))
        {
            History(true, "", "Angular acceleration, rad/s²");
        }

        return figure;
    }

    /// <summary>Adds a panel of Fourier spectra.</summary>
    public static void Fourier(Figure figure, IEnumerable<(string Name, FourierSpectrum Spectrum, int Colour)> spectra, string length)
    {
        var panel = figure.Panel("", "Frequency, Hz", $"Fourier amplitude, {length}/s");
        double highest = 1, tallest = 1e-9;
        foreach (var (name, fourier, colour) in spectra)
        {
            double left = EnergyShown * fourier.Amplitudes.Sum(a => a * a);
            int count = fourier.Amplitudes.TakeWhile(a => (left -= a * a) > 0).Count();
            highest = Math.Max(highest, count * fourier.FrequencyStep);
            tallest = Math.Max(tallest, fourier.Amplitudes.Max());
            Trace(panel, fourier.FrequencyStep, [.. fourier.Amplitudes.Take(2 * count + 2)], Figure.Colour(colour), name);
        }

        panel.Axes.SetLimits(0, highest, 0, 1.1 * tallest);
        panel.ShowLegend(Alignment.UpperRight);
    }

    /// <summary>Evenly spaced values. Of a long series only the lowest and highest of each bin are drawn, which looks the same and keeps an SVG small.</summary>
    public static void Trace(Plot panel, double step, IReadOnlyList<double> values, Color colour, string legend = "")
    {
        List<double> x = [], y = [];
        for (int size = 1 + values.Count / MostBins, first = 0; first < values.Count; first += size)
        {
            int lowest = first, highest = first;
            for (int i = first + 1; i < Math.Min(first + size, values.Count); i++)
            {
                (lowest, highest) = (values[i] < values[lowest] ? i : lowest, values[i] > values[highest] ? i : highest);
            }

            foreach (int i in lowest == highest ? [lowest] : (int[])[Math.Min(lowest, highest), Math.Max(lowest, highest)])
            {
                x.Add(i * step);
                y.Add(values[i]);
            }
        }

        panel.Curve(x, y, colour, legend, 1);
    }
}
