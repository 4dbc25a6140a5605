using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The way that a channel points, as far as its label tells.</summary>
internal enum Direction
{
    X,
    Y,
    Z,
    RX,
    RY,
    RZ,
    Unknown,
}

/// <summary>What the words in a record's header mean, in English and Russian.</summary>
internal static partial class Labels
{
    public static readonly Dimension AngularAcceleration = new("an angular acceleration", new(0, 0, -2), "rad/s2", "deg/s2");

    private static readonly Dimension[] Recorded = [Dimension.Time, Dimension.Acceleration, Dimension.Velocity, Dimension.Length, AngularAcceleration];

    public static bool Is(this Unit? unit, Dimension dimension) => unit?.Powers == dimension.Powers;

    /// <summary>A unit of time or of motion as headers spell it, in any case; null if the text is not one.</summary>
    public static Unit? ParseUnit(string text)
    {
        text = Seconds().Replace(text.Trim(' ', '.', ',', ';', '(', ')', '[', ']').Replace('_', '/').ToLowerInvariant(), "s");

        // A superscript two saved in a Western code page reads as this letter in the Cyrillic one.
        text = text.Replace('і', '2');

        // "cm s2" is "cm_s2" with its underscore lost.
        return text.Length < 30 ? Array.Find([Unit.Parse(text), Unit.Parse(LostSlash().Replace(text, "/"))], unit => Recorded.Any(unit.Is)) : null;
    }

    /// <summary>A name and the longest unit that ends a heading: "x_m_s2", "acc (cm/s2)", "Ускорение, м/с2". A unit with a factor, as in "a, 0.001 g", is not taken.</summary>
    public static (string Name, Unit? Unit) Heading(string cell)
    {
        cell = cell.TrimStart('#', '%', ' ');
        foreach (var gap in Gap().EnumerateMatches(cell.AsSpan(0, Math.Min(cell.Length, 200))))
        {
            if (ParseUnit(cell[(gap.Index + gap.Length)..]) is { } unit && !Factor().IsMatch(cell.AsSpan(0, gap.Index)))
            {
                return (cell[..gap.Index], unit);
            }
        }

        return ParseUnit(cell) is { } whole && !whole.Is(Dimension.Length) ? ("", whole) : (cell, null);
    }

    /// <summary>The word by which a text names velocity, displacement or a spectrum rather than acceleration in time; null if it does not.</summary>
    public static string? OtherKind(string text) =>
        Spectrum().Match(text.Replace('_', ' ')) is { Success: true } spectrum ? spectrum.Value
        : Integral().Match(text.Replace('_', ' ')) is { Success: true } kind && !NamesAcceleration(text) ? kind.Value
        : null;

    public static bool NamesAcceleration(string text) => Acceleration().IsMatch(text);

    /// <summary>Whether a heading has a unit or a direction.</summary>
    public static bool NamesComponent(string heading) => Heading(heading).Unit is not null || DirectionOf(heading) != Direction.Unknown;

    /// <summary>East is X and north is Y.</summary>
    public static Direction DirectionOf(string label) =>
        Directions().Match(label) is { Success: true } match ? Enum.GetValues<Direction>().First(direction => match.Groups[direction.ToString()].Success) : Direction.Unknown;

    [GeneratedRegex(@"\b(?:second|sec|секунд[аы]?)s?(?![a-zа-я])|(?<=/)c(?![a-z])|^c$")]
    private static partial Regex Seconds();

    [GeneratedRegex("(?<=^(?:[cm]?m|rad)) (?=s2?$)")]
    private static partial Regex LostSlash();

    [GeneratedRegex(@"[\s_,(\[]+|(?<=^\w{1,20})/")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?:\d[.,]\d+|\de-?\d+|10\^?-\d|10\^\d|[(\[,*×]\s*x?10+|%|\bmilli)$", RegexOptions.IgnoreCase)]
    private static partial Regex Factor();

    [GeneratedRegex(@"(?<!wave )veloc\w*|displ\w*|\bvel\b|\bdisp?\b|скорост\w*(?!.*волн)|перемещен\w*|смещен\w*|велосиграм\w*", RegexOptions.IgnoreCase)]
    private static partial Regex Integral();

    [GeneratedRegex(@"^\W*(?:(?:\w+\s+)?response\s+spectr\w*$|period\b|период\b|frequency\b|частота\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Spectrum();

    [GeneratedRegex(@"accel|(?<![a-z])acc(?![a-z])|ускорен|акселер", RegexOptions.IgnoreCase)]
    private static partial Regex Acceleration();

    [GeneratedRegex(
        @"(?:^|[\s_:(])(?:(?<RX>rx)|(?<RY>ry)|(?<RZ>rz)|(?<X>(?:a|acc)?[xх]|e-?w|e|east|[bhe][nlhg]e|в-з|з-в)|(?<Y>(?:a|acc)?[yу]|n-?s|n|north|[bhe][nlhg]n|с-ю|ю-с)"
        + @"|(?<Z>(?:a|acc)?z|u-?d|up|down|dwn|v|ver|vrt|vert\w*|[bhe][nlhg]z|верт\w*))\)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Directions();
}
