using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Motions;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class RecordCommand : SeismicCommand
{
    private static readonly double[] UsualPeriods = [0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 3, 4];

    private static readonly double[] DrawnPeriods = [.. ResponseSpectrum.Periods(0.02, 10, 100).Select(Numbers.Tidy)];

    private readonly ReadingOptions reading;
    private readonly ProcessingOptions processing;
    private readonly Func<TomlValue?> periods, damping, ductilities, formats;
    private readonly Func<string?> channel, output;

    public RecordCommand(Terminal terminal)
        : base(terminal, "record", "Measure an accelerogram and its spectra; correct, filter, match and export it.", "file", "a.AT2 --periods 0.2,1 --out results")
    {
        reading = new(this, terminal);
        channel = Text("--channel", "NAME", "Only this channel, by its name or its number from 1.");
        periods = Value("--periods", "LIST", "The periods of the response spectrum, as in 0.2,1.");
        damping = Value("--damping", "D", "Its damping ratio. By default 0.05.");
        ductilities = Value("--ductility", "LIST", "Also constant-ductility spectra, as in 2,4.");
        processing = new(this, terminal);
        output = Text("--out", "DIR", "The folder for the figures, the spectra as CSV, and the exports.");
        formats = Value("--export", "LIST", $"Write the record, after any processing, as {string.Join(", ", RecordExport.Formats.Select(format => format.Word))}.");
    }

    protected override Answer Execute(string path)
    {
        static IReadOnlyList<TomlValue>? Items(Func<TomlValue?> option) => ProcessingOptions.AsList(option())?.List();
        double ratio = damping()?.Within(Dimension.Ratio, 0, 0.9) ?? ResponseSpectrum.UsualDamping;
        double[] asked = Items(periods)?.Select(period => period.Within(Dimension.Time, 0, ResponseSpectrum.LongestPeriod)).ToArray() ?? UsualPeriods;
        double[] levels = [.. Items(ductilities)?.Select(ductility => ductility.Within(Dimension.Ratio, 1, 100)).Distinct() ?? []];
        var exports = Items(formats)?.Select(format => format.Choice(RecordExport.Formats)).Distinct().ToArray() ?? [];
        if (exports.Length > 0 && output() is null)
        {
            throw formats()!.Refuse("give also --out, the folder to write to");
        }

        var target = processing.Target(ratio);
        var all = RecordFile.Read(path, reading.Read());
        var chosen = channel() is { } name ? MotionFiles.Named(all, name, path) : null;
        Spectra SpectraOf(RecordChannel one, double[] at) => Spectra.Of(one.Accelerogram, at, ratio, levels, Terminal.Cancellation);
        (int Number, RecordReport Report)[] reports =
        [
            .. from read in all.Index()
               where chosen is null || ReferenceEquals(read.Item, chosen)
               let done = processing.Apply(read.Item, target, new Place(path))
               select (read.Index + 1, new RecordReport(done, SpectraOf(done, asked), done.IsRotation ? null : target?.Misfit(done.Accelerogram))),
        ];

        var files = new List<string>();
        if (output() is { } directory)
        {
            var folder = new OutputFolder(directory);
            foreach (var (number, report) in reports)
            {
                string stem = Invariant($"{string.Concat(Path.GetFileName(path).Take(100).Select(c => char.IsLetterOrDigit(c) ? c : '-')).Trim('-')}-{number}");
                var spectra = SpectraOf(report.Channel, DrawnPeriods);
                (string Name, string Text)[] texts =
                    [($"{stem}-spectrum.csv", spectra.ToCsv(report.Length)), ($"{stem}-fourier.csv", report.FourierCsv()), .. exports.SelectMany(export => export(report.Channel, stem, number))];
                Array.ForEach(texts, file => folder.Write(file.Name, file.Text));
                files.AddRange([.. texts.Select(file => file.Name), .. RecordFigures.Save(report with { Spectra = spectra }, $"{Path.GetFileName(path)}: {report.Channel.Name}", ratio, target, folder, stem)]);
            }

            Terminal.Say($"results are in {folder.Path}");
        }

        var json = new JsonObject
        {
            ["damping"] = ratio,
            ["periods_s"] = Json.List(asked, period => period),
            ["channels"] = Json.List(reports, one => one.Report.ToJson()),
            ["files"] = Json.List(files, file => file),
        };
        return new(json, () => Print([.. reports.Select(one => one.Report)], ratio));
    }

    private void Print(RecordReport[] reports, double ratio)
    {
        string[] Row(FormattableString name, Func<RecordReport, double?> value, string format = "G4") =>
            [Invariant(name), .. reports.Select(report => value(report)?.ToString(format, System.Globalization.CultureInfo.InvariantCulture) ?? "-")];
        var spectra = reports[0].Spectra;
        Terminal.Print(
            ["channel", .. reports.Select(report => report.Channel.IsRotation ? $"{report.Channel.Name} (rad for m)" : report.Channel.Name)],
            [
                Row($"samples", report => report.Samples, "F0"),
                Row($"step, s", report => report.Record.Step, "0.#########"),
                Row($"duration, s", report => report.Record.Duration, "G6"),
                Row($"peak acceleration, m/s2", report => report.Record.Peak),
                Row($"peak velocity, m/s", report => report.Measures.PeakVelocity),
                Row($"peak displacement, m", report => report.Measures.PeakDisplacement),
                Row($"Arias intensity, m/s", report => report.Channel.IsRotation ? null : report.Measures.AriasIntensity),
                Row($"significant duration, s", report => report.Measures.SignificantDuration),
                Row($"dominant frequency, Hz", report => report.Fourier.DominantFrequency),
                .. reports.Any(report => report.Misfit is not null) ? [Row($"largest misfit to the target, %", report => 100 * report.Misfit, "F1")] : Array.Empty<string[]>(),
                .. spectra.Periods.Select((period, i) => Row($"Sa({period} s, {100 * ratio:G4} %), m/s2", report => report.Spectra.Elastic[i])),
                .. spectra.Yielding.SelectMany((yielding, k) => spectra.Periods.Select((period, i) =>
                    Row($"yield({period} s, ductility {yielding.Ductility}), m/s2", report => report.Spectra.Yielding[k].Values[i]))),
            ]);
    }
}
