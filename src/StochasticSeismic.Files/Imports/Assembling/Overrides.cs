namespace StochasticSeismic.Files;

/// <summary>A file of what the source does not say. Its keys are those of a model file, and are laid over what is imported.</summary>
internal sealed class Overrides
{
    private static readonly string[] Added = ["loads", "line_loads", "point_loads", "floor_loads", "displacements", "rigid_floors", "infills"];
    private static readonly string[] LaidOver = ["title", "levels", "analysis", "damping", "masonry", LoadsByKind.Key];

    private readonly TomlTable root;
    private readonly TomlTable? choices;

    /// <param name="file">Null if there is none.</param>
    public Overrides(TomlTable? file)
    {
        root = (file ?? new("", new(""))).Allow(["import", "cases", "materials", "sections", "nodes", "members", .. LaidOver, .. Added]);
        choices = root["import"]?.Table("elastic", "stiffness_modifiers", "eccentricities", "weigh_masses", "trial_bars", "slabs");
    }

    /// <summary>Whether nothing is to yield, as in the source's own linear analysis.</summary>
    public bool IsElastic => choices?["elastic"]?.Flag() ?? false;

    public bool KeepsModifiers => choices?["stiffness_modifiers"]?.Flag() ?? true;

    public bool KeepsEccentricities => choices?["eccentricities"]?.Flag() ?? true;

    public bool WeighsMasses => choices?["weigh_masses"]?.Flag() ?? false;

    public bool TakesTrialBars => choices?["trial_bars"]?.Flag() ?? false;

    public bool SlabsAreLoads => choices?["slabs"]?.Choice(("shells", false), ("loads", true)) ?? false;

    public IReadOnlyDictionary<string, TomlValue> Materials => Named("materials");

    public IReadOnlyDictionary<string, TomlValue> Sections => Named("sections");

    /// <summary>For each case that it names, the share that becomes mass and the share that acts.</summary>
    public Dictionary<LoadCase, (double Mass, double Load)> Shares(Draft draft) => Named("cases").DistinctBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase).ToDictionary(
        entry => draft.Cases.Values.FirstOrDefault(one => one.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase)) ?? draft.Cases.GetValueOrDefault(entry.Key)
            ?? throw entry.Value.Refuse($"the source has no such load case; {Spelling.Suggest(entry.Key, draft.Cases.Values.Select(one => one.Name))}"),
        entry =>
        {
            var table = entry.Value.Content is TomlTable ? entry.Value.Table("mass", "load") : null;
            double mass = (table is null ? entry.Value : table["mass"])?.Within(Dimension.Ratio, 0, 10) ?? 0;
            return (mass, table?["load"]?.Within(Dimension.Ratio, -10, 10) ?? mass);
        });

    /// <summary>Changes a model's tables in place.</summary>
    /// <param name="model">The top of the model.</param>
    /// <param name="sectionOf">The source's name for the section of each member's table.</param>
    public void LayOver(TomlTable model, IReadOnlyDictionary<TomlTable, string> sectionOf)
    {
        Change(model, "nodes", _ => null);
        Change(model, "members", sectionOf.GetValueOrDefault);
        model.Put(LaidOver.Select(key => (key, root[key] is { Content: TomlTable upper } && model[key]?.Content is TomlTable lower ? lower.Under(upper) : (object?)root[key])));
        model.Put(Added.Select(key => (key, (object?)model.Items(key).Concat(root.Items(key)))));
    }

    private OrderedDictionary<string, TomlValue> Named(string key) => root[key]?.AnyTable().Entries ?? [];

    private void Change(TomlTable model, string list, Func<TomlTable, string?> sectionOf)
    {
        TomlTable[] parts = [.. model.Items(list).Select(part => part.AnyTable())];
        foreach (var change in root.Items(list).Select(item => item.AnyTable()))
        {
            IEnumerable<TomlTable> Matching(TomlValue wanted, Func<TomlTable, bool> matches, string cause) => Array.FindAll(parts, part => matches(part)) is [_, ..] found ? found : throw wanted.Refuse(cause);
            var chosen = change.OneOf("id", "of_section") switch
            {
                null => parts,
                ("id", var ids) => ids.OneOrMore().SelectMany(id => Matching(id, part => part.Required("id").Id() == id.Id(), "the imported model has no such number")),
                var (_, names) => names.OneOrMore().SelectMany(name => Matching(name, part => sectionOf(part) == name.Text(), "no member of the source has this section")),
            };
            foreach (var part in chosen)
            {
                part.Put(change.Without("id", "of_section").Entries.Select(entry => (entry.Key, (object?)entry.Value)));
            }
        }
    }
}
