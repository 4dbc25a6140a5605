using System.Text.Json.Nodes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Tests.Store;

namespace StochasticSeismic.Tests.Compatibility;

/// <summary>The stores that earlier versions wrote open whole, and carrying one on never mixes solvers in silence.</summary>
public sealed class StoreTests : IDisposable
{
    private readonly Scratch scratch = new();

    public StoreTests() => Released.CopyFiles(Released.PathOf("inputs"), scratch[""]);

    private string Store => scratch["out/results.sqlite"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("format-1", true)]
    [InlineData("release-0.1-run", true)]
    [InlineData("release-0.1-calibration", true)]
    [InlineData("release-0.1-family", false)]
    public void An_old_store_gives_its_table_and_its_report_and_is_left_as_it_was(string fixture, bool hasTable)
    {
        Take(fixture);
        byte[] before = File.ReadAllBytes(Store);
        Assert.Equal("complete", (string)Scratch.Seismic("status", scratch["out"], "--json").Json["state"]!);
        var report = Scratch.Seismic("report", scratch["out"], "--json");
        Assert.Contains("another revision of the solver", File.ReadAllText((string)report.Json["file"]!), StringComparison.Ordinal);
        if (hasTable)
        {
            using var saved = SavedResults.Open(scratch["out"]);
            Assert.Equal(File.ReadAllText(scratch["out/kz.csv"]), KzTable.Write(saved.Result()));
        }

        Assert.Equal(before, File.ReadAllBytes(Store));
    }

    [Fact]
    public void Every_format_has_a_fixture() =>
        Assert.All(Enumerable.Range(1, StoreFormat.Version - 1), format => Assert.True(Directory.Exists(Fixture(Invariant($"format-{format}")))));

    [Fact]
    public void Carrying_on_migrates_the_store_keeps_every_row_and_says_that_solvers_are_mixed()
    {
        Take("format-1");
        long trials = Processes.TrialsIn(Store);
        string[] table = File.ReadAllLines(scratch["out/kz.csv"]);
        string campaign = scratch.Write("out/campaign.toml", File.ReadAllText(scratch["out/campaign.toml"]).With("realisations = 4", "realisations = 6"));

        var reply = Scratch.Seismic("run", campaign, "--out", scratch["out"], "--json");
        Assert.Matches("warning: .*5 realisations of an earlier solver.*mix two solvers.*--recompute", reply.Error);
        Assert.Equal((true, Invariant($"0: 5, {ExplicitSolver.Revision}: 2")), Revisions(reply.Json));
        Assert.Contains(Invariant($"solver revision not recorded and {ExplicitSolver.Revision}"), File.ReadAllText(scratch["out/report.html"]), StringComparison.Ordinal);
        Assert.Empty(table.Except(File.ReadAllLines(scratch["out/kz.csv"])));
        Assert.Equal(((long)StoreFormat.Version, trials), (Processes.Sql(Store, "PRAGMA user_version"), Processes.Sql(Store, "SELECT count(*) FROM trials WHERE solver_revision = 0")));

        // Only the old part is run again.
        Processes.Sql(Store, "UPDATE trials SET energy_error = 7 WHERE solver_revision > 0");
        byte[] mixed = File.ReadAllBytes(Store);
        var again = Scratch.Seismic("run", campaign, "--out", scratch["out"], "--recompute", "--json");
        Assert.Equal((false, Invariant($"{ExplicitSolver.Revision}: 7")), Revisions(again.Json));
        Assert.Equal(2L, Processes.Sql(Store, "SELECT count(DISTINCT realisation) FROM trials WHERE energy_error = 7"));
        Assert.Equal(Processes.Unbroken(campaign), File.ReadAllText(scratch["out/kz.csv"]));
        Assert.Equal(mixed, File.ReadAllBytes(Store + ".old"));
    }

    [Fact]
    public void A_search_that_another_solver_left_half_done_starts_again()
    {
        Take("format-1");
        Processes.Sql(Store, "DELETE FROM realisations");
        var reply = Scratch.Seismic("run", scratch["out/campaign.toml"], "--out", scratch["out"], "--json");
        Assert.Equal((false, Invariant($"{ExplicitSolver.Revision}: 5")), Revisions(reply.Json));
        Assert.Equal(Processes.Unbroken(scratch["out/campaign.toml"]), File.ReadAllText(scratch["out/kz.csv"]));
    }

