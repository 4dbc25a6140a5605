using StochasticSeismic.Files;
using StochasticSeismic.Tests.Compatibility;
using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

/// <summary>A folder holds no result that its summary does not stand behind, and loses nothing of the user's.</summary>
public sealed class StaleResultTests : IDisposable
{
    private static readonly string Calibration = ShardTests.Family.With("family = { spans = [\"5 m\", \"6 m\"] }", "");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_calibration_with_no_answer_leaves_no_earlier_answer(bool hasLedger)
    {
        Assert.NotNull(Do("calibrate", scratch.Study(Calibration, ShardTests.Building)).Json["k1"]);
        Assert.Subset(Names().ToHashSet(), new HashSet<string> { "frame.toml", "kz.csv" });
        scratch.Write("out/histogram-1-mine.png", "mine");
        if (!hasLedger)
        {
            File.Delete(scratch["out/.written-by-run"]);
        }

        string hopeless = "target_probability = 0.0001\n" + Calibration.With("[0.24, 0.25]", "[0.02, 0.021]");
        Assert.Null(Do("calibrate", scratch.Study(hopeless, ShardTests.Building)).Json["k1"]);
        Assert.Equal(["histogram-1-mine.png"], Names().Intersect(["frame.toml", "kz.csv", "histogram-1-mine.png"]));
    }

    [Fact]
    public void A_case_that_left_the_family_leaves_the_folder()
    {
        _ = Do("calibrate", scratch.Study(ShardTests.Family, ShardTests.Building)).Json;
        scratch.Write("out/1-spans-5-m/notes.txt", "mine");
        _ = Do("calibrate", scratch.Study(ShardTests.Family.With("\"5 m\", \"6 m\"", "\"6 m\""), ShardTests.Building), "--fresh").Json;
        Assert.Equal(["1-spans-5-m/notes.txt"], Names().Where(name => name.Contains('/', StringComparison.Ordinal) && !name.StartsWith("1-spans-6-m/", StringComparison.Ordinal)));
        Assert.False(Directory.Exists(scratch["out/2-spans-6-m"]));
    }

    [Fact]
    public void A_run_that_is_changed_and_not_finished_leaves_only_the_store_and_the_users_files()
    {
        _ = Do("run", scratch.Study(Campaign(2))).Json;
        _ = Scratch.Seismic("report", scratch["out"], "--lang", "ru", "--json").Json;
        File.AppendAllText(scratch["out/kz.csv"], "my sum");
        var warnings = new List<string>();
        ResultStore.Begin(scratch["out"], new CampaignJob(scratch.Study(Campaign(3))), warn: warnings.Add).Dispose();
        Assert.Equal(["kz.csv", "results.sqlite"], Names());
        Assert.Contains("kz.csv was changed", Assert.Single(warnings), StringComparison.Ordinal);

        _ = Do("run", scratch["campaign.toml"]).Json;
        Assert.EndsWith("my sum", File.ReadAllText(scratch["out/kz.csv.old"]), StringComparison.Ordinal);
        Assert.Equal(3, Repository.Rows(scratch["out/kz.csv"]).Length);
    }

    [Fact]
    public void A_shard_withdraws_a_merge_only_if_it_outdates_it()
    {
        void Shard(string campaign, params string[] options) => _ = Do("run", scratch.Study(campaign), ["--shard", "1/1", .. options]).Json;
        Shard(Campaign(2));
        _ = Scratch.Seismic("merge", scratch["out"], "--json").Json;
        string[] merged = Names();
        Shard("# once more\n" + Campaign(2));
        Assert.Equal(merged, Names());

        Shard(Campaign(3));
        Assert.Equal(["results.sqlite", "shard-1-of-1.sqlite"], Names());
        Assert.NotEqual("complete", (string)ResultStore.Status(scratch["out"])["state"]!);
    }

