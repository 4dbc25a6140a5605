using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

public sealed class ResumeTests : IDisposable
{
    private const string Recorded = "\n[[sets]]\npeak = 4\nrecords = [{ x = 'a.txt', unit = 'm/s2', dt = 0.1 }]";

    private readonly Scratch scratch = new();

    public ResumeTests() => scratch.Write("a.txt", "0\n1\n2\n-1\n-2\n1\n0\n");

    private string Store => scratch["out/results.sqlite"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void More_realisations_run_only_the_new_ones_and_half_done_searches_carry_on()
    {
        const string Extras = "\n[random]\nmass = 0.1\nstrata = 4\n[ida]\npoints = 3";
        Run(Campaign(5) + Extras);

        // A trial that was run again would lose this mark, or clash with its row.
        Sql(Store, "DELETE FROM realisations WHERE realisation IN (2, 4)");
        Sql(Store, "DELETE FROM trials WHERE realisation IN (2, 4) AND scale BETWEEN 1.3 AND 3");
        long kept = (long)Sql(Store, "SELECT count(*) FROM trials")!;
        Sql(Store, "UPDATE trials SET energy_error = 7");

        Assert.Contains("3 of 9 realisations are in the store already", Run(Campaign(9) + Extras).Error, StringComparison.Ordinal);
        Assert.Equal(kept, Sql(Store, "SELECT count(*) FROM trials WHERE energy_error = 7"));
        Assert.Equal(Unbroken(scratch["campaign.toml"]), File.ReadAllText(scratch["out/kz.csv"]));
        Assert.Equal(2, (int)Run(Campaign(2) + Extras).Json["sets"]![0]!["count"]!);
    }

    [Fact]
    public void A_change_that_leaves_the_trials_alone_is_taken_up()
    {
        Run(Campaign(3));
        string campaign = "# again\ntitle = 'B'\nfractile = 0.1\n" + Campaign(3).With("k1 = 0.25", "k1 = 0.5").With("name = \"0,9 Гц\"", "name = \"x'); DROP TABLE trials; --\"").With("intensity = 9", "peak = '400 cm/s2'");
        var reply = Run(campaign, Samples.Model.With("\"300 mm\"", "0.3").With("column", "post"));
        Assert.Contains("3 of 3 realisations", reply.Error, StringComparison.Ordinal);
        Assert.Equal((0.5, "x'); DROP TABLE trials; --"), ((double)reply.Json["k1"]!, Sql(Store, "SELECT name FROM sets")));
    }

    [Fact]
    public void A_change_of_model_motion_or_setting_is_refused_by_name_until_asked_to_start_afresh()
    {
        string campaign = Campaign(2) + Recorded + "\n[random]\nmass = 0.1";
        Run(campaign);
        byte[] before = File.ReadAllBytes(Store);
        Run(campaign, Samples.Model.With("325", "345")).AssertRefused("frame.members[1].section.material.yield_stress was 325000000 and is now 345000000", "--fresh");
        Run(campaign, Samples.Model.With("3.6]", "3.7]")).AssertRefused("frame.nodes[2].position was [0, 0, 3.6] and is now [0, 0, 3.7]");
        Run(campaign.With("seed = 1", "seed = 2")).AssertRefused("seed was 1 and is now 2");
        Run(campaign + "\n[search]\ntolerance = 0.02").AssertRefused("search.tolerance was 0.01 and is now 0.02");
        Run(campaign.With("magnitude = 5.5", "magnitude = 5.5\nenvelope = 'bolotin'")).AssertRefused("sets[1].first_motion.x");
        Run(campaign.With("realisations = 2", "realisations = 3")).AssertRefused("put strata = 2 in [random]");
        scratch.Write("a.txt", "0\n1\n2\n-1.5\n-2\n1\n0\n");
        Run(campaign).AssertRefused("sets[2].records[1].x was 7 samples");
        Assert.Equal(before, File.ReadAllBytes(Store));

        Assert.Equal(0, Run(campaign, Samples.Model, "--fresh").ExitCode);
        Assert.Equal(before, File.ReadAllBytes(Store + ".old"));
        Assert.Equal(Unbroken(scratch["campaign.toml"]), File.ReadAllText(scratch["out/kz.csv"]));
    }

    [Theory]
    [InlineData("PRAGMA application_id = 1399155059", "format 99")]
    [InlineData("CREATE TABLE theirs (a)", "another program's database")]
    [InlineData(null, "not a result store")]
    public void A_store_that_is_newer_or_not_ours_is_refused_untouched(string? sql, string cause)
    {
        Directory.CreateDirectory(scratch["out"]);
        File.WriteAllText(Store, sql is null ? Samples.Model : "");
        Array.ForEach<string>(sql is null ? [] : [sql, "PRAGMA user_version = 99"], statement => Sql(Store, statement));
        byte[] before = File.ReadAllBytes(Store);
        Run(Campaign(2), Samples.Model, "--fresh").AssertRefused(cause);
        Scratch.Seismic("status", scratch["out"]).AssertRefused(cause);
        Assert.Equal([Store], Directory.GetFileSystemEntries(scratch["out"]));
        Assert.Equal(before, File.ReadAllBytes(Store));
    }

    [Fact]
    public void Replay_needs_nothing_but_the_folder_and_gives_the_same_bits()
    {
        Run(Campaign(3) + Recorded.With("a.txt", scratch["a.txt"]) + "\n[random]\nyield_stress = 0.1", Samples.Model.With("0.139", "0.01"));
        Array.ForEach(Directory.GetFiles(scratch[""]), File.Delete);
        var rows = Repository.Rows(scratch["out/kz.csv"]);
        Reply Replay(params string[] options) => Scratch.Seismic(["replay", scratch["out"], "--json", .. options]);

        var fall = Replay("--set", "0,9 Гц", "--realisation", "2", "--out", scratch["fall"]).Json;
        Assert.Equal((true, "collapsed", rows[1].Number("bracket_high"), 1), ((bool)fall["same_as_stored"]!, (string)fall["outcome"]!, (double)fall["scale"]!, fall["deleted"]!.AsArray().Count));
        Assert.True(File.Exists(scratch["fall/history.csv"]));
        var survival = Replay("--set", "2", "--realisation", "1", "--scale", "kz").Json;
        Assert.Equal((true, "survived", rows[3].Number("kz")), ((bool)survival["same_as_stored"]!, (string)survival["outcome"]!, (double)survival["scale"]!));

        Replay("--realisation", "1").AssertRefused("choose a set");
        Replay("--set", "1", "--realisation", "4").AssertRefused("from 1 to 3");
        Replay("--set", "1", "--realisation", "1", "--scale", "77").AssertRefused("no trial was run at it");
        Sql(Store, "UPDATE trials SET energy_error = 7");
        Assert.False((bool)Replay("--set", "1", "--realisation", "1", "--scale", Invariant($"{rows[0].Number("kz"):G5}")).Json["same_as_stored"]!);
    }

    [LinuxFact]
    public void Any_legal_name_of_a_file_or_a_folder_is_found_again_in_the_store()
    {
        string folder = Directory.CreateDirectory(scratch["run 12:30\\b"]).FullName;
        string[] names = ["2023-02-06T01:17:32.txt", "2023-02-06T01", "a#b; c=\"d\"?.txt", new string('n', 250) + ".txt"];
        Array.ForEach(names, name => File.Copy(scratch["a.txt"], Path.Combine(folder, name)));
        File.WriteAllText(Path.Combine(folder, "f:1.toml"), Samples.Model);
        string records = string.Join(", ", names.Append(scratch.Write("c:d.txt", File.ReadAllText(scratch["a.txt"]))).Select(name => $"{{ x = '{name}' }}"));
        string file = Path.Combine(folder, "c:1.toml"), results = scratch["out:1"];
        File.WriteAllText(file, $"model = 'f:1.toml'\nk1 = 0.25\nsets = [{{ peak = 4, unit = 'm/s2', dt = 0.1, records = [{records}] }}]");
        _ = Scratch.Seismic("run", file, "--out", results, "--json").Json;

        Directory.Delete(folder, recursive: true);
        Assert.Equal(0, Scratch.Seismic("report", results).ExitCode);
        Assert.True((bool)Scratch.Seismic("replay", results, "--realisation", "1", "--json").Json["same_as_stored"]!);
    }

    private Reply Run(string campaign, string model = Samples.Model, params string[] options) =>
        Scratch.Seismic(["run", scratch.Study(campaign, model), "--out", scratch["out"], "--json", .. options]);
}
