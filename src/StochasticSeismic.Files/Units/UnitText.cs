using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Units of time and of motion as the headers of records and tables spell them: in any case, in words, and with a factor.</summary>
internal static partial class UnitText
{
    /// <summary>In characters.</summary>
    private const int Longest = 48;

    private const string Factor = @"(?:10\s*(?:\^|\*\*)\s*[-+]?\d{1,2}|10-\d|1\s*/\s*[0-9]+|[0-9]*[.,]?[0-9]+(?:e[-+]?[0-9]+)?)";
    private const string Times = "[x×х*·⋅]";

    private static readonly Dimension[] Recorded = [Dimension.Time, Dimension.Acceleration, Dimension.Velocity, Dimension.Length, Dimension.AngularAcceleration];

    /// <summary>Other spellings of the symbols that <see cref="Unit"/> knows, in the order that they are replaced.</summary>
    private static readonly (Regex Words, string Symbol)[] Spellings =
    [
        (new(@"^(?:долях|доли|ед\.?|units of|fractions? of) *"), ""),
        (new(@"(?<!\p{L})(?:milli[- ]?sec(?:ond)?s?|msecs?|мсек|миллисекунд\p{L}*)(?!\p{L})"), "ms"),
        (new(@"(?<!\p{L})(?:seconds?|secs?|секунд\p{L}*)(?!\p{L})|(?<=/)c(?!\p{L})|^c$"), "s"),
        (new(@"(?<!\p{L})(?:centimet(?:er|re)s?|cms(?=/)|cм|сm)(?!\p{L})"), "cm"),
        (new(@"(?<!\p{L})millimet(?:er|re)s?(?!\p{L})"), "mm"),
        (new(@"(?<!\p{L})met(?:er|re)s?(?!\p{L})"), "m"),
        (new("inches"), "in"),
        (new("f(?:ee|oo)t"), "ft"),
        (new("(?<=g|gal)['’]?s$|(?<=гал)(?:ы|ах)$"), ""),
        (new("^(?:%|per ?cent) *(?:of )?"), "% "),
        (new(" +per +"), "/"),
        (new(@" +squared$|\.? ?кв$"), "2"),

        // Metres over seconds squared, and not milliseconds: "ms-2", "ms2", "mps2", and "cm s2" for "cm_s2".
        (new(@"^([cm]?m)p?s(?:\^ ?|\*\*)?-?2$"), "$1/s2"),
        (new("(?<=^(?:[cm]?m|rad)) (?=s2?$)"), "/"),
    ];

    public static bool Is(this Unit? unit, Dimension dimension) => unit?.Powers == dimension.Powers;

    /// <summary>Null unless the whole text is understood, as "cm/sec/sec", "mg", "g/10" and "0.001 g" are.</summary>
    public static Unit? Parse(string text)
    {
        if (text.Length > 2 * Longest)
        {
            return null;
        }

        // The Cyrillic letter is a superscript two that was saved in a Western code page.
        text = Brackets().Replace(text.ToLowerInvariant(), " ").Replace('і', '2').Replace('²', '2').Replace('³', '3').Replace('⁻', '-').Replace('−', '-');
        text = text.TrimStart(' ', ',', ';').TrimEnd(' ', '.', ',', ';');
        return Bare(text) ?? WithFactorBefore(text) ?? WithFactorAfter(text);
    }

    /// <summary>The unit that a text starts with. Null also if what follows could change it, as in "g x 100" or "g per mille".</summary>
    public static Unit? Leading(string text)
    {
        text = text[..Math.Min(text.Length, 4 * Longest)];
        foreach (int end in WordEnd().Matches(text).Select(match => match.Index).Where(end => end <= Longest).Reverse())
        {
            if (Parse(text[..end]) is { } unit)
            {
                return Arithmetic().IsMatch(text[end..]) ? null : unit;
            }
        }

        return null;
    }

    /// <summary>Whether a text such as "0.3 g" may as well be a value as a unit. Nobody quotes a peak of "0.001 g" or "10^-3 g".</summary>
    public static bool MayBeValue(string text) =>
        PlainNumber().Match(text) is { Success: true } match && !(Numbers.Parse(match.Groups[1].Value) is <= 0.01 and var number && IsPowerOfTen(number));

