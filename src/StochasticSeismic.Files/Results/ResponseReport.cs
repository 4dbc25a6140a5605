using System.Text.Json.Nodes;
using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>The results of the response-spectrum method as JSON and CSV.</summary>
internal static class ResponseReport
{
    public static string Name(DirectionResponse direction) => "xyz"[direction.Axis].ToString();

    private static string Combination(ModalRules rules) => Array.Find(RulesReader.Combinations, rule => rule.Rule == rules.Combination).Word;

    private static string Directions(ModalRules rules) => Array.Find(RulesReader.Directions, rule => rule.Rule == rules.Directions).Word;

    /// <summary>A direction's base shear over that of the first analysis; null if that one lacks the direction.</summary>
    private static double? Ratio(DirectionResponse direction, ResponseAnalysis first) =>
        direction.BaseShear / first.Directions.FirstOrDefault(other => other.Axis == direction.Axis && other.BaseShear > 0)?.BaseShear;

    public static JsonObject ToJson(IReadOnlyList<ResponseAnalysis> analyses) => new()
    {
        ["codes"] = Json.List(analyses, analysis => new JsonObject
        {
            ["code"] = analysis.Code.Name,
            ["k1"] = analysis.Code.K1,
            ["mode_combination"] = Combination(analysis.Code.Rules),
            ["direction_combination"] = Directions(analysis.Code.Rules),
            ["elastic_drift"] = analysis.ElasticDrift,
            ["directions"] = Json.List(analysis.Directions, direction => ToJson(direction, analysis.Code, analyses[0])),
            ["nodes"] = Json.List(analysis.Displacements(), node => new JsonObject { ["id"] = node.Key, ["peak"] = Json.Of(node.Value) }),
            ["members"] = Json.List(analysis.MemberForces(), member => new JsonObject
            {
                ["id"] = member.Key,
                ["axial_n"] = member.Value.Axial,
                ["shear_n"] = new JsonArray(member.Value.StrongShear, member.Value.WeakShear),
                ["moment_n_m"] = new JsonArray(member.Value.StrongMoment, member.Value.WeakMoment),
            }),
        }.With(analysis.Stresses())),
    };

    public static string Storeys(IReadOnlyList<ResponseAnalysis> analyses) => Csv.Write(
        ["code", "direction", "storey", "elevation_m", "mass_kg", "shear_n", "drift", "elastic_drift", "irregularity", "fvk"],
        from analysis in analyses
        from direction in analysis.Directions
        from numbered in direction.Storeys.Index()
        let storey = numbered.Item
        let figures = (double[])[numbered.Index + 1, storey.Elevation, storey.Mass, storey.Shear, storey.Drift, storey.Drift / analysis.Code.K1, storey.Irregularity, storey.Fvk]
        select (string[])[Csv.AsText(analysis.Code.Name), Name(direction), .. figures.Select(figure => Numbers.Exact(Numbers.Tidy(figure)))]);

    private static JsonObject ToJson(DirectionResponse direction, SeismicCode code, ResponseAnalysis first) => new()
    {
        ["direction"] = Name(direction),
        ["base_shear_n"] = direction.BaseShear,
        ["ratio"] = Ratio(direction, first),
        ["mass_share"] = direction.MassShare,
        ["enough_modes"] = direction.HasEnoughModes,
        ["accidental_torsion"] = direction.HasTorsion,
        ["modes"] = Json.List(direction.Modes, mode => new JsonObject
        {
            ["mode"] = mode.Number,
            ["period_s"] = mode.Period,
            ["effective_mass_kg"] = mode.EffectiveMass,
            ["beta"] = mode.Beta,
            ["acceleration_m_s2"] = mode.Acceleration,
            ["base_shear_n"] = mode.BaseShear,
            ["floor_forces_n"] = Json.List(mode.FloorForces, force => force),
        }),
        ["storeys"] = Json.List(direction.Storeys, storey => new JsonObject
        {
            ["elevation_m"] = Numbers.Tidy(storey.Elevation),
            ["mass_kg"] = storey.Mass,
            ["shear_n"] = storey.Shear,
            ["drift"] = storey.Drift,
            ["elastic_drift"] = storey.Drift / code.K1,
            ["irregularity"] = storey.Irregularity,
            ["regularity"] = storey.Regularity is { } regularity ? Words.Code(regularity) : null,
            ["fvk"] = storey.Fvk,
        }),
    };
}
