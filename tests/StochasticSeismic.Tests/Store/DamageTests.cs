using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

public sealed class DamageTests : IDisposable
{
    private const int Page = 4096;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_store_that_is_cut_or_garbled_is_refused_by_every_command_and_left_untouched()
    {
        string file = scratch.Study(Campaign(12)), folder = scratch["out"];
        _ = Scratch.Seismic("run", file, "--out", folder, "--shard", "1/1", "--json").Json;
        _ = Scratch.Seismic("merge", folder, "--json").Json;
        string[][] both = [["status", folder], ["merge", folder], ["submit", file, "--out", folder, "--tasks", "1", "--dry-run"], ["run", file, "--out", folder, "--shard", "1/1"]];
        AssertRefused("shard-1-of-1.sqlite", both);
        AssertRefused("results.sqlite", [.. both[..3], ["run", file, "--out", folder], ["run", file, "--out", folder, "--fresh"], ["report", folder], ["replay", folder, "--realisation", "1"]]);

        scratch.Write("out/results.sqlite", "");
        Scratch.Seismic("run", file, "--out", folder).AssertRefused("cut short");
    }

    private void AssertRefused(string name, string[][] commands)
    {
        string store = scratch[$"out/{name}"];
        byte[] whole = File.ReadAllBytes(store);
        byte[] Changed(string sql)
        {
            Sql(scratch.Write("changed.sqlite", whole), sql);
            return File.ReadAllBytes(scratch["changed.sqlite"]);
        }

        byte[][] damaged =
        [
            whole[..^1], whole[..^30], whole[..^Page], whole[..100], whole[..1], [.. whole[..^Page], .. new byte[Page]],
            Changed("DELETE FROM job"), Changed("DROP TABLE sets"), Changed("UPDATE trials SET outcome = 'survivep' WHERE realisation = 2"),
        ];
        foreach (byte[] bytes in damaged)
        {
            File.WriteAllBytes(store, bytes);
            var before = scratch.Contents("out");
            Assert.All(commands, command => Scratch.Seismic(command).AssertRefused(name, "damaged"));
            Assert.Equal(before, scratch.Contents("out"));
        }

        File.WriteAllBytes(store, whole);
    }
}
