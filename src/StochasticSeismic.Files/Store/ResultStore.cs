using System.Reflection;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>What becomes of the results that a folder holds already.</summary>
public enum EarlierResults
{
    /// <summary>They are kept, and only what is lacking is run.</summary>
    CarryOn,

    /// <summary>Likewise, but those of another revision of the solver are run again. The store as it was is kept with the extension .old.</summary>
    Recompute,

    /// <summary>The store gets the extension .old, and everything is run again.</summary>
    SetAside,
}

/// <summary>
/// A store that this process alone is writing; give it as <see cref="RunOptions.Store"/>.
/// The results of a campaign are read from it, so they last only until it is disposed.
/// </summary>
public sealed class ResultStore : TrialStore, IDisposable
{
    /// <summary>A run, a calibration, a merge and a report keep one account of their files.</summary>
    internal const string LedgerName = "run";

    private readonly WritersLock writersLock;
    private readonly Database database;

    /// <summary>In a merge: the shard whose copies of the input files the job may have been read from.</summary>
    private SavedResults? origin;

    private volatile StoredCampaign? running;
    private volatile bool isClosing;

    private ResultStore(OutputFolder folder, WritersLock writersLock, Database database, Job job, Shard? shard) =>
        (Folder, this.writersLock, this.database, Job, Shard) = (folder, writersLock, database, job, shard);

    /// <summary>What it holds the results of.</summary>
    public Job Job { get; }

    /// <summary>The folder that it is in.</summary>
    public OutputFolder Folder { get; }

    /// <summary>Its file.</summary>
    public string Path => database.Path;

    /// <summary>Whether ending the process now would lose a finished trial. Any thread may ask.</summary>
    public bool HasUnsavedWork => isClosing || running is { HasUnsavedWork: true };

    /// <summary>Without the commit that it was built from.</summary>
    internal static string ProgramVersion { get; } = typeof(ResultStore).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    internal Shard? Shard { get; }

    /// <summary>A campaign is divided by its realisations, and a family by its cases.</summary>
    internal override Shard? Part => Job is CampaignJob ? Shard : null;

    /// <summary>Makes the store of a job, or takes up the one that an earlier run left. The files of results that were made from it are removed, to be written anew.</summary>
    /// <param name="folder">For the results.</param>
    /// <param name="job">What is to be run.</param>
    /// <param name="shard">The part of it, if not all.</param>
    /// <param name="earlier">What becomes of earlier results.</param>
    /// <param name="warn">Receives warnings, such as that solvers will be mixed.</param>
    /// <exception cref="InputException">The earlier store is of other inputs, damaged or of a newer format, or the folder cannot be written.</exception>
    /// <exception cref="IOException">Another process is writing the store, or an earlier result is read-only or in use.</exception>
    public static ResultStore Begin(string folder, Job job, Shard? shard = null, EarlierResults earlier = default, Action<string>? warn = null) =>
        Begin(folder, job, shard, earlier, warn ?? (_ => { }), [], default);

    /// <summary>Joins the shards in a folder into the store of their whole job. Running that job then takes no trial, and gives what one run would have.</summary>
    /// <param name="folder">Where the shards are. They are left in place.</param>
    /// <param name="earlier">What becomes of an earlier whole store, and of the shards' results from another solver.</param>
    /// <param name="warn">Receives warnings, such as that solvers will be mixed.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="InputException">A shard is missing, unfinished or of another job.</exception>
    public static ResultStore Merge(string folder, EarlierResults earlier = default, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        warn ??= _ => { };
        var shards = Shards.In(folder) ?? throw new Place(folder).Refuse("there are no shards here; give the folder that run --shard or calibrate --shard wrote");
        var first = shards.OpenFirst();
        try
        {
            var job = first.OriginalJob(warn, cancellation) ?? first.Job;
            shards.RequireAll(job, System.IO.Path.GetFileName(first.Path));
            var store = Begin(folder, job, null, earlier, warn, shards.Paths, cancellation);
            store.origin = first;
            return store;
        }
        catch
        {
            first.Dispose();
            throw;
        }
    }

