using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Finds a factor that titles put on the samples. No file tells whether it has been applied already, so a warning always says what was done.</summary>
internal static partial class TitleFactor
{
    private const string Names = @"scal(?:e|ing)[\s_]*factor|(?:conversion|calibration|multiplication)\s+factor|multiplier|scale|factor"
        + @"|масштабный\s+(?:коэффициент|множитель)|коэффициент\s+(?:масштабирования|пересч[её]та)|множитель|масштаб";

    private const string Commands = @"(?:multiply|(?<divide>divide))(?:\s+\p{L}+){0,3}\s+by|(?:умножить|(?<divide>разделить))\s+на";

    /// <summary>Words for a factor that leave it open which way it acts, or whether it has.</summary>
    private const string Hints = @"sf|gain|calib\w*|lsb|counts?(?=\s*=\s*0?[.,])|scaled\s+by|калибров\w*|коэффициент";

    /// <summary>The unit times the factor, if one line states that and nothing else. An option for the unit wins over it.</summary>
    public static Stated<Unit?>? Applied(Titles titles, Stated<Unit?>? unit)
    {
        if (unit?.Value is null || titles.Matches(WholeLine()).ToArray() is not [var (index, match, _, _)]
            || UnitText.FactorOf(match.Groups["factor"].Value) is not { } factor || factor == 1)
        {
            WarnNotApplied(titles);
            return unit;
        }

        factor = match.Groups["divide"].Success ? 1 / factor : factor;
        if (titles.Source.Options.Unit is null)
        {
            titles.Source.Warn(index, Invariant($"the samples are multiplied by {factor}, as this line says; to take them as they stand, give --unit (in a campaign, unit)"));
        }

        return new(unit.Value.Times(factor), index, IsGuess: true);
    }

    public static void WarnNotApplied(Titles titles)
    {
        foreach (var (index, match, _, _) in titles.Matches(Mention()).Where(line => Numbers.Parse(line.Match.Groups["factor"].Value) != 1))
        {
            titles.Source.Warn(index, $"the factor in {Spelling.Quote(match.Value)} is not applied; if the samples still need it, give --scale (in a campaign, scale)");
        }
    }

    [GeneratedRegex($@"^\W*(?:{Names}|(?:значения\s+|данные\s+)?(?:{Commands}))[\s:=;,""]+(?<factor>\.?[0-9][-+0-9.,eE^/]*?)[\s;,""]*$", RegexOptions.IgnoreCase)]
    private static partial Regex WholeLine();

    [GeneratedRegex(
        $@"(?<!\p{{L}}|full.)(?:{Names}|{Commands}|{Hints})(?:\s*\([^)]*\)|\s+of)?[\s:=;,""]+(?<factor>[-x×]?\.?[0-9](?:[-+0-9.,:eE^/]*[0-9])?)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Mention();
}
