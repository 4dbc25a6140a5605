using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Finds the step that titles state, as a time or as a sampling rate.</summary>
internal static partial class TitleStep
{
    private const string Number = @"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]*[.,]?[0-9]+\.?)(?:[ed][-+]?[0-9]+)?";
    private const string PerSecond = @"(?:sps|(?:samples?|pts|points|отсч\w*\.?|точек|выборок|измерений)\s*(?:/|per\s|в\s)\s*(?:s|secs?|second|с|сек|секунду))(?!\p{L})";
    private const string Sampling = @"(?:дискретизации|оцифровки|квантования|выборки|опроса|записи)";

    /// <summary>In s. Null if the titles state none.</summary>
    public static Stated<double?>? Find(Titles titles)
    {
        var found = new List<Stated<double?>>();
        foreach (var (index, cue, before, after) in titles.Matches(Cue()))
        {
            bool isLoose = cue.Groups["loose"].Success;
            double? step = OtherStep().IsMatch(before) ? null : Parse(after, cue.Groups["unit"].Value, cue.Groups["rate"].Success);

            // "Step 3" of a test, and "step 0.1 g" of its levels, are no steps in time.
            if (!isLoose || step <= 0.1)
            {
                found.Add(new(step, index, IsGuess: isLoose || step is null));
            }
        }

        foreach (var (index, rate, before, _) in titles.Matches(BareRate()))
        {
            found.Add(new(OtherStep().IsMatch(before) ? null : Parse(rate.Value, "", isRate: true), index, IsGuess: OtherStep().IsMatch(before)));
        }

        return Titles.Agreed<double?>(found, (a, b) => Channels.RoughlyAgree(a!.Value, b!.Value));
    }

    /// <summary>The step in s that a text such as "5 msec", "1/200 s" or "200 Hz" starts with; null unless the whole expression is understood.</summary>
    /// <param name="text">What follows the name.</param>
    /// <param name="namedUnit">The unit that stands with the name, as in "dt (ms) = 5"; empty for none.</param>
    /// <param name="isRate">Whether the name is that of a rate.</param>
    public static double? Parse(string text, string namedUnit = "", bool isRate = false)
    {
        var match = Expression().Match(text);
        double? Part(string name) => match.Groups[name].Success ? UnitText.FactorOf(match.Groups[name].Value.Replace(" ", "", StringComparison.Ordinal)) : 1;
        if (!match.Success || Part("number") / Part("divisor") * Part("power") is not { } number || Arithmetic().IsMatch(text[match.Length..]))
        {
            return null;
        }

        string word = match.Groups["unit"].Value;
        if (InSeconds(number, word) is { } step)
        {
            return step;
        }

        // An unknown word straight after the number may be its unit, unless it starts the next statement.
        if (word.Length > 0 && !match.Groups["pause"].Success && !NextValue().IsMatch(text[match.Groups["unit"].Index..]))
        {
            return null;
        }

        // With no unit, "dt = 5" is hardly in seconds, and "rate = 0.01" hardly in hertz.
        return namedUnit.Length > 0 ? InSeconds(number, namedUnit)
            : isRate ? (number >= 10 ? 1 / number : null)
            : number < 1 ? number : null;
    }

    private static double? InSeconds(double number, string unit) =>
        Hertz().Match(unit) is { Success: true } hertz ? 1 / (number * (hertz.Groups["kilo"].Success ? 1000 : 1))
        : UnitText.Parse(unit) is { } time && time.Is(Dimension.Time) ? time.ToSi(number)
        : null;

    /// <summary>A name of the rate or of the step, or a loose word for either; then any unit; then what leads up to the number.</summary>
    [GeneratedRegex(
        @"(?<![\p{L}\d])(?:"
        + $@"(?<rate>sampl(?:ing|e)[\s_-]*(?:rate|freq(?:uency|\.)?)|частота\s+{Sampling})"
        + @"|dt|[Δ∆]\s?t|delta[\s_-]*t|time[\s_-]*(?:step|increment|interval)|sampl(?:ing|e)[\s_-]*(?:interval|period|step)|equal(?:ly)?[\s-]+spac\w+(?:\s+intervals)?"
        + $@"|(?:шаг\w{{0,2}}|интервал|период)\s+{Sampling}|шаг\w{{0,2}}\s+(?:по\s+)?времени|временной\s+шаг"
        + @"|(?<loose>(?<rate>fs|sps|rate|sampled|sampling|дискретизация)|step(?:\s+size)?|sampl(?:ing|e)\s+time|intervals?|increment|delta|шаг(?:ом)?|крок|интервал))"
        + $@"(?:(?:\s*[(\[,_]\s*|\s+(?:in|в)\s+)(?<unit>{PerSecond}|1/[sс]|\p{{L}}+)\.?[)\]]?)?"
        + @"(?:\s+(?:of|at|is|every|равен|равна|[-–—])(?=[\s:]))?[\s:=;,""]*(?=\.?[0-9])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Cue();

    [GeneratedRegex($@"(?<![\w.,/]){Number}\s*{PerSecond}", RegexOptions.IgnoreCase)]
    private static partial Regex BareRate();

    /// <summary>"02" is what is left of ",02" when its comma is taken for a separator.</summary>
    [GeneratedRegex(
        $@"^(?!0[0-9])(?<number>10\s*\^\s*-[0-9]|(?>{Number}))(?:\s*/\s*(?<divisor>{Number}))?(?:\s*[x×х*·⋅]\s*(?<power>10\s*(?:\^|\*\*)?\s*-[0-9]))?"
        + $@"(?:(?:\s*(?<pause>[,;])|[\s""(\[])*(?<unit>{PerSecond}|1/[sс]|\p{{L}}+))?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Expression();

    [GeneratedRegex($@"^(?:(?<kilo>[kк])?(?:hz|гц)|hertz|герц|1/[sс]|{PerSecond})$", RegexOptions.IgnoreCase)]
    private static partial Regex Hertz();

    [GeneratedRegex(@"^(?:[.:]?\d|\s*(?:[/^*×·⋅+…–-]|[xх]|\.\.|to|до|or|или)\s*[\d.(])", RegexOptions.IgnoreCase)]
    private static partial Regex Arithmetic();

    [GeneratedRegex(@"^(?:[\p{L} .]+[=:]|(?:and|with|for|acc\w*|units?|npts|и|ускорени\w+|(?:in|в)(?=\s+(?:g|gal|[cm]?m/|[см]?м/|долях)))\b)", RegexOptions.IgnoreCase)]
    private static partial Regex NextValue();

    /// <summary>A step before resampling, or that of an analysis, need not be the step of these samples.</summary>
    [GeneratedRegex(@"(?:original|raw|analysis|integration|resampled\s+from|исходн|расч[её]т)[^,;]{0,24}$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherStep();
}
