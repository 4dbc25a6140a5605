using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>Pieces that JSON results are made of. Numbers go to an array's constructor: in a collection expression they would start the serialiser, which takes long.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Options = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string Text(JsonObject result) => result.ToJsonString(Options) + "\n";

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => [.. items.Select(node)];

    public static JsonArray Of(Vector3D vector) => new(vector.X, vector.Y, vector.Z);

    public static JsonArray? Interval(Estimate? estimate) => estimate is not null && double.IsFinite(estimate.High - estimate.Low) ? new(estimate.Low, estimate.High) : null;

    public static JsonObject Of(TimeStep step) => new()
    {
        ["step_s"] = step.Size,
        ["set_by_member"] = step.Member,
        ["added_mass_kg"] = step.AddedMass,
        ["added_mass_share"] = step.AddedMassShare,
    };
}
