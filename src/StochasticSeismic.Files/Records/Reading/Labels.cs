using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>What the words in a record's headings and titles mean, in English and Russian.</summary>
internal static partial class Labels
{
    /// <summary>A name and the longest unit that ends a heading: "x_m_s2", "acc (g/10)", "Ускорение, м/с2". With a factor that is not understood, as in "a x 100 (g)", there is no unit.</summary>
    public static (string Name, Unit? Unit) Heading(string cell)
    {
        cell = cell.TrimStart('#', '%', ' ');
        foreach (var gap in Gap().EnumerateMatches(cell.AsSpan(0, Math.Min(cell.Length, 200))))
        {
            string name = cell[..gap.Index], rest = cell[(gap.Index + gap.Length)..];

            // A number after a mere space is a value, as in "PGA 0.01 g".
            bool isValue = UnitText.MayBeValue(rest) || (rest is [>= '0' and <= '9' or '.', ..] && cell.AsSpan(gap.Index, gap.Length).IsWhiteSpace());
            if (!isValue && UnitText.Parse(rest) is { } unit && !Factor().IsMatch(name))
            {
                return (name, unit);
            }
        }

        return !UnitText.MayBeValue(cell) && UnitText.Parse(cell) is { } whole && !whole.Is(Dimension.Length) ? ("", whole) : (cell, null);
    }

    /// <summary>Whether a heading has something in the place of a unit that is not understood, so that no other unit may be assumed for it.</summary>
    public static bool HasUnclearUnit(string heading) => Heading(heading).Unit is null && UnclearUnit().IsMatch(heading);

    /// <summary>The words by which a title names velocity, displacement or a spectrum rather than acceleration in time; null if it does not.</summary>
    public static string? OtherKind(string text) =>
        SpectrumTitle().Match(text.Replace('_', ' ')) is { Success: true } spectrum ? spectrum.Value
        : Integral().Match(text.Replace('_', ' ')) is { Success: true } kind && !NamesAcceleration(text) ? kind.Value
        : null;

    /// <summary>Whether a heading is that of a spectrum's periods or frequencies.</summary>
    public static bool NamesPeriods(string heading) => Periods().IsMatch(heading.Replace('_', ' '));

    /// <summary>Whether a heading is that of a spectrum's values.</summary>
    public static bool NamesOrdinates(string heading) => Ordinates().IsMatch(heading.Replace('_', ' '));

    public static bool NamesAcceleration(string text) => Acceleration().IsMatch(text);

    /// <summary>Whether a heading has a unit or a direction.</summary>
    public static bool NamesComponent(string heading) => Heading(heading).Unit is not null || DirectionOf(heading) != Direction.Unknown;

    /// <summary>East is X and north is Y.</summary>
    public static Direction DirectionOf(string label)
    {
        var match = Directions().Match(TrailingWords().Replace(label, ""));
        return match.Success ? Enum.GetValues<Direction>().First(direction => match.Groups[direction.ToString()].Success) : Direction.Unknown;
    }

    [GeneratedRegex(@"[\s_,(\[]+|(?<=^\w{1,20})/")]
    private static partial Regex Gap();

    [GeneratedRegex(
        @"(?:\d[.,]\d+|\de-?\d+|10\^?-\d|10\^\d|[(\[,]\s*x?\s*10+|[*×·/]\s*\d+|[\s_][xх]\s*10+|%|\b(?:milli|micro|of|per|times)|(?:десят|сот|тысячн)\w+(?:\s+дол\w+)?)[)\]]?$|^\d+\s*[*×·]",
        RegexOptions.IgnoreCase)]
    private static partial Regex Factor();

    [GeneratedRegex(
        @"[*×·^%]|[\s_(\[][xх/]\s*10|[\s_,(\[/](?:counts?|volts?|mv|min\w*|h|hours?|[un]s|ticks?|отсч\w*|мин\w*|ч)[)\]]?$|[\s\d(\[](?:g|gal|[cm]?m/s|[см]?м/с)(?!\p{L})",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnclearUnit();

    [GeneratedRegex(@"(?<!wave )veloc\w*|displ\w*|\bvel\b|\bdisp?\b|скорост\w*(?!.*волн)|перемещен\w*|смещен\w*|велосиграм\w*", RegexOptions.IgnoreCase)]
    private static partial Regex Integral();

    [GeneratedRegex(@"^\W*(?:(?:[\w-]+\s+)?response\s+spectr\w*|спектр\w*\s+(?:ответа|реакции|отклика))$", RegexOptions.IgnoreCase)]
    private static partial Regex SpectrumTitle();

    [GeneratedRegex(@"^\W*(?:periods?|per(?=\s*\()|tn|период\w*|freq(?:uency)?|частота)\b|\b(?:hz|гц)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Periods();

    [GeneratedRegex(@"^\W*(?:ps[av]|s[aevd]|beta|β|бета)\b|\bpsa\b|pseudo|\bspectral\b|псевдо|спектральн", RegexOptions.IgnoreCase)]
    private static partial Regex Ordinates();

    [GeneratedRegex(@"accel|(?<![a-z])acc(?![a-z])|ускорен|акселер", RegexOptions.IgnoreCase)]
    private static partial Regex Acceleration();

    /// <summary>What may follow the direction, as in "Vertical ground acceleration" or "U(+)".</summary>
    [GeneratedRegex(@"(?:[\s_-]+(?:ground|acc(?:el\w*)?|comp(?:onent)?|axis|dir(?:ection)?|in|ускорен\w*|компонент\w*|составляющ\w*)\.?|\s*\([-+]\))+$", RegexOptions.IgnoreCase)]
    private static partial Regex TrailingWords();

    [GeneratedRegex(
        @"(?:^|[\s_:(\[.])(?:(?<RX>rx)|(?<RY>ry)|(?<RZ>rz)|(?:acc(?:el)?-?)?(?:(?<X>a?[xх]|e-?w|w-?e|e|east(?:-west)?|[bhe][nlhg]e|в-?з|з-?в)|(?<Y>a?[yу]|n-?s|s-?n|n|north(?:-south)?|[bhe][nlhg]n|с-?ю|ю-?с)"
        + @"|(?<Z>a?z|u-?d|(?-i:U)|up(?:-down)?|down|dwn|v|ver|vrt|vert\w*\.?|[bhe][nlhg]z|верт\w*\.?)))[)\]]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Directions();
}
