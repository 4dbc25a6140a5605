using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>The spectra of codes as JSON and CSV.</summary>
internal static class SpectrumReport
{
    /// <summary>From 10 s down to 0.01 s, through the codes' corners.</summary>
    private static readonly double[] ExportedPeriods = [.. Enumerable.Range(1, 1000).Where(i => i <= 100 || i % (i <= 200 ? 5 : 10) == 0).Reverse().Select(i => i / 100.0)];

    /// <summary>The first code's fields stand at the top too.</summary>
    public static JsonObject ToJson(IReadOnlyList<CodeSpectrum> all, IReadOnlyList<double> periods, double? seismicity)
    {
        JsonObject Of(CodeSpectrum spectrum)
        {
            var json = new JsonObject
            {
                ["code"] = spectrum.Code.Name,
                ["scale_m_s2"] = spectrum.Scale,
                ["conversion_k"] = seismicity is { } given ? spectrum.Conversion(given) : null,
                ["periods_s"] = Json.List(periods, period => period),
            };
            foreach (var (name, values) in Columns(spectrum, periods, all))
            {
                json[name] = Json.List(values, value => value);
            }

            return json;
        }

        var first = Of(all[0]);
        first["codes"] = Json.List(all, Of);
        return first;
    }

    public static void Write(IReadOnlyList<CodeSpectrum> all, IReadOnlyList<double> periods, OutputFolder folder)
    {
        List<(string Name, double[] Values)> columns = [];
        foreach (var (index, spectrum) in all.Index())
        {
            string stem = OutputFolder.Stem(index, spectrum.Code.Name);
            columns.AddRange(Columns(spectrum, periods, all).Select(column => (all.Count == 1 ? column.Name : $"{column.Name}_{stem}", column.Values)));
            WriteBetaOmega(folder, $"beta-omega-{stem}", spectrum.Code, spectrum.Component);
        }

        folder.Write("spectrum.csv", Csv.Write(
            ["period_s", .. columns.Select(column => column.Name)],
            periods.Select((period, i) => (string[])[Numbers.Exact(period), .. columns.Select(column => Numbers.Exact(column.Values[i]))])));
    }

    /// <summary>The quantities that one of several spectra gives, by their names in JSON and CSV.</summary>
    private static IEnumerable<(string Name, double[] Values)> Columns(CodeSpectrum spectrum, IReadOnlyList<double> periods, IReadOnlyList<CodeSpectrum> all)
    {
        double[] Each(Func<double, double> value) => [.. periods.Select(period => Numbers.Tidy(value(period)))];
        yield return ("beta", Each(spectrum.Beta));
        if (spectrum.Code is BehaviourFactorCode european)
        {
            yield return ("sd_m_s2", Each(period => european.Sd(period, spectrum.Component)));
        }

        if (spectrum.Scale is { } scale)
        {
            yield return ("design_m_s2", Each(period => scale * spectrum.Beta(period)));
        }

        if (spectrum.HasSite)
        {
            yield return ("elastic_m_s2", Each(period => spectrum.Code.ElasticAcceleration(period, spectrum.Component)));
        }

        if (spectrum != all[0])
        {
            yield return (CodeSpectrum.HaveScales(all) ? "ratio" : "beta_ratio", Each(period => spectrum.Ratio(period, all)));
        }
    }

    /// <summary>Writes name.csv by rising omega, and name.txt with omega and beta in pairs on one line, as a program's input box takes them.</summary>
    private static void WriteBetaOmega(OutputFolder folder, string name, SeismicCode code, Component component)
    {
        string[][] rows = [.. ExportedPeriods.Select(period =>
            (string[])[Invariant($"{Math.Tau / period:0.####}"), Invariant($"{code.Beta(period, component):0.#####}"), Invariant($"{period}")])];
        folder.Write(name + ".csv", Csv.Write(["omega_rad_s", "beta", "period_s"], rows));
        folder.Write(name + ".txt", string.Join(' ', rows.Prepend(["0", rows[0][1]]).SelectMany(row => row[..2])) + "\n");
    }
}
