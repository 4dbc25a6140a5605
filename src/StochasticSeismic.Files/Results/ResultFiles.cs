using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Writes results into a folder as the commands do, but for their figures.</summary>
public static class ResultFiles
{
    /// <summary>The formats that a record can be exported in.</summary>
    public static IReadOnlyList<string> ExportFormats { get; } = [.. RecordExport.Formats.Select(format => format.Word)];

    /// <summary>kz.csv and summary.json.</summary>
    public static void Write(CampaignFindings findings, OutputFolder folder)
    {
        KzTable.Save(findings.Result, folder);
        folder.Write("summary.json", Json.Text(ResultJson.Of(findings)));
    }

    /// <summary>sensitivity.json and sensitivity.csv.</summary>
    public static void Write(SensitivityResult result, OutputFolder folder)
    {
        folder.Write(SensitivityReport.FileName, Json.Text(ResultJson.Of(result)));
        folder.Write("sensitivity.csv", SensitivityReport.ToCsv(result));
    }

    /// <summary>history.csv, and the snapshots for ParaView.</summary>
    public static void Write(History history, OutputFolder folder)
    {
        HistoryFiles.WriteSeries(history, folder);
        HistoryFiles.WriteFrames(history, folder);
    }

    /// <summary>pushover.csv.</summary>
    public static void Write(PushoverResult pushover, OutputFolder folder) =>
        folder.Write("pushover.csv", Csv.Write(StaticJson.PushoverColumns, pushover.Curve.Select(point => Array.ConvertAll(StaticJson.Values(point), value => Numbers.Exact(value)))));

    /// <summary>cyclic.csv.</summary>
    public static void Write(CyclicResult cyclic, OutputFolder folder) => folder.Write("cyclic.csv", CyclicReport.ToCsv(cyclic));

    /// <summary>spectrum.csv, and a table of beta against omega for each code.</summary>
    public static void Write(IReadOnlyList<CodeSpectrum> spectra, IReadOnlyList<double> periods, OutputFolder folder) => SpectrumReport.Write(spectra, periods, folder);

    /// <summary>response.json and storeys.csv.</summary>
    public static void Write(IReadOnlyList<ResponseAnalysis> analyses, OutputFolder folder)
    {
        folder.Write("response.json", Json.Text(ResultJson.Of(analyses)));
        folder.Write("storeys.csv", ResponseReport.Storeys(analyses));
    }

    /// <summary>The sized model frame.toml, members.csv and design.json.</summary>
    /// <exception cref="InputException">The sized model would replace the study's own.</exception>
    public static void Write(FrameDesign design, StudyFile study, OutputFolder folder)
    {
        study.AllowOutput(folder);
        folder.Write(SizedModel.FileName, study.SizedModelText(design, folder.Path));
        folder.Write("members.csv", DesignReport.Members(design));
        folder.Write("design.json", Json.Text(ResultJson.Of(design)));
    }

    /// <summary>capacity.json.</summary>
    public static void Write(IReadOnlyList<CapacityFinding> findings, OutputFolder folder) => folder.Write("capacity.json", Json.Text(ResultJson.Of(findings)));

    /// <summary>A channel's spectra and its exports. Gives the names of the files.</summary>
    /// <param name="channel">The channel.</param>
    /// <param name="analysis">Of its accelerogram.</param>
    /// <param name="name">Its file's name, and its number there from 1.</param>
    /// <param name="formats">Out of <see cref="ExportFormats"/>.</param>
    /// <param name="folder">Where to write.</param>
    public static IReadOnlyList<string> Write(RecordChannel channel, RecordAnalysis analysis, (string File, int Number) name, IEnumerable<string> formats, OutputFolder folder)
    {
        string stem = RecordReport.Stem(name), length = RecordReport.Length(channel);
        (string Name, string Text)[] files =
        [
            ($"{stem}-spectrum.csv", RecordReport.SpectraCsv(analysis, length)),
            ($"{stem}-fourier.csv", RecordReport.FourierCsv(analysis, length)),
            .. formats.SelectMany(word => RecordExport.Formats.Single(format => format.Word == word).Files(channel, stem, name.Number)),
        ];
        Array.ForEach(files, file => folder.Write(file.Name, file.Text));
        return [.. files.Select(file => file.Name)];
    }

    /// <summary>One motion of a campaign, by the indices from 0 of its set and of itself, as CSV. Gives the name of the file.</summary>
    public static string Write(Campaign campaign, int set, int index, OutputFolder folder)
    {
        int digits = Math.Max(3, Invariant($"{campaign.Sets[set].Count}").Length);
        string name = $"{OutputFolder.Stem(set, campaign.Sets[set].Name)}-{Invariant($"{index + 1}").PadLeft(digits, '0')}.csv";
        folder.Write(name, MotionCsv.Write(campaign.Motion(set, index)));
        return name;
    }
}