    /// <summary>The numbers of the shards of a job that are still to be run into a folder.</summary>
    /// <param name="folder">For the results.</param>
    /// <param name="job">The job.</param>
    /// <param name="count">How many shards it is divided into.</param>
    /// <exception cref="InputException">The shards or their merge would be refused.</exception>
    public static IReadOnlyList<int> LackingShards(string folder, Job job, int count)
    {
        job.AllowShards(count);
        if (Shards.In(folder) is { } begun && begun.Count != count)
        {
            throw new Place(folder).Refuse(Invariant($"the job here was begun as {begun.Count} tasks; keep to that, or choose another folder"));
        }

        using var whole = SavedResults.TryOpen(StoreNames.PathIn(folder));
        if (whole is { HasTrials: true } && whole.DifferenceOf(job) is { } difference)
        {
            throw new Place(job.Path).Refuse($"the results in {whole.Path} are of other inputs: {difference}. Undo the change, or choose another folder");
        }

        var (missing, unfinished) = new Shards(folder, count).Lacking(job, job.Path);
        return [.. missing.Concat(unfinished).Order()];
    }

    /// <summary>How far the job in a folder has come, as <c>status</c> gives it. It may be running.</summary>
    /// <exception cref="InputException">Nothing has been saved there.</exception>
    public static JsonObject Status(string folder) => StoreStatus.Of(folder);

    /// <summary>Notes that the job, or this shard of it, is run and its results are written. Only complete shards are merged.</summary>
    public void Complete() => database.Transaction(() => database.Execute("UPDATE job SET complete = 1, saved_at = datetime()"));

    /// <summary>Closes it.</summary>
    public void Dispose()
    {
        isClosing = true;
        database.Dispose();
        writersLock.Dispose();
        origin?.Dispose();
        (running, isClosing) = (null, false);
    }

    /// <summary>The campaign is entered if it is new. A calibration's campaigns are known by their own inputs, whatever K1 led to them.</summary>
    internal override ITrialLog Open(Campaign campaign, int? familyCase, TimeStep step, double period)
    {
        if (Job is CampaignJob ? !ReferenceEquals(campaign, Job.Campaign) : familyCase is null)
        {
            throw new ArgumentException("A store takes only the campaign of its own job, or those of its job's family.", nameof(campaign));
        }

        string design = Job is CampaignJob ? "" : new ResolvedInputs(campaign).Hash;
        int number = 0;
        database.Transaction(() =>
        {
            database.Execute(
                "INSERT INTO campaigns VALUES (NULL, $1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO UPDATE SET k1 = excluded.k1",
                [familyCase ?? 1, design, campaign.K1, campaign.Seed, period, step.Size, step.Member, step.AddedMass, step.AddedMassShare]);
            number = (int)database.Number("SELECT campaign FROM campaigns WHERE family_case = $1 AND design_hash = $2", familyCase ?? 1, design);
            database.Execute(
                """
                UPDATE campaigns SET period_s = $3, step_s = $4, step_member = $5, added_mass_kg = $6, added_mass_share = $7
                WHERE campaign = $1 AND NOT EXISTS (SELECT 1 FROM realisations WHERE campaign = $1 AND solver_revision != $2)
                """,
                [number, ExplicitSolver.Revision, period, step.Size, step.Member, step.AddedMass, step.AddedMassShare]);
            foreach (var (index, set) in campaign.Sets.Index())
            {
                database.Execute("REPLACE INTO sets VALUES ($1, $2, $3, $4)", number, index + 1, set.Name, set.Count);
            }
        });
        return running = new StoredCampaign(database, number);
    }

