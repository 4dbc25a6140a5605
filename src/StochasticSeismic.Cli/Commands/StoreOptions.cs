using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The options that say what becomes of the results that a folder holds already.</summary>
internal sealed class EarlierOptions(SeismicCommand command, string freshMeans)
{
    private readonly Func<bool> fresh = command.Flag("--fresh", freshMeans);
    private readonly Func<bool> recompute = command.Flag("--recompute", "Run again the realisations that another revision of the solver ran.");

    public EarlierResults Read() => (fresh(), recompute()) switch
    {
        (true, true) => throw new InputException(new("command line"), "give either --fresh or --recompute, not both"),
        (true, false) => EarlierResults.SetAside,
        (false, true) => EarlierResults.Recompute,
        (false, false) => EarlierResults.CarryOn,
    };
}

/// <summary>The options that say which store a job goes into.</summary>
internal sealed class StoreOptions(SeismicCommand command, string holds, string items)
{
    private readonly Func<string?> output = command.Text("--out", "DIR", $"The folder for the store, {holds}. A job that was begun there carries on.", required: true);
    private readonly EarlierOptions earlier = new(command, "Set the earlier store aside, and start afresh.");
    private readonly Func<TypedValue?> shard = command.Value("--shard", "I/N", $"Run only part I of N of the {items}, into a store of its own. See merge.");

    /// <summary>The part to run, if not all.</summary>
    public Shard? Shard => shard() is not { } given ? null
        : given.Text.Split('/') is [var above, var below] && int.TryParse(above, out int number) && int.TryParse(below, out int count) && number >= 1 && number <= count && count <= Shard.MostCount
            ? new(number, count)
            : throw given.Refuse(Invariant($"it must be like 3/10: a number from 1 to the count of shards, which may be up to {Shard.MostCount}"));

    public ResultStore Begin(Job job, Terminal terminal) => ResultStore.Begin(output()!, job, Shard, earlier.Read(), terminal.Warn);
}
