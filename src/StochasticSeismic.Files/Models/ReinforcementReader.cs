using System.Text.RegularExpressions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the reinforcement of one concrete section.</summary>
internal sealed partial class ReinforcementReader(MaterialReader materials, Shape shape, Action<string> warn)
{
    private static readonly string[] Layout = ["top", "bottom", "side", "around", "boundary", "ties"];

    public Reinforcement Read(TomlValue value)
    {
        var table = value.Table(["steel", "cover", "ends", .. Layout]);
        var steel = materials.ForBars(table.Required("steel"));
        var span = Over(new(steel, table.Required("cover").NotNegative(Dimension.Length), TiesOf(table.Required("ties"), steel, null)), table, null);
        return table["ends"] is { } ends ? span with { AtEnds = Over(span, ends.Table(Layout), table) } : span;
    }

    /// <summary>Such as "2d25+1d20": counts and diameters in mm.</summary>
    private static Rebars[] Bars(TomlValue value) =>
    [
        .. from term in value.Text().Split('+')
           let match = Term().Match(term)
           let diameter = match.Success ? Numbers.Parse(match.Groups["d"].Value.Replace(',', '.')) : null
           select diameter is null ? throw value.Refuse("write the count of bars, a d, and their diameter in mm, as in \"3d20\" or \"2d25+1d20\"")
               : diameter is < 2 or > 80 ? throw value.Refuse(Invariant($"a diameter is in mm here, and no bar is {diameter} mm thick"))
               : new Rebars((int)Numbers.Parse(match.Groups["n"].Value)!.Value, diameter.Value / 1000),
    ];

    [GeneratedRegex(@"^\s*(?<n>[1-9][0-9]{0,2})\s*[dDØø⌀∅φϕΦфФдД]\s*(?<d>[0-9]{1,4}([.,][0-9]{1,6})?)\s*(mm|мм)?\s*$")]
    private static partial Regex Term();

    /// <summary>A table's bars and ties in place of those of a basis, checked against the shape.</summary>
    private Reinforcement Over(Reinforcement basis, TomlTable table, TomlTable? parent)
    {
        IReadOnlyList<Rebars> Face(string key, IReadOnlyList<Rebars> usual) => table[key] is { } bars ? Bars(bars) : usual;
        var steel = basis with
        {
            Top = Face("top", basis.Top),
            Bottom = Face("bottom", basis.Bottom),
            Side = Face("side", basis.Side),
            Around = Face("around", basis.Around),
            Ties = parent is not null && table["ties"] is { } ties ? TiesOf(ties, basis.Steel, basis.Ties) : basis.Ties,
            Boundary = table["boundary"]?.Table("length", "bars", "ties") is not { } zone ? basis.Boundary
                : new(zone.Required("length").Positive(Dimension.Length), Bars(zone.Required("bars")), zone["ties"] is { } hoops ? TiesOf(hoops, basis.Steel, null) : null),
        };
        if (ReinforcementRules.Fault(shape, steel) is var (property, cause))
        {
            string key = property.ToLowerInvariant();
            throw (table[key] ?? parent?[key])?.Refuse(cause) ?? table.Refuse($"{table.Key}: {cause}");
        }

        return steel;
    }

    /// <param name="value">The table.</param>
    /// <param name="bars">The steel of the bars, which ties have unless they name their own.</param>
    /// <param name="basis">Gives what the table leaves out.</param>
    private Ties TiesOf(TomlValue value, Material bars, Ties? basis)
    {
        var table = value.Table("steel", "d", "spacing", "legs", "legs_across");
        double Length(string key, double? usual) => table[key] is null && usual is { } known ? known : table.Required(key).Positive(Dimension.Length);
        double? Legs(string key) => table[key] is not { } legs ? null : shape is SolidCircle ? throw legs.Refuse("a hoop or a spiral has no legs") : legs.Within(Dimension.Ratio, 1, 100);
        var ties = new Ties(table["steel"] is { } name ? materials.ForBars(name) : basis?.Steel ?? bars, Length("d", basis?.Diameter), Length("spacing", basis?.Spacing))
        {
            Legs = Legs("legs") ?? basis?.Legs ?? 2,
            LegsAcross = Legs("legs_across") ?? basis?.LegsAcross,
        };
        if (ties.Diameter > 0.05 && table["d"] is { } diameter)
        {
            throw diameter.Refuse("no tie is so thick; a bare number is in metres, so write a unit, as in \"10 mm\"");
        }

        if (ties.Spacing > 2 && table["spacing"] is { } spacing)
        {
            warn(spacing.Remark(Invariant($"that is {ties.Spacing} m; a bare number is in metres, so write a unit, as in \"{ties.Spacing} mm\"")));
        }

        return ties;
    }
}
