using System.Security.Cryptography;
using StochasticSeismic.Campaigns;

namespace StochasticSeismic.Files;

/// <summary>
/// The files of results that a job outdates by beginning. For a whole job that is all of them. A shard has only the folders of its own cases,
/// and leaves the results of a merge alone unless its inputs have changed since.
/// </summary>
internal sealed class OutdatedResults
{
    private readonly Job job;
    private readonly OutputFolder folder;
    private readonly Action<string> warn;
    private readonly bool isWhole, outdatesMerge;
    private readonly List<OutputFolder> cases;

    /// <summary>Finds them, and changes nothing.</summary>
    /// <exception cref="IOException">One is read-only or in use.</exception>
    public OutdatedResults(Job job, Shard? shard, EarlierResults earlier, OutputFolder folder, Action<string> warn)
    {
        (this.job, this.folder, this.warn, isWhole) = (job, folder, warn, shard is null);
        using var whole = isWhole ? null : SavedResults.TryOpen(StoreNames.PathIn(folder.Path), readsEveryPage: false);
        outdatesMerge = whole is { IsComplete: true } && IsOutdated(whole, job, earlier);
        bool mergeStands = whole is { IsComplete: true } && !outdatesMerge;
        cases =
        [
            .. from path in mergeStands ? [] : Directory.GetDirectories(folder.Path)
               let number = CalibrationJob.CaseIn(path)
               where number is not null && (shard?.Holds(number.Value - 1) ?? true)
               select new OutputFolder(path, CalibrationJob.LedgerName, warn),
        ];
        Each(isWhole ? [folder, .. cases] : cases, one => one.RequireFree());
    }

    /// <summary>Removes them. Call it once the job's own store no longer says that it is complete.</summary>
    public void Withdraw()
    {
        // Of the shards that start together, one withdraws the merge.
        string path = StoreNames.PathIn(folder.Path);
        using var mergeLock = outdatesMerge ? WritersLock.TryTake(path) : null;
        if (mergeLock is not null)
        {
            Each([folder], one => one.RequireFree());

            // Reading it first undoes any save that was cut short.
            StoreFormat.Read(path)?.Dispose();
            using var database = new WritersDatabase(path, warn);
            database.Transaction(() => database.Execute("UPDATE job SET complete = 0"));
        }

        Each(isWhole || mergeLock is not null ? [folder, .. cases] : cases, one => one.Withdraw());
        cases.ForEach(one => OutputFolder.RemoveIfEmpty(one.Path));
    }

    /// <summary>A shard of other inputs is a stranger, which the merge will refuse, unless it starts afresh.</summary>
    private static bool IsOutdated(SavedResults whole, Job job, EarlierResults earlier) => whole.DifferenceOf(job) is not null
        ? earlier == EarlierResults.SetAside
        : (earlier != EarlierResults.CarryOn && whole.HasOtherSolvers) || !Meanings(whole.Job).SetEquals(Meanings(job));

    /// <summary>What a job's files say, without their places, comments and layout.</summary>
    private static HashSet<string> Meanings(Job job) =>
    [
        .. job.Files.Select(file => file.Key.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
            ? TomlText.Write(TomlFile.Read(file.Key, null))
            : Convert.ToHexString(SHA256.HashData(file.Value))),
    ];

    private void Each(List<OutputFolder> folders, Action<OutputFolder> act) => InputFiles.Sparing(job.Files.Keys, () =>
    {
        folders.ForEach(act);
        return folders;
    });
}
