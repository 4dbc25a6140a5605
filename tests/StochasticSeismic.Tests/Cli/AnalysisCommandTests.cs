using System.Xml.Linq;

namespace StochasticSeismic.Tests.Cli;

/// <summary>The fields and files of the commands that analyse one model. The sample is a cantilever 3.6 m high.</summary>
public sealed class AnalysisCommandTests : IDisposable
{
    private static readonly WideFlange Shape = new(0.3, 0.3, 0.01, 0.015);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Static_gives_displacements_reactions_and_member_forces()
    {
        var json = Scratch.Seismic("static", Loaded("\"10 kN\", 0, \"-50 kN\""), "--json").Json;
        Near.Equal(1e4 * Math.Pow(3.6, 3) / (3 * 206e9 * Shape.StrongInertia), (double)json["nodes"]![1]!["displacement"]![0]!, 1e-8);
        Near.Equal(-36e3, (double)json["nodes"]![0]!["reaction"]![4]!, 1e-8);
        Near.Equal(-50e3, (double)json["members"]![0]!["axial"]!, 1e-8);
    }

    [Fact]
    public void Buckling_and_limit_give_their_factors()
    {
        var factors = Scratch.Seismic("buckling", Loaded("0, 0, \"-1 kN\""), "--modes", "2", "--json").Json["factors"]!.AsArray();
        Assert.All(factors.Zip([Shape.WeakInertia, Shape.StrongInertia]), pair => Near.Equal(Math.PI * Math.PI * 206e6 * pair.Second / (4 * 3.6 * 3.6), (double)pair.First!, 1e-4));
        Near.Equal(325e3 * Shape.WeakPlasticModulus / 3.6, (double)Scratch.Seismic("limit", Loaded("0, \"1 kN\", 0"), "--json").Json["load_factor"]!, 0.01);
    }

    [Fact]
    public void A_static_analysis_that_does_not_converge_says_so_and_shows_its_last_state()
    {
        var reply = Scratch.Seismic("static", Loaded("0, \"500 kN\", 0"), "--nonlinear", "--json");
        var json = System.Text.Json.Nodes.JsonNode.Parse(reply.Output)!;
        Assert.Equal((1, false), (reply.ExitCode, (bool)json["converged"]!));
        Assert.Contains("did not converge", reply.Error, StringComparison.Ordinal);
        Near.Equal(-325e6 * Shape.WeakPlasticModulus / 3.6, (double)json["nodes"]![0]!["reaction"]![1]!, 0.01);
    }

    [Fact]
    public void Limit_invents_no_peak_for_an_elastic_tie()
    {
        var reply = Scratch.Seismic("limit", scratch.Write("tie.toml", File.ReadAllText(Loaded("0, 0, \"1 kN\"")).With("fy = \"325 МПа\"\nlimit_plastic_strain = 0.139\n", "")), "--json");
        Assert.Equal((1, null), (reply.ExitCode, System.Text.Json.Nodes.JsonNode.Parse(reply.Output)!["load_factor"]));
    }

    [Fact]
    public void Pushover_writes_its_curve_and_stops_at_the_limit_strain()
    {
        var json = Scratch.Seismic("pushover", scratch.Write("frame.toml", Samples.Model.With("0.139", "0.02")), "--direction", "y", "--to", "0.5 m", "--out", scratch["out"], "--json").Json;
        Assert.Equal("limit_strain", (string)json["end"]!);
        Assert.Equal((double)json["peak_base_shear_n"]!, Repository.Rows(scratch["out/pushover.csv"]).Max(row => row.Number("base_shear_n")));
    }

    [Fact]
    public void History_writes_series_and_frames()
    {
        string motion = scratch.Write("a.csv", "t,a_g\n0,0\n0.25,0.1\n0.5,0\n0.75,0\n1,0\n");
        var json = Scratch.Seismic("history", scratch.Write("frame.toml", Samples.Model), "--x", motion, "--out", scratch["out"], "--frame-interval", "0.25", "--json").Json;
        var rows = Repository.Rows(scratch["out/history.csv"]);
        Near.Equal((double)json["peak_storey_drift"]!, rows.Max(row => row.Number("drift_below_3.6_m")), 0.01);

        // The shear on the support is the column's stiffness, with shear deformation and less P / L, times its sway.
        double stiffness = 1 / (Math.Pow(3.6, 3) / (3 * 206e9 * Shape.StrongInertia) + 3.6 * 2.6 / (206e9 * 0.003)) - 20_165 * 9.80665 / 3.6;
        var farthest = rows.MaxBy(row => Math.Abs(row.Number("x_m")))!;
        Near.Equal(stiffness * farthest.Number("x_m"), farthest.Number("base_shear_x_n"), 0.01);

        string[] frames = [.. XDocument.Load(scratch["out/frames.pvd"]).Descendants("DataSet").Select(set => (string)set.Attribute("file")!)];
        Assert.Equal(5, frames.Length);
        Assert.Equal("0 1", XDocument.Load(scratch[$"out/{frames[^1]}"]).Descendants("Lines").Elements().First().Value);
        Assert.True(File.Exists(scratch["out/history.png"]));
    }

    [Fact]
    public void A_lost_column_needs_no_motion()
    {
        var json = Scratch.Seismic("history", scratch.Write("frame.toml", Samples.Model), "--remove", "1", "--at", "0.1", "--json").Json;
        Assert.Equal(("collapsed", "falling_mass", 1), ((string)json["outcome"]!, (string)json["collapse"]!["cause"]!, (int)json["deleted"]![0]!));
        Scratch.Seismic("history", scratch["frame.toml"], "--remove", "7").AssertRefused("no member 7");
    }

    [Fact]
    public void A_title_stays_a_comment_in_the_script()
    {
        string script = Scratch.Seismic("export", "opensees", scratch.Write("frame.toml", "title = \"a\\nexec rm {x \\\\\"\n" + Samples.Model)).Output;
        Assert.StartsWith("# a exec rm  x  \n", script, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fast_export_has_the_settings_of_the_benchmark()
    {
        string script = Scratch.Seismic("export", "opensees", Repository.Case("five-storey.toml"), "--x", Path.Combine(Repository.Root, "tests", "records", "peer-new.txt"), "--fast").Output;
        Assert.Equal(2 * 12, script.Split("\n  fiber ").Length - 1);
        Assert.Equal(145, script.Split(" 4 -iter").Length - 1);
        Assert.All(["system BandSPD", "set dt 0.01\n"], line => Assert.Contains(line, script, StringComparison.Ordinal));
    }

    private string Loaded(string force) =>
        scratch.Write("frame.toml", Samples.Model.With("[damping]", $"loads = [{{ node = 2, force = [{force}] }}]\n[analysis]\ngravity = false\nshear_deformation = false\n[damping]"));
}
