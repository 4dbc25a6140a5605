using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Results as the JSON that the commands print. The manual lists the fields.</summary>
public static class ResultJson
{
    /// <summary>Indented, and the same on every system.</summary>
    public static string Text(JsonObject json) => Json.Text(json);

    /// <summary>As <c>run</c> gives it.</summary>
    public static JsonObject Of(CampaignFindings findings) => StatisticsJson.Of(findings);

    /// <summary>As <c>stats</c> gives it.</summary>
    public static JsonObject Of(IReadOnlyList<SetStatistics> sets) => StatisticsJson.Of(sets);

    /// <summary>As <c>calibrate</c> gives it.</summary>
    public static JsonObject Of(FamilyResult family) => CalibrationReport.ToJson(family);

    /// <summary>As <c>sensitivity</c> gives it.</summary>
    public static JsonObject Of(SensitivityResult result) => SensitivityReport.ToJson(result);

    /// <summary>As <c>modal</c> gives it.</summary>
    public static JsonObject Of(ModalAnalysis analysis) => StaticJson.Of(analysis);

    /// <summary>As <c>static</c> gives each stage.</summary>
    public static JsonObject Of(StageResult stage) => StaticJson.Of(stage);

    /// <summary>As <c>limit</c> gives it.</summary>
    public static JsonObject Of(LimitResult limit) => StaticJson.Of(limit);

    /// <summary>As <c>pushover</c> gives it.</summary>
    public static JsonObject Of(PushoverResult pushover) => StaticJson.Of(pushover);

    /// <summary>As <c>cyclic</c> gives it.</summary>
    public static JsonObject Of(CyclicResult cyclic, CyclicComparison? comparison) => CyclicReport.ToJson(cyclic, comparison);

    /// <summary>As <c>history</c> gives it.</summary>
    public static JsonObject Of(History history, TimeStep step) => HistoryFiles.ToJson(history, step);

    /// <summary>As <c>record</c> gives each channel.</summary>
    public static JsonObject Of(RecordChannel channel, RecordAnalysis analysis) => RecordReport.ToJson(channel, analysis);

    /// <summary>As <c>spectrum</c> gives it, with the factor K for a seismicity if one is given.</summary>
    public static JsonObject Of(IReadOnlyList<CodeSpectrum> spectra, IReadOnlyList<double> periods, double? seismicity) => SpectrumReport.ToJson(spectra, periods, seismicity);

    /// <summary>As <c>response</c> gives it.</summary>
    public static JsonObject Of(IReadOnlyList<ResponseAnalysis> analyses) => ResponseReport.ToJson(analyses);

    /// <summary>As <c>design</c> gives it.</summary>
    public static JsonObject Of(FrameDesign design) => DesignReport.ToJson(design);

    /// <summary>As <c>capacity</c> gives it.</summary>
    public static JsonObject Of(IReadOnlyList<CapacityFinding> findings) =>
        new() { ["code"] = findings[0].Demand.Code.Name, ["directions"] = Json.List(findings, CapacityReport.ToJson) };
}
