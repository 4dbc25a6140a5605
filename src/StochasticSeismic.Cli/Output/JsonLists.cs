using System.Text.Json.Nodes;

namespace StochasticSeismic.Cli;

/// <summary>Lists in the JSON of an answer.</summary>
internal static class JsonLists
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> node) => [.. items.Select(node)];

    public static IEnumerable<JsonNode> Items(this JsonNode json, string field) => json[field]!.AsArray().OfType<JsonNode>();
}
