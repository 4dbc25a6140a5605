using StochasticSeismic.Codes;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [design]: the groups to size, their candidates, and the rules of the checks.</summary>
internal static class DesignReader
{
    /// <summary>Those that only the Russian codes for members have.</summary>
    private static readonly string[] RussianKeys = ["service_factor", "material_factor", "seismic_strength", "seismic_stability", "seismic_concrete", "plastic", "plastic_cap", "slenderness_limit"];

    private static readonly string[] RuleKeys = ["buckling_curves", .. RussianKeys, "gamma_m", "bar_strength", "length_factors", "restraint_spacing"];

    private static readonly string[] CandidateKeys = ["standard", "series", "sections", "max_depth"];

    /// <param name="value">The table.</param>
    /// <param name="model">Whose sections the groups name, and whose catalogue they choose from.</param>
    /// <param name="code">Tells which keys are needed, and which have no effect.</param>
    /// <param name="warn">Receives warnings.</param>
    public static DesignBrief Read(TomlValue value, ModelFile model, SeismicCode code, Action<string> warn)
    {
        var table = value.Table(["groups", "gravity_factor", "drift_limit", "non_structural", "damage_factor", "theta_limit", "material_overstrength", "section_limits", "concrete_stiffness", .. RuleKeys]);
        var used = model.Frame.Members.Select(member => member.Section).DistinctBy(section => section.Name).ToDictionary(section => section.Name);
        var rules = Rules(table, MemberRules.WithoutCurves);
        WarnOfStrangers(table, code, warn);
        var brief = new DesignBrief([.. (table["groups"]?.AnyTable().Entries ?? []).Select(entry =>
        {
            var group = entry.Value.Table([.. CandidateKeys, .. ConcreteGroupReader.Keys, .. RuleKeys]);
            var section = new TomlValue(table.KeyOf("groups"), entry.Value.Place, entry.Key).Named(used, "section in use in the model");
            bool isConcrete = section.Material.IsConcrete;
            WarnOfStrangers(group, code, warn);
            return (isConcrete ? CandidateKeys[..3] : ConcreteGroupReader.Keys).Select(key => group[key]).FirstOrDefault(given => given is not null) is { } stray
                ? throw stray.Refuse(isConcrete ? "this key is for steel, and the section is of concrete: give depths and widths, or leave the sizes to the program" : "this key is for concrete, and the section is not of concrete")
                : new SectionGroup(entry.Key, isConcrete ? [] : Candidates(group, model.Catalogue)) { Rules = Rules(group, rules), Concrete = isConcrete ? ConcreteGroupReader.Read(group, section) : null };
        })], rules);
        if (code is not En1998 && used.Values.Any(section => section.Material.Law.IsCheckedAsSteel && !brief.RulesOf(section).HasCurves))
        {
            throw table.Refuse("buckling_curves has no default: give the types of SP 16.13330 table 7 for the strong and the weak axis, probably [\"b\", \"c\"] for rolled I-sections");
        }

        brief = table["gravity_factor"] is { } factor ? brief with { GravityFactor = factor.Within(Dimension.Ratio, 0.5, 5) } : brief;
        return brief with
        {
            GravityCases = model.Loads is { IsUsed: true } ? model.GravityCases : null,
            DriftLimit = Drift(table["drift_limit"]),
            NonStructural = table["non_structural"]?.Choice(("brittle", NonStructural.Brittle), ("ductile", NonStructural.Ductile), ("separated", NonStructural.Separated)),
            DamageFactor = table["damage_factor"]?.Within(Dimension.Ratio, 0.1, 1) ?? brief.DamageFactor,
            ThetaLimit = table["theta_limit"]?.Within(Dimension.Ratio, 0.01, 0.3),
            MaterialOverstrength = table["material_overstrength"]?.Within(Dimension.Ratio, 1, 2) ?? brief.MaterialOverstrength,
            ConcreteStiffness = table["concrete_stiffness"] is { } share && (share.IsList ? share.List(2) : [share, share]) is [var columns, var beams]
                ? (columns.Within(Dimension.Ratio, 0.1, 1), beams.Within(Dimension.Ratio, 0.1, 1)) : null,
            SectionLimits = table["section_limits"]?.Flag() ?? false,
        };
    }

    /// <summary>A storey drift, such as 0.012, "1.2 %" or "1/150".</summary>
    public static double? Drift(TomlValue? value) => value?.Slope() is not { } drift ? null : drift > 0 ? drift : throw value!.Refuse("it must be above zero");

    private static BucklingCurve Curve(TomlValue pair, int index) => pair.List(2)[index].Choice(("a", BucklingCurve.A), ("b", BucklingCurve.B), ("c", BucklingCurve.C));

    /// <summary>A key of one code does nothing under another.</summary>
    private static void WarnOfStrangers(TomlTable table, SeismicCode code, Action<string> warn)
    {
        string[] strangers =
        [
            .. code is En1998 ? RussianKeys : ["gamma_m", "damage_factor", "material_overstrength"],
            .. code is En1998 or SpRk2017 ? [] : (string[])["non_structural"],
            .. code is Sp14 ? [] : (string[])["section_limits"],
        ];
        foreach (var stray in strangers.Select(key => table[key]).OfType<TomlValue>())
        {
            warn(stray.Remark($"not used: it belongs to another code than {code.Name}"));
        }
    }

    private static MemberRules Rules(TomlTable table, MemberRules rules)
    {
        double? Factor(string key) => table[key]?.Within(Dimension.Ratio, 0.1, 3);
        rules = table["buckling_curves"] is { } curves ? rules with { StrongCurve = Curve(curves, 0), WeakCurve = Curve(curves, 1), HasCurves = true } : rules;
        rules = Factor("seismic_strength") is { } strength ? rules with { SeismicStrength = strength } : rules;
        rules = Factor("seismic_stability") is { } stability ? rules with { SeismicStability = stability } : rules;
        return rules with
        {
            ServiceFactor = Factor("service_factor") ?? rules.ServiceFactor,
            MaterialFactor = Factor("material_factor") ?? rules.MaterialFactor,
            SeismicConcrete = Factor("seismic_concrete") ?? rules.SeismicConcrete,
            PartialFactor = table["gamma_m"]?.Within(Dimension.Ratio, 1, 2) ?? rules.PartialFactor,
            BarStrength = table["bar_strength"]?.Within(Dimension.Stress, 100e6, 700e6) ?? rules.BarStrength,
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
        CatalogueSection[] found = [.. group["sections"]?.OneOrMore().Select(name => catalogue.Find(name.Text()).FirstOrDefault(entry => group["standard"] is null || pool.Contains(entry))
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
