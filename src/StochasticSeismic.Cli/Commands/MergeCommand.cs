using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class MergeCommand : SeismicCommand
{
    private readonly Func<bool> fresh;

    public MergeCommand(Terminal terminal)
        : base(terminal, "merge", "Join the shards in a folder, and write the results that one run would have.", "folder", "results") =>
        fresh = Flag("--fresh", "Set aside the store of an earlier whole run or merge.");

    protected override Answer Execute(string path)
    {
        var shards = Shards.In(path) ?? throw new Place(path).Refuse("there are no shards here; give the folder that run --shard or calibrate --shard wrote");
        using var first = shards.OpenFirst();
        return first.WithJob(job => Merge(job, shards, path, Path.GetFileName(first.Path)), Terminal.Warn, Terminal.Cancellation);
    }

    private Answer Merge(Job job, Shards shards, string folder, string jobName)
    {
        shards.RequireAll(job, jobName);
        using var store = ResultStore.Begin(folder, job, null, fresh(), Terminal.Warn);
        foreach (string path in shards.Paths)
        {
            Terminal.Cancellation.ThrowIfCancellationRequested();
            using var shard = SavedResults.Open(path);
            shard.WarnOfVersion(Terminal.Warn);
            store.Absorb(shard);
        }

        return job is CampaignJob campaign ? RunCommand.Finish(campaign, store, new(), Terminal) : new CalibrationRun((CalibrationJob)job, store, new(), Terminal).Finish();
    }
}
