using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>The files of one case of a family.</summary>
/// <param name="Values">What the family's keys are in it, as written.</param>
/// <param name="Root">The calibration file, changed to suit.</param>
/// <param name="Model">The model file, changed to suit.</param>
internal sealed record CaseFiles(IReadOnlyList<(string Key, string Value)> Values, TomlTable Root, TomlTable Model)
{
    public string Name => FamilyCase.NameOf(Values);
}

/// <summary>Reads [family]: every combination of the values of its keys.</summary>
internal static class Family
{
    private const int MostCases = 1000;

    private static readonly string[] PerStorey = ["storeys", "floor_load", "columns", "beams", "beams_x", "beams_y", "beam_ends", "beam_ends_x", "beam_ends_y", "panel_zones"];

    public static List<CaseFiles> Cases(TomlTable root, Action<string> warn)
    {
        var family = root.Required("family").Table("storeys", "spans", "soil", "intensity", "dominant_frequency");
        string modelPath = root.Required("model").ExistingFile();
        ModelFile.Read(modelPath, warn);

        // A case's model is saved elsewhere, so what it names must be found from anywhere.
        var model = TomlFile.Read(modelPath, null).Changed("section_tables", tables =>
            tables with { Content = tables.OneOrMore().Select(file => file with { Content = Path.GetFullPath(file.ExistingFile()) }).ToList() });
        List<CaseFiles> cases = [new([], root, model)];
        foreach (var (key, values) in family.Entries)
        {
            cases = values.List().Count is var count and > 0 && cases.Count * count <= MostCases
                ? [.. cases.SelectMany(_ => values.List(), (one, value) => Vary(one, key, value) with { Values = [.. one.Values, (key, Invariant($"{value.Content}"))] })]
                : throw values.Refuse(Invariant($"it must list at least one value, and the family may have {MostCases} cases in all"));
        }

        return family.Entries.Count > 0 ? cases : throw family.Refuse("a family needs something to sweep: storeys, spans, soil, intensity or dominant_frequency");
    }

    private static CaseFiles Vary(CaseFiles one, string key, TomlValue value)
    {
        if (key is "storeys" or "spans")
        {
            return one.Model["building"] is null || (one.Model["nodes"] ?? one.Model["members"]) is not null
                ? throw value.Refuse("to sweep this the model must be a [building], with no nodes or members of its own")
                : one with { Model = one.Model.Changed("building", building => building.EachTable(table => key == "spans" ? WithSpans(table, value) : WithStoreys(table, (int)value.Whole(1, 200)))) };
        }

        // The value replaces the key wherever it stands: in the code, in a set, and in a set's code spectrum.
        int found = 0;
        TomlTable Replace(TomlTable table) => table.Changed(key, _ =>
        {
            found++;
            return value;
        });
        var root = one.Root.Changed("code", code => code.EachTable(Replace))
            .Changed("sets", sets => sets.EachTable(set => Replace(set).Changed("spectrum", spectrum => spectrum.EachTable(Replace))));
        bool halfChanged = key == "intensity" && root.Required("sets").OneOrMore().Select(set => set.AnyTable()).Any(set => (set["intensity"] ?? (set["spectrum"]?.Content as TomlTable)?["intensity"]) is null);
        return found == 0 ? throw value.Refuse($"neither the code nor any set has the key {key}, so there is nothing to sweep")
            : halfChanged ? throw value.Refuse("every set must state its intensity, or the motions would not follow the design")
            : one with { Root = root };
    }

    private static TomlTable WithSpans(TomlTable building, TomlValue span)
    {
        span.Positive(Dimension.Length);
        return ((string[])["bays_x", "bays_y"]).Aggregate(building, (table, key) => table.Changed(key, bays => bays with { Content = bays.List().Select(_ => span).ToList() }));
    }

    /// <summary>Each list by storey is cut short, or goes on with its last value.</summary>
    private static TomlTable WithStoreys(TomlTable building, int count) => PerStorey.Aggregate(building, (table, key) => table.Changed(key, list =>
        list.IsList ? list with { Content = Enumerable.Range(0, count).Select(i => list.List()[Math.Min(i, list.List().Count - 1)]).ToList() } : list));
}
