using Microsoft.Data.Sqlite;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

/// <summary>Another program with a cursor open on a store, as a notebook leaves one.</summary>
public sealed class ReaderTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Store => scratch["out/results.sqlite"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("results.sqlite")]
    [InlineData("shard-1-of-1.sqlite", "--shard", "1/1")]
    public void A_run_ends_under_an_open_cursor_and_leaves_one_whole_file(string name, params string[] options)
    {
        string store = scratch[$"out/{name}"];
        Run(3, options);
        long before = TrialsIn(store);
        using var cursor = new Cursor(store);
        Run(6, options);

        Assert.Equal([store], Directory.GetFiles(scratch["out"], name + "*"));
        File.Copy(store, scratch["copy.sqlite"]);
        Assert.Equal((6L, 1L), (Sql(scratch["copy.sqlite"], "SELECT count(*) FROM realisations"), Sql(scratch["copy.sqlite"], "SELECT complete FROM job")));
        Assert.Equal(before, cursor.ReadToEnd());
    }

    [Fact]
    public void A_merge_is_not_held_up_by_a_reader_of_a_shard()
    {
        Run(3, "--shard", "1/1");
        using var cursor = new Cursor(scratch["out/shard-1-of-1.sqlite"]);
        Assert.Equal(3, (int)Scratch.Seismic("merge", scratch["out"], "--json").Json["sets"]![0]!["count"]!);
    }

    [Fact]
    public void Saves_under_a_cursor_outlast_a_crash_and_go_back_when_it_is_closed()
    {
        Run(3);
        var job = new CampaignJob(scratch.Study(Campaign(6)));
        using var notebook = new Database(Store, SqliteOpenMode.ReadOnly);
        long Finished() => notebook.Number("SELECT count(*) FROM realisations");
        using (var store = ResultStore.Begin(scratch["out"], job))
        using (new Cursor(Store))
        {
            job.Campaign.Run(new RunOptions { Store = store });
            Assert.Equal((3L, 6L, false), (Finished(), (long)ResultStore.Status(scratch["out"])["finished"]!, store.HasUnsavedWork));

            // These are what a crash would leave.
            Directory.CreateDirectory(scratch["crash"]);
            Array.ForEach(Directory.GetFiles(scratch["out"], "results.*"), file => File.Copy(file, scratch[$"crash/{Path.GetFileName(file)}"]));
        }

        Assert.Equal(6, Finished());
        Assert.Contains("6 of 6 realisations", Scratch.Seismic("run", job.Path, "--out", scratch["crash"]).Error, StringComparison.Ordinal);
        Assert.Equal(6L, Sql(Assert.Single(Directory.GetFiles(scratch["crash"], "results.*")), "SELECT count(*) FROM realisations"));
    }

    [Fact]
    public void A_stop_under_an_open_cursor_loses_nothing()
    {
        Run(3);
        using var cursor = new Cursor(Store);
        using var stop = new CancellationTokenSource();
        var job = new CampaignJob(scratch.Study(Campaign(100_000)));
        int finished = 0;
        void Watch(CampaignProgress progress)
        {
            if ((finished = progress.Finished) >= 6)
            {
                stop.Cancel();
            }
        }

        using (var store = ResultStore.Begin(scratch["out"], job))
        {
            job.Campaign.Run(new RunOptions { Store = store, Progress = Watch, Threads = 1 }, stop.Token);
        }

        Assert.Equal((long)finished, Sql(Store, "SELECT count(*) FROM realisations"));
    }

    private void Run(int realisations, params string[] options) =>
        _ = Scratch.Seismic(["run", scratch.Study(Campaign(realisations)), "--out", scratch["out"], "--json", .. options]).Json;

    /// <summary>A query of the trials that has given its first row.</summary>
    private sealed class Cursor : IDisposable
    {
        private readonly Database database;
        private readonly IEnumerator<double> rows;

        public Cursor(string store)
        {
            database = new(store, SqliteOpenMode.ReadOnly);
            rows = database.Query("SELECT scale FROM trials", row => row.GetDouble(0)).GetEnumerator();
            Assert.True(rows.MoveNext());
        }

        /// <summary>Gives the count of all its rows.</summary>
        public long ReadToEnd()
        {
            long count = 1;
            while (rows.MoveNext())
            {
                count++;
            }

            return count;
        }

        public void Dispose()
        {
            rows.Dispose();
            database.Dispose();
        }
    }
}
