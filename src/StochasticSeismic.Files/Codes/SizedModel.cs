using System.Text;
using StochasticSeismic.Codes;
using StochasticSeismic.Structures;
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
    private readonly IReadOnlyDictionary<string, Section> chosen;
    private readonly string? combination;

    private SizedModel(string path, IReadOnlyDictionary<string, Section> chosen, string? combination, string folder) =>
        (this.path, text, this.chosen, this.combination, this.folder) = (path, TextFile.Read(path, null), chosen, combination, folder);

    /// <param name="path">A model that has been read without refusal.</param>
    /// <param name="chosen">By name, those of its [sections] that change.</param>
    /// <param name="combination">The word for the combination that its loads were added up by, if it must be written in.</param>
    /// <param name="folder">Where the text will be saved.</param>
    public static string Text(string path, IReadOnlyDictionary<string, Section> chosen, string? combination, string folder) => new SizedModel(path, chosen, combination, folder).Edited();

    private static string Millimetres(double size) => Invariant($"\"{1000 * size:G6} mm\"");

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
            // A table of bars goes with its heading, and its pairs go as they are visited.
            if (Names(table.Name!) is ["sections", var name, "reinforcement", ..] && chosen.ContainsKey(name))
            {
                edits.Add(Line(table.OpenBracket!.Span.Start.Offset, End(table.CloseBracket!)));
            }

            Visit(Names(table.Name!), [.. table.Items], inline: false);
        }

        if (combination is not null && !document.KeyValues.Any(pair => Names(pair.Key!) is [LoadsByKind.Key]))
        {
            int first = document.KeyValues.Select(Start).Concat(document.Tables.Select(table => table.OpenBracket!.Span.Start.Offset)).Min();
            edits.Add((first, first, $"{LoadsByKind.Key} = {TomlText.Quoted(combination)}\n"));
        }

        return edits.OrderByDescending(edit => (edit.From, edit.To)).Aggregate(new StringBuilder(text), (edited, edit) => edited.Remove(edit.From, edit.To - edit.From).Insert(edit.From, edit.Text)).ToString();
    }

    /// <summary>The edit that removes the whole lines of a stretch of text.</summary>
    private (int, int, string) Line(int from, int to) => (text.LastIndexOf('\n', from) + 1, text.IndexOf('\n', to) is var end and >= 0 ? end + 1 : text.Length, "");

    /// <summary>The keys that describe a chosen section.</summary>
    private IEnumerable<string> Pairs(Section section)
    {
        if (section.Reinforcement is not { } steel)
        {
            return [$"catalogue = {TomlText.Quoted(section.Catalogue!.FullName)}"];
        }

        // A steel that is of no class is one of the model's own materials, and keeps the name that it has there.
        var given = TomlFile.Read(path, null).Required("sections").AnyTable().Required(section.Name).AnyTable()["reinforcement"]?.AnyTable();
        string bars = steel.Steel.Class?.Name ?? given!.Required("steel").Text(), ties = steel.Ties.Steel.Class?.Name ?? given!.Required("ties").AnyTable()["steel"]?.Text() ?? given!.Required("steel").Text();
        string[] layout =
        [
            $"steel = {TomlText.Quoted(bars)}", $"cover = {Millimetres(steel.Cover)}", $"top = \"{SectionText.Bars(steel.Top)}\"", $"bottom = \"{SectionText.Bars(steel.Bottom)}\"",
            .. steel.Side.Count == 0 ? [] : (string[])[$"side = \"{SectionText.Bars(steel.Side)}\""],
            Invariant($"ties = {{ steel = {TomlText.Quoted(ties)}, d = {Millimetres(steel.Ties.Diameter)}, spacing = {Millimetres(steel.Ties.Spacing)}, legs = {steel.Ties.Legs}, legs_across = {steel.Ties.LegsAcross} }}"),
            .. steel.AtEnds is { } ends ? [$"ends = {{ ties = {{ spacing = {Millimetres(ends.Ties.Spacing)} }} }}"] : (string[])[],
        ];
        string[] shape = section.Shape is TeeBeam tee
            ? ["shape = \"T\"", $"h = {Millimetres(tee.Depth)}", $"b = {Millimetres(tee.WebWidth)}", $"bf = {Millimetres(tee.Width)}", $"hf = {Millimetres(tee.FlangeThickness)}"]
            : ["shape = \"rectangle\"", $"h = {Millimetres(section.Shape.Depth)}", $"b = {Millimetres(section.Shape.Width)}"];
        return [.. shape, $"reinforcement = {{ {string.Join(", ", layout)} }}"];
    }

    private void Visit(string[] parent, KeyValueSyntax[] pairs, bool inline)
    {
        string? KeyOfChosen(KeyValueSyntax pair) => (string[])[.. parent, .. Names(pair.Key!)] is ["sections", var name, var key, ..] && chosen.ContainsKey(name) ? key : null;
        bool Goes(KeyValueSyntax pair) => KeyOfChosen(pair) is { } key and not ("shape" or "catalogue") && !Kept.Contains(key);
        foreach (var (index, pair) in pairs.Index())
        {
            string[] keys = [.. parent, .. Names(pair.Key!)];
            if (Goes(pair))
            {
                // In braces a pair goes with the comma after it, or with the one before if nothing is kept after it.
                edits.Add(!inline ? Line(Start(pair), End(pair.Value!))
                    : pairs[index..].All(Goes) ? (End(pairs[index - 1].Value!), End(pair.Value!), "")
                    : (Start(pair), Start(pairs[index + 1]), ""));
            }
            else if (KeyOfChosen(pair) is "shape" or "catalogue")
            {
                int last = Words(pair.Key!)[^1].Span.Start.Offset;
                edits.Add((last, End(pair.Value!), string.Join((inline ? ", " : "\n") + text[Start(pair)..last], Pairs(chosen[keys[1]]))));
            }
            else if (keys is [LoadsByKind.Key] && combination is not null)
            {
                edits.Add((Start(pair), End(pair.Value!), $"{LoadsByKind.Key} = {TomlText.Quoted(combination)}"));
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
