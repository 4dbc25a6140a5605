using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Sections by name, from tables of dimensions. Their properties are computed, never looked up.</summary>
public sealed class SectionCatalogue
{
    /// <summary>Where two standards share a name, the earlier here is meant.</summary>
    private static readonly string[] BuiltInTables = ["GOST_R_57837-2017", "GOST_26020-83", "GOST_30245-2003", "EN_10365", "AISC"];

    private static readonly Lazy<SectionCatalogue> Tables = new(() => new(BuiltInTables.SelectMany(name => SectionTable.Read(Embedded.Table(name, "name"), name))));

    private readonly ILookup<string, CatalogueSection> byName;

    private SectionCatalogue(IEnumerable<CatalogueSection> sections)
    {
        Sections = [.. sections];
        byName = Sections.SelectMany(section => (string[])[section.Name, section.FullName], (section, name) => (section, name))
            .ToLookup(entry => LookAlikes.Key(entry.name), entry => entry.section);
    }

    /// <summary>The tables that come with the program.</summary>
    public static SectionCatalogue BuiltIn => Tables.Value;

    /// <summary>Every section, table by table.</summary>
    public IReadOnlyList<CatalogueSection> Sections { get; }

    /// <summary>This catalogue with a user's table in front. The file's name, less its extension, is the table's standard.</summary>
    /// <exception cref="InputException">The table is refused.</exception>
    public SectionCatalogue With(string path, Action<string>? warn = null) =>
        new(SectionTable.Read(Table.Read(path, ["name"], warn), Path.GetFileNameWithoutExtension(path)).Concat(Sections));

    /// <summary>The sections with a name, which may be followed by a standard. The first is the one to take. Look-alike letters, spaces and case do not matter.</summary>
    public IReadOnlyList<CatalogueSection> Find(string name) => [.. byName[LookAlikes.Key(name)]];
}
