using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class SpectrumCommand : SeismicCommand
{
    private static readonly Place CommandLine = new("command line");

    private static readonly double[] UsualPeriods = [0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4];

    /// <summary>The options that stand for keys of a code's table. A study file can give the others.</summary>
    private static readonly (string Key, string Value, string Description)[] Keys =
    [
        ("soil", "S", "I to IV, IA or IB; A to E for en1998. With several codes, one for all or one for each."),
        ("intensity", "I", "The design intensity."),
        ("peak", "A", "The ground's acceleration, in place of the one that the intensity gives."),
        ("ag", "A", "The design acceleration, for sp-rk-2017 and en1998."),
        ("q", "Q", "The behaviour factor, 1 / K1."),
        ("k1", "K1", "The reduction for ductility: K1 of SP 14 and the DBN, K2 of the SNiPs."),
        ("importance", "K", "K0 of SP 14, K1 of the SNiPs, k2 of the DBN, or gamma I."),
        ("soil_factor", "K", "In place of the code's own."),
        ("kpsi", "K", "K psi. By default 1."),
        ("storeys", "N", "For K3, and for gamma I of use class II in sp-rk-2017."),
        ("type", "1|2", "The type of the en1998 spectrum. By default 1."),
        ("table", "FILE", "For the code \"table\": columns period_s, and beta, sa_m_s2 or sa_g."),
        ("unit", "U", "Of the accelerations in a table that does not state it."),
    ];

    private readonly Func<string?> output;
    private readonly Func<TypedValue?> codes, periods, seismicity;
    private readonly Func<bool> vertical;
    private readonly Dictionary<string, Func<TypedValue?>> options;

    public SpectrumCommand(Terminal terminal)
        : base(terminal, "spectrum", "Tabulate, draw, compare and export the spectra of seismic codes, named by options or in a study file.", "study", "--code sp14-2018 --soil II --periods 0.2,0.5,1", fileIsOptional: true)
    {
        codes = Value("--code", "LIST", $"One or more of {string.Join(", ", TypedStudies.CodeNames)}.");
        options = Keys.ToDictionary(key => key.Key, key => Value("--" + key.Key.Replace('_', '-'), key.Value, key.Description));
        periods = Value("--periods", "LIST", "Such as 0.2,0.5,1. By default from 0 to 4 s.");
        vertical = Flag("--vertical", "The vertical spectrum.");
        seismicity = Value("--host-a", "A", "Also give the factor K that converts to a SNiP RK 2006 program run with this seismicity A.");
        output = Text("--out", "DIR", "Also write the table, the figure and a beta-omega table for each code in this folder.");
    }

    protected override Answer Execute(string path)
    {
        double[] at = periods()?.Items().Select(period => period.Within(QuantityKind.Time, 0, 1000)).ToArray() ?? UsualPeriods;
        double? host = seismicity()?.Within(QuantityKind.Ratio, 0.01, 2);
        var spectra = Read(path, vertical() ? Component.Vertical : Component.Horizontal);
        if (host is { } given && spectra.All(spectrum => spectrum.Conversion(given) is null))
        {
            throw seismicity()!.Refuse(vertical() ? "one factor cannot convert a vertical spectrum; use the beta-omega table" : $"the factor K needs {string.Join(", ", spectra[0].Missing)} too");
        }

        if (output() is { } name)
        {
            var folder = OutputFolder.Renew(name, Name, Terminal.Warn);
            ResultFiles.Write(spectra, at, folder);
            Figures.Write(spectra, Math.Max(4, at.Max()), folder);
        }

        var json = ResultJson.Of(spectra, at, host);
        return new(json, () =>
        {
            PrintTable(json, at, withElastic: spectra.Count == 1);
            foreach (var spectrum in spectra)
            {
                string conversion = host is { } a && spectrum.Conversion(a) is { } k ? Invariant($" K = {k:F4} for A = {a}.") : "";
                Terminal.Print(spectrum.Scale is { } scale
                    ? Invariant($"{spectrum.Code.Name}: the design acceleration is beta times {scale:G5} m/s2.{conversion}")
                    : $"{spectrum.Code.Name}: for design accelerations give {string.Join(", ", spectrum.Missing)}.");
            }
        });
    }

    private IReadOnlyList<CodeSpectrum> Read(string path, Component component)
    {
        var keys = options.Where(option => option.Value() is not null).ToDictionary(option => option.Key, option => option.Value()!);
        if (path.Length > 0)
        {
            return codes() is null && keys.Count == 0
                ? TypedStudies.Spectra(path, component, Terminal.Warn)
                : throw new InputException(CommandLine, $"\"{path}\" is taken for a study file, which describes its own codes; give either it or --code and its options");
        }

        var names = codes() ?? (keys.ContainsKey("table") ? new("--code", "table") : throw new InputException(CommandLine, $"give --code or a study file. Codes: {string.Join(", ", TypedStudies.CodeNames)}"));
        return TypedStudies.Spectra(names, keys, component, Terminal.Warn);
    }

    /// <summary>A column for each list of values that a code gives.</summary>
    private void PrintTable(JsonObject json, double[] at, bool withElastic)
    {
        var columns = (
            from code in json.Items("codes")
            from field in code.AsObject()
            where field.Value is JsonArray && field.Key != "periods_s" && (withElastic || field.Key != "elastic_m_s2")
            select (Heading: $"{code["code"]}\n{field.Key.Replace("_m_s2", ", m/s2", StringComparison.Ordinal).Replace('_', ' ')}", Values: field.Value)).ToList();
        Terminal.Print(
            ["period, s", .. columns.Select(column => column.Heading)],
            at.Select((period, i) => (string[])[Invariant($"{period:0.#####}"), .. columns.Select(column => Invariant($"{(double)column.Values[i]!:F4}"))]));
    }
}
