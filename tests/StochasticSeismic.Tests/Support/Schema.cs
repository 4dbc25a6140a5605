using System.Text.Json.Nodes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>A place in one of the JSON Schemas.</summary>
/// <param name="File">The schema's name in the folder.</param>
/// <param name="Node">What it says there.</param>
internal sealed record Schema(string File, JsonNode Node)
{
    /// <summary>The file and the path within it.</summary>
    public string Address => File + Node.GetPath();

    /// <summary>The keys that it gives a table.</summary>
    public string[] Keys => [.. Forms("properties").SelectMany(form => form.Node["properties"]!.AsObject().Select(entry => entry.Key))];

    public static Schema Of(string kind) => new($"{kind}.schema.json", JsonNode.Parse(System.IO.File.ReadAllText(Path.Combine(Repository.Root, "schemas", $"{kind}.schema.json")))!);

    /// <summary>Reads a file of a schema's kind as fully as the commands do.</summary>
    public static void Read(string kind, string path)
    {
        _ = kind switch
        {
            "model" => ModelFile.Read(path),
            "campaign" => CampaignFile.Read(path),
            "study" when StudyFile.Read(path) is var study => (study["design"] is null ? null : study.ReadBrief(), study["capacity"] is null ? null : study.ReadCapacity()),
            _ when CalibrationFile.Root(path, null) is var root && root["family"] is not null => Family.Cases(root, _ => { }).ConvertAll(one => new CalibrationFile(one.Root, _ => { }, null, default)),
            _ => (object)CalibrationFile.Read(path),
        };
    }

    /// <summary>Those of the forms that a value may take here, itself or as an item of a list, which have a keyword.</summary>
    public IEnumerable<Schema> Forms(string keyword) =>
        Node["$ref"] is { } reference ? Follow((string)reference!).Forms(keyword)
        : Node["anyOf"] is JsonArray forms ? forms.SelectMany(form => At(form!).Forms(keyword))
        : Node["items"] is { } item ? At(item).Forms(keyword)
        : Node[keyword] is null ? [] : [this];

    /// <summary>What it says of a key of a table.</summary>
    public Schema Child(string key) => Forms("additionalProperties").First() is var table && (table.Node["properties"]?[key] ?? table.Node["additionalProperties"]) is JsonObject child
        ? table.At(child)
        : throw new KeyNotFoundException($"{Address} has no key {key}");

    /// <summary>All the tables with fixed keys at and under this place.</summary>
    public IEnumerable<Schema> Tables() => Forms("additionalProperties").SelectMany(table => table.Node["properties"] is null
        ? table.Child("any name").Tables()
        : table.Keys.SelectMany(key => table.Child(key).Tables()).Prepend(table));

    private Schema At(JsonNode node) => this with { Node = node };

    /// <summary>Taplo cannot follow a reference into another file, so each schema has its own copy of what they share.</summary>
    private Schema Follow(string reference) => At(Node.Root["definitions"]![reference.With("#/definitions/", "")]!);
}