    /// <summary>The number in "0.1", "1e-3", "10^-3" or "1/1000"; null for any other text, and for zero.</summary>
    public static double? FactorOf(string text)
    {
        double? factor = PowerOfTen().Match(text) is { Success: true } power ? Numbers.Parse("1e" + power.Groups[1].Value)
            : text.Split('/') is [var above, var below] ? Numbers.Parse(above) / Numbers.Parse(below)
            : ColumnNumbers.IsAmbiguous(text.Trim(), ',') ? null
            : Numbers.Parse(text);
        return factor is > 1e-30 and < 1e30 ? factor : null;
    }

    private static Unit? Bare(string text)
    {
        text = text.Trim().Replace('_', '/');
        foreach (var (words, symbol) in Spellings)
        {
            text = words.Replace(text, symbol);
        }

        var prefixed = Prefixed().Match(text);
        var unit = Unit.Parse(text[prefixed.Length..]);
        unit = prefixed.Success ? unit?.Times(prefixed.Groups["milli"].Success ? 1e-3 : prefixed.Groups["micro"].Success ? 1e-6 : 1e-9) : unit;
        return Recorded.Any(unit.Is) ? unit : null;
    }

    /// <summary>"x100" may mean that the unit is a hundred times larger, or that the numbers are, so only a factor below one may follow that sign.</summary>
    private static Unit? WithFactorBefore(string text)
    {
        var match = FactorBefore().Match(text);
        return match.Success && FactorOf(match.Groups["factor"].Value) is { } factor && (factor < 1 || !match.Groups["times"].Success)
            ? Bare(match.Groups["unit"].Value)?.Times(factor)
            : null;
    }

    /// <summary>Only a power of ten that makes the unit smaller: "m/s2 / 9.81" tells what was done to the numbers.</summary>
    private static Unit? WithFactorAfter(string text)
    {
        var match = FactorAfter().Match(text);
        double? number = match.Success ? FactorOf(match.Groups["factor"].Value) : null;
        return (match.Groups["over"].Success ? 1 / number : number) is < 1 and var factor && IsPowerOfTen(factor) ? Bare(match.Groups["unit"].Value)?.Times(factor) : null;
    }

    private static bool IsPowerOfTen(double number) => Math.Abs(Math.Log10(number) - Math.Round(Math.Log10(number))) < 1e-9;

    [GeneratedRegex(@"[\s()\[\]""]+")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^(?:(?<milli>(?:milli|милли)[- ]?|[mм])(?=(?:g|gal|гал)$)|(?<micro>(?:micro|микро)[- ]?|[µμ]|мк|u(?=g$|m/|s$|sec$))(?=[gsmсм])|n(?=m/))")]
    private static partial Regex Prefixed();

    [GeneratedRegex($@"^(?<times>{Times} *)?(?<factor>(?>{Factor})) *(?:{Times} *|of )?(?<unit>.+)$")]
    private static partial Regex FactorBefore();

    [GeneratedRegex($@"^(?<unit>.+?)[ ,]*(?:{Times}|(?<over>/)) *(?<factor>{Factor})$")]
    private static partial Regex FactorAfter();

    [GeneratedRegex(@"^\s*10\s*(?:(?:\^|\*\*)\s*|(?=-))([-+]?[0-9]+)\s*$")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"^[\s(\[]*([0-9]*[.,]?[0-9]+)(?:\^\+?\d|[eE]\+?\d+)?[\s_(\[*×·]*(?![eE]-\d)[\p{L}%]")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"(?<=\S)(?=[\s;:)\]""(]|[.,](?!\d)|(?<=\p{L}),|$)")]
    private static partial Regex WordEnd();

    /// <summary>A sign of arithmetic, a word for one, or a number with no unit of its own.</summary>
    [GeneratedRegex(
        $@"^[\s,;()\[\]""]*(?:[/^]|[*×·⋅](?!\*)|{Times}\s*[\d.(]|e[-+]?\d|(?>[-+]?{Factor})(?!\s*\p{{L}})|(?:times|per|percent|over|squared|на\s+\d+)\b|%)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Arithmetic();
}
