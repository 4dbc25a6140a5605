using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Writes the materials of a draft. One material of the source becomes several where its sections differ in mass, or in whether they yield.</summary>
/// <param name="draft">The source.</param>
/// <param name="overrides">Its [materials] are laid over the source's.</param>
/// <param name="weightShare">How many times the structure's own weight is turned into mass by the load cases.</param>
internal sealed class MaterialMaker(Draft draft, Overrides overrides, double weightShare)
{
    private static readonly string[] Strengths = ["grade", "fc", "fy", "fu", "limit_plastic_strain", "hardening", "behaviour"];
    private static readonly Amounts Rounded = Amounts.Rounded;

    private readonly Definitions definitions = new("materials", draft.Place);
    private readonly Dictionary<DraftMaterial, TomlTable> merged = [];
    private readonly HashSet<string> used = [];

    /// <summary>The entry for the top of the file, once every part has asked.</summary>
    /// <exception cref="InputException">The overrides have a material that nothing uses, which is likely a slip.</exception>
    public (string, object?) Entry => overrides.Materials.FirstOrDefault(entry => !used.Contains(entry.Key)) is { Value: not null } unused
        ? throw unused.Value.Place.Refuse($"nothing in the model is of the material {Spelling.Quote(unused.Key)}; {Spelling.Suggest(unused.Key, used)}")
        : definitions.Entry;

    public bool IsConcrete(DraftMaterial material) => Keys(material) is var keys && (keys["fy"] is null && material.IsConcrete || keys["fc"] is not null || Class(keys) is { IsConcrete: true });

    public bool HasStrength(DraftMaterial material) => Keys(material) is var keys && (keys["fy"] ?? keys["fc"] ?? keys["grade"]) is not null;

    public bool Breaks(DraftMaterial material) => Keys(material) is var keys && ((keys["limit_plastic_strain"] ?? keys["grade"]) is not null || Row.Key(keys["behaviour"]?.Text()) == "TESTED");

    public double Modulus(DraftMaterial material) => Keys(material) is var keys
        && (keys["E"]?.Positive(Dimension.Stress) ?? Class(keys)?.ElasticModulus ?? Grade(keys)?.Modulus ?? (keys["fc"] is { } fc ? Material.Concrete(fc.Positive(Dimension.Stress)).ElasticModulus : null)) is { } modulus
        ? modulus
        : throw material.Place.Refuse($"the material {Spelling.Quote(material.Name)} has no modulus of elasticity; give its E in a file of overrides");

    /// <summary>In kg/m3, by the source's rule for mass, with its multiples of a part's mass and weight.</summary>
    public double Density(DraftMaterial material, double massFactor, double weightFactor) => Keys(material)["density"]?.NotNegative(Dimension.Density) * massFactor
        ?? (draft.CountsOwnMass ? material.Density * massFactor : 0) + weightShare * material.UnitWeight * weightFactor / StandardGravity.Acceleration;

    /// <summary>A material that the overrides name: one of their own, or a grade or a class.</summary>
    public DraftMaterial Named(TomlValue name)
    {
        var source = draft.Members.SelectMany(member => member.Stretches).Select(part => part.Start.Material).FirstOrDefault(material => material.Name == name.Text());
        var known = MaterialReader.ClassNamed(name.Text());
        bool isStandard = known is not null || SteelGrades.Find(name.Text()) is not null;
        double density = known?.Density ?? (overrides.Materials.GetValueOrDefault(name.Text())?.AnyTable()["fc"] is null ? 7850 : 2500);
        return source ?? (isStandard || overrides.Materials.ContainsKey(name.Text())
            ? new(name.Text(), name.Place) { Grade = isStandard ? name.Text() : null, Density = density, UnitWeight = density * StandardGravity.Acceleration }
            : throw name.Refuse("there is no such material in the source or the overrides, and no such grade"));
    }

    /// <summary>Its name in the model.</summary>
    /// <param name="material">The source's.</param>
    /// <param name="density">In kg/m3; null for bars, whose mass is in their concrete's.</param>
    /// <param name="yields">Otherwise it is written without its strengths.</param>
    /// <param name="shape">A grade that has no strength for its thickness is written out.</param>
    public string NameOf(DraftMaterial material, double? density, bool yields, Shape? shape = null)
    {
        var keys = Keys(material);
        if (yields && shape is not null && Grade(keys) is { } grade && (shape.Thickness == 0 || grade.StrengthAt(shape.Thickness) is null))
        {
            var nearest = grade.Strengths.MinBy(row => Math.Abs(Math.Clamp(shape.Thickness, row.Thinnest, row.Thickest) - shape.Thickness))!;
            draft.Assumed.Add("a grade has its strength at the nearest tabulated thickness where a section's own is unknown or outside the table", material.Name);
            bool isTested = Row.Key(keys["behaviour"]?.Text()) == "TESTED";
            keys = keys.Without("grade").Put(
                ("E", Rounded.In(Modulus(material), "GPa")),
                ("fy", Rounded.In(nearest.Yield, "MPa")),
                ("fu", Rounded.In(nearest.Ultimate, "MPa")),
                ("limit_plastic_strain", isTested ? null : Rounded.Plain(Sp16Diagram.UltimateStrain(nearest.Yield) * nearest.Yield / Modulus(material))));
        }

        var table = yields ? keys.Without() : keys.Without(Strengths).Put(("E", keys["E"] ?? Rounded.In(Modulus(material), "GPa")), ("nu", keys["nu"] ?? (object?)Class(keys)?.PoissonRatio));
        return definitions.Add(yields || !HasStrength(material) || overrides.IsElastic ? material.Name : $"{material.Name} elastic", table.Put(("density", density is { } given ? Rounded.Plain(given) : null)));
    }

    private static Material? Class(TomlTable keys) => keys["grade"] is { } name ? MaterialReader.ClassNamed(name.Text()) : null;

    private static SteelGrade? Grade(TomlTable keys) => keys["grade"] is { } name ? SteelGrades.Find(name.Text()) : null;

    private TomlTable Keys(DraftMaterial material)
    {
        if (!merged.TryGetValue(material, out var keys))
        {
            used.Add(material.Name);
            var over = overrides.Materials.GetValueOrDefault(material.Name)?.Table([.. Strengths, "E", "nu", "density"]);
            bool statesStrength = (over?["grade"] ?? over?["fy"] ?? over?["fc"]) is not null, keepsGrade = !statesStrength && (over?["fu"] ?? over?["limit_plastic_strain"]) is null;
            var row = material.Grade is { } name && !keepsGrade && !statesStrength ? SteelGrades.Find(name)?.Strengths[^1] : null;
            double? Strength(double? value) => value > 0 && !statesStrength && (material.Grade is null || !keepsGrade) ? value : null;
            merged[material] = keys = Tables.Of(
                material.Place,
                $"materials.{material.Name}",
                ("grade", keepsGrade ? material.Grade : null),
                ("E", Rounded.In(material.Modulus, "GPa")),
                ("nu", material.Poisson is { } nu ? Rounded.Plain(nu) : null),
                ("fc", Rounded.In(Strength(material.Compressive), "MPa")),
                ("fy", Rounded.In(Strength(material.Yield ?? row?.Yield), "MPa")),
                ("fu", Rounded.In(Strength(material.Ultimate ?? row?.Ultimate), "MPa"))).Under(over);
            if (row is not null)
            {
                draft.Assumed.Add("a grade that the overrides give a strain or a tensile strength has its lowest yield stress at every thickness", material.Name);
            }
        }

        return keys;
    }
}
