using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [materials], and gives a shape the material that is named for it: one of those, or a steel grade.</summary>
internal sealed class MaterialReader(TomlTable root, Action<string> warn)
{
    private const string TooLight = "lighter than any building material; a bare number is in kg/m3";

    private readonly Dictionary<string, Material> defined = (root["materials"]?.AnyTable().Entries ?? []).ToDictionary(entry => entry.Key, entry => Read(entry.Value, IsOfSolids(root, entry.Key), warn));

    private static IEnumerable<string> Grades => SteelGrades.All.Select(grade => grade.Name).Concat(StrengthClass.Materials.Select(known => known.Class!.Name));

    /// <summary>A grade's strength depends on the shape's thickness.</summary>
    public Material For(TomlValue name, Shape shape)
    {
        var material = defined.GetValueOrDefault(name.Text()) ?? ClassNamed(name.Text())
            ?? (SteelGrades.Find(name.Text()) is { } named ? new Material { ElasticModulus = named.Modulus, Grade = named } : null)
            ?? throw name.Refuse($"there is no such material or steel grade; {Spelling.Suggest(name.Text(), defined.Keys.Concat(Grades))}");
        return material.Grade is not { } grade ? material
            : shape.Thickness == 0 ? throw name.Refuse("a grade's strength depends on thickness, which a general section lacks; give a material with fy")
            : grade.MaterialFor(shape, material) ?? throw name.Refuse(Invariant(
                $"{grade.Name} is tabulated from {1000 * grade.Strengths[0].Thinnest} to {1000 * grade.Strengths[^1].Thickest} mm, and this section is {1000 * shape.Thickness:G4} mm thick; give a material with fy"));
    }

    /// <summary>The steel of reinforcing bars or ties: one of those, or a class of bars.</summary>
    public Material ForBars(TomlValue name)
    {
        var classes = StrengthClass.Materials.Where(known => !known.IsConcrete).Select(known => known.Class!.Name);
        var steel = defined.GetValueOrDefault(name.Text()) ?? ClassNamed(name.Text())
            ?? throw name.Refuse($"there is no such material or class of bars; {Spelling.Suggest(name.Text(), defined.Keys.Concat(classes))}");
        return steel.YieldStress is null ? throw name.Refuse($"bars need a steel with fy, or one of the classes {string.Join(", ", classes)}") : steel;
    }

    public static Material? ClassNamed(string name) => StrengthClass.Materials.FirstOrDefault(known => Key(known.Class!.Name) == Key(name));

    /// <summary>The Cyrillic letter of a concrete's class looks like a B.</summary>
    private static string Key(string name) => LookAlikes.Key(name.ToUpperInvariant().Replace('В', 'B').Replace('А', 'A'));

    /// <summary>Concrete, or bars of a class. Those have laws of their own.</summary>
    private static Material? OfConcreteWork(TomlTable table, Action<string> warn)
    {
        table.OneOf("grade", "fc");
        var basis = table["fc"] is { } strength ? Material.Concrete(strength.Positive(Dimension.Stress)) : table["grade"] is { } grade ? ClassNamed(grade.Text()) : null;
        if (basis is null)
        {
            return null;
        }

        if (basis.CompressiveStrength is < 2e6 or > 250e6)
        {
            throw table.Required("fc").Refuse("no concrete has that strength; a bare number is in Pa, so write a unit, as in \"30 MPa\"");
        }

        if (((string[])["fy", "fu", "limit_plastic_strain", "hardening", "behaviour"]).Select(key => table[key]).FirstOrDefault(value => value is not null) is { } stray)
        {
            throw stray.Refuse(basis.IsConcrete ? "that is a key of steel, and this material is concrete" : "a class of bars brings its own strengths and law");
        }

        var material = basis with
        {
            ElasticModulus = table["E"]?.Positive(Dimension.Stress) ?? basis.ElasticModulus,
            PoissonRatio = table["nu"]?.Within(Dimension.Ratio, 0, 0.5) ?? basis.PoissonRatio,
            Density = table["density"]?.NotNegative(Dimension.Density) ?? basis.Density,
        };
        if (material.ElasticModulus / basis.ElasticModulus is < 0.4 or > 2)
        {
            warn(table.Required("E").Remark(Invariant($"far from the usual {basis.ElasticModulus / 1e9:F0} GPa; give the uncracked modulus, since the program allows for cracks itself")));
        }

        if (material.Density is > 0 and < 100)
        {
            warn(table.Required("density").Remark(TooLight));
        }

        return material;
    }

