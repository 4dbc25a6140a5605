using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the shape of one table of [sections].</summary>
internal sealed class ShapeReader(TomlTable table, Action<string> warn)
{
    private static readonly (string Name, (string[] Keys, Func<ShapeReader, Shape> Read) Kind)[] Kinds =
    [
        ("I", (["h", "b", "tw", "tf", "r", "b_bottom", "tf_bottom", "slope", "r_toe"], r => r.ISection())),
        ("box", (["h", "b", "t", "tw", "tf", "r"], r => r.Box())),
        ("angle", (["h", "b", "t", "r", "r_toe", "mirrored"], r => new Angle(r.Size("h"), r.Size("b"), r.Wall("t"), r.Radius(), r.IsMirrored, r.Radius("r_toe")))),
        ("double-angle", (["h", "b", "t", "gap", "r", "r_toe"], r => new DoubleAngle(r.Size("h"), r.Size("b"), r.Wall("t"), r.Gap(), r.Radius(), r.Radius("r_toe")))),
        ("channel", (["h", "b", "tw", "tf", "r", "slope", "r_toe", "mirrored"], r => new Channel(r.Size("h"), r.Size("b"), r.Wall("tw"), r.Wall("tf"), r.Radius(), r.IsMirrored, r.Slope, r.Radius("r_toe")))),
        ("tee", (["h", "b", "tw", "tf", "r"], r => new Tee(r.Size("h"), r.Size("b"), r.Wall("tw"), r.Wall("tf"), r.Radius()))),
        ("pipe", (["d", "t"], r => new Pipe(r.Size("d"), r.Wall("t")))),
        ("rectangle", (["h", "b"], r => new SolidRectangle(r.Size("h"), r.Size("b")))),
        ("circle", (["d"], r => new SolidCircle(r.Size("d")))),
        ("T", (["h", "b", "bf", "hf"], r => new TeeBeam(r.Size("h"), r.Size("b"), r.Size("bf"), r.Size("hf")))),
        ("general", (["A", "I_strong", "I_weak", "J", "Z_strong", "Z_weak", "As_strong", "As_weak"], r => r.General())),
    ];

    private static readonly Dictionary<string, string> KeyOfParameter = new()
    {
        ["webThickness"] = "tw",
        ["flangeThickness"] = "tf",
        ["flangeWidth"] = "bf",
        ["rootRadius"] = "r",
        ["wallThickness"] = "t",
        ["cornerRadius"] = "r",
        ["plasticModuli"] = "Z_strong",
        ["thickness"] = "t",
        ["toeRadius"] = "r_toe",
        ["flangeSlope"] = "slope",
    };

    private bool IsMirrored => table["mirrored"]?.Flag() ?? false;

    private double Slope => table["slope"]?.Within(Dimension.Ratio, 0, 0.3) ?? 0;

    /// <param name="table">The section.</param>
    /// <param name="otherKeys">Its keys that are not the shape's.</param>
    /// <param name="warn">Receives warnings.</param>
    public static Shape Read(TomlTable table, string[] otherKeys, Action<string> warn)
    {
        if (table["shape"] is null)
        {
            table.Allow(["shape", .. Kinds.SelectMany(kind => kind.Kind.Keys).Distinct(), .. otherKeys]);
        }

        var (keys, read) = table.Required("shape").Choice(Kinds);
        table.Allow(["shape", .. keys, .. otherKeys]);
        try
        {
            return read(new ShapeReader(table, warn));
        }
        catch (ShapeException error)
        {
            throw (table[KeyOfParameter[error.ParamName!]] ?? table["hf"] ?? table.Required("tw")).Refuse(error.Cause);
        }
    }

    private double Size(string key) => Length(key, 10);

    private double Wall(string key) => Length(key, 0.5);

    private double Radius(string key = "r") => table[key]?.NotNegative(Dimension.Length) ?? 0;

    private double Gap() => table.Required("gap").NotNegative(Dimension.Length) == 0 ? 0 : Wall("gap");

    private Shape ISection()
    {
        double h = Size("h"), b = Size("b"), tw = Wall("tw"), tf = Wall("tf");
        return (table["b_bottom"] ?? table["tf_bottom"]) is null ? WideFlange.WithSlope(h, b, tw, tf, Radius(), Slope, Radius("r_toe"))
            : (table["slope"] ?? table["r_toe"]) is { } other ? throw other.Refuse("an I-section with unequal flanges has parallel flanges with square toes")
            : new UnequalFlanges(h, b, tw, tf, table["b_bottom"] is null ? b : Size("b_bottom"), table["tf_bottom"] is null ? tf : Wall("tf_bottom"), Radius());
    }

    private Box Box() => (table.OneOf("t", "tw"), table.OneOf("t", "tf")) is (null or ("t", _), null or ("t", _))
        ? new(Size("h"), Size("b"), Wall("t"), Radius())
        : Structures.Box.WithWalls(Size("h"), Size("b"), Wall("tw"), Wall("tf"), Radius());

    private double Length(string key, double plausible)
    {
        double length = table.Required(key).Positive(Dimension.Length);
        if (length > plausible)
        {
            warn(table.Required(key).Remark(Invariant($"that is {length} m; a bare number is in metres, so write a unit, as in \"{length} mm\"")));
        }

        return length;
    }

    private GeneralShape General() => new(
        table.Required("A").Positive(Dimension.Area),
        table.Required("I_strong").Positive(Dimension.Inertia),
        table.Required("I_weak").Positive(Dimension.Inertia),
        table.Required("J").Positive(Dimension.Inertia),
        Pair("Z_strong", "Z_weak", Dimension.Modulus),
        Pair("As_strong", "As_weak", Dimension.Area));

    private (double, double)? Pair(string strong, string weak, Dimension dimension) =>
        (table[strong] ?? table[weak]) is null ? null : (table.Required(strong).Positive(dimension), table.Required(weak).Positive(dimension));
}
