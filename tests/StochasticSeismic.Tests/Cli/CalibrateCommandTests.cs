using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Cli;

public sealed class CalibrateCommandTests : IDisposable
{
    private const string Building = """
        [building]
        bays_x = ["6 m"]
        width = "6 m"
        storeys = ["4 m"]
        floor_load = "20 kPa"
        columns = "columns"
        beams = "beams"
        [damping]
        ratio = 0.03
        [sections]
        columns = { catalogue = "HEB 200", material = "C255" }
        beams = { catalogue = "IPE 400", material = "C255" }
        """;

    private const string Calibration = """
        model = "building.toml"
        [code]
        name = "sp14-2018"
        soil = "II"
        intensity = 9
        importance = 1
        k1 = 0.25
        [design]
        buckling_curves = ["b", "c"]
        groups = { columns = { series = "HEB" }, beams = { series = "IPE", restraint_spacing = "1 m" } }
        [collapse]
        storey_drift = 0.03
        [[sets]]
        name = "=x"
        realisations = 10
        intensity = 9
        dominant_frequency = "main x"
        magnitude = 5
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_ends_on_a_tested_safe_design_and_writes_its_model()
    {
        var json = Scratch.Seismic("calibrate", Write(Calibration), "--out", scratch["out"], "--json").Json;
        double k1 = (double)json["k1"]!;
        var steps = json["steps"]!.AsArray().Select(step => (K1: (double)step!["k1"]!, Steel: (double)step["steel_kg"]!, P: (double)step["collapse_probability"]!)).ToList();
        Assert.Equal(("bracketed", 0.1, true, 1 / k1), ((string)json["end"]!, (double)json["target_probability"]!, (bool)json["confirmed"]!, (double)json["q"]!));
        Assert.All(steps.Where(step => step.K1 >= k1), step => Assert.InRange(step.P, 0, 0.1));
        Assert.True(steps.Last(step => step.K1 < k1).P > 0.1);

        var frame = ModelFile.Read(scratch["out/frame.toml"]).Frame;
        Near.Equal(steps.Single(step => step.K1 == k1).Steel, frame.Members.Sum(member => 7850 * member.Section.Shape.Area * (member.Id == 3 ? 6 : 4)), 1e-9);
        Assert.Equal("'=x", Repository.Rows(scratch["out/steps.csv"])[0]["governing_set"]);
        Assert.True(File.Exists(scratch["out/calibration.png"]));

        // The report opens with the answer, and the store gives it again.
        string[] Words() => [.. File.ReadLines(scratch["out/report.html"]).Where(line => !line.Contains("<img", StringComparison.Ordinal))];
        string[] report = Words();
        Assert.Contains(report, line => line.StartsWith(FormattableString.Invariant($"<p>K1 = {k1} (q"), StringComparison.Ordinal));
        _ = Scratch.Seismic("report", scratch["out"], "--json").Json;
        Assert.Equal(report, Words());
    }

    [Fact]
    public void A_set_that_is_tied_to_the_frame_follows_the_redesigned_one()
    {
        var calibration = CalibrationFile.Read(Write(Calibration)).Calibration;
        double Dominant(double k1) => ((BolotinProcess)((StochasticSeismic.Campaigns.SyntheticSet)calibration.Campaign(calibration.Design(k1)!.Frame, k1).Sets[0]).Process).DominantFrequency;
        Assert.True(Dominant(1) > 1.2 * Dominant(0.2));
    }

    [Fact]
    public void A_family_names_its_governing_case_and_says_plainly_where_there_is_no_answer()
    {
        string file = Write(Calibration.With("0.03", "0.004") + "\n[family]\nstoreys = [1, 2]\nintensity = [7]\n[calibration]\nk1_range = [0.1, 0.3]");
        scratch.Write("building.toml", Building.With("[damping]", "panel_zones = [true]\nbeam_ends = [{ reduced = true }]\n[damping]"));
        var reply = Scratch.Seismic("calibrate", file, "--out", scratch["out"], "--json");
        var json = reply.Json;
        Assert.Equal((null, "target_not_met"), (json["k1"], (string)json["end"]!));
        Assert.StartsWith("No design meets the target", (string)json["notes"]![0]!, StringComparison.Ordinal);
        Assert.StartsWith("storeys ", (string)json["governing_case"]!, StringComparison.Ordinal);
        Assert.Equal(["1", "2"], Repository.Rows(scratch["out/family.csv"]).Select(row => row["storeys"]));
        var taller = ModelFile.Read(scratch["out/2-storeys-2-intensity-7/building.toml"]).Frame;
        Assert.Equal((6, 4, 2), (taller.Members.Count, taller.Nodes.Count(node => node.PanelZone is not null), taller.Members.Count(member => member.AtEnd is not null)));
        Assert.DoesNotContain("NaN", reply.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[code]", "k1 = 0.3\n[code]", 2, "a calibration finds K1")]
    [InlineData("[code]", "target_probability = 10\n[code]", 2, "from 0.0001 to 0.5")]
    [InlineData("magnitude = 5", "magnitude = 50", 18, "from 4 to 9")]
    [InlineData("[collapse]", "[family]\nsoil = [\"II\", \"X\"]\n[collapse]", 12, "Allowed")]
    [InlineData("[collapse]", "[family]\nheight = [1]\n[collapse]", 12, "unknown key")]
    [InlineData("[collapse]", "[random]\nmass = 10\n[collapse]", 12, "from 0 to 0.6")]
    public void A_slip_is_refused_before_any_campaign(string old, string slip, int line, string cause)
    {
        var reply = Scratch.Seismic("calibrate", Write(Calibration.With(old, slip)), "--out", scratch["out"]);
        reply.AssertRefused($"calibration.toml:{line}:", cause);
        Assert.DoesNotContain("realisations,", reply.Error, StringComparison.Ordinal);
    }

    private string Write(string calibration)
    {
        scratch.Write("building.toml", Building);
        return scratch.Write("calibration.toml", calibration);
    }
}
