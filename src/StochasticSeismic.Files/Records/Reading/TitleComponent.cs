using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Finds what titles say of a record's component and of its recording.</summary>
internal static partial class TitleComponent
{
    /// <summary>A label that <see cref="Orientation"/> understands; null if the titles name none, or several.</summary>
    public static string? Label(Titles titles)
    {
        string[] labels = [.. titles.Matches(Named()).Select(line => line.Match.Groups["label"].Value).Where(label => Orientation.Of(label) is not null).DistinctBy(Orientation.Of)];
        if (labels.Length == 0 && titles.Matches(Vertical()).Any() && !titles.Matches(Horizontal()).Any())
        {
            return "up";
        }

        return labels is [var only] ? only : null;
    }

    /// <summary>Null unless the titles name a station.</summary>
    public static string? Recording(Titles titles)
    {
        var lines = titles.Matches(Origin()).ToArray();
        return lines.Any(line => line.Match.Groups["station"].Success) ? string.Join(' ', lines.Select(line => Named().Replace(line.After, "").Trim())).ToUpperInvariant() : null;
    }

    /// <summary>"Component 1" is a number and no azimuth, which has two digits or three.</summary>
    [GeneratedRegex(
        @"\b(?:comp(?:onent)?|chan(?:nel)?|orientation|direction|azimuth|компонента|составляющая|направление|канал)\b[\s.:=;,""]+(?!\d(?!\d))(?<label>[\w-]+)"
        + @"|(?<=(?<label>\b\p{L}[\w-]*)\s+)(?:comp(?:onent)?|компонента|составляющая)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Named();

    [GeneratedRegex(@"\bvertical\b(?!\s+array)|\bвертикальн|,\s*(?-i:UP|DWN|UD|U-D)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex Vertical();

    [GeneratedRegex("horizontal|горизонтальн", RegexOptions.IgnoreCase)]
    private static partial Regex Horizontal();

    [GeneratedRegex(@"^\W*(?:(?<station>station|станция)|event|earthquake|date|землетрясение|событие|дата)[\w ]{0,12}[:=]", RegexOptions.IgnoreCase)]
    private static partial Regex Origin();
}
