using StochasticSeismic.Codes;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [design]: the groups to size, their candidates, and the rules of the checks.</summary>
internal static class DesignReader
{
    private static readonly string[] RuleKeys =
    [
        "buckling_curves", "service_factor", "material_factor", "seismic_strength", "seismic_stability", "plastic", "plastic_cap", "slenderness_limit", "length_factors", "restraint_spacing",
    ];

    private static readonly string[] CandidateKeys = ["standard", "series", "sections", "max_depth"];

    /// <param name="value">The table.</param>
    /// <param name="model">Whose sections the groups name, and whose catalogue they choose from.</param>
    public static DesignBrief Read(TomlValue value, ModelFile model)
    {
        var table = value.Table(["groups", "gravity_factor", "drift_limit", .. RuleKeys]);
        var curves = table["buckling_curves"] ?? throw table.Refuse(
            "buckling_curves has no default: give the types of SP 16.13330 table 7 for the strong and the weak axis, probably [\"b\", \"c\"] for rolled I-sections");
        var rules = Rules(table, new(Curve(curves, 0), Curve(curves, 1)));
        var used = model.Frame.Members.Select(member => member.Section).DistinctBy(section => section.Name).ToDictionary(section => section.Name);
        var brief = new DesignBrief([.. (table["groups"]?.AnyTable().Entries ?? []).Select(entry =>
        {
            var group = entry.Value.Table([.. CandidateKeys, .. RuleKeys]);
            new TomlValue(table.KeyOf("groups"), entry.Value.Place, entry.Key).Named(used, "section in use in the model");
            return new SectionGroup(entry.Key, Candidates(group, model.Catalogue)) { Rules = Rules(group, rules) };
        })], rules);
        return brief with
        {
            GravityFactor = table["gravity_factor"]?.Within(Dimension.Ratio, 0.5, 5) ?? brief.GravityFactor,
            DriftLimit = Drift(table["drift_limit"]),
        };
    }

    /// <summary>A storey drift, such as 0.012, "1.2 %" or "1/150".</summary>
    public static double? Drift(TomlValue? value) => value?.Slope() is not { } drift ? null : drift > 0 ? drift : throw value!.Refuse("it must be above zero");

    private static BucklingCurve Curve(TomlValue pair, int index) => pair.List(2)[index].Choice(("a", BucklingCurve.A), ("b", BucklingCurve.B), ("c", BucklingCurve.C));

    private static MemberRules Rules(TomlTable table, MemberRules rules)
    {
        double? Factor(string key) => table[key]?.Within(Dimension.Ratio, 0.1, 3);
        rules = table["buckling_curves"] is { } curves ? rules with { StrongCurve = Curve(curves, 0), WeakCurve = Curve(curves, 1) } : rules;
        return rules with
        {
            ServiceFactor = Factor("service_factor") ?? rules.ServiceFactor,
            MaterialFactor = Factor("material_factor") ?? rules.MaterialFactor,
            SeismicStrength = Factor("seismic_strength") ?? rules.SeismicStrength,
            SeismicStability = Factor("seismic_stability") ?? rules.SeismicStability,
            Plastic = table["plastic"]?.Flag() ?? rules.Plastic,
            PlasticCap = table["plastic_cap"]?.Within(Dimension.Ratio, 1, 3) ?? rules.PlasticCap,
            SlendernessLimit = table["slenderness_limit"]?.Within(Dimension.Ratio, 70, 1000) ?? rules.SlendernessLimit,
            LengthFactors = table["length_factors"]?.List(2) is [var strong, var weak] ? (strong.Within(Dimension.Ratio, 0.1, 20), weak.Within(Dimension.Ratio, 0.1, 20)) : rules.LengthFactors,
            RestraintSpacing = table["restraint_spacing"]?.Within(Dimension.Length, 0.01, 100) ?? rules.RestraintSpacing,
        };
    }

    private static CatalogueSection[] Candidates(TomlTable group, SectionCatalogue catalogue)
    {
        if (CandidateKeys[..3].All(key => group[key] is null))
        {
            throw group.Refuse("a group needs its candidates: a standard, a series such as \"К\" or \"HEB\", or a list of sections");
        }

        group.OneOf("series", "sections");
        var pool = group["standard"] is { } standard ? Having(standard, catalogue.Sections, entry => entry.Standard, "standard") : catalogue.Sections;

        // Where two standards share a name, the first is meant, as in a model.
        CatalogueSection[] found = [.. group["sections"]?.OneOrMore().Select(name => catalogue.Find(name.Text()).FirstOrDefault(pool.Contains)
                ?? throw name.Refuse($"there is no such section; {Spelling.Suggest(name.Text(), pool.Select(entry => entry.Name).Distinct())}"))
            ?? group["series"]?.OneOrMore().SelectMany(name => Having(name, pool, entry => entry.Series, "series").GroupBy(entry => entry.Standard).First())
            ?? pool];
        double deepest = group["max_depth"]?.Positive(Dimension.Length) ?? double.PositiveInfinity;
        found = Array.FindAll(found, entry => entry.Shape.Depth <= deepest + 1e-9);
        return found.Length > 0 ? found : throw group.Refuse("this leaves the group no section to choose from");
    }

    private static List<CatalogueSection> Having(TomlValue name, IReadOnlyList<CatalogueSection> pool, Func<CatalogueSection, string> part, string kind)
    {
        string key = LookAlikes.Key(name.Text());
        List<CatalogueSection> found = [.. pool.GroupBy(part).Where(alike => LookAlikes.Key(alike.Key) == key).SelectMany(alike => alike)];
        return found.Count > 0 ? found : throw name.Refuse($"there is no such {kind}; {Spelling.Suggest(name.Text(), pool.Select(part).Distinct())}");
    }
}
