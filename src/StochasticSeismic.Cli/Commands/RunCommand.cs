using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class RunCommand : SeismicCommand
{
    private readonly StoreOptions storage;
    private readonly MachineOptions machine;

    public RunCommand(Terminal terminal)
        : base(terminal, "run", "Find the safety factor Kz under every motion of a campaign, and the corrected K1.", "campaign", "campaign.toml --out results")
    {
        storage = new(this, "kz.csv, summary.json and the figures", "realisations");
        machine = new(this);
    }

    protected override Answer Execute(string path)
    {
        var (options, shard) = (machine.Read(), storage.Shard);
        var job = new CampaignJob(path, Terminal.Warn);
        var solver = Terminal.Prepare(job);
        using var store = storage.Begin(job, Terminal);
        return new JobRun(store, shard, options with { Solver = solver }, Terminal) { Answered = Show }.Finish();
    }
}