    private static bool IsOfSolids(TomlTable root, string name) => root.Items("solids").Any(solid => (solid.Content as TomlTable)?["material"]?.Content as string == name);

    private static Material Read(TomlValue value, bool mayBeSoil, Action<string> warn)
    {
        var table = value.Table("E", "nu", "density", "fy", "limit_plastic_strain", "grade", "hardening", "behaviour", "fu", "fc");
        if (OfConcreteWork(table, warn) is { } known)
        {
            return known;
        }

        table.OneOf("grade", "fy");
        table.OneOf("grade", "fu");
        table.OneOf("grade", "limit_plastic_strain");
        var grade = table["grade"] is { } name
            ? SteelGrades.Find(name.Text()) ?? throw name.Refuse(Spelling.Suggest(name.Text(), Grades))
            : null;
        var steel = new Material { ElasticModulus = (grade is null ? table.Required("E") : table["E"])?.Positive(Dimension.Stress) ?? grade!.Modulus };
        var behaviour = table["behaviour"]?.Choice(("ideal", SteelBehaviour.Ideal), ("tested", SteelBehaviour.Tested)) ?? SteelBehaviour.Ideal;
        var material = steel with
        {
            PoissonRatio = table["nu"]?.Within(Dimension.Ratio, 0, 0.5) ?? steel.PoissonRatio,
            Density = table["density"]?.NotNegative(Dimension.Density) ?? steel.Density,
            YieldStress = table["fy"]?.Positive(Dimension.Stress),
            LimitPlasticStrain = table["limit_plastic_strain"]?.Positive(Dimension.Ratio),
            Hardening = table["hardening"] is { } hardening ? ReadHardening(hardening) : null,
            Grade = grade,
            Behaviour = behaviour,
            UltimateStress = table["fu"]?.Positive(Dimension.Stress),
        };

        void Suspect(string key, bool slip, string remark)
        {
            if (slip && table[key] is { } given)
            {
                warn(given.Remark(remark));
            }
        }

        Suspect("E", material.ElasticModulus < (mayBeSoil ? 1e6 : 1e8), $"far too soft for {(mayBeSoil ? "soil" : "steel")}; a bare number is in Pa, so write a unit, as in \"206 GPa\"");
        if (mayBeSoil && material.ElasticModulus < 1e10 && table["density"] is null)
        {
            warn(table.Required("E").Remark("these solids seem to be soil, but without a density they have that of steel; give density = 0 for soil without mass"));
        }

        Suspect("fy", material.YieldStress < 1e6, "far too weak for steel; a bare number is in Pa, so write a unit, as in \"345 MPa\"");
        Suspect("fy", material.YieldStress > 0.05 * material.ElasticModulus, "over 5 % of E; check the units of both");
        Suspect("density", material.Density is > 0 and < 100, TooLight);
        Suspect("limit_plastic_strain", material.LimitPlasticStrain > 1, "that is a share, not a percentage; 13.9 % is written 0.139");
        Suspect("limit_plastic_strain", material.YieldStress is null, "without fy the material stays elastic, and nothing is deleted");
        Suspect("hardening", material.YieldStress is null && grade is null, "without fy the material stays elastic");
        Suspect("fu", material.UltimateStress > 2 * material.YieldStress, "over twice fy, which no structural steel is; check both");
        Suspect("limit_plastic_strain", material.IsTested, "not used: tested steel breaks by its own rule");
        Suspect("hardening", material.IsTested, "not used: tested steel hardens by its own rule");
        return material.IsTested ? Tested(material, table) : material;
    }

    private static Material Tested(Material material, TomlTable table)
    {
        if (material.Grade is null && (material.YieldStress is null || material.UltimateStress is null))
        {
            throw table.Required("behaviour").Refuse("tested steel needs fy and fu, such as fy = \"345 MPa\" and fu = \"490 MPa\", or a grade");
        }

        return material.UltimateStress < material.YieldStress
            ? throw table.Required("fu").Refuse("the tensile strength cannot be below fy; a bare number is in Pa, so write a unit, as in \"490 MPa\"")
            : material with { LimitPlasticStrain = null, Hardening = null };
    }

    private static Hardening? ReadHardening(TomlValue value) => value.Content is string text && text.Trim() is [var first, ..] && char.IsLetter(first)
        ? value.Choice<Hardening?>(("sp16", new Sp16Diagram()), ("none", null))
        : value.Within(Dimension.Ratio, 0, 0.5) is var ratio and > 1e-12 ? new KinematicHardening(ratio) : null;
}
