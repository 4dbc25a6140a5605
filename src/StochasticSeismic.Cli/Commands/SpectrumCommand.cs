using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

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

    private readonly Func<string?> codes, periods, output;
    private readonly Func<TomlValue?> seismicity;
    private readonly Func<bool> vertical;
    private readonly Dictionary<string, Func<TomlValue?>> options;

    public SpectrumCommand(Terminal terminal)
        : base(terminal, "spectrum", "Tabulate, draw, compare and export the spectra of seismic codes, named by options or in a study file.", "study", "--code sp14-2018 --soil II --periods 0.2,0.5,1", fileIsOptional: true)
    {
        codes = Text("--code", "LIST", $"One or more of {string.Join(", ", CodeReader.Names)}.");
        options = Keys.ToDictionary(key => key.Key, key => Value("--" + key.Key.Replace('_', '-'), key.Value, key.Description));
        periods = Text("--periods", "LIST", "Such as 0.2,0.5,1. By default from 0 to 4 s.");
        vertical = Flag("--vertical", "The vertical spectrum.");
        seismicity = Value("--host-a", "A", "Also give the factor K that converts to a SNiP RK 2006 program run with this seismicity A.");
        output = Text("--out", "DIR", "Also write the table, the figure and a beta-omega table for each code in this folder.");
    }

    protected override Answer Execute(string path)
    {
        double[] at = periods() is { } list ? [.. Items("--periods", list).Select(period => period.Within(Dimension.Time, 0, 1000))] : UsualPeriods;
        double? host = seismicity()?.Within(Dimension.Ratio, 0.01, 2);
        var component = vertical() ? Component.Vertical : Component.Horizontal;
        var (tables, storeys) = path.Length == 0 ? (FromOptions(), null) : FromStudy(path);
        SpectrumReport[] spectra = [.. tables.Select(table => new SpectrumReport(table, component, storeys, Terminal.Warn))];
        if (host is not null && spectra.All(spectrum => spectrum.Conversion(host) is null))
        {
            throw seismicity()!.Refuse(vertical() ? "one factor cannot convert a vertical spectrum; use the beta-omega table" : $"the factor K needs {string.Join(", ", spectra[0].Missing)} too");
        }

        var columns = spectra.SelectMany((spectrum, index) => spectrum.Columns(at, spectra).Select(column => (Index: index, spectrum.Code, column.Name, column.Values))).ToArray();
        if (output() is { } name)
        {
            var folder = new OutputFolder(name);
            folder.Write("spectrum.csv", Csv.Write(
                ["period_s", .. columns.Select(column => spectra.Length == 1 ? column.Name : $"{column.Name}_{OutputFolder.Stem(column.Index, column.Code.Name)}")],
                at.Select((period, i) => (string[])[Numbers.Exact(period), .. columns.Select(column => Numbers.Exact(column.Values[i]))])));
            Array.ForEach([.. spectra.Index()], one => BetaTable.Write(folder, $"beta-omega-{OutputFolder.Stem(one.Index, one.Item.Code.Name)}", one.Item.Code, component));
            using var figure = CodeFigures.Spectra(spectra, Math.Max(4, at.Max()));
            figure.Save(folder, "spectrum");
        }

        var json = spectra[0].ToJson(at, spectra, host);
        json["codes"] = Json.List(spectra, spectrum => spectrum.ToJson(at, spectra, host));
        return new(json, () =>
        {
            var shown = Array.FindAll(columns, column => spectra.Length == 1 || column.Name != "elastic_m_s2");
            Terminal.Print(
                ["period, s", .. shown.Select(column => $"{column.Code.Name}\n{column.Name.Replace("_m_s2", ", m/s2", StringComparison.Ordinal).Replace('_', ' ')}")],
                at.Select((period, i) => (string[])[Invariant($"{period:0.#####}"), .. shown.Select(column => Invariant($"{column.Values[i]:F4}"))]));
            Array.ForEach(spectra, spectrum => Terminal.Print(spectrum.Scale is not { } scale
                ? $"{spectrum.Code.Name}: for design accelerations give {string.Join(", ", spectrum.Missing)}."
                : Invariant($"{spectrum.Code.Name}: the design acceleration is beta times {scale:G5} m/s2.") + (spectrum.Conversion(host) is { } k ? Invariant($" K = {k:F4} for A = {host}.") : "")));
        });
    }

    /// <summary>Separated by semicolons if there are any, which leaves commas free to be decimal.</summary>
    private static TomlValue[] Items(string option, string list) =>
        list.Split(list.Contains(';', StringComparison.Ordinal) ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] items
            ? [.. items.Select(item => new TomlValue(option, CommandLine, item))]
            : throw CommandLine.Refuse($"{option} is empty");

    private (TomlTable[] Tables, int? Storeys) FromStudy(string path)
    {
        if (codes() is not null || options.Values.Any(option => option() is not null))
        {
            throw CommandLine.Refuse($"{Spelling.Quote(path)} is taken for a study file, which describes its own codes; give either it or --code and its options");
        }

        var root = StudyFile.Root(path, Terminal.Warn);
        return (StudyFile.CodeTables(root), root["model"] is { } model ? ModelFile.Read(model.ExistingFile(), Terminal.Warn).Analyse(ResponseAnalysis.StoreysOf) : null);
    }

    /// <summary>Each code takes the options that it knows; one that none knows is refused.</summary>
    private TomlTable[] FromOptions()
    {
        var names = Items("--code", codes() ?? (options["table"]() is not null ? "table" : throw CommandLine.Refuse($"give --code or a study file. Codes: {string.Join(", ", CodeReader.Names)}")));
        var given = options.Where(option => option.Value() is not null).ToDictionary(option => option.Key, option => option.Value()!);
        if (given.Keys.Except(names.SelectMany(CodeReader.KeysOf)).FirstOrDefault() is { } idle)
        {
            throw given[idle].Refuse($"{codes() ?? "table"} does not use it");
        }

        var soils = given.TryGetValue("soil", out var soil) ? Items("--soil", Invariant($"{soil.Content}")) : [];
        return soils.Length > 1 && soils.Length != names.Length ? throw soil!.Refuse("give one soil for all codes, or one for each") : [.. names.Select((name, index) =>
        {
            var table = new TomlTable("", CommandLine) { Entries = { ["name"] = name } };
            foreach (string key in given.Keys.Intersect(CodeReader.KeysOf(name)))
            {
                table.Entries[key] = key == "soil" ? soils[index % soils.Length] : given[key];
            }

            return table;
        })];
    }
}
