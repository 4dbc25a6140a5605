using System.Text.Json.Nodes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Cli;

/// <summary>Families whose cases differ in their model and code, as the table of K1 has them.</summary>
public sealed class VariantTests : IDisposable
{
    private const string Grid = """
        [building]
        bays_x = ["5 m"]
        width = "5 m"
        storeys = ["3 m", "3 m"]
        floor_load = { permanent = "9 kPa" }
        columns = ["lower", "upper"]
        beams = "beams"
        [damping]
        ratio = 0.03
        [sections]

        """;

    private const string Family = """
        sets = [{ realisations = 3, spectrum = "code", duration = 4, match_periods = [0.1, 1] }]
        collapse.storey_drift = 0.02
        search.tolerance = 0.2
        calibration = { k1_range = [0.24, 0.26], tolerance = 0.1 }
        [family]
        storeys = [1]
        [[family.variants]]
        name = "steel"
        model = "steel.toml"
        code = { name = "sp14-2018", soil = "II", intensity = 7, k1 = 0.26 }
        design = { buckling_curves = ["b", "c"], groups = { lower = { series = "HEB" }, upper = { series = "HEB" } } }
        [[family.variants]]
        name = "concrete"
        model = "concrete.toml"
        code = { name = "en1998", soil = "B", ag = 0.6, q = 4 }
        design.groups = { lower = { bars = "B500B" }, upper = { bars = "B500B" }, beams = { bars = "B500B" } }
        """;

    private readonly Scratch scratch = new();

    public VariantTests()
    {
        string Sections(string keys) => string.Concat(((string[])["lower", "upper", "beams"]).Select(name => $"{name} = {{ {keys} }}\n"));
        string braces = "members = [{ id = 91, nodes = [1, 4], section = \"beams\", kind = \"truss\" }, { id = 92, nodes = [3, 6], section = \"beams\", kind = \"truss\" }]\n";
        scratch.Write("steel.toml", braces + Grid + Sections("catalogue = \"HEB 260\", material = \"S355\""));
        scratch.Write("concrete.toml", Grid + Sections("shape = \"rectangle\", h = 0.3, b = 0.3, material = \"C25/30\""));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Shards_of_variants_merge_into_one_table_that_counts_concrete_and_bars()
    {
        string file = scratch.Write("family.toml", Family);
        Assert.All(["1/2", "2/2"], shard => Assert.NotNull(Scratch.Seismic("calibrate", file, "--out", scratch["out"], "--shard", shard, "--json").Json));
        var cases = Scratch.Seismic("merge", scratch["out"], "--json").Json["cases"]!.AsArray();
        Assert.Equal([("steel, storeys 1", 0.26), ("concrete, storeys 1", 0.25)], cases.Select(one => ((string)one!["name"]!, (double)one["calibration"]!["code_k1"]!)));

        JsonNode step = cases[1]!["calibration"]!["steps"]![0]!;
        var concrete = ModelFile.Read(Path.Combine(Directory.GetDirectories(scratch["out"], "2-*").Single(), "frame.toml")).Frame;
        Near.Equal(6 * concrete.Members[0].Section.Shape.Area + 5 * concrete.Members[^1].Section.Shape.Area, (double)step["concrete_m3"]!, 1e-9);
        Assert.InRange((double)step["bars_kg"]! / (double)step["concrete_m3"]!, 80, 300);
        Assert.Equal(4, ModelFile.Read(Path.Combine(Directory.GetDirectories(scratch["out"], "1-*").Single(), "frame.toml")).Frame.Members.Count);
        Assert.NotNull(Scratch.Seismic("report", scratch["out"], "--lang", "ru", "--json").Json);
    }

    [Theory]
    [InlineData("storeys = [1]", "storeys = [3]", "family.toml:6", "can only be cut short")]
    [InlineData("\"concrete\"\n", "\"steel\"\n", "family.toml:13", "a name of its own")]
    [InlineData("lower = { bars", "lowre = { bars", "family.toml:16", "lowre")]
    public void A_slip_in_any_variant_is_refused_before_any_run(string old, string replacement, params string[] parts) =>
        Scratch.Seismic("calibrate", scratch.Write("family.toml", Family.With(old, replacement)), "--out", scratch["out"]).AssertRefused(parts);

    [Fact]
    public void A_case_that_cannot_be_sized_names_its_member_and_rule()
    {
        string file = scratch.Write("family.toml", Family.With("lower = { series = \"HEB\" }", "lower = { sections = \"IPE 80\" }"));
        Assert.Matches(@"no design for K1 = 0\.26: .*member \d+ fails .*\(SP 16", Scratch.Seismic("calibrate", file, "--out", scratch["out"], "--shard", "1/2").Error);
    }

    [Fact]
    public void Every_case_of_the_table_of_K1_is_read() => Assert.Equal("calibrate", new CalibrationJob(Buildings.Experiment("k1-table/table.toml")).Kind);

    /// <summary>A version with other rules may have chosen other sections for the same K1, and the stored trials are of those.</summary>
    [Fact]
    public void A_stored_calibration_is_rebuilt_with_the_sections_that_it_was_run_with()
    {
        Compatibility.Released.CopyFiles(Path.Combine(Repository.Root, "tests", "stores", "release-0.1-calibration"), Directory.CreateDirectory(scratch["old"]).FullName);
        var json = JsonNode.Parse(File.ReadAllText(scratch["old/calibration.json"]))!;
        json["steps"]!.AsArray().ToList().ForEach(step => step!["sections"] = "columns: HEB 900 EN 10365, beams: IPE 80 EN 10365");
        scratch.Write("old/calibration.json", json.ToJsonString());
        using var saved = SavedResults.Open(scratch["old"]);
        Assert.Equal(["HEB 900", "IPE 80"], saved.Campaign(1).Frame.Members.Select(member => member.Section.Catalogue!.Name).Distinct());
    }
}
