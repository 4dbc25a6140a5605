using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

/// <summary>The options that change a record: baseline, filter and resampling, in that order.</summary>
internal sealed class ProcessingOptions(SeismicCommand command)
{
    private readonly Func<bool> baseline = command.Flag("--baseline", "Remove the drift of the baseline, and bring the ground to rest.");
    private readonly Func<TypedValue?> degree = command.Value("--baseline-degree", "N", "The degree of the polynomial that is removed, from 0 to 6. By default 2.");
    private readonly Func<TypedValue?> low = command.Value("--low-cut", "F", "Filter out the frequencies below this.");
    private readonly Func<TypedValue?> high = command.Value("--high-cut", "F", "Filter out the frequencies above this.");
    private readonly Func<TypedValue?> step = command.Value("--resample", "T", "Put the record on this step.");

    public Accelerogram Apply(Accelerogram record)
    {
        if (baseline() || degree() is not null)
        {
            record = degree() is { } given ? record.BaselineCorrected(given.Whole(0, 6)) : record.BaselineCorrected();
        }

        double nyquist = 0.5 / record.Step;
        double? lowCut = low()?.Within(QuantityKind.Frequency, 1e-4, 0.9 * nyquist), highCut = high()?.Within(QuantityKind.Frequency, 1.01 * lowCut ?? 1e-4, nyquist);
        record = (lowCut ?? highCut) is null ? record : record.BandPassed(lowCut, highCut);
        return step() is { } wanted ? record.Resampled(wanted.Within(QuantityKind.Time, Math.Max(1e-6, record.Duration / Processing.MostSamples), Math.Min(10, record.Duration))) : record;
    }
}
