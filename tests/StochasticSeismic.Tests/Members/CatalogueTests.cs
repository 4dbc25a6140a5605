using StochasticSeismic.Codes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Members;

public sealed class CatalogueTests
{
    /// <summary>The published area and principal second moments, in cm.</summary>
    [Theory]
    [InlineData("L100x8", "L100x100x8 GOST 8509", 15.6, 233.46, 60.92)]
    [InlineData("L 125х80х8 ГОСТ 8510-86", "L125x80x8 GOST 8510", 15.98, 289.8, 48.82)]
    [InlineData("HFLeq120x120x14", "L120x120x14 EN 10056", 31.8, 666, 173)]
    [InlineData("L140x90x10 EN 10056", "L140x90x10 EN 10056", 22.1, 501, 84.2)]
    [InlineData("L5X5X7/16", "L5X5X7/16 AISC", 27.2, 662, 168)]
    [InlineData("6,5У", "6.5У GOST 8240-97", 7.51, 48.6, 8.7)]
    [InlineData("UNP200", "UPN 200 EN 10365", 32.2, 1910, 148)]
    [InlineData("UPE200", "UPE 200 EN 10365", 29.0, 1910, 187)]
    [InlineData("C7X14.75", "C7X14.75 AISC", 27.9, 1132, 57.0)]
    [InlineData("I20", "I20 GOST 8239-89", 26.8, 1840, 115)]
    [InlineData("WT10.5X28.5", "WT10.5X28.5 AISC", 54.0, 3763, 637)]
    [InlineData("HSS12X3X5/16", "HSS12X3X5/16 AISC", 52.7, 5161, 545)]
    [InlineData("HSS9.625X0.250", "HSS9.625X0.250 AISC", 44.3, 3159, 3159)]
    public void A_name_gives_the_published_properties(string name, string fullName, double area, double strong, double weak)
    {
        var section = SectionCatalogue.BuiltIn.Find(name)[0];

        Assert.Equal(fullName, section.FullName);
        Near.Equal(area, 1e4 * section.Shape.Area, 0.015);
        Near.Equal(strong, 1e8 * section.Shape.StrongInertia, 0.015);
        Near.Equal(weak, 1e8 * section.Shape.WeakInertia, 0.025);
    }

    [Theory]
    [InlineData("CHS 168.3x6.3", typeof(Pipe), 168.3, 168.3, 6.3)]
    [InlineData("159x6 ГОСТ 10704-91", typeof(Pipe), 159, 159, 6)]
    [InlineData("Тр. 219х8", typeof(Pipe), 219, 219, 8)]
    [InlineData("RD 20", typeof(SolidCircle), 20, 20, 20)]
    [InlineData("Круг 24", typeof(SolidCircle), 24, 24, 24)]
    [InlineData("SHS100/100/5.0", typeof(Box), 100, 100, 5)]
    [InlineData("CFRHS200X100X8", typeof(Box), 200, 100, 8)]
    [InlineData("HSS3-1/2X2X3/16", typeof(Box), 88.9, 50.8, 4.43)]
    [InlineData("L77x55x6", typeof(Angle), 77, 55, 6)]
    [InlineData("2L100x8", typeof(DoubleAngle), 100, 200, 8)]
    [InlineData("2L77x55x6", typeof(DoubleAngle), 77, 110, 6)]
    [InlineData("2L6X4X1/2X3/8SLBB", typeof(DoubleAngle), 101.6, 314.33, 12.7)]
    [InlineData("1/2 IPE 300", typeof(Tee), 150, 150, 10.7)]
    [InlineData("20P", typeof(Channel), 200, 76, 9)]
    public void A_name_that_states_its_sizes_has_them_and_its_full_name_reads_back(string name, Type kind, double depth, double width, double thickness)
    {
        var section = SectionCatalogue.BuiltIn.Find(name)[0];

        Assert.IsType(kind, section.Shape);
        Assert.All([(depth, section.Shape.Depth), (width, section.Shape.Width), (thickness, section.Shape.Thickness)], size => Near.Equal(size.Item1, 1000 * size.Item2, 0.001));
        Assert.Same(section, Assert.Single(SectionCatalogue.BuiltIn.Find(section.FullName)));
    }

    [Theory]
    [InlineData("CHS 100x60")]
    [InlineData("RD 0")]
    [InlineData("L9X9X1")]
    [InlineData("L4X4X1/7")]
    [InlineData("L77x6 GOST 8509")]
    [InlineData("HSS6X6X1/0")]
    [InlineData("2L100x100x8x10")]
    [InlineData("1/2 120x5")]
    [InlineData("159x6")]
    public void A_name_with_no_sure_meaning_is_not_found(string name) => Assert.Empty(SectionCatalogue.BuiltIn.Find(name));

    [Fact]
    public void Every_row_of_every_table_is_a_shape_that_its_full_name_finds()
    {
        foreach (string path in Directory.GetFiles(Path.Combine(Repository.Root, "data", "sections")))
        {
            Assert.All(Repository.Rows(path), row => Assert.Single(SectionCatalogue.BuiltIn.Find($"{row["name"]} {Path.GetFileName(path).Split('.')[0]}")));
        }
    }

    [Fact]
    public void A_design_names_what_it_cannot_check()
    {
        using var scratch = new Scratch();
        var model = ModelFile.Read(scratch.Write("m.toml", """
            building = { bays_x = [6], width = 6, storeys = [4], floor_load = "4 kPa", columns = "columns", beams = "IPE 400", beam_material = "S235" }
            members = [{ id = 9, nodes = [1, 4], section = "brace", kind = "truss" }]
            sections.columns = { catalogue = "HEB 200", material = "S235" }
            sections.brace = { catalogue = "2L100x8", gap = "10 mm", material = "S235" }
            """));
        DesignBrief Brief(params CatalogueSection[] candidates) => new([new("columns", candidates)], new(BucklingCurve.B, BucklingCurve.C));
        var columns = Brief([.. model.Catalogue.Sections.Where(section => section.Series == "HEB")]);
        var code = new Sp14(2018, "II", 8, 1) { K1 = 0.25 };
        var design = FrameDesign.Run(model.Frame, code, columns);

        Assert.Equal(0.01, ((DoubleAngle)model.Frame.Members[^1].Section.Shape).Gap);
        Assert.DoesNotContain(9, design.Members.Keys);
        Assert.Contains(design.RulesNotKept, rule => rule.Contains("\"brace\" are not checked", StringComparison.Ordinal));
        Assert.Contains("member 9", Assert.Throws<FrameException>(() => FrameDesign.Run(model.Frame, new En1998("B", 2), columns)).Message, StringComparison.Ordinal);
        Assert.Contains("UPN 200", Assert.Throws<FrameException>(() => FrameDesign.Run(model.Frame, code, Brief(model.Catalogue.Find("UPN 200")[0]))).Message, StringComparison.Ordinal);
    }
}
