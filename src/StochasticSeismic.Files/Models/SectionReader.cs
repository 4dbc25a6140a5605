using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the materials and sections of a model file, and finds the section that a member names.</summary>
internal sealed class SectionReader
{
    private readonly Dictionary<string, Material> materials;
    private readonly Dictionary<string, Section> sections = [];
    private readonly Action<string> warn;

    /// <summary>Warnings that matter only if a frame member uses the section.</summary>
    private readonly Dictionary<string, string> bendingWarnings = [];

    public SectionReader(TomlTable root, Action<string> warn)
    {
        this.warn = warn;
        materials = (root["materials"]?.AnyTable().Entries ?? []).ToDictionary(entry => entry.Key, entry => MaterialReader.Read(entry.Value, warn));
        foreach (var (name, value) in root["sections"]?.AnyTable().Entries ?? [])
        {
            sections[name] = Read(name, value.AnyTable());
        }
    }

    public Section Find(TomlValue name, MemberKind kind = MemberKind.Frame)
    {
        var section = name.Named(sections, "section");
        if (kind == MemberKind.Frame && bendingWarnings.Remove(section.Name, out string? warning))
        {
            warn(warning);
        }

        return section;
    }

    private Section Read(string name, TomlTable table)
    {
        var shape = ShapeReader.Read(table, ["material", "hinge_length"], warn);
        var material = table.Required("material").Named(materials, "material");
        if (shape is GeneralShape && material.YieldStress is not null && table["Z_strong"] is null)
        {
            bendingWarnings[name] = $"{table.Place}: section {Spelling.Quote(name)} has no Z_strong and Z_weak, so it yields like a solid rectangle with its A and I";
        }

        return new(name, shape, material) { HingeLength = table["hinge_length"]?.Positive(Dimension.Length) };
    }
}
