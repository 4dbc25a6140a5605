using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>A campaign in a store: the job's own, or one of a calibration's.</summary>
/// <param name="Number">From 1.</param>
/// <param name="FamilyCase">From 1; 1 without a family.</param>
/// <param name="K1">What its frame was designed with.</param>
/// <param name="Seed">Its own, which for a confirmation is not the file's.</param>
/// <param name="Period">T1, in s.</param>
/// <param name="Step">The solver's.</param>
internal sealed record SavedCampaign(int Number, int FamilyCase, double K1, long Seed, double Period, TimeStep Step);

/// <summary>How far a set of a campaign has come in one store. Its total is that of all the shards.</summary>
internal sealed record SavedSet(int Campaign, int Number, string Name, long Finished, long Total, long Trials);

/// <summary>A store opened to be read, which a run may be writing meanwhile. It needs none of the original files. What it gives lasts until it is disposed.</summary>
internal sealed class SavedResults : IDisposable
{
    private readonly Database database;
    private readonly string file;
    private DirectoryInfo? copies;

    private SavedResults(Database database)
    {
        this.database = database;
        (Kind, file, InputsHash, ProgramVersion, Shard, Counts, IsComplete, SavedAt) = database.Query(
            "SELECT kind, file, inputs_hash, program_version, shard, shards, realisations, complete, saved_at FROM job",
            row => (row.GetString(0), row.GetString(1), row.GetString(2), row.GetString(3), row.IsDBNull(4) ? null : new Shard(row.GetInt32(4), row.GetInt32(5)), row.GetString(6), row.GetBoolean(7), row.GetDateTime(8))).Single();
    }

    public string Path => database.Path;

    /// <inheritdoc cref="Job.Kind"/>
    public string Kind { get; }

    public string InputsHash { get; }

    public string ProgramVersion { get; }

    public Shard? Shard { get; }

    /// <inheritdoc cref="Job.Counts"/>
    public string Counts { get; }

    public bool IsComplete { get; }

    /// <summary>In UTC.</summary>
    public DateTime SavedAt { get; }

    public bool HasTrials => database.Number("SELECT EXISTS (SELECT 1 FROM trials)") == 1;

    /// <summary>The job, read again from the store's copies of its files.</summary>
    public Job Job => field ??= InputFiles.Under(Copies, () => Job.Read(InputFiles.CopyOf(file, Copies), _ => { }, default));

    private string Copies => (copies ??= Extract()).FullName;

    private IEnumerable<(string Path, byte[] Bytes)> Files => database.Query("SELECT path, content FROM files", row => (row.GetString(0), row.GetFieldValue<byte[]>(1)));

    /// <summary>Opens a store, or the one of a whole job in a folder.</summary>
    /// <exception cref="InputException">There is none, or it is of a newer format.</exception>
    public static SavedResults Open(string path) => TryOpen(Directory.Exists(path) ? StoreNames.PathIn(path) : path) ?? throw new Place(path).Refuse(
        StoreNames.ShardsIn(path).Count > 0 ? "there are only shards here; merge them, or name the file of one" : "there is no result store here; give the folder that run or calibrate wrote");

    /// <summary>Null if nothing has been saved at the path.</summary>
    public static SavedResults? TryOpen(string path) => StoreFormat.Read(path) is { } database ? new(database) : null;

    public List<SavedCampaign> Campaigns() =>
    [
        .. database.Query(
            "SELECT campaign, family_case, k1, seed, period_s, step_s, step_member, added_mass_kg, added_mass_share FROM campaigns ORDER BY campaign",
            row => new SavedCampaign(row.GetInt32(0), row.GetInt32(1), row.GetDouble(2), row.GetInt64(3), row.GetDouble(4), new(row.GetDouble(5), row.WholeOrNull(6), row.GetDouble(7), row.GetDouble(8)))),
    ];

