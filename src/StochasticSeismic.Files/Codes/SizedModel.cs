using System.Text;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace StochasticSeismic.Files;

/// <summary>Puts chosen sections into the text of a model file. It edits the text in place, so every other key, unit and comment survives.</summary>
internal sealed class SizedModel
{
    public const string FileName = "frame.toml";

    /// <summary>The keys of a section that do not describe its shape.</summary>
    private static readonly string[] Kept = ["material", "hinge_length", "residual_stress", "restraint_spacing"];

    private readonly List<(int From, int To, string Text)> edits = [];
    private readonly string path, text, folder;
    private readonly IReadOnlyDictionary<string, string> chosen;

    private SizedModel(string path, IReadOnlyDictionary<string, string> chosen, string folder) => (this.path, text, this.chosen, this.folder) = (path, TextFile.Read(path, null), chosen, folder);

    /// <param name="path">A model that has been read without refusal.</param>
    /// <param name="chosen">The catalogue name for each of its [sections] that changes.</param>
    /// <param name="folder">Where the text will be saved.</param>
    public static string Text(string path, IReadOnlyDictionary<string, string> chosen, string folder) => new SizedModel(path, chosen, folder).Edited();

    private static SyntaxToken[] Words(KeySyntax key) => [.. key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(word => (word as BareKeySyntax)?.Key ?? ((StringValueSyntax)word!).Token!)];

    private static string[] Names(KeySyntax key) => [.. key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(word => (word as StringValueSyntax)?.Value ?? ((BareKeySyntax)word!).Key!.Text!)];

    private static int Start(KeyValueSyntax pair) => Words(pair.Key!)[0].Span.Start.Offset;

    private static int End(SyntaxNode node) => node.Span.End.Offset + 1;

    private string Edited()
    {
        var document = SyntaxParser.Parse(text, path, validate: true);
        Visit([], [.. document.KeyValues], inline: false);
        foreach (var table in document.Tables)
        {
            Visit(Names(table.Name!), [.. table.Items], inline: false);
        }

        return edits.OrderByDescending(edit => edit.From).Aggregate(new StringBuilder(text), (edited, edit) => edited.Remove(edit.From, edit.To - edit.From).Insert(edit.From, edit.Text)).ToString();
    }

    private void Visit(string[] parent, KeyValueSyntax[] pairs, bool inline)
    {
        string? KeyOfChosen(KeyValueSyntax pair) => (string[])[.. parent, .. Names(pair.Key!)] is ["sections", var name, var key] && chosen.ContainsKey(name) ? key : null;
        bool Goes(KeyValueSyntax pair) => KeyOfChosen(pair) is { } key and not ("shape" or "catalogue") && !Kept.Contains(key);
        foreach (var (index, pair) in pairs.Index())
        {
            string[] keys = [.. parent, .. Names(pair.Key!)];
            if (Goes(pair))
            {
                // In braces a pair goes with the comma after it, or with the one before if nothing is kept after it.
                var (from, to) = !inline ? (text.LastIndexOf('\n', Start(pair)) + 1, text.IndexOf('\n', End(pair.Value!)) is var end and >= 0 ? end + 1 : text.Length)
                    : pairs[index..].All(Goes) ? (End(pairs[index - 1].Value!), End(pair.Value!))
                    : (Start(pair), Start(pairs[index + 1]));
                edits.Add((from, to, ""));
            }
            else if (KeyOfChosen(pair) is "shape" or "catalogue")
            {
                edits.Add((Words(pair.Key!)[^1].Span.Start.Offset, End(pair.Value!), $"catalogue = {TomlText.Quoted(chosen[keys[1]])}"));
            }
            else if (pair.Value is InlineTableSyntax table)
            {
                Visit(keys, [.. table.Items.Select(item => item.KeyValue!)], inline: true);
            }
            else if (keys is ["section_tables"])
            {
                edits.AddRange(((pair.Value as ArraySyntax)?.Items.Select(item => item.Value) ?? [pair.Value]).OfType<StringValueSyntax>().Select(file =>
                    (file.Token!.Span.Start.Offset, End(file.Token), TomlText.Quoted(Path.GetRelativePath(folder, TextFile.Beside(path, file.Value!)).Replace('\\', '/')))));
            }
        }
    }
}
