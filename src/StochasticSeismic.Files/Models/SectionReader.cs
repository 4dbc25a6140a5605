using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the sections of a model file, and finds the section that a member names, there or in the catalogue.</summary>
internal sealed class SectionReader
{
    private static readonly string[] CommonKeys = ["material", "hinge_length", "residual_stress", "restraint_spacing", "reinforcement"];

    private readonly MaterialReader materials;
    private readonly Lazy<SectionCatalogue> catalogue;
    private readonly Dictionary<string, Section> sections = [];
    private readonly Dictionary<(string Name, string Material), Section> rolled = [];
    private readonly Action<string> warn;

    /// <summary>Warnings that matter only if a frame member uses the section.</summary>
    private readonly Dictionary<string, string> bendingWarnings = [];

    public SectionReader(TomlTable root, Action<string> warn)
    {
        this.warn = warn;
        materials = new(root, warn);
        catalogue = root["section_tables"] is { } tables
            ? new(tables.OneOrMore().Reverse().Aggregate(SectionCatalogue.BuiltIn, (known, file) => known.With(file.ExistingFile(), warn)))
            : new(() => SectionCatalogue.BuiltIn);
        foreach (var (name, value) in root["sections"]?.AnyTable().Entries ?? [])
        {
            sections[name] = Read(name, value.AnyTable());
        }
    }

    /// <summary>The built-in tables and the model's own.</summary>
    public SectionCatalogue Catalogue => catalogue.Value;

    /// <param name="name">Of one of [sections], or of a catalogue section.</param>
    /// <param name="material">For a catalogue section.</param>
    /// <param name="kind">Of the member that takes it.</param>
    public Section Find(TomlValue name, TomlValue? material = null, MemberKind kind = MemberKind.Frame)
    {
        if (sections.TryGetValue(name.Text(), out var section))
        {
            if (kind == MemberKind.Frame && bendingWarnings.Remove(section.Name, out string? warning))
            {
                warn(warning);
            }

            return material is null ? section : throw material.Refuse($"section {Spelling.Quote(section.Name)} has its material already; this key is for a catalogue section");
        }

        if (material is null || !rolled.TryGetValue((name.Text(), material.Text()), out section))
        {
            var entry = Look(name, sections.Keys, material is null && sections.Count > 0);
            var steel = material ?? throw name.Refuse("a catalogue section needs a material beside it, such as material = \"C255\"");
            rolled[(name.Text(), steel.Text())] = section = new(entry.Name, entry.Shape, materials.For(steel, entry.Shape)) { Catalogue = entry };
        }

        return section;
    }

    /// <summary>A shape of the catalogue, turned the other way or with another gap.</summary>
    private static Shape Arranged(Shape shape, TomlTable table) => (table.OneOf("mirrored", "gap"), shape) switch
    {
        (null, _) => shape,
        (("mirrored", var flag), Angle a) => new Angle(a.Depth, a.Width, a.Thickness, a.RootRadius, flag.Flag(), a.ToeRadius),
        (("mirrored", var flag), Channel c) => new Channel(c.Depth, c.Width, c.WebThickness, c.FlangeThickness, c.RootRadius, flag.Flag(), c.FlangeSlope, c.ToeRadius),
        (("gap", var gap), DoubleAngle d) => new DoubleAngle(d.Depth, d.LegWidth, d.Thickness, gap.Within(Dimension.Length, 0, 1), d.RootRadius, d.ToeRadius),
        (var (_, value), _) => throw value.Refuse("only an angle or a channel can be mirrored, and only a double angle has a gap"),
    };

    private CatalogueSection Look(TomlValue name, IEnumerable<string> defined, bool suggestDefinedOnly)
    {
        var found = Catalogue.Find(name.Text());
        if (found is [var first, var second, ..] && SectionCatalogue.BuiltIn.Sections.Contains(first))
        {
            warn(name.Remark($"taken from {first.Standard}; for the other section of this name write \"{second.FullName}\", and for this one \"{first.FullName}\""));
        }

        return found.Count > 0
            ? found[0]
            : throw name.Refuse($"there is no such section; {Spelling.Suggest(name.Text(), suggestDefinedOnly ? defined : defined.Concat(Catalogue.Sections.Select(entry => entry.Name)).Distinct())}");
    }

    private Section Read(string name, TomlTable table)
    {
        var entry = table["catalogue"] is null ? null : Look(table.Allow(["catalogue", "mirrored", "gap", .. CommonKeys]).Required("catalogue"), [], false);
        var shape = entry is null ? ShapeReader.Read(table, [.. CommonKeys, "catalogue"], warn) : Arranged(entry.Shape, table);
        var material = materials.For(table.Required("material"), shape);
        if (shape is GeneralShape && material.Law.Yields && table["Z_strong"] is null)
        {
            bendingWarnings[name] = $"{table.Place}: section {Spelling.Quote(name)} has no Z_strong and Z_weak, so it yields like a solid rectangle with its A and I";
        }

        if (material.IsTested && table["hinge_length"] is { } unused)
        {
            warn(unused.Remark("not used: tested steel finds the length of its own hinges"));
        }

        if (material.IsConcrete && (table["hinge_length"] ?? table["restraint_spacing"]) is { } ofSteel)
        {
            warn(ofSteel.Remark("not used: that is a key of steel sections"));
        }

        return new(name, shape, material)
        {
            Reinforcement = table["reinforcement"] is not { } bars ? null
                : material.IsConcrete ? new ReinforcementReader(materials, shape, warn).Read(bars)
                : throw table.Required("material").Refuse("a reinforced section must be of concrete: a class such as \"B25\", or a material with fc"),
            Catalogue = shape == entry?.Shape ? entry : null,
            HingeLength = table["hinge_length"]?.Positive(Dimension.Length),
            RestraintSpacing = table["restraint_spacing"]?.Positive(Dimension.Length),
            ResidualStress = table["residual_stress"] is not { } residual ? 0
                : shape.TakesResidualStress ? residual.Within(Dimension.Ratio, 0, 0.9)
                : throw residual.Refuse("only an I-section has a pattern of residual stress"),
        };
    }
}