    private static ResultStore Begin(string folder, Job job, Shard? shard, EarlierResults earlier, Action<string> warn, IEnumerable<string> shards, CancellationToken cancellation)
    {
        job.AllowShards(shard?.Count ?? 1);

        // Damage or a newer format is refused before so much as a lock is put beside it.
        string path = StoreNames.PathIn(folder, shard);
        StoreFormat.Read(path)?.Dispose();
        var output = new OutputFolder(folder, LedgerName, warn);
        var writersLock = WritersLock.Take(path);
        Database? database = null;
        try
        {
            if (!writersLock.IsEnforced)
            {
                warn($"the file system of {folder} has no file locks. The run goes on without them; do not open {path} in another program until it ends");
            }

            var fate = Admit(path, job, earlier);
            var outdated = new OutdatedResults(job, shard, earlier, output, warn);
            MakeWay(path, fate, warn);
            database = new WritersDatabase(path, warn);
            var store = new ResultStore(output, writersLock, database, job, shard);
            database.Transaction(store.WriteJob);
            outdated.Withdraw();
            store.TakeUp(shards, earlier, warn, cancellation);
            return store;
        }
        catch
        {
            database?.Dispose();
            writersLock.Dispose();
            throw;
        }
    }

    /// <summary>Refuses a job that cannot carry on the store at a path, and tells what is to become of that store; null if it has no trials.</summary>
    private static EarlierResults? Admit(string path, Job job, EarlierResults asked)
    {
        using var saved = SavedResults.TryOpen(path, readsEveryPage: false);
        if (saved is not { HasTrials: true })
        {
            return null;
        }

        if (asked != EarlierResults.SetAside)
        {
            saved.Admit(job, asked);
        }

        return asked == EarlierResults.Recompute && !saved.HasOtherSolvers ? EarlierResults.CarryOn : asked;
    }

    /// <summary>Leaves at a path either nothing, or a store that the job can carry on.</summary>
    private static void MakeWay(string path, EarlierResults? fate, Action<string> warn)
    {
        if (fate == EarlierResults.Recompute)
        {
            File.Copy(StoreNames.Newest(path), path + ".old", overwrite: true);
            warn($"what another solver ran is run again; the store as it was is now {path}.old");
        }
        else if (fate == EarlierResults.SetAside)
        {
            File.Move(StoreNames.Newest(path), path + ".old", overwrite: true);
            warn($"starting afresh; the earlier store is now {path}.old");
        }

        if (fate is null or EarlierResults.SetAside)
        {
            File.Delete(StoreNames.Newer(path));
            File.Delete(path);
        }
    }

    /// <summary>Copies in the shards of a merge, and deals with what other solvers ran.</summary>
    private void TakeUp(IEnumerable<string> shards, EarlierResults earlier, Action<string> warn, CancellationToken cancellation)
    {
        database.Transaction(() => OtherSolvers.DropUnfinished(database));
        foreach (string path in shards)
        {
            cancellation.ThrowIfCancellationRequested();
            using var shard = SavedResults.Open(path);
            if (shard.HasTrials)
            {
                shard.Admit(Job, earlier);
            }

            ShardCopy.Into(database, shard);
        }

        database.Transaction(() => OtherSolvers.DropUnfinished(database));
        if (earlier == EarlierResults.Recompute)
        {
            database.Transaction(() => OtherSolvers.DropAll(database));
        }
        else if (OtherSolvers.Describe(database) is { } others)
        {
            warn($"{others}. They are kept, so any that are run now will mix two solvers in one result; --recompute runs the old ones again");
        }
    }

    /// <summary>The files are those of the latest run, whose names, counts and K1 the results go by.</summary>
    private void WriteJob()
    {
        StoreFormat.BringUp(database);
        database.Execute("DELETE FROM job; DELETE FROM files; DELETE FROM inputs");
        database.Execute(
            "INSERT INTO job VALUES ($1, $2, $3, $4, $5, $6, $7, $8, 0, datetime())",
            [Job.Kind, System.IO.Path.GetFullPath(Job.Path), Job.Inputs.Hash, Job.Campaign.Seed, ProgramVersion, Shard?.Number, Shard?.Count, Job.Counts]);
        Job.Files.ToList().ForEach(file => database.Execute("INSERT INTO files VALUES ($1, $2)", file.Key, file.Value));
        Job.Inputs.Values.ToList().ForEach(input => database.Execute("INSERT INTO inputs VALUES ($1, $2)", input.Key, input.Value));
    }
}