    [Fact]
    public void Results_under_a_record_that_was_misread_are_not_carried_on()
    {
        Take("release-0.1-run");
        Processes.Sql(Store, "UPDATE inputs SET value = replace(value, 'at 0.02 s', 'at 20 s')");
        Processes.Sql(Store, "UPDATE job SET inputs_hash = 'another'");
        Assert.Contains("reads sets[2].records[1].x otherwise", Scratch.Seismic("report", scratch["out"]).Error, StringComparison.Ordinal);
        Scratch.Seismic("run", scratch["campaign.toml"], "--out", scratch["out"]).AssertRefused("reads sets[2].records[1].x otherwise", "--recompute");
        Assert.False((bool)Scratch.Seismic("run", scratch["campaign.toml"], "--out", scratch["out"], "--recompute", "--json").Json["mixed_solvers"]!);
    }

    [Fact]
    public void A_merge_of_old_and_new_shards_says_so_and_can_recompute()
    {
        Take("release-0.1-shards");
        _ = Scratch.Seismic("run", scratch["campaign.toml"], "--out", scratch["out"], "--shard", "2/2", "--recompute", "--json").Json;
        byte[] old = File.ReadAllBytes(scratch["out/shard-1-of-2.sqlite"]);

        var mixed = Scratch.Seismic("merge", scratch["out"], "--json");
        Assert.Contains("mix two solvers", mixed.Error, StringComparison.Ordinal);
        Assert.Equal((true, Invariant($"0: 3, {ExplicitSolver.Revision}: 4")), Revisions(mixed.Json));

        var pure = (false, Invariant($"{ExplicitSolver.Revision}: 7"));
        Assert.Equal(pure, Revisions(Scratch.Seismic("merge", scratch["out"], "--recompute", "--json").Json));
        Assert.Equal(pure, Revisions(Scratch.Seismic("merge", scratch["out"], "--json").Json));
        Assert.Equal(0L, Processes.Sql(Store, "SELECT count(*) FROM trials WHERE solver_revision = 0"));
        Assert.Equal(Processes.Unbroken(scratch["campaign.toml"]), File.ReadAllText(scratch["out/kz.csv"]));
        Assert.Equal(old, File.ReadAllBytes(scratch["out/shard-1-of-2.sqlite"]));
    }

    [Fact]
    public void A_shard_that_was_recomputed_replaces_its_old_part_in_an_earlier_merge()
    {
        Take("release-0.1-shards");
        _ = Scratch.Seismic("merge", scratch["out"], "--json").Json;
        _ = Scratch.Seismic("run", scratch["campaign.toml"], "--out", scratch["out"], "--shard", "1/2", "--recompute", "--json").Json;
        Assert.Equal((true, Invariant($"0: 4, {ExplicitSolver.Revision}: 3")), Revisions(Scratch.Seismic("merge", scratch["out"], "--json").Json));
    }

    [Theory]
    [InlineData("calibration")]
    [InlineData("family")]
    public void An_old_calibration_is_carried_on_without_a_trial_and_can_be_recomputed(string kind)
    {
        Take($"release-0.1-{kind}");
        double k1 = (double)JsonNode.Parse(File.ReadAllText(scratch[$"out/{kind}.json"]))!["k1"]!;
        long trials = Processes.TrialsIn(Store);

        var kept = Scratch.Seismic("calibrate", scratch[$"{kind}.toml"], "--out", scratch["out"], "--json");
        Assert.Contains("an earlier solver", kept.Error, StringComparison.Ordinal);
        Assert.Equal((k1, 0, trials), ((double)kept.Json["k1"]!, (int)kept.Json["solver_revisions"]![0]!["revision"]!, Processes.TrialsIn(Store)));

        var again = Scratch.Seismic("calibrate", scratch[$"{kind}.toml"], "--out", scratch["out"], "--recompute", "--json").Json;
        Assert.Equal(ExplicitSolver.Revision, (int)Assert.Single(again["solver_revisions"]!.AsArray())!["revision"]!);
    }

    private static string Fixture(string name) => Path.Combine(Repository.Root, "tests", "stores", name);

    private static (bool Mixed, string Counts) Revisions(JsonNode summary) =>
        ((bool)summary["mixed_solvers"]!, string.Join(", ", summary["solver_revisions"]!.AsArray().Select(one => $"{one!["revision"]}: {one["realisations"]}")));

    private void Take(string fixture) => Released.CopyFiles(Fixture(fixture), scratch["out"]);
}
