using StochasticSeismic.Campaigns;

namespace StochasticSeismic.Files;

/// <summary>A store opened to be read, which a run may be writing meanwhile. It needs none of the original files. What it gives lasts until it is disposed.</summary>
public sealed class SavedResults : IDisposable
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

    /// <summary>Its file.</summary>
    public string Path => database.Path;

    /// <inheritdoc cref="Job.Kind"/>
    internal string Kind { get; }

    internal string InputsHash { get; }

    internal string ProgramVersion { get; }

    internal Shard? Shard { get; }

    /// <inheritdoc cref="Job.Counts"/>
    internal string Counts { get; }

    internal bool IsComplete { get; }

    /// <summary>In UTC.</summary>
    internal DateTime SavedAt { get; }

    internal bool HasTrials => database.Number("SELECT EXISTS (SELECT 1 FROM trials)") == 1;

    internal bool HasOtherSolvers => OtherSolvers.AreIn(database);

    internal string RevisionColumn => StoreFormat.RevisionColumn(database);

    /// <summary>Those of its campaigns: just 1 for a run, and one for each design and confirmation of a calibration.</summary>
    public IReadOnlyList<int> CampaignNumbers => Campaigns().ConvertAll(campaign => campaign.Number);

    /// <summary>The job, read again from the store's copies of its files.</summary>
    public Job Job => field ??= InputFiles.Under(Copies, () => Job.Read(InputFiles.CopyOf(file, Copies), _ => { }, default));

    private string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    private string Copies => (copies ??= Extract()).FullName;

    private IEnumerable<(string Path, byte[] Bytes)> Files => database.Query("SELECT path, content FROM files", row => (row.GetString(0), row.GetFieldValue<byte[]>(1)));

    /// <summary>Opens a store, or the one of a whole job in a folder.</summary>
    /// <exception cref="InputException">There is none, or it is of a newer format.</exception>
    public static SavedResults Open(string path) => TryOpen(Directory.Exists(path) ? StoreNames.PathIn(path) : path) ?? throw new Place(path).Refuse(
        StoreNames.ShardsIn(path).Count > 0 ? "there are only shards here; merge them, or name the file of one" : "there is no result store here; give the folder that run or calibrate wrote");

    /// <summary>The folder that it is in, for a report. What is written there is withdrawn with the other results, when a run begins again.</summary>
    /// <exception cref="InputException">It cannot be written.</exception>
    public OutputFolder OpenFolder(Action<string>? warn = null) => new(Folder, ResultStore.LedgerName, warn);

    /// <summary>One of its campaigns, rebuilt. One of a calibration is designed again.</summary>
    public Campaign Campaign(int number) => Job.Rebuild(Saved(number), Copies, Folder) ?? throw new Place(Path).Refuse($"this version finds no design where version {ProgramVersion} found one");

    /// <summary>The trials of a realisation, finished or not, by rising scale. All three numbers count from 1.</summary>
    public IReadOnlyList<ScaledTrial> Trials(int campaign, int set, int realisation) =>
        [.. new StoredCampaign(database, campaign).Trials(set - 1, realisation).OrderBy(trial => trial.Scale)];

    /// <summary>The finished campaign that its report is about: for a calibration, that of the answer. No trial is run.</summary>
    /// <param name="warn">Is told if another revision of the solver ran it.</param>
    /// <exception cref="InputException">It is a shard, or is not finished.</exception>
    public CampaignResult Result(Action<string>? warn = null)
    {
        if (Shard is not null)
        {
            throw new Place(Path).Refuse("this is one shard; merge the shards first");
        }

        var saved = Job.Reported(Campaigns(), Folder, IsComplete);
        var result = saved is null ? null : Campaign(saved.Number).Result(saved.Step, saved.Period, new StoredCampaign(database, saved.Number));
        if (result is not { IsComplete: true })
        {
            throw new Place(Path).Refuse("the study is not finished; run it again to carry on");
        }

        if (Misread(Job) is { } misread)
        {
            warn?.Invoke($"{misread}. Run the study again with --recompute");
        }

        if (OtherSolvers.Describe(database) is { } others)
        {
            warn?.Invoke($"{others}. Their results stand as they were, but a trial that is run again may end otherwise");
        }

        return result;
    }

    /// <summary>Null if nothing has been saved at the path.</summary>
    internal static SavedResults? TryOpen(string path) => TryOpen(path, readsEveryPage: true);

    /// <inheritdoc cref="StoreFormat.Read"/>
    internal static SavedResults? TryOpen(string path, bool readsEveryPage) => StoreFormat.Read(path, readsEveryPage) is { } database ? new(database) : null;

    internal List<SavedCampaign> Campaigns() =>
    [
        .. database.Query(
            "SELECT campaign, family_case, k1, seed, period_s, step_s, step_member, added_mass_kg, added_mass_share FROM campaigns ORDER BY campaign",
            row => new SavedCampaign(row.GetInt32(0), row.GetInt32(1), row.GetDouble(2), row.GetInt64(3), row.GetDouble(4), new(row.GetDouble(5), row.WholeOrNull(6), row.GetDouble(7), row.GetDouble(8)))),
    ];

    internal List<SavedSet> Sets()
    {
        const string Of = "t WHERE t.campaign = s.campaign AND t.set_number = s.set_number AND t.realisation <= s.last_realisation";
        return
        [
            .. database.Query(
                $"SELECT campaign, set_number, name, (SELECT count(*) FROM realisations {Of}), last_realisation, (SELECT count(*) FROM trials {Of}) FROM sets s ORDER BY 1, 2",
                row => new SavedSet(row.GetInt32(0), row.GetInt32(1), row.GetString(2), row.GetInt64(3), row.GetInt64(4), row.GetInt64(5))),
        ];
    }

    /// <summary>The job from its original files, so that what is written names them and not the copies. Null unless they are as they were.</summary>
    internal Job? OriginalJob(Action<string> warn, CancellationToken cancellation) =>
        Files.All(saved => File.Exists(saved.Path) && new FileInfo(saved.Path).Length == saved.Bytes.Length && File.ReadAllBytes(saved.Path).SequenceEqual(saved.Bytes))
        && Job.Read(file, warn, cancellation) is var original && DifferenceOf(original) is null ? original : null;

    /// <summary>
    /// How a job differs from the stored one in what decides its trials; null if it does not. Unequal hashes prove nothing, since another version
    /// may list the same inputs otherwise, so both jobs are then resolved by this one.
    /// </summary>
    internal string? DifferenceOf(Job job) =>
        job.Kind != Kind ? $"they were made by {Kind}, not by {job.Kind}" : job.Inputs.Hash == InputsHash ? null : job.Inputs.DifferenceFrom(Job.Inputs);

    /// <summary>Refuses a job that cannot carry these results on.</summary>
    internal void Admit(Job job, EarlierResults earlier)
    {
        if (DifferenceOf(job) is { } difference)
        {
            throw new Place(job.Path).Refuse($"the results in {Path} are of other inputs: {difference}. Undo the change, choose another folder, or add --fresh to start afresh");
        }

        if (earlier != EarlierResults.Recompute && Misread(job) is { } misread)
        {
            throw new Place(job.Path).Refuse($"{misread}. Add --recompute or --fresh to run them again");
        }
    }

    /// <summary>Says so if the same files gave other records to the version that wrote the store, as when a reader has been corrected since; otherwise null.</summary>
    internal string? Misread(Job job)
    {
        static bool IsRecord(KeyValuePair<string, string> input) => input.Key.Contains(".records[", StringComparison.Ordinal) && input.Value.Contains(" samples at ", StringComparison.Ordinal);
        if (job.Inputs.Hash == InputsHash || !HasOtherSolvers)
        {
            return null;
        }

        var stored = database.Query("SELECT key, value FROM inputs", row => KeyValuePair.Create(row.GetString(0), row.GetString(1))).Where(IsRecord).ToHashSet();
        stored.SymmetricExceptWith(job.Inputs.Values.Where(IsRecord));
        return stored.Select(input => input.Key).Order(StringComparer.Ordinal).FirstOrDefault() is { } key
            ? $"this version reads {key} otherwise than the one that wrote {Path}, so the results there are of other motions"
            : null;
    }

    /// <summary>Closes it.</summary>
    public void Dispose()
    {
        database.Dispose();
        copies?.Delete(recursive: true);
    }

    private SavedCampaign Saved(int number) =>
        Campaigns().Find(campaign => campaign.Number == number) ?? throw new ArgumentOutOfRangeException(nameof(number), "The store has no such campaign.");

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
