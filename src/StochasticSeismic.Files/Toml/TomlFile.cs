using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace StochasticSeismic.Files;

/// <summary>Turns Tomlyn's syntax tree into values that keep their lines, which its own model does not.</summary>
internal sealed class TomlFile(Place file)
{
    public static TomlTable Read(string path, Action<string>? warn) => new TomlFile(new Place(path)).Parse(TextFile.Read(path, Limits.TomlBytes, warn));

    public TomlTable Parse(string text)
    {
        TomlSize.Check(text, file);
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, file.File, validate: true);
        }
        catch (TomlException error)
        {
            throw Malformed(text, error.Line ?? 1, error.Message);
        }
        catch (ArgumentOutOfRangeException)
        {
            // The parser runs past the end of a file that stops inside an escape.
            throw Malformed(text, int.MaxValue, "The file ends inside a text");
        }

        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } first)
        {
            throw Malformed(text, first.Span.Start.Line + 1, first.Message);
        }

        var root = new TomlTable("", file.At(1));
        Fill(root, document.KeyValues);
        foreach (var header in document.Tables)
        {
            string[] path = Path(header.Name!);
            var place = PlaceOf(header.Name!);
            Fill(header is TableArraySyntax ? Append(Descend(root, path[..^1], place), path[^1], place) : Descend(root, path, place), header.Items);
        }

        return root;
    }

    private static string[] Path(KeySyntax key) => [Word(key.Key), .. key.DotKeys.Select(part => Word(part.Key))];

    private static string Word(BareKeyOrStringValueSyntax? key) => (key as BareKeySyntax)?.Key?.Text ?? (key as StringValueSyntax)?.Value ?? "";

    private static TomlTable Descend(TomlTable table, string[] path, Place place)
    {
        foreach (string name in path)
        {
            table.Entries.TryAdd(name, new(table.KeyOf(name), place, new TomlTable(table.KeyOf(name), place)));
            var value = table.Entries[name];
            table = (value.Content is List<TomlValue> and [.., var last] ? last : value).AnyTable();
        }

        return table;
    }

    private static TomlTable Append(TomlTable parent, string name, Place place)
    {
        string key = parent.KeyOf(name);
        parent.Entries.TryAdd(name, new(key, place, new List<TomlValue>()));
        var table = new TomlTable(key, place);
        ((List<TomlValue>)parent.Entries[name].List()).Add(new(key, place, table));
        return table;
    }

    private InputException Malformed(string text, int line, string message)
    {
        string[] lines = text.Split('\n');
        line = Math.Clamp(line, 1, lines.Length);
        string found = lines[line - 1].Trim();
        string hint = found.AsSpan().ContainsAny("“”«»„") ? " Use straight quotes."
            : found.Contains('\\', StringComparison.Ordinal) ? " Write a path with / or in single quotes."
            : " Text, a number with a unit and a number with a decimal comma all need quotes.";
        return file.At(line).Refuse($"this is not valid TOML: {Spelling.Quote(found)}. {message.ReplaceLineEndings(" ").TrimEnd('.')}.{hint}");
    }

    private Place PlaceOf(SyntaxNode node) => file.At(node.Span.Start.Line + 1);

    private TomlTable Fill(TomlTable table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            string[] path = Path(pair.Key!);
            var place = PlaceOf(pair.Key!);
            var parent = Descend(table, path[..^1], place);
            if (!parent.Entries.TryAdd(path[^1], Value(parent.KeyOf(path[^1]), place, pair.Value!)))
            {
                throw place.Refuse($"the key {Spelling.Quote(path[^1])} is given twice");
            }
        }

        return table;
    }

    private TomlValue Value(string key, Place place, ValueSyntax syntax) => new(key, place, syntax switch
    {
        StringValueSyntax text => text.Value,
        IntegerValueSyntax whole => whole.Value,
        FloatValueSyntax real => real.Value,
        BooleanValueSyntax flag => flag.Value,
        ArraySyntax list => list.Items.Select(item => Value(key, PlaceOf(item.Value!), item.Value!)).ToList(),
        InlineTableSyntax table => Fill(new TomlTable(key, place), table.Items.Select(item => item.KeyValue!)),
        _ => null,
    });
}
