using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>The keys of ETABS's text that its office does not use, each put into that file.</summary>
public sealed class EtabsKeyTests : IDisposable
{
    private const string Joist = "RELEASE \"TI M2I M3I M2J M3J\"";

    private readonly Scratch scratch = new();
    private readonly string office = Sources.Text("office.e2k");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_material_may_have_its_mass_in_place_of_its_weight() => Near.Equal(MassOf(office), MassOf(office.With("WEIGHTPERVOLUME 24.516625", "MASSPERVOLUME 2.5")), 1e-9);

    [Theory]
    [InlineData("\"Ribbed\"  SLABRIBSPACING 0.6", 0.25)]
    [InlineData("\"Waffle\"  SLABRIBSPACING1 0.6  SLABRIBSPACING2 0.75", 0.25 + 0.2 - 0.25 * 0.2)]
    public void Ribs_add_their_mass(string kind, double covered) => Near.Equal(
        2500 * 60 * 0.2 * covered, MassOf(office.With("SLABTYPE \"Slab\"", $"SLABTYPE {kind}  OVERALLDEPTH 0.35  SLABRIBWIDTHTOP 0.2  SLABRIBWIDTHBOTTOM 0.1")) - MassOf(office), 1e-4);

    [Fact]
    public void A_member_may_carry_no_compression_and_have_another_material()
    {
        var joist = Assert.Single(scratch.Import(office.With(Joist, "LIMITCOMPRESSION 0  MATERIALOVERWRITE \"B500\"")).Frame.Members, member => member.IsTensionOnly);
        Assert.Equal(500e6, joist.Section.Material.YieldStress);
    }

    [Fact]
    public void Offsets_may_be_along_a_members_own_axes()
    {
        // The joist runs along Y, so its axis 3 is X.
        string Shifted(string keys) => scratch.Import(office.With(Joist, $"TRANSFORMSTIFF \"Yes\"  {keys}")).Text;
        Assert.Contains("eccentricity = [\"100 mm\", 0, \"-200 mm\"]", Shifted("OFFSETSYS LOCAL  OFFSETYI -0.2  OFFSETZI 0.1  OFFSETYJ -0.2  OFFSETZJ 0.1"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_nonprismatic_section_tapers_over_its_stated_length()
    {
        string sections = """
              FRAMESECTION  "Deep"  MATERIAL "A992"  SHAPE "Steel I/Wide Flange"  D 0.6 B 0.2 TF 0.012 TW 0.008
              FRAMESECTION  "Plain"  MATERIAL "A992"  SHAPE "Steel I/Wide Flange"  D 0.3 B 0.2 TF 0.012 TW 0.008
              NONPRISMATICSECTION  "Joist"  STARTSEC "Deep"  ENDSEC "Plain"  FLENGTH 2
              NONPRISMATICSECTION  "Joist"  STARTSEC "Plain"  ENDSEC "Plain"  VLENGTH 1
            $ CONCRETE SECTIONS
            """;
        var frame = scratch.Import(office.With("$ CONCRETE SECTIONS", sections)).Frame;
        var haunch = Assert.Single(frame.Members, member => member.EndSection is not null);
        Assert.Equal((0.6, 0.3, 2.0), (haunch.Section.Shape.Depth, haunch.EndSection!.Shape.Depth, frame.Nodes.Single(node => node.Id == haunch.End).Position.Y));
    }

    [Fact]
    public void An_area_spring_is_a_bed_and_the_usual_mesh_is_that_of_ETABS()
    {
        string text = office.With("SECTION \"Wall\"", "SECTION \"Wall\"  SPRINGPROP \"Fill\"\n  AREASPRING \"Fill\"  U1 10  U2 10  U3 2000").With("WALLMESHMAXSIZE  2.5", "");
        var shells = scratch.Import(text).Frame.Shells;
        Assert.Equal(4 * 3, shells.Count);
        Assert.All(shells, shell => Assert.Equal((2e6, 1e4), (shell.Bed, shell.BedShear)));
    }

    [Theory]
    [InlineData("LINECURVEDATA \"B1\" \"First\"", "LINECURVEDATA")]
    [InlineData("FRAMESECTION \"Joist\"  MIRROR3 \"Yes\"", "mirroring")]
    [InlineData("CONCRETESECTION \"Column\"  CORNERBARAREA 0.0005", "corner bars")]
    public void What_changes_the_structure_is_not_taken_for_a_setting(string line, string listed) =>
        Assert.Contains(scratch.Import(office.With("$ POINT ASSIGNS", line)).LeftOut, one => one.Contains(listed, StringComparison.Ordinal));

    [Fact]
    public void Several_towers_are_refused() => Assert.Contains(
        "towers", Assert.Throws<InputException>(() => scratch.Import(office.With("$ DIAPHRAGM NAMES", "TOWER \"T1\"\nTOWER \"T2\""))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("", true)]
    [InlineData("members = [{ bow = '1/1000' }]", false)]
    public void A_slender_column_needs_a_bow(string overrides, bool isNeeded)
    {
        string text = office.With("\"C1\"  \"Roof\"  SECTION \"Column\"", "\"C1\"  \"Roof\"  SECTION \"Post\"\n  FRAMESECTION \"Post\"  MATERIAL \"A992\"  SHAPE \"Steel Pipe\"  D 0.06 T 0.004")
            .With("LENGTHOFFI 0.25 LENGTHOFFJ 0.2 RIGIDZONE 0.5", "");
        Assert.Equal(isNeeded, scratch.Import(text, overrides + "\ndamping.ratio = 0.05").Needs.Any(line => line.EndsWith("or never: C1 @ Roof", StringComparison.Ordinal)));
    }

    private double MassOf(string text) => FrameMass.Of(scratch.Import(text).Frame).Total;
}