    public List<SavedSet> Sets()
    {
        const string Of = "t WHERE t.campaign = s.campaign AND t.set_number = s.set_number AND t.realisation <= s.last_realisation";
        return
        [
            .. database.Query(
                $"SELECT campaign, set_number, name, (SELECT count(*) FROM realisations {Of}), last_realisation, (SELECT count(*) FROM trials {Of}) FROM sets s ORDER BY 1, 2",
                row => new SavedSet(row.GetInt32(0), row.GetInt32(1), row.GetString(2), row.GetInt64(3), row.GetInt64(4), row.GetInt64(5))),
        ];
    }

    /// <summary>Rebuilds a campaign. One of a calibration is designed again.</summary>
    public Campaign Rebuild(SavedCampaign saved) => Job is not CalibrationJob job ? Job.Campaign : InputFiles.Under(Copies, () =>
    {
        var calibration = (job.Cases.Count == 0 ? job.File : job.Prepare(job.Cases[saved.FamilyCase - 1], new OutputFolder(System.IO.Path.Combine(Copies, ".case")))).Calibration;
        var design = calibration.Design(saved.K1) ?? throw new Place(Path).Refuse($"this version finds no design where version {ProgramVersion} found one");
        return calibration.Campaign(design.Frame, saved.K1) with { Seed = saved.Seed };
    });

    /// <summary>A campaign with its results so far. No trial is run.</summary>
    public CampaignResult Result(SavedCampaign saved) => Rebuild(saved).Result(saved.Step, saved.Period, new StoredCampaign(database, saved.Number));

    /// <summary>The trials of a realisation, finished or not, by rising scale. Both numbers count from 1.</summary>
    public List<ScaledTrial> Trials(SavedCampaign saved, int set, int realisation) => [.. new StoredCampaign(database, saved.Number).Trials(set - 1, realisation).OrderBy(trial => trial.Scale)];

    /// <summary>Works on the job. It is read from the original files if they are as they were, so that what is written names them and not the copies.</summary>
    public T WithJob<T>(Func<Job, T> work, Action<string> warn, CancellationToken cancellation) =>
        Files.All(saved => File.Exists(saved.Path) && new FileInfo(saved.Path).Length == saved.Bytes.Length && File.ReadAllBytes(saved.Path).SequenceEqual(saved.Bytes))
        && Job.Read(file, warn, cancellation) is var original && DifferenceOf(original) is null
            ? work(original)
            : InputFiles.Under(Copies, () => work(Job));

    /// <summary>
    /// How a job differs from the stored one in what decides its trials; null if it does not. Unequal hashes prove nothing, since another version
    /// may list the same inputs otherwise, so both jobs are then resolved by this one.
    /// </summary>
    public string? DifferenceOf(Job job) =>
        job.Kind != Kind ? $"they were made by {Kind}, not by {job.Kind}" : job.Inputs.Hash == InputsHash ? null : job.Inputs.DifferenceFrom(Job.Inputs);

    /// <summary>Refuses a job that cannot carry these results on.</summary>
    public void Admit(Job job, Action<string> warn)
    {
        if (DifferenceOf(job) is { } difference)
        {
            throw new Place(job.Path).Refuse($"the results in {Path} are of other inputs: {difference}. Undo the change, choose another folder, or add --fresh to start afresh");
        }

        WarnOfVersion(warn);
    }

    public void WarnOfVersion(Action<string> warn)
    {
        if (ProgramVersion != ResultStore.ProgramVersion)
        {
            warn($"{Path} was written by version {ProgramVersion}, whose trials may differ from those of {ResultStore.ProgramVersion}; --fresh runs them all again");
        }
    }

    public void Dispose()
    {
        database.Dispose();
        copies?.Delete(recursive: true);
    }

    private DirectoryInfo Extract()
    {
        copies = Directory.CreateTempSubdirectory("seismic-");
        foreach (var (path, bytes) in Files)
        {
            var copy = new FileInfo(InputFiles.CopyOf(path, copies.FullName));
            copy.Directory!.Create();
            File.WriteAllBytes(copy.FullName, bytes);
        }

        return copies;
    }
}
