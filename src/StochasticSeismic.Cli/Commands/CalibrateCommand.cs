using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class CalibrateCommand : SeismicCommand
{
    private readonly StoreOptions storage;
    private readonly MachineOptions machine;

    public CalibrateCommand(Terminal terminal)
        : base(terminal, "calibrate", "Redesign and retest a frame until the lowest K1 that meets a probability of collapse is found.", "file", "calibration.toml --out calibrated")
    {
        storage = new(this, "the steps, the sized model and the figures", "cases of a family");
        machine = new(this);
    }

    protected override Answer Execute(string path)
    {
        var (options, shard) = (machine.Read(), storage.Shard);
        using var store = storage.Begin(new CalibrationJob(path, Terminal.Warn, Terminal.Cancellation), Terminal);
        return new JobRun(store, shard, options, Terminal).Finish();
    }
}
