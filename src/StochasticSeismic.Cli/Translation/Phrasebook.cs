using System.Globalization;

namespace StochasticSeismic.Cli;

/// <summary>
/// The Russian of the program's messages. The libraries speak English, which is also what JSON and the store keep, so a message is translated on its way to the terminal.
/// The files in ru/ hold the templates; README.md beside them gives their form.
/// </summary>
internal sealed class Phrasebook(IEnumerable<Template> templates)
{
    /// <summary>Begins a text of the user's own that stands where a phrase may, as in a cell of a table. It is a noncharacter, which no file holds.</summary>
    public const char KeepMark = '\uFDD0';

    private const string Prefix = "ru/";

    private static readonly Lazy<Phrasebook> Embedded = new(() => new(
        from name in typeof(Phrasebook).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)
        where name.StartsWith(Prefix, StringComparison.Ordinal)
        from template in Read(name)
        select template));

    /// <summary>Between equal readings of a text the first is taken, so those that begin with words come first, and then the longer. Else "warning: " could fall into a leading hole.</summary>
    private readonly Template[] all = [.. templates.OrderBy(template => template.Literals[0].Length == 0).ThenByDescending(template => template.Literals.Sum(literal => literal.Length))];

    public static Phrasebook Russian => Embedded.Value;

    public IReadOnlyList<Template> Templates => all;

    /// <summary>The templates of a file: each line that begins with "= " translates the line before it.</summary>
    public static IEnumerable<Template> Parse(string text)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        static string Unescape(string line) => (line is ['=' or '>', ' ', ..] ? line[2..] : line).Replace(@"\n", "\n", StringComparison.Ordinal);
        return lines.Zip(lines.Skip(1)).Where(pair => pair.Second is ['=', ' ', ..]).Select(pair => new Template(Unescape(pair.First), Unescape(pair.Second)));
    }

    /// <summary>What no template fits stays as it is.</summary>
    public string Translate(string text) => !text.Any(char.IsAsciiLetter) || double.TryParse(text, CultureInfo.InvariantCulture, out _)
        ? text
        : new Matcher(text, [.. all.Where(template => template.Literals.All(literal => text.Contains(literal, StringComparison.Ordinal)))]).Translate();

    private static IEnumerable<Template> Read(string resource)
    {
        using var reader = new StreamReader(typeof(Phrasebook).Assembly.GetManifestResourceStream(resource)!);
        return Parse(reader.ReadToEnd());
    }
}
