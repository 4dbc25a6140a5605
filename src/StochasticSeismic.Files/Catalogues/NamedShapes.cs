using System.Globalization;
using System.Text.RegularExpressions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>The sections whose names state all their dimensions, or make them from another section. Names come as <see cref="LookAlikes.Key"/> gives them.</summary>
internal static partial class NamedShapes
{
    private const double Inch = 0.0254;

    /// <summary>The design wall of a welded HSS over its nominal one. It and the corners below are from memory; data/README.md checks them against published properties.</summary>
    private const double DesignWall = 0.93;

    /// <summary>EN 10210-2 rounds a corner by 1.5 t outside and t inside. Concentric arcs take the same area away with this outer radius, over t.</summary>
    private const double HotCorner = 1.125;

    /// <summary>The standard of a section that no table has.</summary>
    private const string Nominal = "nominal";

    private static readonly string[] Standards = ["EN 10210", "EN 10219", "GOST 10704-91", "GOST 10704", "GOST 8732-78", "GOST 8732", "GOST 2590", "AISC", Nominal];

    /// <summary>The sections with a name; none if it is not of this kind, or if no section can have such dimensions.</summary>
    /// <param name="key">The name.</param>
    /// <param name="listed">Finds a name in the tables.</param>
    public static CatalogueSection[] Find(string key, Func<string, IEnumerable<CatalogueSection>> listed)
    {
        try
        {
            string? standard = Array.Find(Standards, known => key.EndsWith(LookAlikes.Key(known), StringComparison.Ordinal));
            string bare = key[..^LookAlikes.Key(standard ?? "").Length];
            return key.Length > 60 ? [] : (Whole(bare, standard) ?? Hss(bare, standard)) is { } whole ? [whole] : [.. Angles(key, listed), .. Doubled(key, listed), .. Halved(key, listed)];
        }
        catch (ArgumentException)
        {
            return [];
        }
    }

