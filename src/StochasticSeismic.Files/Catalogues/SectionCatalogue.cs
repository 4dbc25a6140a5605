using System.Collections.Concurrent;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Sections by name, from tables of dimensions. Their properties are computed, never looked up.</summary>
public sealed class SectionCatalogue
{
    /// <summary>Where two standards share a name, the earlier here is meant.</summary>
    private static readonly string[] BuiltInTables = ["GOST_R_57837-2017", "GOST_26020-83", "GOST_30245-2003", "EN_10365", "AISC", "GOST_8239-89"];

    /// <summary>Those that are searched only for a name that the others lack. What follows a dot is no part of the standard.</summary>
    private static readonly string[] FurtherTables = ["GOST_8509", "GOST_8510", "EN_10056", "GOST_8240-97", "EN_10365.channels", "AISC.more"];

    private static readonly Lazy<ILookup<string, Lazy<CatalogueSection>>> Further = new(() => (
        from table in FurtherTables
        let standard = table.Split('.')[0]
        from row in SectionTable.Rows(Embedded.Table(table, "name"), standard)
        from name in (string[])[row.Name, row.Name + standard]
        select (Key: LookAlikes.Key(name), row.Section)).ToLookup(entry => entry.Key, entry => entry.Section));

    private static readonly Lazy<SectionCatalogue> Tables = new(() => new(BuiltInTables.SelectMany(name => SectionTable.Read(Embedded.Table(name, "name"), name))));

    private readonly ConcurrentDictionary<string, CatalogueSection> made = [];
    private readonly ILookup<string, CatalogueSection> byName;

    private SectionCatalogue(IEnumerable<CatalogueSection> sections)
    {
        Sections = [.. sections];
        byName = Sections.SelectMany(section => (string[])[section.Name, section.FullName], (section, name) => (section, name))
            .ToLookup(entry => LookAlikes.Key(entry.name), entry => entry.section);
    }

    /// <summary>The tables that come with the program.</summary>
    public static SectionCatalogue BuiltIn => Tables.Value;

    /// <summary>The sections that a design may choose among, table by table. <see cref="Find"/> also knows angles, channels, tees, pipes, hollow sections and round bars.</summary>
    public IReadOnlyList<CatalogueSection> Sections { get; }

    /// <summary>This catalogue with a user's table in front. The file's name, less its extension, is the table's standard.</summary>
    /// <exception cref="InputException">The table is refused.</exception>
    public SectionCatalogue With(string path, Action<string>? warn = null) =>
        new(SectionTable.Read(Table.Read(path, ["name"], warn), Path.GetFileNameWithoutExtension(path)).Concat(Sections));

    /// <summary>The sections with a name, which may be followed by a standard. The first is the one to take. Look-alike letters, spaces and case do not matter.</summary>
    public IReadOnlyList<CatalogueSection> Find(string name)
    {
        string key = LookAlikes.Key(name);
        IEnumerable<CatalogueSection> Listed(string wanted) => byName.Contains(wanted) ? byName[wanted] : Further.Value[wanted].Select(section => section.Value);
        return Listed(key).ToArray() is [_, ..] listed ? listed : Array.ConvertAll(NamedShapes.Find(key, Listed), section => made.GetOrAdd(section.FullName, section));
    }
}
