using StochasticSeismic.Codes;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Adds up the loads of a model that are given by kind, such as <c>{ permanent = "4 kPa", snow = "1 kPa" }</c>, so that the other readers meet one number.</summary>
internal sealed class LoadsByKind
{
    public const string Key = "load_combination";

    private static readonly string[] Kinds = ["permanent", "long_term", "short_term", "snow"];

    private static readonly (string Word, LoadCombination Combination)[] Named = [("sp14", LoadCombination.Russian), ("en1998", LoadCombination.European)];

    private readonly TomlTable root;
    private readonly HashSet<string> given = [];
    private readonly LoadCombination? combination;

    /// <param name="root">The top of a model file.</param>
    /// <param name="code">The name of the code that it is studied under, if any. That code's combination replaces one that the model names, but not factors that it states.</param>
    public LoadsByKind(TomlTable root, string? code)
    {
        this.root = root;
        Combined(default);
        var stated = root[Key] is not { } value ? null : value.Content is TomlTable ? Factors(value.Table("seismic", "gravity")) : value.Choice(Named);
        Imposed = given.Count == 0 || root[Key]?.Content is TomlTable ? null : code?.Trim().ToLowerInvariant() switch
        {
            "sp14-2014" or "sp14-2018" or "snip-rk-2006" or "snip-kr-2009" => "sp14",
            "en1998" => "en1998",
            _ => null,
        };
        combination = Imposed is null ? stated : Array.Find(Named, named => named.Word == Imposed).Combination;
        if (given.Count > 0 && combination is null)
        {
            throw root.Refuse($"some loads are given by kind, and {(code is null ? "a code must say how they add up" : $"the factors of {code} are not known here")}. "
                + $"At the top of the file write {Key} = \"sp14\" or \"en1998\", or a table of your own factors");
        }
    }

    /// <summary>The word for the study's combination, if that is the one in use.</summary>
    public string? Imposed { get; }

    public bool IsUsed => given.Count > 0;

    /// <summary>The file with the loads that are present in the earthquake.</summary>
    public TomlTable InEarthquake => IsUsed ? Combined(combination!.Seismic) : root;

    /// <summary>The file for each gravity combination that can govern, with the loads by kind divided by the factor that all loads will then be multiplied by.</summary>
    public IEnumerable<TomlTable> GravityCases(double factor)
    {
        double Of(string kind, double own) => given.Contains(kind) ? own / factor : 0;
        LoadKinds[] cases = [.. combination!.Gravity.Select(one => new LoadKinds(Of(Kinds[0], one.Permanent), Of(Kinds[1], one.LongTerm), Of(Kinds[2], one.ShortTerm), Of(Kinds[3], one.Snow))).Distinct()];
        static bool Covers(LoadKinds a, LoadKinds b) => a != b && a.Permanent >= b.Permanent && a.LongTerm >= b.LongTerm && a.ShortTerm >= b.ShortTerm && a.Snow >= b.Snow;
        return cases.Where(one => !Array.Exists(cases, other => Covers(other, one))).Select(Combined);
    }

    private static LoadKinds Each(Func<string, double> read) => new(read(Kinds[0]), read(Kinds[1]), read(Kinds[2]), read(Kinds[3]));

    private static LoadCombination Factors(TomlTable table)
    {
        static LoadKinds Read(TomlValue value) => Each(kind => value.Table(Kinds).Required(kind).Within(Dimension.Ratio, 0, 3));
        return table.Required("gravity").OneOrMore() is { Count: > 0 and <= 10 } cases
            ? new(Read(table.Required("seismic")), [.. cases.Select(Read)])
            : throw table.Required("gravity").Refuse("it must hold from 1 to 10 combinations");
    }

    private TomlTable Combined(LoadKinds factors)
    {
        TomlValue Sum(TomlValue load, Func<TomlValue, double> read)
        {
            if (load.Content is not TomlTable)
            {
                return load.IsList ? load with { Content = load.List().Select(item => Sum(item, read)).ToList() } : load;
            }

            var table = load.Table(Kinds);
            given.UnionWith(table.Entries.Count > 0 ? table.Entries.Keys : throw load.Refuse($"it needs one or more of {string.Join(", ", Kinds)}"));
            return load with { Content = Each(kind => table[kind] is { } part ? read(part) : 0).Times(factors) };
        }

        TomlValue OnArea(TomlValue load) => Sum(load, part => StandardGravity.Acceleration * LoadReader.MassOf(part, Dimension.Stress, Dimension.MassPerArea));
        TomlValue OnLine(TomlValue load) => Sum(load, part => StandardGravity.Acceleration * LoadReader.MassOf(part, Dimension.ForcePerLength, Dimension.MassPerLength));
        TomlValue AtNode(TomlValue load) => Sum(load, part => part.Content is string text && Quantity.Is(text, Dimension.Force) ? part.NotNegative(Dimension.Force) / StandardGravity.Acceleration : part.NotNegative(Dimension.Mass));
        TomlTable Weighed(TomlTable table, string key) => table.Changed(key, areas => areas.EachTable(area => area.Changed("weight", OnArea)));
        TomlTable OfBuilding(TomlTable building) => (building["floor_load"]?.Content as TomlTable)?["snow"] is { } snow && building["storeys"] is { IsList: true } storeys && storeys.List().Count > 1
            ? throw snow.Refuse("this would put snow on every floor; give it in roof_load")
            : Weighed(building.Changed("floor_load", OnArea).Changed("roof_load", OnArea), "slabs");
        return ((string[])["floor_loads", "shells", "slabs", "walls"]).Aggregate(root, Weighed)
            .Changed("building", building => building.EachTable(OfBuilding))
            .Changed("line_loads", loads => loads.EachTable(load => load.Changed("weight", OnLine)))
            .Changed("point_loads", loads => loads.EachTable(load => load["mass"]?.Content is TomlTable ? load.Changed("mass", AtNode) : load))
            .Changed("nodes", nodes => nodes.EachTable(node => node["mass"]?.Content is TomlTable ? node.Changed("mass", AtNode) : node));
    }
}
