using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>The files of one case of a family.</summary>
/// <param name="Values">What the family's keys are in it, as written.</param>
/// <param name="Root">The calibration file, changed to suit.</param>
/// <param name="Model">The model file, changed to suit.</param>
internal sealed record CaseFiles(IReadOnlyList<(string Key, string Value)> Values, TomlTable Root, TomlTable Model)
{
    public string Name => FamilyCase.NameOf(Values);

    /// <summary>The calibration file of the first case of its variant, as that is on the model as written.</summary>
    public TomlTable Whole { get; init; } = Root;
}

/// <summary>Reads [family]: every combination of the values of its keys.</summary>
internal static class Family
{
    private const int MostCases = 1000;

    private static readonly string[] PerStorey = ["storeys", "floor_load", "columns", "beams", "beams_x", "beams_y", "beam_ends", "beam_ends_x", "beam_ends_y", "panel_zones"];

    public static List<CaseFiles> Cases(TomlTable root, Action<string> warn)
    {
        var family = root.Required("family").Table("variants", "storeys", "spans", "soil", "intensity", "dominant_frequency");
        var variants = family["variants"] is { } listed ? Variants(root, listed) : [([], root)];
        var cases = variants.ConvertAll(variant => new CaseFiles(variant.Values, variant.Root, ModelOf(variant.Root, warn)));
        foreach (var (key, values) in family.Entries.Where(entry => entry.Key != "variants"))
        {
            cases = values.List().Count is var count and > 0 && cases.Count * count <= MostCases
                ? [.. cases.SelectMany(_ => values.List(), (one, value) => Vary(one, key, value) with { Values = [.. one.Values, (key, Invariant($"{value.Content}"))] })]
                : throw values.Refuse(Invariant($"it must list at least one value, and the family may have {MostCases} cases in all"));
        }

        return family.Entries.Count > 0
            ? [.. cases.GroupBy(one => one.Whole).SelectMany(variant => variant.Select(one => one with { Root = WithoutIdleGroups(one), Whole = variant.First().Root }))]
            : throw family.Refuse("a family needs something to sweep: variants, storeys, spans, soil, intensity or dominant_frequency");
    }

    /// <summary>Each variant's keys replace those of the file.</summary>
    private static List<(IReadOnlyList<(string, string)> Values, TomlTable Root)> Variants(TomlTable root, TomlValue listed)
    {
        HashSet<string> names = [];
        return listed.List().Count is 0 or > MostCases ? throw listed.Refuse(Invariant($"it must list from 1 to {MostCases} variants")) : [.. listed.List().Select(value =>
        {
            var (variant, copy) = (value.Table("name", "model", "code", "design", "sets"), root.Changed("family", family => family));
            string name = variant.Required("name").Text().Trim();
            foreach (var (key, own) in variant.Entries.Where(entry => entry.Key != "name"))
            {
                copy.Entries[key] = own;
            }

            return name.Length > 0 && names.Add(name) ? ((IReadOnlyList<(string, string)>)[(FamilyCase.Variant, name)], copy) : throw variant.Required("name").Refuse("each variant needs a name of its own");
        })];
    }

    /// <summary>A case's model is saved elsewhere, so what it names must be found from anywhere.</summary>
    private static TomlTable ModelOf(TomlTable root, Action<string> warn)
    {
        string path = root.Required("model").ExistingFile();
        ModelFile.Read(path, warn, StudyFile.CodeName(root));
        return TomlFile.Read(path, null).Changed("section_tables", tables =>
            tables with { Content = tables.OneOrMore().Select(file => file with { Content = Path.GetFullPath(file.ExistingFile()) }).ToList() });
    }

    /// <summary>A lower building may not reach the storeys that have a group's section.</summary>
    private static TomlTable WithoutIdleGroups(CaseFiles one)
    {
        if (!one.Values.Any(value => value.Key == "storeys"))
        {
            return one.Root;
        }

        var (building, defined) = (one.Model.Required("building").AnyTable(), one.Model["sections"]?.AnyTable());
        var used = ((string[])["columns", "beams", "beams_x", "beams_y"]).SelectMany(key => building[key]?.OneOrMore() ?? [])
            .Concat(one.Model.Items("members").Select(member => member.AnyTable().Required("section"))).Select(name => name.Text()).ToHashSet();
        return one.Root.Changed("design", design => design.EachTable(table => table.Changed("groups", groups => groups.EachTable(all =>
            all.Entries.Keys.Where(name => defined?[name] is not null && !used.Contains(name)).Aggregate(all, (kept, name) => kept.Changed(name, _ => null))))));
    }

    /// <summary>A building's nodes are numbered level by level, so its own members, such as braces, are kept as far as it still reaches.</summary>
    private static TomlTable WithinStoreys(TomlTable model, TomlValue storeys)
    {
        var building = model.Required("building").AnyTable();
        long count = storeys.Whole(1, 200), last = (count + 1) * (building.Items("bays_x").Count + 1) * (building.Items("bays_y").Count + 1);
        return model["members"] is not null && count > building.Items("storeys").Count
            ? throw storeys.Refuse("the model has members of its own, such as braces, so it can only be cut short; write it for the tallest case")
            : model.Changed("members", members => members with { Content = members.List().Where(member => member.AnyTable().Items("nodes").All(node => node.Id() <= last)).ToList() });
    }

    private static CaseFiles Vary(CaseFiles one, string key, TomlValue value)
    {
        if (key is "storeys" or "spans")
        {
            return one.Model["building"] is null || one.Model["nodes"] is not null
                ? throw value.Refuse("to sweep this the model must be a [building], with no nodes of its own")
                : one with { Model = (key == "spans" ? one.Model : WithinStoreys(one.Model, value)).Changed("building", building => building.EachTable(table => key == "spans" ? WithSpans(table, value) : WithStoreys(table, (int)value.Whole(1, 200)))) };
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
        bool halfChanged = key == "intensity" && root.Required("sets").OneOrMore().Select(set => set.AnyTable()).Any(set => set["spectrum"]?.Content is not "code" && (set["intensity"] ?? (set["spectrum"]?.Content as TomlTable)?["intensity"]) is null);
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
