using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads the materials and frame sections of ETABS, each when something first asks for it.</summary>
internal sealed class EtabsSections(EtabsText text, CsiUnits units, Draft draft)
{
    private readonly Dictionary<string, Row> materialRows = text.Defined("MATERIAL"), sectionRows = text.Defined("FRAMESECTION"), barRows = text.Defined("CONCRETESECTION");
    private readonly ILookup<string, EtabsLine> lists = text["AUTOSECTION"].ToLookup(line => line.Word(0), StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<string, Row> tapers = text["NONPRISMATICSECTION"].ToLookup(line => line.Word(0), line => line.Pairs(1), StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Row, DraftMaterial> materials = [];
    private readonly Dictionary<Row, DraftSection> sections = [];

    public DraftMaterial Material(Row user, string field)
    {
        var row = user.Named(field, materialRows);
        if (!materials.TryGetValue(row, out var material))
        {
            // The file gives the weight or the mass. Versions before 2013 give both, as W and M.
            double? Given(string field, string old, double unit) => (row[field] ?? row[old]) is null ? null : (row.NotNegative(field) + row.NotNegative(old)) * unit;
            double? weight = Given("WEIGHTPERVOLUME", "W", units.Stress / units.Length), density = Given("MASSPERVOLUME", "M", units.Mass / Math.Pow(units.Length, 3));
            bool isConcrete = row.Word("TYPE") == "CONCRETE" || row.Word("DESIGNTYPE") == "CONCRETE";
            materials[row] = material = new(user.Text(field), row.Place)
            {
                Modulus = (row.Maybe("E") ?? row.Maybe("E1")) * units.Stress,
                Poisson = row.Maybe("U") ?? row.Maybe("U12"),
                UnitWeight = weight ?? density * StandardGravity.Acceleration ?? 0,
                Density = density ?? weight / StandardGravity.Acceleration ?? 0,
                Yield = isConcrete ? null : row.Maybe("FY") * units.Stress,
                Ultimate = isConcrete ? null : row.Maybe("FU") * units.Stress,
                Compressive = isConcrete ? row.Maybe("FC") * units.Stress : null,
                IsConcrete = isConcrete,
            };
        }

        return material;
    }

    /// <summary>The sections along a member of a length in m, from the row that assigns them.</summary>
    public IReadOnlyList<Stretch> Along(Row assignment, double length)
    {
        string name = assignment.Text("SECTION");
        CsiTaper Part(Row part) => new(Of(part, "STARTSEC"), Of(part, "ENDSEC"), part.Place) { Absolute = part.NotNegative("FLENGTH") * units.Length / length, Variable = part.NotNegative("VLENGTH") };
        if (tapers.Contains(name))
        {
            return CsiTaper.Stretches(name, [.. tapers[name].Select(Part)], 0, 1, draft);
        }

        var section = Of(assignment, "SECTION");
        return [new(0, 1, section, section)];
    }

    private DraftSection Of(Row user, string key)
    {
        string name = user.Text(key);
        if (lists[name].FirstOrDefault() is { } list && sectionRows.TryGetValue(list.Word(1), out var choice))
        {
            // The file does not tell which of a list the design has picked, so the overrides must.
            return new(name, Material(choice, "MATERIAL"), list.Place);
        }

        var row = user.Named(key, sectionRows);
        if (!sections.TryGetValue(row, out var section))
        {
            double Size(params string[] fields) => fields.Max(field => row.NotNegative(field)) * units.Length;
            var material = row["MATERIAL"] is null ? new(name, row.Place) : Material(row, "MATERIAL");
            section = new(name, material, row.Place)
            {
                Stated = CsiSections.Stated(row, units, "TORSION"),
                Modifiers = Modifiers.In(row, "AMOD", "I3MOD", "I2MOD", "JMOD", "A2MOD", "A3MOD", "MMOD", "WMOD"),
                Bars = material.IsConcrete && barRows.TryGetValue(name, out var bars) && bars["LONGBARMATERIAL"] is not null ? Bars(name, bars) : null,
            };

            // A section of a catalogue has its name for its shape, and no sizes.
            sections[row] = section = row["D"] is null ? section with { Catalogue = row["SHAPE"] }
                : CsiSections.Shaped(section, row.Text("SHAPE"), new(Size("D"), Size("B"), Size("TF"), Size("TW", "T"), Size("BB", "B2"), Size("TFB"), Size("DIS"), Size("R", "FILLETRADIUS", "CORNERRADIUS")));
            if (row.Flag("MIRROR2") || row.Flag("MIRROR3"))
            {
                draft.LeftOut.Add("the mirroring of sections", name);
            }
        }

        return section;
    }

    private DraftBars? Bars(string name, Row row)
    {
        double Area(string field) => row.NotNegative(field) * units.Length * units.Length;
        if (row.Word("TYPE") == "BEAM")
        {
            var given = CsiSections.Beam(row.Place, row.NotNegative("COVERBOTTOM") * units.Length, (Area("ATI"), Area("ATJ")), (Area("ABI"), Area("ABJ")));
            return given is null ? null : new(given, Material(row, "LONGBARMATERIAL"), null, false);
        }

        if (Area("CORNERBARAREA") > 0 && Area("CORNERBARAREA") != Area("LONGBARAREA"))
        {
            draft.LeftOut.Add("the size of corner bars that differ from the others", name);
        }

        // "R-5-3" has five bars along the depth and three along the width, and "C-8" has eight around.
        var counts = row.Text("PATTERN").ToUpperInvariant().Split('-') switch
        {
            ["R", var depth, var width] when DraftPart.NumberIn(depth) is >= 2 and var along && DraftPart.NumberIn(width) is >= 2 and var across => (along, across),
            ["C", var count] when DraftPart.NumberIn(count) is { } around => (around, 0),
            _ => throw row.Refuse("PATTERN", "it must be such as R-5-3 or C-8"),
        };
        var cage = new CsiCage(row.NotNegative("COVER") * units.Length, CsiSections.DiameterOf(Area("LONGBARAREA")), CsiSections.DiameterOf(Area("CONFINEBARAREA")), row.NotNegative("CONFINEBARSPACING") * units.Length);
        var keys = CsiSections.Column(row.Place, cage, counts, (row.Maybe("NUMCONFINEBARS2"), row.Maybe("NUMCONFINEBARS3")));
        return new(keys, Material(row, "LONGBARMATERIAL"), Material(row, "CONFINEBARMATERIAL"), row.Word("DESIGNCHECK") != "CHECK");
    }
}
