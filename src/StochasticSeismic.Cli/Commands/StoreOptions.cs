using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The options that say which store a job goes into.</summary>
internal sealed class StoreOptions(SeismicCommand command, string holds, string items)
{
    private readonly Func<string?> output = command.Text("--out", "DIR", $"The folder for the store, {holds}. A job that was begun there carries on.", required: true);
    private readonly Func<bool> fresh = command.Flag("--fresh", "Set the earlier store aside, and start afresh.");
    private readonly Func<TomlValue?> shard = command.Value("--shard", "I/N", $"Run only part I of N of the {items}, into a store of its own. See merge.");

    /// <summary>The part to run, if not all.</summary>
    public Shard? Shard => shard() is not { } given ? null
        : (given.Content as string)?.Split('/') is [var above, var below] && int.TryParse(above, out int number) && int.TryParse(below, out int count) && number >= 1 && number <= count && count <= Shard.MostCount
            ? new(number, count)
            : throw given.Refuse(Invariant($"it must be like 3/10: a number from 1 to the count of shards, which may be up to {Shard.MostCount}"));

    /// <summary>The answer of a shard, which has no statistics of its own.</summary>
    public static Answer Finished(Shard part, ResultStore store, Terminal terminal) => new(
        new() { ["shard"] = part.Number, ["shards"] = part.Count, ["store"] = StoreNames.PathIn(store.Folder.Path, part) },
        () => terminal.Print($"Shard {part} is complete. When all are, run: seismic merge {store.Folder.Path}"));

    public ResultStore Begin(Job job, Terminal terminal)
    {
        if (Shard is { } part)
        {
            (job as CalibrationJob)?.Allow(part.Count, shard()!);
        }

        return ResultStore.Begin(output()!, job, Shard, fresh(), terminal.Warn);
    }
}
