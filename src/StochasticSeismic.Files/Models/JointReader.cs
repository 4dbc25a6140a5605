using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the ends of members, and panel zones.</summary>
internal sealed class JointReader(Action<string> warn)
{
    private static readonly string[] ConnectionKeys = ["stiffness", "moment", "hardening", "break_rotation", "residual"];

    /// <summary>A building's table is read once for each storey, and should not warn as often.</summary>
    private readonly HashSet<string> warned = [];

    public static PanelZone? PanelZone(TomlValue? value)
    {
        if (OnWith(value, "doubler", "hardening") is not { } table)
        {
            return null;
        }

        var usual = new PanelZone();
        return new()
        {
            Doubler = table["doubler"]?.Within(Dimension.Length, 0, 0.5) ?? usual.Doubler,
            Hardening = table["hardening"]?.Within(Dimension.Ratio, 0, 0.5) ?? usual.Hardening,
        };
    }

    /// <summary>Null for a plain end.</summary>
    /// <param name="own">The table of this end, whose keys go before the others.</param>
    /// <param name="shared">The table that it shares with other ends.</param>
    /// <param name="section">Of its member.</param>
    public MemberEnd? End(TomlValue? own, TomlValue? shared, Section section)
    {
        TomlTable[] tables = [.. ((TomlValue?[])[own, shared]).OfType<TomlValue>().Select(value => value.Table(["offset", .. ConnectionKeys, "reduced"]))];
        TomlValue? Find(string key) => tables.Select(table => table[key]).FirstOrDefault(value => value is not null);
        bool isToFace = Find("offset") is { Content: string text } offset && text.Trim() is [var first, ..] && char.IsLetter(first) && offset.Choice(("face", true));
        var end = new MemberEnd
        {
            Offset = isToFace ? null : Find("offset")?.NotNegative(Dimension.Length),
            IsRigidToFace = isToFace,
            Connection = ConnectionKeys.Any(key => Find(key) is not null) ? Connection(Find, section) : null,
            ReducedSection = Reduced(Find("reduced")),
        };
        return end == new MemberEnd() ? null : end;
    }

    /// <summary>Of a key that is true, false or a table: null if it is off, and an empty table for true.</summary>
    private static TomlTable? OnWith(TomlValue? value, params string[] keys) => value?.Content switch
    {
        _ when value is null => null,
        false => null,
        true => new(value.Key, value.Place),
        TomlTable => value.Table(keys),
        _ => throw value.Refuse($"it must be true, false, or a table with some of the keys {string.Join(", ", keys)}"),
    };

    private static ReducedSection? Reduced(TomlValue? value)
    {
        if (OnWith(value, "a", "b", "c") is not { } table)
        {
            return null;
        }

        // A percentage is a share of the section's size, and anything else a length.
        double? Size(string key, bool isShare) => table[key] is not { } size || (size.Content is string text && text.TrimEnd().EndsWith('%')) != isShare ? null
            : key == "a" ? size.NotNegative(isShare ? Dimension.Ratio : Dimension.Length)
            : size.Positive(isShare ? Dimension.Ratio : Dimension.Length);
        var usual = new ReducedSection();
        return new()
        {
            StartShare = Size("a", isShare: true) ?? usual.StartShare,
            LengthShare = Size("b", isShare: true) ?? usual.LengthShare,
            DepthShare = Size("c", isShare: true) ?? usual.DepthShare,
            Start = Size("a", isShare: false),
            Length = Size("b", isShare: false),
            Depth = Size("c", isShare: false),
        };
    }

    private Connection Connection(Func<string, TomlValue?> find, Section section)
    {
        var connection = new Connection
        {
            Stiffness = find("stiffness")?.Positive(Dimension.Moment),
            YieldMoment = find("moment")?.Positive(Dimension.Moment),
            Hardening = find("hardening")?.Within(Dimension.Ratio, 0, 0.5) ?? 0,
            BreakRotation = find("break_rotation")?.Within(Dimension.Ratio, 1e-4, 0.5),
        };
        Suspect(find("stiffness"), connection.Stiffness < 2e-3 * section.Material.ElasticModulus * section.Shape.StrongInertia, "that is as good as a pin; a bare number is in N m/rad, so write a unit, as in \"4e4 kN m/rad\"");
        Suspect(find("moment"), connection.YieldMoment < 1e6 * section.Shape.StrongPlasticModulus, "that is as good as a pin; a bare number is in N m, so write a unit, as in \"200 kN m\"");
        return find("residual") is not { } residual ? connection
            : connection.BreakRotation is null ? throw residual.Refuse("it is what a broken connection keeps, so it needs break_rotation")
            : connection with { Residual = residual.Within(Dimension.Ratio, 0, 1) };
    }

    private void Suspect(TomlValue? value, bool isSlip, string remark)
    {
        if (isSlip && warned.Add(value!.Remark(remark)))
        {
            warn(value.Remark(remark));
        }
    }
}
