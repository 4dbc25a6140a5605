using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>A number with an optional unit, such as "345 MPa" or "0,727 Гц".</summary>
internal static partial class Quantity
{
    /// <summary>In SI. Without a unit the number is SI already.</summary>
    public static double Parse(string text, Dimension dimension, Func<string, InputException> refuse)
    {
        var (number, unit) = Split(text, dimension, refuse);
        double value = unit.Length == 0 ? number : Unit.Parse(unit, dimension, refuse).ToSi(number);
        return double.IsFinite(value) ? value : throw refuse("it must be a finite number");
    }

    /// <summary>Whether the text has a unit of this dimension.</summary>
    public static bool Is(string text, Dimension dimension) => Unit.Parse(Parts().Match(text).Groups["unit"].Value)?.Powers == dimension.Powers;

    private static (double Number, string Unit) Split(string text, Dimension dimension, Func<string, InputException> refuse)
    {
        var match = Parts().Match(text);
        string digits = match.Groups["number"].Value;
        if (Ambiguous().IsMatch(digits))
        {
            throw refuse($"the comma may mark decimals or thousands; write {digits.Replace(',', '.')} or {digits.Replace(",", "", StringComparison.Ordinal)}");
        }

        return Numbers.Parse(string.Concat(digits.Where(c => !char.IsWhiteSpace(c)))) is { } number
            ? (number, match.Groups["unit"].Value.Trim())
            : throw refuse($"it must be {dimension.Wanted}");
    }

    [GeneratedRegex(@"^\s*(?<number>[-+−–]?(?:\d{1,3}(?:\s\d{3})+(?!\d)|\d*)(?:[.,]\d*)?(?:[eE][-+−]?\d+)?)(?<unit>.*)$", RegexOptions.Singleline)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[-+−–]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex Ambiguous();
}
