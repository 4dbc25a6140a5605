using System.Text.Json.Nodes;
using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>One code's spectrum for one component, as far as its description goes: beta needs only the soil.</summary>
internal sealed class SpectrumReport
{
    private readonly CodeKeys keys;

    public SpectrumReport(TomlTable table, Component component, int? storeys, Action<string> warn)
    {
        keys = new(table, storeys, warn);
        (Code, Component) = (CodeReader.Read(keys), component);
        if (Code is BehaviourFactorCode && keys.Missing.FindAll(item => item.Key is "ag" or "q") is [_, ..] missing)
        {
            throw table.Refuse($"{Code.Name} needs {string.Join(" and ", missing.Select(item => $"{item.Key} ({item.Meaning})"))}");
        }
    }

    public SeismicCode Code { get; }

    public Component Component { get; }

    /// <summary>The keys for want of which there are no design accelerations.</summary>
    public string[] Missing => [.. keys.Missing.Where(item => item.Part != Needs.Rules).Select(item => item.Key)];

    /// <summary>The product of all factors but beta, in m/s2.</summary>
    public double? Scale => Missing.Length == 0 ? Code.Scale(Component) : null;

    public double Beta(double period) => Code.Beta(period, Component);

    public double? Design(double period) => Scale * Beta(period);

    /// <summary>
    /// The quantities that several spectra give at some periods, by their names in JSON and CSV.
    /// The ratio to the first spectrum is of design accelerations if all have them, and otherwise of beta.
    /// </summary>
    public IEnumerable<(string Name, double[] Values)> Columns(double[] periods, IReadOnlyList<SpectrumReport> all)
    {
        double[] Each(Func<double, double> value) => Array.ConvertAll(periods, period => Numbers.Tidy(value(period)));
        yield return ("beta", Each(Beta));
        if (Code is BehaviourFactorCode european)
        {
            yield return ("sd_m_s2", Each(period => european.Sd(period, Component)));
        }

        if (Scale is { } scale)
        {
            yield return ("design_m_s2", Each(period => scale * Beta(period)));
        }

        if (keys.Missing.TrueForAll(item => item.Part != Needs.Site))
        {
            yield return ("elastic_m_s2", Each(period => Code.ElasticAcceleration(period, Component)));
        }

        if (this != all[0])
        {
            yield return (HaveScales(all) ? "ratio" : "beta_ratio", Each(period => Ratio(period, all)));
        }
    }

    public static bool HaveScales(IReadOnlyList<SpectrumReport> all) => all.All(spectrum => spectrum.Scale is not null);

    public double Ratio(double period, IReadOnlyList<SpectrumReport> all) => Beta(period) / all[0].Beta(period) * (HaveScales(all) ? Scale!.Value / all[0].Scale!.Value : 1);

    /// <summary>The conversion factor K for a program that is run with the given seismicity A.</summary>
    public double? Conversion(double? seismicity) => Scale is not null && seismicity is { } a && Component == Component.Horizontal ? Code.ConversionFactor(a) : null;

    public JsonObject ToJson(double[] periods, IReadOnlyList<SpectrumReport> all, double? seismicity)
    {
        var json = new JsonObject { ["code"] = Code.Name, ["scale_m_s2"] = Scale, ["conversion_k"] = Conversion(seismicity), ["periods_s"] = Json.List(periods, period => period) };
        foreach (var (name, values) in Columns(periods, all))
        {
            json[name] = Json.List(values, value => value);
        }

        return json;
    }
}
