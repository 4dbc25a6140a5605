using System.Text.Json.Nodes;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>A record's response spectra at some periods, in m/s2.</summary>
/// <param name="Periods">In s.</param>
/// <param name="Elastic">The pseudo-acceleration.</param>
/// <param name="Yielding">For each ductility, the yield acceleration.</param>
internal sealed record Spectra(double[] Periods, double[] Elastic, (double Ductility, double[] Values)[] Yielding)
{
    public static Spectra Of(Accelerogram record, double[] periods, double damping, double[] ductilities, CancellationToken cancellation)
    {
        double[] Each(Func<double, double> ordinate) => Array.ConvertAll(periods, period =>
        {
            cancellation.ThrowIfCancellationRequested();
            return ordinate(period);
        });
        return new(
            periods,
            Each(period => record.PseudoAcceleration(period, damping)),
            [.. ductilities.Select(ductility => (ductility, Each(period => record.YieldAcceleration(period, ductility, damping))))]);
    }

    /// <summary>The pseudo-velocity for a power of 1, and the displacement for 2.</summary>
    public double[] Integrated(int power) => [.. Elastic.Zip(Periods, (value, period) => value * Math.Pow(period / Math.Tau, power))];

    public string ToCsv(string length)
    {
        double[][] columns = [Periods, Elastic, Integrated(1), Integrated(2), .. Yielding.Select(spectrum => spectrum.Values)];
        return Csv.Write(
            ["period_s", $"sa_{length}_s2", $"sv_{length}_s", $"sd_{length}", .. Yielding.Select(spectrum => Invariant($"yield_ductility_{spectrum.Ductility}_{length}_s2"))],
            Periods.Select((_, i) => Array.ConvertAll(columns, column => Numbers.Exact(column[i]))));
    }
}

/// <summary>What <c>record</c> says of one channel.</summary>
internal sealed record RecordReport(RecordChannel Channel, Spectra Spectra, double? Misfit)
{
    public RecordMeasures Measures { get; } = new(Channel.Accelerogram);

    public FourierSpectrum Fourier { get; } = new(Channel.Accelerogram);

    public Accelerogram Record => Channel.Accelerogram;

    public int Samples => Channel.UnevenSamples ?? Record.Samples.Count;

    /// <summary>What stands for length in its units.</summary>
    public string Length => Channel.IsRotation ? "rad" : "m";

    public string FourierCsv() => Csv.Write(
        ["frequency_hz", $"amplitude_{Length}_s"],
        Fourier.Amplitudes.Select((amplitude, i) => (string[])[Numbers.Exact(Numbers.Tidy(i * Fourier.FrequencyStep)), Numbers.Exact(amplitude)]));

    public JsonObject ToJson() => new()
    {
        ["name"] = Channel.Name,
        ["samples"] = Samples,
        ["dt_s"] = Record.Step,
        ["uneven"] = Channel.UnevenSamples is not null,
        ["duration_s"] = Numbers.Tidy(Record.Duration),
        [$"pga_{Length}_s2"] = Record.Peak,
        [$"pgv_{Length}_s"] = Measures.PeakVelocity,
        [$"pgd_{Length}"] = Measures.PeakDisplacement,
        ["arias_m_s"] = Channel.IsRotation ? null : Measures.AriasIntensity,
        ["significant_duration_s"] = Measures.SignificantDuration,
        ["dominant_frequency_hz"] = Fourier.DominantFrequency,
        [$"sa_{Length}_s2"] = Json.List(Spectra.Elastic, value => value),
        [$"sv_{Length}_s"] = Json.List(Spectra.Integrated(1), value => value),
        [$"sd_{Length}"] = Json.List(Spectra.Integrated(2), value => value),
        ["constant_ductility"] = Json.List(Spectra.Yielding, spectrum => new JsonObject
        {
            ["ductility"] = spectrum.Ductility,
            [$"yield_{Length}_s2"] = Json.List(spectrum.Values, value => value),
        }),
        ["misfit"] = Misfit,
    };
}
