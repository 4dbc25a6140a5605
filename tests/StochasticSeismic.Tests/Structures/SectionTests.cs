using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Structures;

public class SectionTests
{
    public static TheoryData<int> Shapes => [0, 1, 2, 3];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Fibres_give_the_exact_area_and_plastic_moduli_and_nearly_the_inertia(int index)
    {
        var shape = ((Shape[])[new WideFlange(0.3, 0.3, 0.011, 0.019, 0.027), new Box(0.2, 0.1, 0.008, 0.02), new Pipe(0.2, 0.01), new SolidRectangle(0.2, 0.1)])[index];
        var fibres = shape.Fibres(1);
        Near.Equal(shape.Area, fibres.Sum(f => f.Area), 1e-12);
        Near.Equal(shape.WeakPlasticModulus, fibres.Sum(f => f.Area * Math.Abs(f.Y)), 1e-12);
        Near.Equal(shape.StrongInertia, fibres.Sum(f => f.Area * f.Z * f.Z), 0.04);

        // The fine fibres are fitted to the inertia, so their plastic moduli check the closed forms.
        Near.Equal(shape.StrongPlasticModulus, shape.StiffnessFibres().Sum(f => f.Area * Math.Abs(f.Z)), 0.01);
        Near.Equal(shape.WeakPlasticModulus, shape.StiffnessFibres().Sum(f => f.Area * Math.Abs(f.Y)), 0.01);
    }

    /// <summary>The tabulated values of HEB 300: 149.1 cm2, 25170 and 8563 cm4, 1869 and 870.1 cm3, and J = 185 cm4.</summary>
    [Fact]
    public void A_rolled_section_has_its_tabulated_properties()
    {
        var shape = SectionCatalogue.BuiltIn.Find("HEB 300")[0].Shape;
        Assert.All(
            [(149.1e-4, shape.Area), (25170e-8, shape.StrongInertia), (8563e-8, shape.WeakInertia), (1869e-6, shape.StrongPlasticModulus), (870.1e-6, shape.WeakPlasticModulus), (185e-8, shape.TorsionConstant)],
            pair => Near.Equal(pair.Item1, pair.Item2, 0.001));
    }

    [Theory]
    [InlineData("30К1", "30К1 GOST R 57837-2017")]
    [InlineData("30k1", "30К1 GOST R 57837-2017")]
    [InlineData("30K1 ГОСТ 26020-83", "30К1 GOST 26020-83")]
    [InlineData("40b2", "40Б2 GOST R 57837-2017")]
    [InlineData("НЕВ 300", "HEB 300 EN 10365")]
    [InlineData("HE 300 B", "HEB 300 EN 10365")]
    [InlineData("w14×257", "W14X257 AISC")]
    [InlineData("90 х 4,5", "90x90x4.5 GOST 30245-2003")]
    public void A_name_is_found_however_it_is_typed(string typed, string found) => Assert.Equal(found, SectionCatalogue.BuiltIn.Find(typed)[0].FullName);

    [Fact]
    public void Every_full_name_finds_its_own_section_alone() =>
        Assert.All(SectionCatalogue.BuiltIn.Sections, section => Assert.Same(section, Assert.Single(SectionCatalogue.BuiltIn.Find(section.FullName))));

    /// <summary>The paper's limit strains, 0.168 and 0.139, are those of point E for flanges of 10 to 20 mm.</summary>
    [Theory]
    [InlineData("С255", 0.015, 245e6, 0.168)]
    [InlineData("c345", 0.02, 325e6, 0.139)]
    [InlineData("C345", 0.01, 345e6, 0.148)]
    public void A_grade_gives_its_strength_and_limit_strain_by_thickness(string name, double flange, double yieldStress, double limit)
    {
        var material = SteelGrades.Find(name)!.MaterialFor(new WideFlange(0.3, 0.3, 0.008, flange))!;
        Assert.Equal((yieldStress, limit), (material.YieldStress, Math.Round(material.LimitPlasticStrain!.Value, 3)));
    }

    /// <summary>AISC tabulates to three digits from dimensions of its own rounding, so its tolerance is the widest.</summary>
    [SharedFact]
    public void Computed_properties_agree_with_the_published_tables()
    {
        (string File, string Standard, double Tolerance)[] tables =
        [
            ("gost_r_57837_2017", "GOST R 57837-2017", 0.003), ("gost_26020_83", "GOST 26020-83", 0.003), ("euro_ipe_he", "EN 10365", 0.003),
            ("gost_30245_2003_square", "GOST 30245-2003", 0.01), ("gost_30245_2003_rect", "GOST 30245-2003", 0.01), ("aisc_w", "AISC", 0.02),
        ];
        Assert.Empty(
            from table in tables
            from row in Repository.Rows(Path.Combine(Repository.Shared, "sections", table.File + ".csv"))
            let shape = SectionCatalogue.BuiltIn.Find($"{row["name"]} {table.Standard}")[0].Shape
            let error = ((double[])[1e4 * shape.Area / row.Number("A_cm2"), 1e8 * shape.StrongInertia / row.Number("Iy_cm4"), 1e8 * shape.WeakInertia / row.Number("Iz_cm4")]).Max(ratio => Math.Abs(ratio - 1))
            where error > table.Tolerance
            select Invariant($"{row["name"]} {error:P1}"));
    }
}
