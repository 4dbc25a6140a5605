using System.Reflection;
using Microsoft.Data.Sqlite;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>A store that this process alone is writing. The results that it gives are read from it, so they last only until it is disposed.</summary>
internal sealed class ResultStore : IDisposable
{
    private readonly FileStream writersLock;
    private readonly Database database;
    private readonly Job job;
    private readonly Shard? shard;

    private ResultStore(OutputFolder folder, FileStream writersLock, Database database, Job job, Shard? shard) =>
        (Folder, this.writersLock, this.database, this.job, this.shard) = (folder, writersLock, database, job, shard);

    /// <summary>Without the commit that it was built from.</summary>
    public static string ProgramVersion { get; } = typeof(ResultStore).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public OutputFolder Folder { get; }

    /// <summary>Makes the store of a job, or takes up the one that an earlier run left.</summary>
    /// <param name="folder">For the results.</param>
    /// <param name="job">What is to be run.</param>
    /// <param name="shard">The part of it, if not all.</param>
    /// <param name="afresh">Whether to set an earlier store aside.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <exception cref="InputException">The earlier store is of other inputs or of a newer format, or the folder cannot be written.</exception>
    public static ResultStore Begin(string folder, Job job, Shard? shard, bool afresh, Action<string> warn)
    {
        // A newer format is refused before so much as a lock is put beside it.
        string path = StoreNames.PathIn(folder, shard);
        StoreFormat.Read(path)?.Dispose();
        var output = new OutputFolder(folder);
        var writersLock = StoreFormat.Lock(path);
        Database? database = null;
        try
        {
            MakeWay(path, job, afresh, warn);
            database = new Database(path, SqliteOpenMode.ReadWriteCreate);
            var store = new ResultStore(output, writersLock, database, job, shard);
            database.Transaction(store.WriteJob);
            return store;
        }
        catch
        {
            database?.Dispose();
            writersLock.Dispose();
            throw;
        }
    }

    /// <summary>Runs what the store lacks of a campaign: the job's own, or one of its calibration's.</summary>
    /// <param name="campaign">The campaign.</param>
    /// <param name="familyCase">From 1; 1 without a family.</param>
    /// <param name="options">How to use the machine.</param>
    /// <param name="cancellation">Stops it, with all that is finished saved.</param>
    public CampaignResult Run(Campaign campaign, int familyCase, RunOptions options, CancellationToken cancellation)
    {
        // A campaign is divided by its realisations, and a family by its cases.
        var part = job is CampaignJob ? shard : null;
        StoredCampaign? log = null;
        var result = campaign.Run(options with { Log = (step, period) => log = Log(campaign, familyCase, step, period), Shard = part, Solver = (job as CampaignJob)?.Solver }, cancellation);
        if (campaign.Until is not null && part is null && result.IsComplete)
        {
            database.Transaction(() => WriteSets(log!.Number, result.Sets.Select(set => (set.Set.Name, set.Realisations.Count))));
        }

        return result;
    }

    /// <summary>The log of a campaign, which is entered if it is new. A calibration's campaigns are known by their own inputs, whatever K1 led to them.</summary>
    public StoredCampaign Log(Campaign campaign, int familyCase, TimeStep step, double period)
    {
        string design = job is CampaignJob ? "" : new ResolvedInputs(campaign).Hash;
        int number = 0;
        database.Transaction(() =>
        {
            database.Execute(
                "INSERT INTO campaigns VALUES (NULL, $1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO UPDATE SET k1 = excluded.k1",
                [familyCase, design, campaign.K1, campaign.Seed, period, step.Size, step.Member, step.AddedMass, step.AddedMassShare]);
            number = (int)database.Number("SELECT campaign FROM campaigns WHERE family_case = $1 AND design_hash = $2", familyCase, design);
            WriteSets(number, campaign.Sets.Select(set => (set.Name, set.Count)));
        });
        return new(database, number);
    }

    /// <summary>Copies in all that a shard of the same job holds. Doing it twice does no harm.</summary>
    public void Absorb(SavedResults other)
    {
        const string Matched = "JOIN shard.campaigns theirs USING (campaign) JOIN main.campaigns ours USING (family_case, design_hash)";
        string ColumnsAfterNumber(string table) => string.Join(", ", database.Query("SELECT name FROM pragma_table_info($1, 'main') WHERE cid > 0", row => $"t.{row.GetString(0)}", table));
        database.Execute("ATTACH $1 AS shard", Path.GetFullPath(other.Path));
        database.Transaction(() =>
        {
            database.Execute($"INSERT OR IGNORE INTO main.campaigns SELECT NULL, {ColumnsAfterNumber("campaigns")} FROM shard.campaigns t ORDER BY campaign");
            foreach (string table in (string[])["sets", "realisations", "trials"])
            {
                database.Execute($"INSERT OR IGNORE INTO main.{table} SELECT ours.campaign, {ColumnsAfterNumber(table)} FROM shard.{table} t {Matched}");
            }
        });
        database.Execute("DETACH shard");
    }

    /// <summary>Notes that the job, or this shard of it, has nothing left to run.</summary>
    public void Complete() => database.Execute("UPDATE job SET complete = 1, saved_at = datetime()");

    public void Dispose()
    {
        database.Dispose();
        writersLock.Dispose();
    }

    /// <summary>Leaves at a path either nothing, or a store that the job can carry on.</summary>
    private static void MakeWay(string path, Job job, bool afresh, Action<string> warn)
    {
        bool hasTrials;
        using (var saved = SavedResults.TryOpen(path))
        {
            hasTrials = saved?.HasTrials ?? false;
            if (hasTrials && !afresh)
            {
                saved!.Admit(job, warn);
                return;
            }
        }

        if (hasTrials)
        {
            File.Move(path, path + ".old", overwrite: true);
            warn($"starting afresh; the earlier store is now {path}.old");
        }

        File.Delete(path);
    }

    /// <summary>The files are those of the latest run, whose names, counts and K1 the results go by.</summary>
    private void WriteJob()
    {
        StoreFormat.CreateTables(database);
        database.Execute("DELETE FROM job; DELETE FROM files; DELETE FROM inputs");
        database.Execute(
            "INSERT INTO job VALUES ($1, $2, $3, $4, $5, $6, $7, $8, 0, datetime())",
            [job.Kind, Path.GetFullPath(job.Path), job.Inputs.Hash, job.Campaign.Seed, ProgramVersion, shard?.Number, shard?.Count, job.Counts]);
        job.Files.ToList().ForEach(file => database.Execute("INSERT INTO files VALUES ($1, $2)", file.Key, file.Value));
        job.Inputs.Values.ToList().ForEach(input => database.Execute("INSERT INTO inputs VALUES ($1, $2)", input.Key, input.Value));
    }

    private void WriteSets(int campaign, IEnumerable<(string Name, int Last)> sets)
    {
        foreach (var (index, (name, last)) in sets.Index())
        {
            database.Execute("REPLACE INTO sets VALUES ($1, $2, $3, $4)", campaign, index + 1, name, last);
        }
    }
}
