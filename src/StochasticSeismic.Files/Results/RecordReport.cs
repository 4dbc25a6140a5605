using System.Text.Json.Nodes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>What <c>record</c> says of one channel, as JSON and CSV.</summary>
internal static class RecordReport
{
    /// <summary>What stands for length in its units.</summary>
    public static string Length(RecordChannel channel) => channel.IsRotation ? "rad" : "m";

    /// <summary>The start of the names of a channel's files. It has only letters, digits and hyphens.</summary>
    public static string Stem((string File, int Number) name) => Invariant($"{string.Concat(name.File.Take(100).Select(c => char.IsLetterOrDigit(c) ? c : '-')).Trim('-')}-{name.Number}");

    public static JsonObject ToJson(RecordChannel channel, RecordAnalysis analysis) => new()
    {
        ["name"] = channel.Name,
        ["samples"] = channel.UnevenSamples ?? analysis.Record.Samples.Count,
        ["dt_s"] = analysis.Record.Step,
        ["uneven"] = channel.UnevenSamples is not null,
        ["duration_s"] = Numbers.Tidy(analysis.Record.Duration),
        [$"pga_{Length(channel)}_s2"] = analysis.Record.Peak,
        [$"pgv_{Length(channel)}_s"] = analysis.Measures.PeakVelocity,
        [$"pgd_{Length(channel)}"] = analysis.Measures.PeakDisplacement,
        ["arias_m_s"] = channel.IsRotation ? null : analysis.Measures.AriasIntensity,
        ["significant_duration_s"] = analysis.Measures.SignificantDuration,
        ["dominant_frequency_hz"] = analysis.Fourier.DominantFrequency,
        [$"sa_{Length(channel)}_s2"] = Json.List(analysis.Elastic, value => value),
        [$"sv_{Length(channel)}_s"] = Json.List(analysis.Integrated(1), value => value),
        [$"sd_{Length(channel)}"] = Json.List(analysis.Integrated(2), value => value),
        ["constant_ductility"] = Json.List(analysis.Yielding, spectrum => new JsonObject
        {
            ["ductility"] = spectrum.Ductility,
            [$"yield_{Length(channel)}_s2"] = Json.List(spectrum.Values, value => value),
        }),
    };

    public static string SpectraCsv(RecordAnalysis analysis, string length)
    {
        IReadOnlyList<double>[] columns = [analysis.Periods, analysis.Elastic, analysis.Integrated(1), analysis.Integrated(2), .. analysis.Yielding.Select(spectrum => spectrum.Values)];
        return Csv.Write(
            ["period_s", $"sa_{length}_s2", $"sv_{length}_s", $"sd_{length}", .. analysis.Yielding.Select(spectrum => Invariant($"yield_ductility_{spectrum.Ductility}_{length}_s2"))],
            analysis.Periods.Select((_, i) => Array.ConvertAll(columns, column => Numbers.Exact(column[i]))));
    }

    public static string FourierCsv(RecordAnalysis analysis, string length) => Csv.Write(
        ["frequency_hz", $"amplitude_{length}_s"],
        analysis.Fourier.Amplitudes.Select((amplitude, i) => (string[])[Numbers.Exact(Numbers.Tidy(i * analysis.Fourier.FrequencyStep)), Numbers.Exact(amplitude)]));
}
