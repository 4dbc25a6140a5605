using ScottPlot;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Reports;

/// <summary>Codes side by side: their spectra, and what they ask of one building.</summary>
internal static class CodeFigures
{
    /// <summary>Beta; the design accelerations, if all codes have them; and the ratio of each code to the first.</summary>
    public static Figure Spectra(IReadOnlyList<CodeSpectrum> spectra, double longest)
    {
        var figure = new Figure { PanelHeight = 330 };
        double[] periods = [.. Enumerable.Range(0, 801).Select(i => i * longest / 800)];
        void Panel(string title, string label, int first, Func<CodeSpectrum, double, double> value)
        {
            var plot = figure.Panel(title, "Period, s", label);
            foreach (var (index, spectrum) in spectra.Index().Skip(first))
            {
                plot.Curve(periods, periods.Select(period => value(spectrum, period)), Figure.Colour(index), Labels.Keep(spectrum.Code.Name), Width(index, spectra.Count));
            }

            plot.Axes.SetLimits(0, longest, 0, 1.15 * spectra.Skip(first).Max(spectrum => periods.Max(period => value(spectrum, period))));
            plot.ShowLegend(first == 0 ? Alignment.UpperRight : Alignment.LowerRight);
        }

        Panel($"{spectra[0].Component} spectrum", "Dynamic factor β", 0, (spectrum, period) => spectrum.Beta(period));
        bool scaled = CodeSpectrum.HaveScales(spectra);
        if (scaled)
        {
            Panel("", "Design acceleration, m/s²", 0, (spectrum, period) => spectrum.Design(period)!.Value);
        }

        if (spectra.Count > 1)
        {
            Panel($"{(scaled ? "Design acceleration" : "β")} over that of {Labels.Keep(spectra[0].Code.Name)}", "Ratio", 1, (spectrum, period) => spectrum.Ratio(period, spectra));
        }

        return figure;
    }

    /// <summary>Storey shears and drifts over the height, along one horizontal axis that has storeys.</summary>
    public static Figure Storeys(IReadOnlyList<ResponseAnalysis> analyses, int axis)
    {
        var figure = new Figure { PanelHeight = 360 };
        void Panel(string title, string label, Func<StoreyResponse, SeismicCode, double> value)
        {
            var plot = figure.Panel(title, label, "Storey");
            var profiles = analyses.Select(analysis => analysis.Directions.First(direction => direction.Axis == axis).Storeys.Select(storey => value(storey, analysis.Code)).ToArray()).ToArray();
            foreach (var (index, values) in profiles.Index())
            {
                plot.Curve(values.SelectMany<double, double>(one => [one, one]), values.SelectMany<double, double>((_, k) => [k + 0.5, k + 1.5]), Figure.Colour(index), Labels.Keep(analyses[index].Code.Name), Width(index, analyses.Count));
            }

            plot.Axes.Left.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic { IntegerTicksOnly = true };
            plot.Axes.SetLimits(0, 1.3 * profiles.Max(values => values.Max()) + 1e-12, 0.5, profiles[0].Length + 0.5);
            plot.ShowLegend(Alignment.UpperRight);
        }

        Panel($"Action along {"xyz"[axis]}", "Storey shear, kN", (storey, _) => storey.Shear / 1000);
        Panel("", "Drift without the reduction K1, %", (storey, code) => 100 * storey.Drift / code.K1);
        return figure;
    }

    /// <summary>Earlier lines are wider, so that they show where later ones lie on them.</summary>
    private static float Width(int index, int count) => count == 1 ? 2 : float.Lerp(4, 1.5f, index / (count - 1f));
}
