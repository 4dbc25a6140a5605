using System.Text.Json.Nodes;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>The JSON of what is said of a model before it is shaken.</summary>
public static class ModelJson
{
    /// <summary>Its counts and masses, and the account of the import.</summary>
    public static JsonObject Of(ImportedModel model) => With(
        Of(model.Frame, FrameMass.Of(model.Frame)),
        ("program", model.Program),
        ("left_out", List(model.LeftOut)),
        ("assumed", List(model.Assumed)),
        ("needs", List(model.Needs)));

    /// <param name="frame">That was checked.</param>
    /// <param name="check">What was found.</param>
    /// <param name="warnings">Those of the check, and of the reading of its file.</param>
    public static JsonObject Of(Frame frame, ModelCheck check, IEnumerable<string> warnings) => With(
        Of(frame, check.Mass),
        ("levels_m", new JsonArray([.. check.Storeys.Levels.Select(level => (JsonNode)level)])),
        ("modes", check.Modal is { } modal ? ResultJson.Of(modal)["modes"]!.DeepClone() : new JsonArray()),
        ("step_s", check.Work?.Step.Size),
        ("step_member", check.Work?.Step.Member),
        ("campaign", check.Work is not { } work ? null : new JsonObject { ["motions"] = ModelCheck.Motions, ["duration_s"] = work.Duration, ["trials"] = work.Trials, ["core_seconds"] = work.CoreSeconds }),
        ("settled", check.IsSettled),
        ("refusal", check.Refusal?.Message),
        ("warnings", List(warnings)));

    private static JsonObject Of(Frame frame, FrameMass mass) => new()
    {
        ["nodes"] = frame.Nodes.Count,
        ["members"] = frame.Members.Count,
        ["shells"] = frame.Shells.Count,
        ["mass_kg"] = mass.Total,
        ["own_mass_kg"] = mass.Own,
        ["weightless_mass_kg"] = List(mass.Inertia),
        ["weight_n"] = mass.Weight,
        ["loads_n"] = List(mass.Loads),
    };

    private static JsonObject With(JsonObject json, params (string Name, JsonNode? Value)[] fields)
    {
        Array.ForEach(fields, field => json[field.Name] = field.Value);
        return json;
    }

    private static JsonArray List(IEnumerable<string> lines) => new([.. lines.Select(line => (JsonNode)line)]);

    private static JsonArray List(Vector3D vector) => new(vector.X, vector.Y, vector.Z);
}
