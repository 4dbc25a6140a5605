using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class MergeCommand : SeismicCommand
{
    private readonly EarlierOptions earlier;

    public MergeCommand(Terminal terminal)
        : base(terminal, "merge", "Join the shards in a folder, and write the results that one run would have.", "folder", "results") =>
        earlier = new(this, "Set aside the store of an earlier whole run or merge.");

    protected override Answer Execute(string path)
    {
        using var store = ResultStore.Merge(path, earlier.Read(), Terminal.Warn, Terminal.Cancellation);
        return new JobRun(store, null, new(), Terminal) { Answered = Show }.Finish();
    }
}
