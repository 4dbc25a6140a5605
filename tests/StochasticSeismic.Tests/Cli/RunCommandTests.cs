using System.Globalization;
using System.Xml.Linq;

namespace StochasticSeismic.Tests.Cli;

public sealed class RunCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_writes_the_table_the_summary_and_the_figures_and_stats_agrees()
    {
        var reply = Scratch.Seismic("run", scratch.Study(), "--out", scratch["out"], "--json");
        var set = reply.Json["sets"]![0]!;
        var rows = Repository.Rows(scratch["out/kz.csv"]);
        Assert.Equal(reply.Output, File.ReadAllText(scratch["out/summary.json"]));
        Assert.Equal(["1", "2", "3", "4", "5"], rows.Select(row => row["realisation"]));
        Assert.All(rows, row => Assert.Equal(("0,9 Гц", "ok"), (row["set"], row["status"])));
        Near.Equal(0.25 / rows.Average(row => row.Number("kz")), (double)set["corrected_k1"]!, 1e-12);
        Assert.Equal((double)set["fractile_k1"]!, (double)Scratch.Seismic("stats", scratch["out/kz.csv"], "--k1", "0.25", "--json").Json["sets"]![0]!["fractile_k1"]!);
        foreach (string figure in (string[])["histogram-1-0-9-Гц", "motion-1-0-9-Гц", "fragility"])
        {
            Assert.Equal("PNG"u8, File.ReadAllBytes(scratch[$"out/{figure}.png"]).AsSpan(1, 3));
            Assert.Contains("0,9 Гц", XDocument.Load(scratch[$"out/{figure}.svg"]).Root!.Value, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void One_seed_gives_the_same_bytes_for_any_threads_width_and_locale()
    {
        string campaign = scratch.Study(Samples.Campaign, File.ReadAllText(Repository.Case("three-storey.toml")).With("fy =", "limit_plastic_strain = 0.05\nfy ="));
        string Table(string threads, string width, string culture)
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            string folder = scratch[threads];
            Assert.Equal(0, Scratch.Seismic("run", campaign, "--out", folder, "--threads", threads, "--width", width).ExitCode);
            return File.ReadAllText(Path.Combine(folder, "kz.csv")) + File.ReadAllText(Path.Combine(folder, "summary.json"));
        }

        string first = Table("1", "128", "en-US");
        Assert.Equal(first, Table("2", "256", "ru-RU"));
        Assert.Equal(first, Table("5", "512", "de-DE"));
    }

    [Fact]
    public void Synth_writes_the_motions_that_run_used_and_history_replays_the_bracket()
    {
        string campaign = scratch.Study();
        Assert.Equal(0, Scratch.Seismic("run", campaign, "--out", scratch["out"]).ExitCode);
        var files = Scratch.Seismic("synth", campaign, "--out", scratch["motions"], "--json").Json["sets"]![0]!["files"]!.AsArray();
        Assert.Equal(5, Directory.GetFiles(scratch["motions"]).Length);

        var row = Repository.Rows(scratch["out/kz.csv"])[2];
        string motion = scratch[$"motions/{files[2]}"];
        Assert.Equal("time_s,x_m_s2,y_m_s2", File.ReadLines(motion).First());
        var (survived, collapsed) = (Replay("kz"), Replay("bracket_high"));
        Assert.Equal(("survived", "collapsed"), ((string)survived["outcome"]!, (string)collapsed["outcome"]!));
        Assert.Equal(row.Number("time_s"), (double)collapsed["collapse"]!["time_s"]!);

        System.Text.Json.Nodes.JsonNode Replay(string column) =>
            Scratch.Seismic("history", scratch["frame.toml"], "--x", motion, "--y", motion, "--scale", row[column], "--json").Json;
    }

    [Fact]
    public void A_set_s_name_stays_text()
    {
        const string Name = "=1+1 <b>Кз</b> \"../a\", [red]";
        var reply = Scratch.Seismic("run", scratch.Study(Samples.Campaign.With("name = \"0,9 Гц\"", $"name = '{Name}'")), "--out", scratch["out"]);
        Assert.Contains(Name, reply.Output, StringComparison.Ordinal);
        Assert.Equal("'" + Name, Repository.Rows(scratch["out/kz.csv"])[0]["set"]);
        Assert.Equal(Name, (string)Scratch.Seismic("stats", scratch["out/kz.csv"], "--k1", "0.25", "--json").Json["sets"]![0]!["name"]!);
        Assert.Contains(Name, XDocument.Load(scratch["out/histogram-1-1-1-b-Кз-b-a-red.svg"]).Root!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Realisations_that_reach_the_cap_are_censored_and_kept()
    {
        var set = Scratch.Seismic("run", scratch.Study(Samples.Campaign + "\n[search]\ncap = 0.05"), "--out", scratch["out"], "--json").Json["sets"]![0]!;
        Assert.Equal((5, 5, null), ((int)set["count"]!, (int)set["censored"]!, set["fractile_k1"]));
        Assert.All(Repository.Rows(scratch["out/kz.csv"]), row => Assert.Equal(("0.05", "censored"), (row["kz"], row["status"])));
    }

    [Fact]
    public void Stopped_it_exits_with_1_and_leaves_earlier_results_whole()
    {
        string campaign = scratch.Study(Samples.Campaign.With("realisations = 5", "realisations = 100000"));
        Directory.CreateDirectory(scratch["out"]);
        scratch.Write("out/kz.csv", "earlier");
        using var stop = new CancellationTokenSource();
        using var error = new StoppingWriter(stop);
        var reply = Scratch.Seismic(error, ["run", campaign, "--out", scratch["out"], "--json"], stop.Token);
        Assert.Equal((1, "", "earlier"), (reply.ExitCode, reply.Output, File.ReadAllText(scratch["out/kz.csv"])));
        Assert.InRange((int)Scratch.Seismic("status", scratch["out"], "--json").Json["finished"]!, 1, 99_999);
    }

    [Theory]
    [InlineData("--threads", "0", "whole number from 1")]
    [InlineData("--width", "64", "128, 256 or 512")]
    [InlineData("--thread", "2", "seismic run --help")]
    public void A_bad_option_is_refused(string option, string value, string cause) =>
        Scratch.Seismic("run", scratch.Study(), "--out", scratch["out"], option, value).AssertRefused(cause);

    /// <summary>Presses Ctrl-C at the first progress line that shows a finished realisation.</summary>
    private sealed class StoppingWriter(CancellationTokenSource stop) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(string? value)
        {
            base.Write(value);
            if (value is not null && value.Contains("left", StringComparison.Ordinal) && !value.Contains("] 0/", StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        }
    }
}
