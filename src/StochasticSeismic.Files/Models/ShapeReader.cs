using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the shape of one table of [sections].</summary>
internal sealed class ShapeReader(TomlTable table, Action<string> warn)
{
    private static readonly (string Name, (string[] Keys, Func<ShapeReader, Shape> Read) Kind)[] Kinds =
    [
        ("I", (["h", "b", "tw", "tf", "r"], r => new WideFlange(r.Size("h"), r.Size("b"), r.Wall("tw"), r.Wall("tf"), r.Radius()))),
        ("box", (["h", "b", "t", "r"], r => new Box(r.Size("h"), r.Size("b"), r.Wall("t"), r.Radius()))),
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
    };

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
            throw (table[KeyOfParameter[error.ParamName!]] ?? table.Required("hf")).Refuse(error.Cause);
        }
    }

    private double Size(string key) => Length(key, 10);

    private double Wall(string key) => Length(key, 0.5);

    private double Radius() => table["r"]?.NotNegative(Dimension.Length) ?? 0;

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
