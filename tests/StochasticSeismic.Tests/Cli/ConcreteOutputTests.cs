using System.Net;
using System.Text.Json.Nodes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Tests;

/// <summary>What the commands say of concrete members.</summary>
public sealed class ConcreteOutputTests : IDisposable
{
    private const string Study = """
        model = "frame.toml"
        code = { name = "sp14-2018", soil = "II", intensity = 7, k1 = 0.25 }
        design = { buckling_curves = ["b", "c"] }
        """;

    private static readonly string Mixed = ConcreteSamples.Portal.With("beams = \"beam\"", "beams = \"40Б1\"\nbeam_material = \"C255\"");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_first_failures_and_the_drawn_strengths_reach_every_output_through_the_store()
    {
        string campaign = scratch.Study(
            Samples.Campaign.With("realisations = 5", "realisations = 3").With("seed = 1", "search.tolerance = 0.1\nrandom.concrete_strength = 0.15"),
            ConcreteSamples.Portal.With("d = \"10 mm\", spacing = \"100 mm\"", "d = \"6 mm\", spacing = \"300 mm\""));
        var reply = Scratch.Seismic("run", campaign, "--out", scratch["out"], "--threads", "1");
        Assert.True(reply.ExitCode == 0, reply.Error);
        var summary = JsonNode.Parse(File.ReadAllText(scratch["out/summary.json"]))!;
        var rows = Repository.Rows(scratch["out/kz.csv"]);
        string mode = rows[0]["first_failure"];

        Assert.Equal(("none", 3), ((string)summary["steel_law"]!, (int)summary["concrete_members"]!));
        Assert.Equal(rows.Count(row => row["first_failure"] == mode), (int)summary["sets"]![0]!["first_failures"]![mode.Replace('-', '_')]!);
        Assert.Equal(3, rows.Select(row => row["concrete_strength_factor"]).Distinct().Count());
        Assert.All((string[])[reply.Output, Page("out/report.html")], text =>
        {
            Assert.Contains($"{mode} in ", text, StringComparison.Ordinal);
            Assert.Contains("mean strength", text, StringComparison.Ordinal);
            Assert.DoesNotContain("ideal", text, StringComparison.OrdinalIgnoreCase);
        });

        var replay = Scratch.Seismic("replay", scratch["out"], "--realisation", "1", "--json").Json;
        Assert.Equal((mode, rows[0]["first_failed"]), ((string)replay["failure_mode"]!, replay["failures"]![0]!["member"]!.ToJsonString()));
        Assert.Equal(0, Scratch.Seismic("report", scratch["out"], "--lang", "ru").ExitCode);
        Assert.Contains("(всего их 3) начинались так", Page("out/report.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Concrete_counts_as_no_steel_in_a_mixed_frame()
    {
        var use = SteelUse.Of(StochasticSeismic.Files.ModelFile.Read(scratch.Write("frame.toml", Mixed)).Frame);
        Assert.Equal((FrameSteel.Ideal, 1, 2, true), (use.Law, use.Ideal, use.Concrete, use.HasClasses));
    }

    [Fact]
    public void The_view_lists_the_reinforcement_and_the_cracked_stiffness()
    {
        Assert.Equal(0, Scratch.Seismic("view", scratch.Write("frame.toml", ConcreteSamples.Portal)).ExitCode);
        Assert.All((string[])["top 2Ø18, bottom 2Ø18", "Ø10 at 100, legs 2", "23.8 (B25)", "0.20 / 0.22"], part => Assert.Contains(part, Page("frame.html"), StringComparison.Ordinal));
    }

    [Fact]
    public void Design_checks_a_concrete_frame_and_both_materials_of_a_mixed_one()
    {
        string study = scratch.Write("study.toml", Study);
        scratch.Write("frame.toml", ConcreteSamples.Portal);
        var concrete = Scratch.Seismic("design", study, "--json").Json;
        Assert.Equal((0, 3), ((double)concrete["steel_kg"]!, concrete["members"]!.AsArray().Count));

        scratch.Write("frame.toml", Mixed);
        var mixed = Scratch.Seismic("design", study, "--json").Json;
        Assert.InRange((double)mixed["steel_kg"]!, 200, 350);
        Assert.Equal(["SP 63.13330.2018", "SP 16.13330.2017"], mixed["member_codes"]!.AsArray().GetValues<string>());
    }

    [Theory]
    [InlineData("panel_zones = true", "is of concrete")]
    [InlineData("beam_ends = { stiffness = \"1e8 N*m\" }", "no connection and no reduced section")]
    public void The_joints_of_steel_are_refused(string keys, string cause) =>
        Scratch.Seismic("modal", scratch.Write("frame.toml", ConcreteSamples.PortalWith(keys))).AssertRefused("frame.toml:1", cause);

    [Fact]
    public void Offsets_stiffen_a_concrete_frame()
    {
        double Frequency(string model) => (double)Scratch.Seismic("modal", scratch.Write("frame.toml", model), "--json").Json["modes"]![0]!["frequency_hz"]!;
        Assert.InRange(Frequency(ConcreteSamples.PortalWith("offsets = true")) / Frequency(ConcreteSamples.Portal), 1.03, 1.3);
    }

    private string Page(string name) => WebUtility.HtmlDecode(File.ReadAllText(scratch[name]));
}
