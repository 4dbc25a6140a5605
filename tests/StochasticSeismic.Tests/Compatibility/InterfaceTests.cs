using System.CommandLine.Parsing;
using System.Text.Json.Nodes;

namespace StochasticSeismic.Tests.Compatibility;

/// <summary>Every command, flag, file key, JSON field, output file and CSV column of a release must still exist. More may be added.</summary>
public sealed class InterfaceTests
{
    [Fact]
    public void The_released_commands_and_flags_exist() =>
        AssertKept("flags.txt", Shell.Commands().Subcommands.SelectMany(command => command.Options.Select(option => $"{command.Name} {option.Name}")));

    /// <summary>Another test holds the readers to the schemas.</summary>
    [Fact]
    public void The_released_file_keys_and_their_choices_exist() =>
        AssertKept("keys.txt", ((string[])["model", "campaign", "study", "calibration"]).SelectMany(kind => Keys(Schema.Of(kind), kind)));

    [Fact]
    public void The_released_commands_give_their_fields_files_and_columns()
    {
        using var scratch = new Scratch();
        Released.CopyFiles(Released.PathOf("inputs"), scratch[""]);
        var found = new List<string>();
        foreach (string line in File.ReadLines(Released.PathOf("commands.txt")))
        {
            string[] words = [.. CommandLineParser.SplitCommandLine(line)];
            found.AddRange(Fields(Shell.Seismic(scratch[""], [.. words, "--json"]).Json, words[0]));
        }

        foreach (string path in Directory.GetDirectories(scratch[""]).SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories)))
        {
            string name = Path.GetRelativePath(scratch[""], path).Replace('\\', '/');
            found.AddRange(Path.GetFileName(name).StartsWith('.') ? [] : [name]);
            found.AddRange(name.EndsWith(".csv", StringComparison.Ordinal) ? File.ReadLines(path).First().Split(',').Select(column => $"{name}: {column}") : []);
        }

        AssertKept("outputs.txt", found);
    }

    private static void AssertKept(string list, IEnumerable<string> current)
    {
        var now = new SortedSet<string>(current, StringComparer.Ordinal);
        Released.SaveCurrent(list, now);
        string[] released = File.ReadAllLines(Released.PathOf(list));
        string[] gone = [.. released.Except(now)];
        Assert.NotEmpty(released);
        Assert.True(gone.Length == 0, $"These were released, and are gone:\n{string.Join('\n', gone)}");
    }

    private static IEnumerable<string> Keys(Schema schema, string path)
    {
        var choices = schema.Forms("enum").SelectMany(form => form.Node["enum"]!.AsArray()).Select(choice => $"{path} = {choice}");
        var children = schema.Forms("additionalProperties").SelectMany(table => table.Node["properties"] is null
            ? Keys(table.Child("any name"), $"{path}.NAME")
            : table.Keys.SelectMany(key => Keys(table.Child(key), $"{path}.{key}")));
        return [path, .. choices, .. children];
    }

    private static IEnumerable<string> Fields(JsonNode? node, string path) => node switch
    {
        JsonObject table => table.SelectMany(field => Fields(field.Value, $"{path}.{field.Key}").Prepend($"{path}.{field.Key}")),
        JsonArray list => list.SelectMany(item => Fields(item, $"{path}[]")),
        _ => [],
    };
}
