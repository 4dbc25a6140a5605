using System.Text.Json;
using System.Text.Json.Nodes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A study of sensitivity as JSON and CSV.</summary>
internal static class SensitivityReport
{
    public const string FileName = "sensitivity.json";

    private static readonly string[] Columns = ["assumption", "value", "count", "mean_kz", "kz_ratio", "collapse_probability", "corrected_k1", "fractile_k1", "sa_m_s2", "code_sa_m_s2", "censored", "left_out"];

    public static JsonObject ToJson(SensitivityResult result)
    {
        var campaign = result.Rows[0].Case.Campaign;
        return new()
        {
            ["k1"] = campaign.K1,
            ["fractile_level"] = campaign.FractileLevel,
            ["period_s"] = result.Rows[0].Strength?.Period,
            ["code"] = result.Rows[0].Strength?.CodeName,
            ["baseline"] = new JsonObject
            {
                ["steel_law"] = Words.Code(SteelUse.Of(campaign.Frame).Law),
                ["damping"] = campaign.Frame.Damping.Ratio,
                ["storey_drift"] = campaign.Collapse.StoreyDrift,
            },
            ["cases"] = Json.List(result.Rows, Row),
            ["not_varied"] = Json.List(result.NotVaried, cause => Words.Code(cause)),
            ["notes"] = Json.List(Notes(result), note => note),
            ["inputs_hash"] = result.Origin,
        };
    }

    public static string ToCsv(SensitivityResult result) => Csv.Write(Columns, result.Rows.Select(Row).Select(row =>
        Array.ConvertAll(Columns, column => row[column] is not { } cell ? "" : cell.GetValueKind() == JsonValueKind.String ? Csv.AsText((string)cell!) : cell.ToJsonString())));

    /// <summary>What a folder holds of the sensitivity of some inputs, and of a K1 if that is fixed; null if it has none, or that of others.</summary>
    public static JsonNode? In(OutputFolder folder, string inputsHash, double? k1)
    {
        try
        {
            return File.Exists(folder.PathOf(FileName)) && JsonNode.Parse(TextFile.Read(folder.PathOf(FileName), null)) is JsonObject { } json
                && (string?)json["inputs_hash"] == inputsHash && json["cases"] is JsonArray { Count: > 0 } && (k1 is null || (double?)json["k1"] == k1) ? json : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new Place(folder.PathOf(FileName)).Refuse("this is not as sensitivity wrote it; remove it, or run that command again");
        }
    }

    private static IEnumerable<string> Notes(SensitivityResult result)
    {
        if (result.Rows.Where(row => row.Change is not null).MaxBy(row => Math.Abs(Math.Log(row.Change!.Value))) is { } most)
        {
            yield return Invariant($"The {Words.Code(most.Case.Assumption).Replace('_', ' ')} matters most: \"{most.Case.Value}\" multiplies Kz by {most.Change!.Value:F2}.");
        }

        if (result.Rows[0].Strength is { CodeName: null })
        {
            yield return "No code is stated, so the code's spectrum is that of SP 14.13330 on soil II at the motions' own peak. To use another, add [code].";
        }

        if (result.Rows.Any(row => Censored(row) + LeftOut(row) > 0))
        {
            yield return "Some realisations are censored, and count at their lower bound, or have no Kz, and are left out; the results list them.";
        }

        foreach (var cause in result.NotVaried)
        {
            yield return cause switch
            {
                Unvaried.NoRecords => "Recorded earthquakes were not tried. To compare them, add a set of records to the file.",
                Unvaried.RecordedDuration => "The duration was not varied, since records have their own. To vary it, name a synthetic set in [sensitivity].",
                Unvaried.NoSteel => "The steel law was not varied, since no member is of a steel that yields.",
                Unvaried.NoTensileStrength => "Tested steel was not tried, since it needs a grade or fu for every steel.",
                _ => throw new ArgumentOutOfRangeException(nameof(result)),
            };
        }
    }

    private static int Censored(SensitivityRow row) => row.Set.Summary.Sample.Count(kz => kz.IsCensored);

    private static int LeftOut(SensitivityRow row) => row.Set.Realisations.Count - row.Set.Summary.Sample.Count;

    private static JsonObject Row(SensitivityRow row) => new()
    {
        ["assumption"] = Words.Code(row.Case.Assumption),
        ["value"] = row.Case.Value,
        ["count"] = row.Set.Summary.Sample.Count,
        ["mean_kz"] = row.Set.Summary.Mean,
        ["mean_kz_interval"] = Json.Interval(row.Set.Summary.MeanInterval),
        ["kz_ratio"] = row.Change?.Value,
        ["kz_ratio_interval"] = Json.Interval(row.Change),
        ["collapse_probability"] = row.Set.Summary.ProbabilityBelowOne?.Value,
        ["corrected_k1"] = row.Set.Summary.CorrectedK1,
        ["fractile_k1"] = row.Set.Summary.FractileK1?.Value,
        ["fractile_k1_interval"] = Json.Interval(row.Set.Summary.FractileK1),
        ["sa_m_s2"] = row.Strength?.Motions,
        ["code_sa_m_s2"] = row.Strength?.Code,
        ["censored"] = Censored(row),
        ["left_out"] = LeftOut(row),
    };
}