    private static double[] Sizes(Match match) => [.. match.Groups["size"].Captures.Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture))];

    private static string Text(params double[] sizes) => string.Join('x', sizes.Select(size => Invariant($"{size}")));

    /// <summary>Pipes, round bars and European hollow sections, in mm.</summary>
    private static CatalogueSection? Whole(string key, string? standard)
    {
        if (Metric().Match(key) is not { Success: true } match)
        {
            return null;
        }

        string prefix = match.Groups["prefix"].Value;
        bool isCold = prefix.StartsWith("CF", StringComparison.Ordinal) || standard == "EN 10219", isGostPipe = standard?.StartsWith("GOST", StringComparison.Ordinal) == true && standard != "GOST 2590";
        string european = isCold ? "EN 10219" : "EN 10210";
        CatalogueSection Round(double d, double t) => new(standard ?? (prefix.EndsWith("CHS", StringComparison.Ordinal) ? european : Nominal), "CHS", $"CHS {Text(d, t)}", new Pipe(d / 1000, t / 1000));
        CatalogueSection Hollow(double h, double b, double t) =>
            new(european, h == b ? "SHS" : "RHS", $"{(h == b ? "SHS" : "RHS")} {Text(h, b, t)}", new Box(h / 1000, b / 1000, t / 1000, (!isCold ? HotCorner : t <= 6 ? 2 : t <= 10 ? 2.5 : 3) * t / 1000));
        return (Finish().Replace(prefix, ""), Sizes(match)) switch
        {
            ("RD" or "ROUND" or "KPUГ" or "Ø" or "⌀", [var d]) => new(standard ?? Nominal, "RD", $"RD {Text(d)}", new SolidCircle(d / 1000)),
            ("CHS" or "RO" or "PIPE" or "TP" or "TP." or "Ø" or "⌀", [var d, var t]) => Round(d, t),
            ("", [var d, var t]) when isGostPipe => Round(d, t),
            ("", [var d, var again, var t]) when isGostPipe && d == again => Round(d, t),
            ("SHS", [var h, var t]) when standard is null or "EN 10210" or "EN 10219" => Hollow(h, h, t),
            ("SHS" or "RHS", [var h, var b, var t]) when standard is null or "EN 10210" or "EN 10219" => Hollow(h, b, t),
            _ => null,
        };
    }

    /// <summary>In inches, with corners of two walls' radius. Hyphens are gone, so 31/2 is three and a half.</summary>
    private static CatalogueSection? Hss(string key, string? standard)
    {
        if (Imperial().Match(key) is not { Success: true } match || standard is not (null or "AISC"))
        {
            return null;
        }

        string[] words = [.. match.Groups["size"].Captures.Select((size, i) => i < match.Groups["size"].Captures.Count - 1 ? Mixed().Replace(size.Value, "$1-$2") : size.Value)];
        double[] sizes = Array.ConvertAll(words, Inches);
        double wall = DesignWall * sizes[^1];
        return new("AISC", "HSS", "HSS" + string.Join('X', words), sizes.Length == 2 ? new Pipe(sizes[0], wall) : new Box(sizes[0], sizes[1], wall, 2 * wall));
    }

    private static double Inches(string text) => Inch * text.Split('-').Sum(part => part.Split('/').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).Aggregate((above, below) => above / below));

    /// <summary>A metric angle as the tables have it, under any of its names; or else with square corners.</summary>
    private static CatalogueSection[] Angles(string key, Func<string, IEnumerable<CatalogueSection>> listed)
    {
        if (MetricAngle().Match(key) is not { Success: true } match)
        {
            return [];
        }

        double[] sizes = Sizes(match);
        string name = "L" + Text(sizes[0], sizes[^2], sizes[^1]), standard = match.Groups["standard"].Value;
        bool isEuropean = key.StartsWith("HFL", StringComparison.Ordinal);

        // A leg of under 15 would be in inches, and only the table has those.
        return listed(LookAlikes.Key(name) + Year().Replace(standard, "$1")).OrderBy(section => isEuropean && section.Standard != "EN 10056").ToArray() is [_, ..] found ? found
            : standard is "" or "NOMINAL" && sizes[^2] >= 15 ? [new(Nominal, "L", name, new Angle(sizes[0] / 1000, sizes[^2] / 1000, sizes[^1] / 1000))]
            : [];
    }

    /// <summary>Two angles back to back along their first legs, or with SLBB their second. They touch, unless an American name ends with a gap.</summary>
    private static IEnumerable<CatalogueSection> Doubled(string key, Func<string, IEnumerable<CatalogueSection>> listed)
    {
        if (Pair().Match(key) is not { Success: true } match)
        {
            return [];
        }

        string one = match.Groups["angle"].Value + match.Groups["standard"].Value, gap = match.Groups["gap"].Value, backs = match.Groups["backs"].Value;
        return
            from single in listed(one).Concat(Angles(one, listed)).Distinct()
            where single.Shape is Angle && (gap == "" || single.Standard == "AISC")
            let angle = (Angle)single.Shape
            let legs = backs == "SLBB" ? (H: angle.Width, B: angle.Depth) : (H: angle.Depth, B: angle.Width)
            let spaced = Mixed().Replace(gap, "$1-$2")
            select new CatalogueSection(
                single.Standard, "2L", $"2{single.Name}{(gap == "" ? "" : "X" + spaced)}{backs}", new DoubleAngle(legs.H, legs.B, angle.Thickness, gap == "" ? 0 : Inches(spaced), angle.RootRadius, angle.ToeRadius));
    }

    /// <summary>The tee that is half of an I-section: "1/2 IPE 300", or WT6X20 from W12X40.</summary>
    private static IEnumerable<CatalogueSection> Halved(string key, Func<string, IEnumerable<CatalogueSection>> listed)
    {
        double[]? american = AmericanTee().Match(key) is { Success: true } match ? Sizes(match) : null;
        string? whole = american is not null ? $"W{Text(2 * american[0], 2 * american[1])}" : key.StartsWith("1/2", StringComparison.Ordinal) ? key[3..] : null;
        return
            from beam in whole is null ? [] : listed(LookAlikes.Key(whole))
            where beam.Shape is WideFlange { FlangeSlope: 0 }
            let shape = (WideFlange)beam.Shape
            select new CatalogueSection(
                beam.Standard,
                american is null ? "1/2 " + beam.Series : "WT",
                american is null ? "1/2 " + beam.Name : "WT" + Text(american).ToUpperInvariant(),
                new Tee(shape.Depth / 2, shape.Width, shape.WebThickness, shape.FlangeThickness, shape.RootRadius));
    }

    [GeneratedRegex(@"^(?<prefix>[^0-9]*)(?<size>[0-9]+(?:\.[0-9]+)?)(?:[X/](?<size>[0-9]+(?:\.[0-9]+)?)){0,2}$")]
    private static partial Regex Metric();

    [GeneratedRegex("^[HC]F")]
    private static partial Regex Finish();

    [GeneratedRegex(@"^HSS(?<size>[0-9]+/[0-9]+|[0-9]*\.?[0-9]+)(?:X(?<size>[0-9]+/[0-9]+|[0-9]*\.?[0-9]+)){1,2}$")]
    private static partial Regex Imperial();

    [GeneratedRegex("^([0-9]+)([0-9]/[248])$")]
    private static partial Regex Mixed();

    [GeneratedRegex(@"^(?:L|∟|HFL(?:EQ|UE)?)(?<size>[0-9]+(?:\.[0-9]+)?)(?:[X/](?<size>[0-9]+(?:\.[0-9]+)?)){1,2}(?<standard>(?:GOST|EN|NOMINAL).*)?$")]
    private static partial Regex MetricAngle();

    [GeneratedRegex("^(GOST85(?:09|10))[0-9][0-9]$")]
    private static partial Regex Year();

    [GeneratedRegex(@"^2(?<angle>(?:L|∟|HFL(?:EQ|UE)?)[0-9./]+(?:X[0-9./]+){1,2})(?:X(?<gap>[0-9]+(?:/[0-9]+)?))?(?<backs>[LS]LBB)?(?<standard>(?:GOST|EN|AISC|NOMINAL).*)?$")]
    private static partial Regex Pair();

    [GeneratedRegex(@"^WT(?<size>[0-9]+(?:\.[0-9]+)?)X(?<size>[0-9]+(?:\.[0-9]+)?)(?:AISC)?$")]
    private static partial Regex AmericanTee();
}
