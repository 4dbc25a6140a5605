using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Reads codes and assessments that are described by typed values rather than by a whole study.</summary>
public static class TypedStudies
{
    /// <summary>The names of the codes.</summary>
    public static IEnumerable<string> CodeNames => CodeReader.Names;

    /// <summary>The spectra of some codes. Each takes the keys that it knows, and a key that none knows is refused.</summary>
    /// <param name="codes">A list of their names.</param>
    /// <param name="keys">As in a study's [code]. The soil may be a list with one for each code.</param>
    /// <param name="component">Horizontal or vertical.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <exception cref="InputException">They are refused.</exception>
    public static IReadOnlyList<CodeSpectrum> Spectra(TypedValue codes, IReadOnlyDictionary<string, TypedValue> keys, Component component, Action<string> warn)
    {
        TomlValue[] names = [.. codes.Items().Select(name => name.Value)];
        if (keys.Keys.Except(names.SelectMany(CodeReader.KeysOf)).FirstOrDefault() is { } idle)
        {
            throw keys[idle].Refuse($"{codes.Text} does not use it");
        }

        var soils = keys.GetValueOrDefault("soil")?.Items() ?? [];
        if (soils.Count > 1 && soils.Count != names.Length)
        {
            throw keys["soil"].Refuse("give one soil for all codes, or one for each");
        }

        return [.. names.Select((name, index) =>
        {
            var table = new TomlTable("", TypedValue.CommandLine) { Entries = { ["name"] = name } };
            foreach (string key in keys.Keys.Intersect(CodeReader.KeysOf(name)))
            {
                table.Entries[key] = (key == "soil" ? soils[index % soils.Count] : keys[key]).Value;
            }

            return Spectrum(table, component, null, warn);
        })];
    }

    /// <summary>The spectra of a study file's codes. It needs no model, and its codes may be incomplete.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static IReadOnlyList<CodeSpectrum> Spectra(string study, Component component, Action<string> warn)
    {
        var root = StudyFile.Root(study, warn);
        int? storeys = root["model"] is { } model ? ModelFile.Read(model.ExistingFile(), warn).Analyse(ResponseAnalysis.StoreysOf) : null;
        return [.. StudyFile.CodeTables(root).Select(table => Spectrum(table, component, storeys, warn))];
    }

    /// <summary>What a table of Kz is to be judged against.</summary>
    /// <param name="hazard">The path of a hazard curve.</param>
    /// <param name="p695">The keys of a campaign's [p695], between commas.</param>
    /// <param name="level">For either: the measure of the motions at Kz = 1.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <exception cref="InputException">They are refused.</exception>
    public static Assessment Assessment(TypedValue? hazard, TypedValue? p695, TypedValue? level, Action<string> warn)
    {
        var check = p695 is null ? null : new TomlFile(new Place(p695.Value.Key)).Parse($"p695 = {{ {p695.Text} }}")["p695"];
        var assessment = AssessmentReader.Read(hazard?.Value.ExistingFile(), check, null, warn);
        if (assessment is { Hazard: not null, P695: { Period: var period } } && (!assessment.HazardIsSpectral || (assessment.HazardPeriod ?? period) != period))
        {
            warn("--level is taken both as the hazard's measure and as the Sa of P-695, and these differ; give --hazard and --p695 in two commands, each with its own level");
        }

        return (hazard ?? p695) is null ? assessment : assessment with
        {
            Level = level?.Positive(QuantityKind.Acceleration) ?? throw TypedValue.CommandLine.Refuse("a table of Kz does not say how strong its motions were; give --level, such as \"4 m/s2\""),
        };
    }

    private static CodeSpectrum Spectrum(TomlTable table, Component component, int? storeys, Action<string> warn)
    {
        var keys = new CodeKeys(table, storeys, warn);
        var code = CodeReader.Read(keys);
        if (code is BehaviourFactorCode && keys.Missing.FindAll(item => item.Key is "ag" or "q") is [_, ..] missing)
        {
            throw table.Refuse($"{code.Name} needs {string.Join(" and ", missing.Select(item => $"{item.Key} ({item.Meaning})"))}");
        }

        return new(code, component)
        {
            Missing = [.. keys.Missing.Where(item => item.Part != Needs.Rules).Select(item => item.Key)],
            HasSite = keys.Missing.TrueForAll(item => item.Part != Needs.Site),
        };
    }
}
