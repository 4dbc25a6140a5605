using System.Globalization;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Motions;
using StochasticSeismic.Reports;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class RecordCommand : SeismicCommand
{
    private static readonly double[] UsualPeriods = [0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 3, 4];

    private static readonly double[] DrawnPeriods = [.. ResponseSpectrum.Periods(0.02, 10, 100).Select(period => double.Parse(Invariant($"{period:G12}"), CultureInfo.InvariantCulture))];

    private readonly ProcessingOptions processing;
    private readonly Func<TypedValue?> periods, damping, ductilities, formats;
    private readonly Func<string?> output;

    public RecordCommand(Terminal terminal)
        : base(terminal, "record", "Measure an accelerogram and its spectra; correct, filter, match and export it.", "file", "a.AT2 --periods 0.2,1 --out results")
    {
        ReadingOptions.AddTo(this);
        Text("--channel", "NAME", "Only this channel, by its name or its number from 1.");
        periods = Value("--periods", "LIST", "The periods of the response spectrum, as in 0.2,1.");
        damping = Value("--damping", "D", "Its damping ratio. By default 0.05.");
        ductilities = Value("--ductility", "LIST", "Also constant-ductility spectra, as in 2,4.");
        processing = new(this);
        Text("--match", "TABLE", "Match the record to the response spectrum in this table.");
        Value("--match-periods", "A,B", "The periods to match between. By default 0.04,4.");
        Value("--spectrum-unit", "U", "The unit of that table, if it does not state it.");
        Value("--peak", "A", "The acceleration that a table of dynamic factors is multiplied by.");
        output = Text("--out", "DIR", "The folder for the figures, the spectra as CSV, and the exports.");
        formats = Value("--export", "LIST", $"Write the record, after any processing, as {string.Join(", ", ResultFiles.ExportFormats)}.");
    }

    protected override Answer Execute(string path)
    {
        double ratio = damping()?.Within(QuantityKind.Ratio, 0, 0.9) ?? ResponseSpectrum.UsualDamping;
        double[] asked = periods()?.Items().Select(period => period.Within(QuantityKind.Time, 0, ResponseSpectrum.LongestPeriod)).ToArray() ?? UsualPeriods;
        double[] levels = [.. ductilities()?.Items().Select(ductility => ductility.Within(QuantityKind.Ratio, 1, 100)).Distinct() ?? []];
        string[] exports = [.. formats()?.Items().Select(format => format.Choice([.. ResultFiles.ExportFormats.Select(word => (word, word))])).Distinct() ?? []];
        if (exports.Length > 0 && output() is null)
        {
            throw formats()!.Refuse("give also --out, the folder to write to");
        }

        var reader = new TypedMotions(Given, Terminal.Warn);
        var target = reader.Target(ratio);
        RecordAnalysis Analyse(Accelerogram record, double[] at) => new(record, at, ratio, levels, Terminal.Cancellation);
        var channels = new List<Measured>();
        foreach (var (number, read) in reader.Channels(path))
        {
            var record = processing.Apply(read.Accelerogram);
            record = target is null || read.IsRotation ? record : reader.Matched(record, target, path);
            var channel = record == read.Accelerogram ? read : read with { Accelerogram = record, UnevenSamples = null };
            channels.Add(new(number, channel, Analyse(record, asked), read.IsRotation ? null : target?.Misfit(record)));
        }

        var files = new List<string>();
        if (output() is { } directory)
        {
            var folder = new OutputFolder(directory);
            foreach (var (number, channel, _, _) in channels)
            {
                var (drawn, name) = (Analyse(channel.Accelerogram, DrawnPeriods), (Path.GetFileName(path), number));
                files.AddRange(ResultFiles.Write(channel, drawn, name, exports, folder));
                files.AddRange(Figures.Write(channel, drawn, name, target, folder));
            }

            Terminal.Say($"results are in {folder.Path}");
        }

        var json = new JsonObject
        {
            ["damping"] = ratio,
            ["periods_s"] = asked.ToJson(period => period),
            ["channels"] = channels.ToJson(one => one.ToJson()),
            ["files"] = files.ToJson(file => file),
        };
        return new(json, () => Print(channels, asked, ratio));
    }

    private void Print(List<Measured> reports, double[] asked, double ratio)
    {
        string[] Row(FormattableString name, Func<Measured, double?> value, string format = "G4") =>
            [Invariant(name), .. reports.Select(report => value(report)?.ToString(format, CultureInfo.InvariantCulture) ?? "-")];
        Terminal.Print(
            ["channel", .. reports.Select(report => report.Channel.IsRotation ? $"{report.Channel.Name} (rad for m)" : Terminal.Keep(report.Channel.Name))],
            [
                Row($"samples", report => report.Channel.UnevenSamples ?? report.Channel.Accelerogram.Samples.Count, "F0"),
                Row($"step, s", report => report.Channel.Accelerogram.Step, "0.#########"),
                Row($"duration, s", report => report.Channel.Accelerogram.Duration, "G6"),
                Row($"peak acceleration, m/s2", report => report.Channel.Accelerogram.Peak),
                Row($"peak velocity, m/s", report => report.Analysis.Measures.PeakVelocity),
                Row($"peak displacement, m", report => report.Analysis.Measures.PeakDisplacement),
                Row($"Arias intensity, m/s", report => report.Channel.IsRotation ? null : report.Analysis.Measures.AriasIntensity),
                Row($"significant duration, s", report => report.Analysis.Measures.SignificantDuration),
                Row($"dominant frequency, Hz", report => report.Analysis.Fourier.DominantFrequency),
                .. reports.Any(report => report.Misfit is not null) ? [Row($"largest misfit to the target, %", report => 100 * report.Misfit, "F1")] : Array.Empty<string[]>(),
                .. asked.Select((period, i) => Row($"Sa({period} s, {100 * ratio:G4} %), m/s2", report => report.Analysis.Elastic[i])),
                .. reports[0].Analysis.Yielding.SelectMany((yielding, k) => asked.Select((period, i) =>
                    Row($"yield({period} s, ductility {yielding.Ductility}), m/s2", report => report.Analysis.Yielding[k].Values[i]))),
            ]);
    }

    /// <summary>A channel after any processing, with its number in the file and how far it is from the target, if it was matched to one.</summary>
    private sealed record Measured(int Number, RecordChannel Channel, RecordAnalysis Analysis, double? Misfit)
    {
        public JsonObject ToJson()
        {
            var json = ResultJson.Of(Channel, Analysis);
            json["misfit"] = Misfit;
            return json;
        }
    }
}
