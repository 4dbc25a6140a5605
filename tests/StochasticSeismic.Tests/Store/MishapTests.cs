using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

/// <summary>A test that is skipped, visibly, where it cannot mount a small disk that only it sees.</summary>
public sealed class MountFactAttribute : FactAttribute
{
    public MountFactAttribute() => Skip = Can("unshare --map-root-user --mount mount -t tmpfs tmpfs /tmp") ? null : "needs Linux, and the right to mount a tmpfs in a namespace of its own";
}

public sealed class MishapTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Store => scratch["out/results.sqlite"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Killed_twenty_times_a_campaign_ends_with_the_bytes_of_an_unbroken_run()
    {
        string file = scratch.Study(Campaign(600));
        var random = new Random(1);
        long saved = 0;
        for (int kill = 0; kill < 20; kill++)
        {
            using var process = Start([.. Seismic, "run", file, "--out", scratch["out"], "--threads", "1"]);

            // Some runs are let save first, so that on a slow machine too the kills fall among the trials and not only before them.
            WaitUntil(() => kill % 5 != 4 || process.HasExited || TrialsIn(Store) > saved, "more is saved");
            Thread.Sleep(random.Next(700));
            process.Kill();
            process.WaitForExit();
            Assert.InRange(TrialsIn(Store), saved, long.MaxValue);
            saved = TrialsIn(Store);
        }

        Assert.Equal(("ok", true), (Sql(Store, "PRAGMA integrity_check"), saved > 0));
        Assert.Equal(0, Scratch.Seismic("run", file, "--out", scratch["out"]).ExitCode);
        Assert.Equal(Unbroken(file), File.ReadAllText(scratch["out/kz.csv"]));
    }

    [Fact]
    public void A_save_that_was_cut_short_is_undone_by_whoever_comes_next()
    {
        Scratch.Seismic("run", scratch.Study(Campaign(40)), "--out", scratch["out"], "--shard", "1/1");
        string shard = scratch["out/shard-1-of-1.sqlite"];
        using (var database = new StochasticSeismic.Files.Database(shard, Microsoft.Data.Sqlite.SqliteOpenMode.ReadWrite))
        {
            // With so small a cache the change spills into the file, and the copies are what a power cut would leave.
            database.Execute("PRAGMA cache_size = 1; BEGIN; DELETE FROM trials WHERE realisation > 1; UPDATE files SET content = randomblob(200000)");
            File.Copy(shard, scratch["cut.sqlite"]);
            File.Copy(shard + "-journal", scratch["cut.sqlite-journal"]);
        }

        Assert.NotEqual(File.ReadAllBytes(shard), File.ReadAllBytes(scratch["cut.sqlite"]));
        Assert.Equal(TrialsIn(shard), (long)Scratch.Seismic("status", scratch["cut.sqlite"], "--json").Json["trials"]!);
    }

    [Fact]
    public void While_one_process_runs_a_second_is_turned_away_and_status_shows_progress()
    {
        string file = scratch.Study(Campaign(1_000_000));
        using var first = Start([.. Seismic, "run", file, "--out", scratch["out"], "--threads", "1"]);
        try
        {
            WaitUntil(() => TrialsIn(Store) > 0, "the first has saved");
            var second = Scratch.Seismic("run", file, "--out", scratch["out"], "--fresh");
            Assert.Equal(1, second.ExitCode);
            Assert.Contains("another process is writing", second.Error, StringComparison.Ordinal);
            var status = Scratch.Seismic("status", scratch["out"], "--json").Json;
            Assert.Equal(("unfinished", 1_000_000, true, false), ((string)status["state"]!, (int)status["total"]!, (int)status["trials"]! > 0, first.HasExited));
        }
        finally
        {
            first.Kill();
            first.WaitForExit();
        }
    }

    [MountFact]
    public void A_full_disk_and_a_read_only_one_are_told_plainly_and_the_store_stays_whole()
    {
        const string Script = """
            disk=$1 out=$2; shift 2
            mount -t tmpfs -o size=1m tmpfs "$disk" && cp "$out/results.sqlite" "$disk" || exit
            head -c 850k /dev/zero > "$disk/ballast"
            "$@" --out "$disk"; echo $?
            mount -o remount,ro "$disk"
            "$@" --out "$disk"; echo $?
            cp "$disk"/results.sqlite* "$out"
            """;
        Scratch.Seismic("run", scratch.Study(Campaign(5)), "--out", scratch["out"]);
        string file = scratch.Study(Campaign(200)), disk = Directory.CreateDirectory(scratch["disk"]).FullName;
        var reply = Run(["unshare", "--map-root-user", "--mount", "sh", "-c", Script, "sh", disk, scratch["out"], .. Seismic, "run", file]);
        Assert.Equal("1\n2\n", reply.Output);
        Assert.Matches("(?s)error: .*the disk is full.*error: .*results cannot be written here", reply.Error);
        Assert.DoesNotContain("   at ", reply.Error, StringComparison.Ordinal);

        Assert.Equal("ok", Sql(Store, "PRAGMA integrity_check"));
        Assert.Contains("in the store already", Scratch.Seismic("run", file, "--out", scratch["out"]).Error, StringComparison.Ordinal);
        Assert.Equal(Unbroken(file), File.ReadAllText(scratch["out/kz.csv"]));
    }
}
