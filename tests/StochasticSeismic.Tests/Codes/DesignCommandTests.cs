using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

public sealed class DesignCommandTests : IDisposable
{
    private const string Building = """
        title = "Цех \"А\""  # kept
        section_tables = ["own.csv"]
        SECTIONS
        [building]
        bays_x = ["6 m"]
        width = "6 m"
        storeys = ["4 m", "4 m"]
        floor_load = "6 kPa"
        floor_span = "both"
        columns = "стойка 1"
        beams = "beam"
        [damping]
        ratio = "3 %"

        """;

    private const string Usual = """
        [sections]
        "стойка 1" = { catalogue = "HEB 100", material = "C345", hinge_length = "0.2 m" }
        beam = { catalogue = "IPE 100", material = "C255" }
        """;

    private const string Study = """
        model = "building.toml"
        [code]
        name = "sp14-2018"
        soil = "II"
        intensity = 9
        k1 = 0.25
        [design]
        buckling_curves = ["b", "c"]
        [design.groups]
        "стойка 1" = { series = "HEB" }
        beam = { standard = "own", restraint_spacing = "1 m" }
        """;

    private readonly Scratch scratch = new();

    public DesignCommandTests() => scratch.Write("own.csv", "name,h_mm,b_mm,tw_mm,tf_mm\nsmall,200,100,6,8\n=large,450,200,9,14\n");

    [Theory]
    [InlineData(Usual)]
    [InlineData("""
        [sections."стойка 1"]
        h = "30 mm"  # goes
        shape = "rectangle"
        material = "C345"
        hinge_length = "0.2 m"
        b = "30 mm"
        [sections.beam]
        material = "C255"
        "catalogue" = 'IPE 100'
        """)]
    [InlineData("""
        sections = { 'стойка 1' = { h = 0.03, shape = "rectangle", hinge_length = 0.2, material = "C345", b = 0.03 }, beam.material = "C255", beam.shape = "rectangle", beam.h = 0.03, beam.b = 0.03 }
        """)]
    public void The_sized_model_keeps_all_but_the_shapes_however_they_were_written(string sections)
    {
        var json = Design(Study, sections, "--out", scratch["out"], "--json").Json;
        string text = File.ReadAllText(scratch["out/frame.toml"]);
        Assert.StartsWith("title = \"Цех \\\"А\\\"\"  # kept\nsection_tables = [\"../own.csv\"]\n", text, StringComparison.Ordinal);
        Assert.EndsWith(Building[Building.IndexOf("[building]", StringComparison.Ordinal)..], text, StringComparison.Ordinal);

        var frame = ModelFile.Read(scratch["out/frame.toml"]).Frame;
        Assert.Equal(json["groups"]!.AsArray().Select(group => (string)group!["section"]!), frame.Members.Select(member => member.Section.Catalogue!.FullName).Distinct());
        Assert.Equal(0.2, frame.Members[0].Section.HingeLength);
        Near.Equal(7850 * (16 * frame.Members[0].Section.Shape.Area + 12 * (2 * 0.2 * 0.014 + 0.422 * 0.009)), (double)json["steel_kg"]!, 1e-9);
        Assert.Contains("3,beam,'=large own,", File.ReadAllText(scratch["out/members.csv"]), StringComparison.Ordinal);

        // With no groups the command only checks, and finds in the written model what it found before.
        var again = Scratch.Seismic("design", scratch.Write("check.toml", Study[..Study.IndexOf("[design.groups]", StringComparison.Ordinal)]), "--model", scratch["out/frame.toml"], "--json").Json;
        Near.Equal((double)json["members"]![0]!["utilisation"]!, (double)again["members"]![0]!["utilisation"]!, 1e-9);
    }

    [Theory]
    [InlineData("series = \"HEB\"", "sections = [\"HEB 100\", \"HEB 120\"]", "study.toml:10", "with HEB 120, member ", "check")]
    [InlineData("\"стойка 1\" = { series = \"HEB\" }", "", "study.toml:7", "is in no group", "check")]
    [InlineData("[design]", "[design]\ndrift_limit = \"1/5000\"", "study.toml:11", "member ", "drift check")]
    [InlineData("buckling_curves = [\"b\", \"c\"]", "", "study.toml:7", "buckling_curves has no default", "table 7")]
    [InlineData("\"HEB\"", "\"HEC\"", "study.toml:10", "no such series", "HEA, HEB")]
    [InlineData("beam = {", "beams = {", "study.toml:11", "no such section", "\"beam\"")]
    [InlineData("k1 = 0.25", "k2 = 0.25", "study.toml:6", "k1 is always the reduction", "SNiP")]
    [InlineData("sp14-2018", "sp14-2014", "study.toml:2", "importance", "K0")]
    public void A_refusal_names_the_cause_and_writes_no_model(string old, string replacement, params string[] parts)
    {
        Design(Study.Replace(old, replacement, StringComparison.Ordinal), Usual, "--out", scratch["out"]).AssertRefused(parts);
        Assert.False(File.Exists(scratch["out/frame.toml"]));
    }

    [Fact]
    public void The_input_model_is_never_replaced()
    {
        string model = Building.Replace("SECTIONS", Usual, StringComparison.Ordinal);
        Design(Study, Usual, "--model", scratch.Write("frame.toml", model), "--out", scratch[""]).AssertRefused("would replace");
        Assert.Equal(model, File.ReadAllText(scratch["frame.toml"]));
    }

    public void Dispose() => scratch.Dispose();

    private Reply Design(string study, string sections, params string[] options)
    {
        scratch.Write("building.toml", Building.Replace("SECTIONS", sections, StringComparison.Ordinal));
        return Scratch.Seismic(["design", scratch.Write("study.toml", study), .. options]);
    }
}
