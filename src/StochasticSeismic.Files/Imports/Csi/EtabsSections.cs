using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads the materials and frame sections of ETABS, each when something first asks for it.</summary>
internal sealed class EtabsSections(EtabsText text, CsiUnits units)
{
    private readonly Dictionary<string, Row> materialRows = text.Defined("MATERIAL"), sectionRows = text.Defined("FRAMESECTION"), barRows = text.Defined("CONCRETESECTION");
    private readonly ILookup<string, EtabsLine> lists = text["AUTOSECTION"].ToLookup(line => line.Word(0), StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Row, DraftMaterial> materials = [];
    private readonly Dictionary<Row, DraftSection> sections = [];

    public DraftMaterial Material(Row user, string field)
    {
        var row = user.Named(field, materialRows);
        if (!materials.TryGetValue(row, out var material))
        {
            // The file gives the weight alone, and versions before 2013 name it W.
            double weight = (row.NotNegative("WEIGHTPERVOLUME") + row.NotNegative("W")) * units.Stress / units.Length;
            bool isConcrete = row.Word("TYPE") == "CONCRETE" || row.Word("DESIGNTYPE") == "CONCRETE";
            materials[row] = material = new(user.Text(field), row.Place)
            {
                Modulus = (row.Maybe("E") ?? row.Maybe("E1")) * units.Stress,
                Poisson = row.Maybe("U") ?? row.Maybe("U12"),
                UnitWeight = weight,
                Density = row["M"] is null ? weight / StandardGravity.Acceleration : row.NotNegative("M") * units.Mass / Math.Pow(units.Length, 3),
                Yield = isConcrete ? null : row.Maybe("FY") * units.Stress,
                Ultimate = isConcrete ? null : row.Maybe("FU") * units.Stress,
                Compressive = isConcrete ? row.Maybe("FC") * units.Stress : null,
                IsConcrete = isConcrete,
            };
        }

        return material;
    }

    public DraftSection Of(Row user)
    {
        string name = user.Text("SECTION");
        if (lists[name].FirstOrDefault() is { } list && sectionRows.TryGetValue(list.Word(1), out var choice))
        {
            // The file does not tell which of a list the design has picked, so the overrides must.
            return new(name, Material(choice, "MATERIAL"), list.Place);
        }

        var row = user.Named("SECTION", sectionRows);
        if (!sections.TryGetValue(row, out var section))
        {
            double Size(params string[] fields) => fields.Max(field => row.NotNegative(field)) * units.Length;
            var material = row["MATERIAL"] is null ? new(name, row.Place) : Material(row, "MATERIAL");
            section = new(name, material, row.Place)
            {
                Stated = CsiSections.Stated(row, units, "TORSION"),
                Modifiers = Modifiers.In(row, "AMOD", "I3MOD", "I2MOD", "JMOD", "A2MOD", "A3MOD", "MMOD", "WMOD"),
                Bars = material.IsConcrete && barRows.TryGetValue(name, out var bars) && bars["LONGBARMATERIAL"] is not null ? Bars(bars) : null,
            };

            // A section of a catalogue has its name for its shape, and no sizes.
            sections[row] = section = row["D"] is null ? section with { Catalogue = row["SHAPE"] }
                : CsiSections.Shaped(section, row.Text("SHAPE"), new(Size("D"), Size("B"), Size("TF"), Size("TW", "T"), Size("BB", "B2"), Size("TFB"), Size("DIS"), Size("FILLETRADIUS", "CORNERRADIUS")));
        }

        return section;
    }

    private DraftBars? Bars(Row row)
    {
        double Area(string field) => row.NotNegative(field) * units.Length * units.Length;
        if (row.Word("TYPE") == "BEAM")
        {
            var given = CsiSections.Beam(row.Place, row.NotNegative("COVERBOTTOM") * units.Length, (Area("ATI"), Area("ATJ")), (Area("ABI"), Area("ABJ")));
            return given is null ? null : new(given, Material(row, "LONGBARMATERIAL"), null, false);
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
