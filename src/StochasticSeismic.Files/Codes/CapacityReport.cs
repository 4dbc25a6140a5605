using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Files;

/// <summary>Both verdicts on a frame in one direction.</summary>
/// <param name="Direction">"x" or "y".</param>
/// <param name="Simplified">From the linear analysis.</param>
/// <param name="Pushover">The nonlinear one.</param>
/// <param name="N2">Null if the pushover made no step.</param>
/// <param name="Histories">Null unless they were asked for.</param>
internal sealed record CapacityReport(string Direction, CapacityResult Simplified, PushoverResult Pushover, N2Target? N2, CompatibleHistories? Histories)
{
    /// <summary>The category of technical condition, and what it means.</summary>
    public (string Category, string Meaning) Verdict => Simplified.Condition switch
    {
        Condition.Elastic => ("1", "elastic, well short of yield; no major repair is expected"),
        Condition.NearYield => ("2", "elastic but near yield; substantial repair is expected"),
        Condition.WithinLimits => ("2 to 2/3", "yielding within the limits; major repair is expected"),
        Condition.PastLimits => ("3 to 3/4", "past the allowed deformation; the building may have to be taken down"),
        _ => ("4", "the demand is beyond the end of the capacity spectrum; by this method collapse is likely"),
    };

    /// <summary>Null where no displacement is enough.</summary>
    public double? Ductility => double.IsFinite(Simplified.Ductility) ? Simplified.Ductility : null;

    public double? Displacement => Ductility * Simplified.Yield.Displacement;

    public JsonObject ToJson() => new()
    {
        ["direction"] = Direction,
        ["simplified"] = With(Simplified.Yield, Ductility, new()
        {
            ["category"] = Verdict.Category,
            ["condition"] = DesignReport.Word(Simplified.Condition),
            ["allowed_sd_m"] = Simplified.Allowed,
            ["ultimate_sd_m"] = Simplified.Ultimate,
            ["roof_m"] = Displacement * Simplified.RoofFactor,
            ["drift"] = Ductility * Simplified.DriftAtYield,
        }),
        ["n2"] = N2 is null ? null : With(N2.Yield, N2.Ductility, new()
        {
            ["node"] = Pushover.ControlNode,
            ["roof_m"] = N2.RoofDisplacement,
            ["reached"] = N2.IsReached,
            ["pushover_end"] = DesignReport.Word(Pushover.End),
            ["curve"] = Json.List(N2.Curve, point => new JsonObject { ["sd_m"] = point.Displacement, ["sa_m_s2"] = point.Acceleration }),
        }),
        ["histories"] = Histories is null ? null : new JsonObject
        {
            ["median_roof_m"] = Histories.Median,
            ["collapsed"] = Histories.Collapsed,
            ["failed"] = Histories.Failed,
            ["roof_m"] = Json.List(Histories.Peaks, peak => double.IsFinite(peak) ? peak : null),
        },
    };

    private static JsonObject With(SpectralPoint yield, double? ductility, JsonObject json)
    {
        (json["period_s"], json["yield_sd_m"], json["yield_sa_m_s2"]) = (yield.Period, yield.Displacement, yield.Acceleration);
        (json["ductility"], json["demand_sd_m"]) = (ductility, ductility * yield.Displacement);
        return json;
    }
}
