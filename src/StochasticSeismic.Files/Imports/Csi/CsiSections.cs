namespace StochasticSeismic.Files;

/// <summary>The sizes of a section in SAP2000 or ETABS, in m. Zero stands for one that it has not.</summary>
internal sealed record CsiSizes(double Depth, double Width, double Flange, double Web, double BottomWidth, double BottomFlange, double Gap, double Radius);

/// <summary>The bars of a column, in SI.</summary>
/// <param name="Cover">Clear, to the ties.</param>
/// <param name="Bar">The diameter of the longitudinal bars.</param>
/// <param name="Tie">That of the ties.</param>
/// <param name="Spacing">Of the ties.</param>
internal sealed record CsiCage(double Cover, double Bar, double Tie, double Spacing);

/// <summary>The shapes and the reinforcement that SAP2000 and ETABS share.</summary>
internal static class CsiSections
{
    private static readonly Amounts Rounded = Amounts.Rounded;

    /// <summary>The section with its shape, if that is one of ours.</summary>
    public static DraftSection Shaped(DraftSection section, string shape, CsiSizes size) => Row.Key(shape).Replace("STEEL", "", StringComparison.Ordinal).Replace("CONCRETE", "", StringComparison.Ordinal) switch
    {
        "RECTANGULAR" or "RECTANGLE" or "PLATE" => section.Shaped("rectangle", ("h", size.Depth), ("b", size.Width)),
        "CIRCLE" or "ROD" => section.Shaped("circle", ("d", size.Depth)),
        "PIPE" => section.Shaped("pipe", ("d", size.Depth), ("t", size.Web)),
        "BOX/TUBE" or "TUBE" or "BOX" => section.Hollow(size.Depth, size.Width, size.Web, size.Flange, size.Radius),
        "I/WIDEFLANGE" => section.Flanged(size.Depth, size.Web, (size.Width, size.Flange), (size.BottomWidth > 0 ? size.BottomWidth : size.Width, size.BottomFlange > 0 ? size.BottomFlange : size.Flange), size.Radius),
        "CHANNEL" => section.Shaped("channel", ("h", size.Depth), ("b", size.Width), ("tw", size.Web), ("tf", size.Flange), ("r", size.Radius)),
        "TEE" => section.Tee(size.Depth, size.Width, size.Web, size.Flange, size.Radius),
        "ANGLE" or "L" => section.Angle(size.Depth, size.Width, size.Web, size.Flange, size.Radius),
        "DOUBLEANGLE" when size.Web == size.Flange => section.DoubleAngle(size.Depth, (size.Width - size.Gap) / 2, size.Web, size.Gap),
        _ => section,
    };

    /// <summary>From the fields A, I33, I22, J, AS2, AS3, Z33 and Z22, as a program names them. Null without an area.</summary>
    public static Properties? Stated(Row row, CsiUnits units, string torsion)
    {
        double Of(string field, int power) => row.NotNegative(field) * Math.Pow(units.Length, power);
        return row["Area"] is null ? null : new(Of("Area", 2), Of("I33", 4), Of("I22", 4), Of(torsion, 4)) { Shear = (Of("AS2", 2), Of("AS3", 2)), Plastic = (Of("Z33", 3), Of("Z22", 3)) };
    }

    public static double DiameterOf(double area) => Math.Sqrt(4 * area / Math.PI);

    /// <param name="place">Its line.</param>
    /// <param name="cage">Its sizes.</param>
    /// <param name="bars">The bars along the depth and along the width of a rectangle, corners included; or those around a circle, and zero.</param>
    /// <param name="legs">The legs of ties along the depth and along the width.</param>
    public static TomlTable Column(Place place, CsiCage cage, (int Depth, int Width) bars, (double? Depth, double? Width) legs)
    {
        bool isRound = bars.Width == 0;
        return Tables.Of(
            place,
            "reinforcement",
            ("cover", Rounded.In(cage.Cover, "mm")),
            ("around", isRound ? Bars(bars.Depth, cage.Bar) : null),
            ("top", Bars(bars.Width, cage.Bar)),
            ("bottom", Bars(bars.Width, cage.Bar)),
            ("side", isRound ? null : Bars(bars.Depth - 2, cage.Bar)),
            ("ties", Tables.Of(place, "ties", ("d", Rounded.In(Math.Round(cage.Tie, 5), "mm")), ("spacing", Rounded.In(cage.Spacing, "mm")), ("legs", isRound ? null : legs.Depth), ("legs_across", isRound ? null : legs.Width))));
    }

    /// <summary>A beam's bars are given as areas at its two ends. Each face gets the smaller, as bars of about 20 mm. Null if there are none.</summary>
    /// <param name="place">Its line.</param>
    /// <param name="cover">To the centres of the bars.</param>
    /// <param name="top">At its two ends, in m2.</param>
    /// <param name="bottom">Likewise.</param>
    public static TomlTable? Beam(Place place, double cover, (double, double) top, (double, double) bottom)
    {
        static string? Face((double Start, double End) area) => Math.Min(area.Start, area.End) is > 0 and < 1 and var least && Math.Max(2, (int)Math.Round(least / 314e-6)) is var count ? Bars(count, DiameterOf(least / count)) : null;
        return (Face(top) ?? Face(bottom)) is null ? null : Tables.Of(place, "reinforcement", ("cover", Rounded.In(Math.Max(0, cover - 0.02), "mm")), ("top", Face(top)), ("bottom", Face(bottom)));
    }

    private static string? Bars(int count, double diameter) => count > 0 ? Invariant($"{count}d{1000 * diameter:0.##}") : null;
}
