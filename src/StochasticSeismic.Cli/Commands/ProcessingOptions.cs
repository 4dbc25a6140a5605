using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

/// <summary>The options that change a record: baseline, filter, resampling and matching, in that order.</summary>
internal sealed class ProcessingOptions(SeismicCommand command, Terminal terminal)
{
    private readonly Func<bool> baseline = command.Flag("--baseline", "Remove the drift of the baseline, and bring the ground to rest.");
    private readonly Func<TomlValue?> degree = command.Value("--baseline-degree", "N", "The degree of the polynomial that is removed, from 0 to 6. By default 2.");
    private readonly Func<TomlValue?> low = command.Value("--low-cut", "F", "Filter out the frequencies below this.");
    private readonly Func<TomlValue?> high = command.Value("--high-cut", "F", "Filter out the frequencies above this.");
    private readonly Func<TomlValue?> step = command.Value("--resample", "T", "Put the record on this step.");
    private readonly Func<string?> match = command.Text("--match", "TABLE", "Match the record to the response spectrum in this table.");
    private readonly Func<TomlValue?> range = command.Value("--match-periods", "A,B", "The periods to match between. By default 0.04,4.");
    private readonly Func<TomlValue?> unit = command.Value("--spectrum-unit", "U", "The unit of that table, if it does not state it.");
    private readonly Func<TomlValue?> peak = command.Value("--peak", "A", "The acceleration that a table of dynamic factors is multiplied by.");

    /// <summary>An option's text as a list: between commas, or between semicolons if its numbers have decimal commas.</summary>
    public static TomlValue? AsList(TomlValue? value)
    {
        string text = Invariant($"{value?.Content}");
        string[] items = text.Split(text.Contains(';', StringComparison.Ordinal) ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return value is null ? null : items.Length > 0 ? value with { Content = items.Select(item => value with { Content = item }).ToList() } : throw value.Refuse("it must list at least one value");
    }

    public TargetSpectrum? Target(double damping)
    {
        if (match() is not { } path)
        {
            return (range() ?? unit() ?? peak()) is { } stray ? throw stray.Refuse("this option goes with --match") : null;
        }

        var (curve, place) = (SpectrumFile.Read(path, unit(), terminal.Warn), new Place(path));
        return curve.IsFactor != (peak() is not null) ? throw place.Refuse(curve.IsFactor ? "these are dynamic factors; give --peak" : "these are accelerations; leave out --peak")
            : damping is < 0.01 or > 0.3 ? throw new Place("command line").Refuse("with --match, --damping must be from 0.01 to 0.3")
            : curve.Target(peak()?.Positive(Dimension.Acceleration) ?? 1, AsList(range()), damping, place.Refuse);
    }

    public RecordChannel Apply(RecordChannel channel, TargetSpectrum? target, Place place)
    {
        var record = channel.Accelerogram;
        if (baseline() || degree() is not null)
        {
            record = degree() is { } given ? record.BaselineCorrected((int)given.Whole(0, 6)) : record.BaselineCorrected();
        }

        double nyquist = 0.5 / record.Step;
        double? lowCut = low()?.Within(Dimension.Frequency, 1e-4, 0.9 * nyquist), highCut = high()?.Within(Dimension.Frequency, 1.01 * lowCut ?? 1e-4, nyquist);
        record = (lowCut ?? highCut) is null ? record : record.BandPassed(lowCut, highCut);
        record = step() is { } wanted ? record.Resampled(wanted.Within(Dimension.Time, Math.Max(1e-6, record.Duration / Processing.MostSamples), Math.Min(10, record.Duration))) : record;
        record = target is null || channel.IsRotation ? record : SpectrumFile.Match(record, target, place, terminal.Warn)!;
        return record == channel.Accelerogram ? channel : channel with { Accelerogram = record, UnevenSamples = null };
    }
}
