using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Finds the units that titles give to the samples and to the times.</summary>
internal static partial class TitleUnit
{
    /// <summary>Null if the titles name none. The unit of a peak that they quote says nothing of the samples.</summary>
    public static Stated<Unit?>? OfSamples(Titles titles)
    {
        var found = new List<Stated<Unit?>>();
        foreach (var (index, cue, before, after) in titles.Matches(Cue()))
        {
            bool isNamed = cue.Groups["named"].Success;
            if (OtherSubject().IsMatch(isNamed ? before[(before.LastIndexOfAny([',', ';']) + 1)..] : before) || (!isNamed && (UnitText.MayBeValue(after) || Definition().IsMatch(after))))
            {
                continue;
            }

            string text = isNamed ? TimeFirst().Replace(after, "") : after;
            var unit = UnitText.Leading(text);
            bool isPlain = isNamed || Labels.NamesAcceleration(before);
            if (unit is null ? isNamed || StartsAsUnit().IsMatch(text) : IsOfSamples(unit, isNamed) && (isPlain || !Letter().IsMatch(text)))
            {
                found.Add(new(unit, index, IsGuess: !isPlain));
            }
        }

        found.AddRange(titles.Matches(Rescaled()).Select(line => new Stated<Unit?>(null, line.Index)));
        return Titles.Agreed<Unit>(found, (a, b) => a.IsSameAs(b));
    }

    /// <summary>From such as "time in ms" or "Units: ms, g"; null if the titles name none.</summary>
    public static Unit? OfTimes(Titles titles) =>
        titles.Matches(TimeCue()).Select(line => UnitText.Parse(line.Match.Groups["unit"].Value)).FirstOrDefault(unit => unit.Is(Dimension.Time));

    /// <summary>A length or a velocity counts too, so that such a file is refused; but "depth in m" is no statement about the samples.</summary>
    private static bool IsOfSamples(Unit unit, bool isNamed) => !unit.Is(Dimension.Time) && (isNamed || !unit.Is(Dimension.Length));

    /// <summary>What a unit may follow: the word for it; or, less surely, a bracket, "in", a comma, or the word for acceleration.</summary>
    [GeneratedRegex(
        @"(?<named>(?:units?|единиц\w*(?:\s+измерени\w+)?|\bед\.\s*изм\.?|размерность)(?:\s+(?:of\s+)?(?:the\s+)?(?:uncor\s+)?(?:data|acc\w*|ускорени\w+))?"
        + @"(?:[\s,""]+(?:of|are|is)\b(?:\s+in(?=\s))?[\s:=;,""]*|[\s""]*[:=;,\t][\s:=;,""]*(?:in\s+)?|(?<=\b(?:in\s+units|в\s+единицах))\s+)|^\W*units?\s+)(?=\S)"
        + @"|[(\[]|\b(?:in|в|долях|доли|units?)[\s:=;,]+|(?<=[^\d\s]),\s+|(?<=\b(?:accel|ускорени)\w*)[\s:]+(?=\p{L})(?!(?:in|в|units?|единиц\w*)\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Cue();

    [GeneratedRegex(
        @"pg[avd]|peak|max|vs30|wave|\brms\b|full.scale|threshold|sensitiv|(?:time|depth|distance|length)[\s_]*$"
        + @"|(?:десят|сот|тысячн)\w+\s+$|пик|макс|волн|порог",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherSubject();

    /// <summary>The unit of time in "Units are sec and g".</summary>
    [GeneratedRegex(@"^(?:m?s|m?sec\w*|м?с|м?сек\w*)\.?(?:\s+(?:and|и)\s+|\s*[,;\t]\s*)(?=\S)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeFirst();

    [GeneratedRegex(@"^(?:g|gal|гал|[cm]?m/s\w*|[см]?м/с\w*)(?![\p{L}.-])", RegexOptions.IgnoreCase)]
    private static partial Regex StartsAsUnit();

    /// <summary>"g = 9.81" gives a constant.</summary>
    [GeneratedRegex(@"^\w+\s*=")]
    private static partial Regex Definition();

    /// <summary>A capital G in "Block (G)" or "recorded in G building" is a name.</summary>
    [GeneratedRegex(@"^G\b")]
    private static partial Regex Letter();

    /// <summary>After "multiplied by 1000" the numbers may be in the unit named, or may need dividing.</summary>
    [GeneratedRegex(
        @"(?:(?:multiplied|divided)\s+by|(?:умножен|делен|делён)\w*\s+на|(?:увеличен|уменьшен)\w*\s+в)\s+\d"
        + @"|\b(?:acc|ускорен|values|значения)\w*\s*[xх×*/]\s*(?:10|0[.,]|1e|98)|\d\s*[xх×*]\s*(?:acc|ускорен)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Rescaled();

    [GeneratedRegex(
        @"(?:\b(?:times?|время|времени)(?:\s+units?\s*[:=]|\s+(?:is\s+|are\s+)?(?:in|в)\s|\s*[(\[,:])|^\W*(?:units|единицы)(?:\s+are|\s*[:=]))"
        + @"\s*(?<unit>\p{L}+)(?=[\s,;.)\]]|$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex TimeCue();
}