    [Fact]
    public void Earlier_motions_are_named_and_earlier_frames_removed()
    {
        _ = Do("synth", scratch.Study(Campaign(3).With("0,9 Гц\"\nreal", "a\"\nreal"))).Json;
        var reply = Do("synth", scratch.Study("model = 'frame.toml'\nk1 = 0.25\nsets = [{ name = 'b', records = [{ x = 'out/1-a-002.csv' }] }]"));
        Assert.Contains("also holds 3 motions that are not of this campaign", reply.Error, StringComparison.Ordinal);

        int Frames(string interval)
        {
            _ = Do("history", scratch["frame.toml"], "--x", scratch["out/1-a-002.csv"], "--scale", "0.1", "--frame-interval", interval).Json;
            return Directory.GetFiles(scratch["out/frames"]).Length;
        }

        Assert.InRange(Frames("0.5"), Frames("1000") + 1, int.MaxValue);
        Assert.Equal(Frames("1000"), File.ReadLines(scratch["out/frames.pvd"]).Count(line => line.Contains(".vtp", StringComparison.Ordinal)));
        Assert.Contains("1-b-001.csv", Names());
    }

    [Fact]
    public void A_design_that_fails_leaves_no_earlier_design_and_one_that_is_refused_leaves_it_whole()
    {
        string study = string.Join('\n', ShardTests.Family.With("importance = 1", "importance = 1, k1 = 0.25").Split('\n')[..3]), file = scratch.Study(study, ShardTests.Building);
        _ = Do("design", file).Json;
        var designed = scratch.Contents("out");
        Do("design", file, "--model", scratch["out/frame.toml"]).AssertRefused("would replace this input");
        Assert.Equal(designed, scratch.Contents("out"));

        Do("design", scratch.Study(study, ShardTests.Building.With("20 kPa", "3000 kPa"))).AssertRefused("fails");
        Assert.Empty(Names());
    }

    [Theory]
    [InlineData("response", "storeys-x.png")]
    [InlineData("capacity", "capacity-x.png")]
    public void A_study_that_fails_leaves_no_earlier_result(string command, string figure)
    {
        Released.CopyFiles(Released.PathOf("inputs"), scratch[""]);
        _ = Do(command, scratch["study.toml"]).Json;
        Assert.Contains(figure, Names());
        Assert.Equal(2, Do(command, scratch["study.toml"], "--model", scratch.Write("loose.toml", Samples.Model.With("fix = \"all\"", "fix = [\"x\", \"y\", \"z\"]"))).ExitCode);
        Assert.Empty(Names());
    }

    [Fact]
    public void A_result_that_cannot_be_replaced_is_named_and_nothing_is_lost()
    {
        _ = Do("run", scratch.Study(Campaign(2))).Json;
        var table = new FileInfo(scratch["out/kz.csv"]) { IsReadOnly = true };
        var before = scratch.Contents("out");
        var reply = Do("run", scratch.Study(Campaign(3)), "--fresh");
        Assert.Equal(1, reply.ExitCode);
        Assert.Matches(@"kz\.csv cannot be written.*read-only.*spreadsheet.*same command", reply.Error);
        Assert.Equal(before, scratch.Contents("out"));

        table.IsReadOnly = false;
        Assert.Contains("2 of 3 realisations", Do("run", scratch["campaign.toml"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_job_is_not_complete_until_its_report_is_written()
    {
        string State() => (string)ResultStore.Status(scratch["out"])["state"]!;
        var obstacle = Directory.CreateDirectory(scratch["out/report.html"]);
        var reply = Do("run", scratch.Study(Campaign(2)));
        Assert.Equal((1, "unfinished"), (reply.ExitCode, State()));
        Assert.Contains("report.html cannot be written", reply.Error, StringComparison.Ordinal);

        obstacle.Delete();
        Assert.True(File.Exists((string)Scratch.Seismic("report", scratch["out"], "--json").Json["file"]!));
        Assert.Contains("2 of 2 realisations", Do("run", scratch["campaign.toml"]).Error, StringComparison.Ordinal);
        Assert.Equal(("complete", true), (State(), File.Exists(scratch["out/report.html"])));
    }

    private Reply Do(string command, string file, params string[] options) => Scratch.Seismic([command, file, "--out", scratch["out"], "--json", .. options]);

    private string[] Names() => [.. scratch.Contents("out").Keys];
}
