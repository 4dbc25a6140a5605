using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>K-NET and KiK-net: 17 lines of header, then the digitiser's counts. They have an offset, so their mean is removed, as it is for the header's own peak.</summary>
internal static partial class KnetFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is null || source.Find(Rate()) is null)
        {
            return null;
        }

        double rate = source.Number(Rate(), "Sampling Freq").Value;
        var (index, duration) = source.Number(Duration(), "Duration Time");
        var (line, scale) = source.Find(Scale()) ?? throw source.At(index).Refuse("the header has no Scale Factor, such as 2000(gal)/8388608");
        double factor = source.Positive(scale.Groups[1].Value, "Scale Factor", line) / source.Positive(scale.Groups[3].Value, "the divisor of Scale Factor", line);
        int memo = source.Find(Memo())?.Index ?? throw source.At(line).Refuse("the header does not end with a line Memo.; the file may have been cut off");
        var counts = source.Samples(Math.Round(rate * duration), index, memo + 1);
        double mean = counts.Sum() / counts.Count;
        string? name = source.Text(Component());
        var channel = source.Channel(name ?? "1", [.. counts.Select(count => (count - mean) * factor)], source.UnitIn(scale.Groups[2].Value, line), 1 / rate, line);

        // KiK-net numbers them: 1 to 3 in the borehole, 4 to 6 on the surface.
        var direction = name switch { "1" or "4" => Direction.Y, "2" or "5" => Direction.X, "3" or "6" => Direction.Z, _ => channel.Direction };
        bool isBorehole = name is "1" or "2" or "3";
        if (isBorehole)
        {
            source.Warn(source.Find(Component())?.Index ?? 0, "this is KiK-net's sensor in the borehole; the files of that on the surface end in 2");
        }

        return [channel with { Direction = direction, Orientation = Orientation.Along(direction), Recording = source.Recording(Origin(), 0, memo) + (isBorehole ? " BOREHOLE" : "") }];
    }

    [GeneratedRegex("^Origin Time")]
    private static partial Regex Title();

    [GeneratedRegex("^(?:Origin Time|Station Code|Record Time)(.*)")]
    private static partial Regex Origin();

    [GeneratedRegex(@"^Sampling Freq\(Hz\)(.*?)(?:Hz)?$")]
    private static partial Regex Rate();

    [GeneratedRegex(@"^Duration Time\(s\)(.*)")]
    private static partial Regex Duration();

    [GeneratedRegex(@"^Dir\.[\s,]*(\S+)")]
    private static partial Regex Component();

    [GeneratedRegex(@"^Scale Factor([^(]*)\(([^)]*)\)/(.*)")]
    private static partial Regex Scale();

    [GeneratedRegex(@"^Memo\.")]
    private static partial Regex Memo();
}
