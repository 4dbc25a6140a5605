using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A capacity study as JSON.</summary>
internal static class CapacityReport
{
    public static JsonObject ToJson(CapacityFinding found) => new()
    {
        ["direction"] = Words.Code(found.Direction),
        ["simplified"] = With(found.Simplified.Yield, found.Ductility, new()
        {
            ["category"] = found.Verdict.Category,
            ["condition"] = Words.Code(found.Simplified.Condition),
            ["allowed_sd_m"] = found.Simplified.Allowed,
            ["ultimate_sd_m"] = found.Simplified.Ultimate,
            ["roof_m"] = found.Displacement * found.Simplified.RoofFactor,
            ["drift"] = found.Ductility * found.Simplified.DriftAtYield,
        }),
        ["n2"] = found.N2 is not { } n2 ? null : With(n2.Yield, n2.Ductility, new()
        {
            ["node"] = found.Pushover.ControlNode,
            ["roof_m"] = n2.RoofDisplacement,
            ["reached"] = n2.IsReached,
            ["pushover_end"] = Words.Code(found.Pushover.End),
            ["curve"] = Json.List(n2.Curve, point => new JsonObject { ["sd_m"] = point.Displacement, ["sa_m_s2"] = point.Acceleration }),
        }),
        ["histories"] = found.Histories is not { } histories ? null : new JsonObject
        {
            ["median_roof_m"] = histories.Median,
            ["collapsed"] = histories.Collapsed,
            ["failed"] = histories.Failed,
            ["roof_m"] = Json.List(histories.Peaks, peak => double.IsFinite(peak) ? peak : null),
        },
    };

    private static JsonObject With(SpectralPoint yield, double? ductility, JsonObject json)
    {
        (json["period_s"], json["yield_sd_m"], json["yield_sa_m_s2"]) = (yield.Period, yield.Displacement, yield.Acceleration);
        (json["ductility"], json["demand_sd_m"]) = (ductility, ductility * yield.Displacement);
        return json;
    }
}
