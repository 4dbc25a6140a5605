using System.Text.Json.Nodes;
using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>A design as JSON and CSV.</summary>
internal static class DesignReport
{
    private static string Combination(Utilisation use) => use.Seismic ? "seismic" : "gravity";

    public static JsonObject ToJson(FrameDesign design) => new()
    {
        ["code"] = design.Response.Code.Name,
        ["k1"] = design.Response.Code.K1,
        ["steel_kg"] = design.SteelMass,
        ["gravity_steel_kg"] = design.GravitySteelMass,
        ["gravity_governs"] = design.GravityGoverns,
        ["concrete_m3"] = design.ConcreteVolume,
        ["bars_kg"] = design.BarMass,
        ["elastic_drift"] = design.Response.ElasticDrift,
        ["drift_limit"] = design.DriftLimit,
        ["theta"] = design.Theta,
        ["theta_limit"] = design.ThetaLimit,
        ["second_order_factor"] = design.SecondOrderFactor,
        ["overstrength_factor"] = design.OverstrengthFactor,
        ["member_codes"] = Json.List(design.MemberCodes, code => code),
        ["rules_not_applied"] = Json.List(design.RulesNotApplied, rule => rule),
        ["unconfirmed"] = Json.List(design.UnconfirmedRules, rule => rule),
        ["analyses"] = design.Analyses,
        ["directions"] = Json.List(design.Response.Directions, direction => new JsonObject
        {
            ["direction"] = ResponseReport.Name(direction),
            ["main_frequency_hz"] = 1 / direction.MainMode.Period,
            ["base_shear_n"] = direction.BaseShear,
        }),
        ["groups"] = Json.List(design.Groups, group => With(group.Use, new()
        {
            ["name"] = group.Section.Name,
            ["section"] = group.Description,
            ["steel_kg"] = group.Mass,
            ["concrete_m3"] = group.ConcreteVolume,
            ["bars_kg"] = group.BarMass,
            ["member"] = group.Member,
        })),
        ["members"] = Json.List(design.Members, member => With(member.Value, new() { ["id"] = member.Key })),
    };

    public static string Members(FrameDesign design) => Csv.Write(
        ["member", "section", "catalogue", "utilisation", "check", "combination", "clause"],
        from member in design.Frame.Members
        let use = design.Members.TryGetValue(member.Id, out var found) ? found : (Utilisation?)null
        select (string[])
        [
            Invariant($"{member.Id}"), Csv.AsText(member.Section.Name), Csv.AsText(SectionText.Of(member.Section)),
            Numbers.Exact(use?.Ratio), use is null ? "not_checked" : Words.Code(use.Value.Check), use is null ? "" : Combination(use.Value), use?.Clause ?? "",
        ]);

    private static JsonObject With(Utilisation use, JsonObject json)
    {
        (json["utilisation"], json["check"], json["combination"], json["clause"]) = (use.Ratio, Words.Code(use.Check), Combination(use), use.Clause);
        return json;
    }
}
