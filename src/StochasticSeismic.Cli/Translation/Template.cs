using System.Globalization;
using System.Text.RegularExpressions;

namespace StochasticSeismic.Cli;

/// <summary>What may stand in a hole of a <see cref="Template"/>.</summary>
internal enum HoleKind
{
    /// <summary>{0}: a name, a path or a key, which is copied as it is.</summary>
    Kept,

    /// <summary>{0:n}.</summary>
    Number,

    /// <summary>{0:t}: another phrase, or nothing. {0:t, } is a list of phrases, with that text between them.</summary>
    Phrase,

    /// <summary>{0:m}: a whole message, which is a phrase that may have a place before it, as in "frame.toml:7: ".</summary>
    Message,
}

/// <summary>A hole of a template.</summary>
/// <param name="Kind">What may stand in it.</param>
/// <param name="Separator">Empty unless it is a list.</param>
internal sealed record Hole(HoleKind Kind, string Separator);

/// <summary>
/// An English text with holes, numbered from 0, and its translation. There {0} is the content of a hole, {0: и } is a list with another separator,
/// and {0|этаж|этажа|этажей} is a number with the form of the noun that agrees with it.
/// </summary>
internal sealed partial class Template
{
    /// <summary>A template with fewer letters could fit a text by chance.</summary>
    private const int DistinctiveLetters = 10;

    private readonly string translation;

    public Template(string english, string translation)
    {
        this.translation = translation;
        var holes = EnglishHole().Matches(english);
        Holes = [.. holes.Select(hole => new Hole(KindOf(hole.Groups["kind"].Value), hole.Groups["separator"].Value))];
        Literals = EnglishHole().Replace(english, "\0").Split('\0');
        Letters = Literals.Sum(literal => literal.Count(char.IsLetterOrDigit));
    }

    /// <summary>The text before each hole, and that after the last.</summary>
    public IReadOnlyList<string> Literals { get; }

    public IReadOnlyList<Hole> Holes { get; }

    /// <summary>How much of a text it accounts for by itself.</summary>
    public int Letters { get; }

    public bool IsDistinctive => Letters >= DistinctiveLetters;

    /// <summary>The translation, given what stands in each hole: one text, or the items of a list.</summary>
    public string Fill(IReadOnlyList<string[]> contents) => TranslatedHole().Replace(translation, slot =>
    {
        int index = int.Parse(slot.Groups["index"].ValueSpan, CultureInfo.InvariantCulture);
        string content = string.Join(slot.Groups["separator"].Success ? slot.Groups["separator"].Value : Holes[index].Separator, contents[index]);

        // A Russian reader takes a comma for the decimal mark, so thousands are parted by spaces.
        content = Holes[index].Kind == HoleKind.Number ? content.Replace(',', ' ') : content;
        return slot.Groups["form"].Captures is [var one, var few, var many] ? $"{content} {Agreeing(content, one.Value, few.Value, many.Value)}" : content;
    });

    /// <summary>1 and 21 этаж; 2, 34 and 1.5 этажа; 5, 11 and 112 этажей.</summary>
    private static string Agreeing(string number, string one, string few, string many) => ("0" + number) switch
    {
        var text when text.Contains('E', StringComparison.OrdinalIgnoreCase) => many,
        var text when text.Contains('.', StringComparison.Ordinal) => few,
        [.., '1', _] => many,
        [.., '1'] => one,
        [.., '2' or '3' or '4'] => few,
        _ => many,
    };

    private static HoleKind KindOf(string letter) => letter switch
    {
        "" => HoleKind.Kept,
        "n" => HoleKind.Number,
        "t" => HoleKind.Phrase,
        "m" => HoleKind.Message,
        _ => throw new ArgumentOutOfRangeException(nameof(letter)),
    };

    [GeneratedRegex(@"\{\d+(?::(?<kind>[ntm])(?<separator>[^}]*))?\}")]
    private static partial Regex EnglishHole();

    [GeneratedRegex(@"\{(?<index>\d+)(?::(?<separator>[^}]+)|(?:\|(?<form>[^|}]+)){3})?\}")]
    private static partial Regex TranslatedHole();
}
