using System.Text.Json.Nodes;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>The analyses of statics and the modes, as JSON.</summary>
internal static class StaticJson
{
    public static readonly string[] PushoverColumns = ["displacement_m", "base_shear_n", "plastic_strain"];

    public static double[] Values(PushoverPoint point) => [point.Displacement, point.BaseShear, point.PlasticStrain];

    public static JsonObject Of(PushoverResult result) => new()
    {
        ["end"] = Words.Code(result.End),
        ["node"] = result.ControlNode,
        ["broken"] = Broken(result.Fracture),
        ["past_euler_load"] = Json.List(result.PastEulerLoad, member => member),
        ["failure_mode"] = result.Failures is [var first, ..] ? first.Failure.Name : null,
        ["failures"] = Json.List(result.Failures, each => new JsonObject { ["member"] = each.Failure.Member, ["mode"] = each.Failure.Name, ["displacement_m"] = result.Curve[each.Point].Displacement }),
        ["peak_base_shear_n"] = result.Curve.Max(point => point.BaseShear),
        ["curve"] = Json.List(result.Curve, point => new JsonObject(PushoverColumns.Zip(Values(point), (key, value) => KeyValuePair.Create(key, (JsonNode?)value)))),
    };

    public static JsonObject Of(ModalAnalysis analysis) => new()
    {
        ["free_mass_kg"] = Json.Of(analysis.FreeMass),
        ["modes"] = Json.List(analysis.Modes, mode => new JsonObject
        {
            ["frequency_hz"] = mode.Frequency,
            ["period_s"] = mode.Period,
            ["effective_mass_kg"] = Json.Of(mode.EffectiveMass),
            ["effective_mass_share"] = Json.Of(Vector3D.Of(axis => analysis.FreeMass[axis] > 0 ? mode.EffectiveMass[axis] / analysis.FreeMass[axis] : 0)),
        }),
    };

    public static JsonObject Of(LimitResult limit) => new JsonObject
    {
        ["load_factor"] = limit.Kind is LimitKind.NotFound or LimitKind.NotConverged ? null : limit.LoadFactor,
        ["kind"] = Words.Code(limit.Kind),
        ["last_factor"] = limit.LoadFactor,
        ["broken"] = Broken(limit.Fracture),
    }.With(limit.State);

    public static JsonObject Of(StageResult stage) =>
        new JsonObject { ["name"] = stage.Name, ["converged"] = stage.Converged, ["reached"] = stage.Reached, ["stable"] = stage.IsStable, ["broken"] = Broken(stage.Fracture) }.With(stage.State);

    /// <summary>A list as in a history, though statics ends at the first.</summary>
    private static JsonArray Broken(Fracture? fracture) => fracture is null ? [] : [new JsonObject { ["member"] = fracture.Member, ["node"] = fracture.Node }];

    /// <summary>Adds the fields nodes, members and panel_zones, and those of shells and solids.</summary>
    private static JsonObject With(this JsonObject json, StaticState state)
    {
        json["nodes"] = Json.List(state.Nodes, node => new JsonObject
        {
            ["id"] = node.Key,
            ["displacement"] = Six(node.Value.Displacement, node.Value.Rotation),
            ["reaction"] = Six(node.Value.Reaction, node.Value.ReactionMoment),
        });
        json["members"] = Json.List(state.Members, member => new JsonObject
        {
            ["id"] = member.Key,
            ["axial"] = member.Value.Axial,
            ["start"] = Six(member.Value.Sections[0]),
            ["end"] = Six(member.Value.Sections[^1]),
            ["largest_moment"] = new JsonArray(member.Value.Sections.Max(at => Math.Abs(at.StrongMoment)), member.Value.Sections.Max(at => Math.Abs(at.WeakMoment))),
            ["plastic_strain"] = member.Value.PlasticStrain,
        });
        json["panel_zones"] = Json.List(state.Nodes.Where(node => node.Value.PanelShear is not null), node => new JsonObject { ["node"] = node.Key, ["shear_strain"] = node.Value.PanelShear });
        return json.With(state.Stresses);
    }

    private static JsonArray Six(Vector3D a, Vector3D b) => [a.X, a.Y, a.Z, b.X, b.Y, b.Z];

    private static JsonArray Six(SectionForces at) => [at.Axial, at.WeakShear, at.StrongShear, at.Torque, at.StrongMoment, at.WeakMoment];
}
