using System.Globalization;
using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The way that a component points.</summary>
/// <param name="Direction">The axis that it belongs on, if it has one of its own.</param>
/// <param name="Azimuth">In degrees from north; null for a vertical. Of a pair that is merely called L and T, or H1 and H2, the first counts as north.</param>
internal sealed partial record Orientation(Direction Direction, double? Azimuth)
{
    /// <summary>In degrees.</summary>
    private const double Tolerance = 2;

    /// <summary>From a label that is nothing but a component, such as "090", "S26W", "T1", "HNE" or "Up"; null for any other.</summary>
    public static Orientation? Of(string label)
    {
        var match = Component().Match(label.Trim());
        double Degrees() => double.Parse(match.Groups["degrees"].Value, CultureInfo.InvariantCulture);
        if (match.Groups["from"].Success)
        {
            bool fromNorth = match.Groups["from"].Value is "N" or "n", toEast = match.Groups["to"].Value is "E" or "e";
            return new(Direction.Unknown, (fromNorth ? 0 : 180) + (fromNorth == toEast ? Degrees() : -Degrees()));
        }

        if (match.Groups["degrees"].Success)
        {
            return Degrees() <= 360 ? new(Direction.Unknown, Degrees()) : null;
        }

        if (match.Groups["first"].Success || match.Groups["second"].Success)
        {
            return new(Direction.Unknown, match.Groups["first"].Success ? 0 : 90);
        }

        if (match.Groups["up"].Success)
        {
            return Along(Direction.Z);
        }

        string word = label.Trim();
        return word.Contains(' ', StringComparison.Ordinal) ? null : Along(Labels.DirectionOf(ChannelCode().IsMatch(word) ? word[^1..] : word));
    }

    /// <summary>Null for a rotation, and where the direction is not known.</summary>
    public static Orientation? Along(Direction direction) => direction switch
    {
        Direction.X => new(direction, 90),
        Direction.Y => new(direction, 0),
        Direction.Z => new(direction, null),
        _ => null,
    };

    public bool IsAtRightAnglesTo(Orientation other) => Azimuth - other.Azimuth is { } angle && Math.Abs(Math.Abs(angle) % 180 - 90) <= Tolerance;

    [GeneratedRegex(
        @"^(?:(?<from>[NS])\s*(?<degrees>[0-9]{1,2}(?:\.[0-9]+)?)\s*(?<to>[EW])|(?<degrees>[0-9]{1,3}(?:\.[0-9]+)?)\s*(?:deg\w*|°)?"
        + @"|(?<first>L[1-3]?|LN|LON|LONG\w*|FN|H1|[BHE][NLHG]1|S|south|radial|продольн\w*)"
        + @"|(?<second>T[1-3]?|TR|TRA|TRAN\w*|FP|H2|[BHE][NLHG]2|W|west|поперечн\w*)"
        + @"|(?<up>V[1-3]|U|DN|DOW|UD[12]))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Component();

    /// <summary>A network's code for a channel ends with its direction.</summary>
    [GeneratedRegex("^[BHESX0-9][A-Z0-9][ENZ]$")]
    private static partial Regex ChannelCode();
}
