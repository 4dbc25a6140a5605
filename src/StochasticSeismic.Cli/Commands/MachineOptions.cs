using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The options that say how campaigns use the machine.</summary>
internal sealed class MachineOptions(SeismicCommand command)
{
    private readonly Func<TypedValue?> threads = command.Value("--threads", "N", "By default one for each processor. It does not change the results.");
    private readonly Func<TypedValue?> width = command.Value("--width", "BITS", "The vector width: 128, 256 or 512. By default the widest at hand. It does not change the results.");

    public RunOptions Read()
    {
        var options = new RunOptions
        {
            Width = width() is not { } bits ? VectorWidth.Widest : bits.Text is "128" or "256" or "512" ? (VectorWidth)bits.Whole(128, 512) : throw bits.Refuse("it must be 128, 256 or 512"),
        };
        return options with { Threads = threads()?.Whole(1, RunOptions.MostThreads) ?? options.Threads };
    }
}
