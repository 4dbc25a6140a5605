using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads [masonry], and the infills of a model and of its [building].</summary>
internal sealed class InfillReader(TomlTable root, Origins origins, Action<string> warn)
{
    /// <summary>The clear length over the clear height of the laboratory's panels.</summary>
    private const double LeastAspect = 0.6, MostAspect = 2.1;

    private readonly Dictionary<string, Masonry> masonries = (root["masonry"]?.AnyTable().Entries ?? []).ToDictionary(entry => entry.Key, entry => ReadMasonry(entry.Value, warn));

    public Infill Read(TomlValue value)
    {
        var table = value.Table("corners", "thickness", "masonry");
        return Panel([.. table.Required("corners").List(4).Select(id => id.Id())], table, value.Place);
    }

    /// <summary>Storey by storey: the panels along X, and then those along Y.</summary>
    public IEnumerable<Infill> Read(TomlValue value, RegularBuilding building)
    {
        var table = value.Table("thickness", "masonry", "storeys", "from_storey", "along", "lines", "bays");
        bool isPlane = building.BaysY.Count == 0;
        int[] axes = table["along"]?.Choice<int[]>(("x", [0]), ("y", [1]), ("both", [0, 1])) ?? (isPlane ? [0] : [0, 1]);
        if (isPlane && axes.Contains(1))
        {
            throw table.Required("along").Refuse("a plane frame has no bays along y");
        }

        int[] bays = [building.BaysX.Count, building.BaysY.Count];
        var storeys = table.OneOf("storeys", "from_storey") is ("from_storey", var from)
            ? Chosen(null, building.Storeys.Count).Skip((int)from.Whole(1, building.Storeys.Count) - 1)
            : Chosen(table["storeys"], building.Storeys.Count);
        return
        [
            .. from storey in storeys
               from axis in axes
               from line in Lines(table["lines"], bays[1 - axis] + 1)
               from bay in Chosen(table["bays"], bays[axis])
               let corners = ((int Along, int Level)[])[(bay, storey), (bay + 1, storey), (bay + 1, storey + 1), (bay, storey + 1)]
               select Panel([.. corners.Select(at => axis == 0 ? building.NodeAt(at.Along, line, at.Level) : building.NodeAt(line, at.Along, at.Level))], table, value.Place),
        ];
    }

    public void WarnOfUntested(IEnumerable<InfillPanel> panels)
    {
        if (panels.FirstOrDefault(panel => panel.ClearLength / panel.ClearHeight is < LeastAspect or > MostAspect) is { } odd)
        {
            warn(Invariant($"{origins.Of(odd.Infill)}: infill {odd.Number} is {odd.ClearLength / odd.ClearHeight:F2} times as long as it is high, and struts were checked only from {LeastAspect} to {MostAspect}"));
        }
    }

    /// <summary>Numbers from 1 as indices from 0; all of them by default.</summary>
    private static IEnumerable<int> Chosen(TomlValue? numbers, int count) =>
        numbers?.OneOrMore().Select(number => (int)number.Whole(1, count) - 1).Distinct().Order() ?? Enumerable.Range(0, count);

    private static IEnumerable<int> Lines(TomlValue? value, int count) =>
        value is { Content: not string } ? Chosen(value, count) : value?.Choice(("outer", false), ("all", true)) == true ? Chosen(null, count) : new[] { 0, count - 1 }.Distinct();

    private static Masonry ReadMasonry(TomlValue value, Action<string> warn)
    {
        var table = value.Table("fm", "E", "E_horizontal", "G", "shear_strength", "sliding_strength", "density");
        double? Stress(string key, double least, double most) => table[key]?.Positive(Dimension.Stress) is not { } stress ? null
            : stress >= least && stress <= most ? stress
            : throw table.Required(key).Refuse(Invariant($"for masonry it must be from {least / 1e6} to {most / 1e6} MPa; a bare number is in Pa, so write a unit"));
        table.Required("fm");
        var masonry = new Masonry(Stress("fm", 0.1e6, 100e6)!.Value);
        masonry = masonry with { ElasticModulus = Stress("E", 20e6, 100e9) ?? masonry.ElasticModulus, ShearStrength = Stress("shear_strength", 0.01e6, 10e6) ?? masonry.ShearStrength };
        masonry = masonry with
        {
            HorizontalModulus = Stress("E_horizontal", 10e6, 100e9) ?? masonry.HorizontalModulus,
            ShearModulus = Stress("G", 5e6, 50e9) ?? masonry.ShearModulus,
            SlidingStrength = Stress("sliding_strength", 0.01e6, 10e6) ?? masonry.SlidingStrength,
            Density = table["density"]?.NotNegative(Dimension.Density) ?? masonry.Density,
        };
        if (masonry.Density is > 0 and < 100)
        {
            warn(table.Required("density").Remark("lighter than any masonry; a bare number is in kg/m3"));
        }

        return masonry;
    }

    private Infill Panel(int[] corners, TomlTable table, Place place)
    {
        var name = table.Required("masonry");
        var masonry = masonries.Count > 0 ? name.Named(masonries, "masonry") : throw name.Refuse($"the model has no masonry; add [masonry.{name.Text()}] with its strength, as in fm = \"4 MPa\"");
        return origins.Note(new Infill(corners, table.Required("thickness").Positive(Dimension.Length), masonry), place);
    }
}
