using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads SAP2000's materials and frame sections, each when a member first asks for it.</summary>
internal sealed class SapSections(SapTables tables, CsiUnits units)
{
    private readonly ILookup<string, Row> materialRows = tables.Starting("MATERIAL PROPERTIES 0").Where(row => row["Material"] is not null).ToLookup(row => row.Text("Material"), StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Row> sectionRows = ByName(tables["FRAME SECTION PROPERTIES 01 - GENERAL"], "SectionName");
    private readonly Dictionary<string, Row> columns = ByName(tables["FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN"], "SectionName"), beams = ByName(tables["FRAME SECTION PROPERTIES 03 - CONCRETE BEAM"], "SectionName");
    private readonly ILookup<string, Row> tapers = tables["FRAME SECTION PROPERTIES 05 - NONPRISMATIC"].ToLookup(row => row.Text("SectionName"), StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Row> barSizes = ByName(tables["REBAR SIZES"], "RebarID");
    private readonly Dictionary<string, DraftMaterial> materials = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Row, DraftSection> sections = [];

    public static Dictionary<string, Row> ByName(IEnumerable<Row> rows, string field)
    {
        var named = new Dictionary<string, Row>(StringComparer.OrdinalIgnoreCase);
        rows.ToList().ForEach(row => Draft.Define(named, row.Text(field), row, row.Place));
        return named;
    }

    public DraftMaterial Material(Row user, string field)
    {
        string name = user.Text(field);
        if (!materials.TryGetValue(name, out var material))
        {
            Row[] rows = materialRows.Contains(name) ? [.. materialRows[name]] : throw user.Refuse(field, "the file does not define it");
            double? First(params string[] fields) => fields.SelectMany(_ => rows, (one, row) => row.Maybe(one)).FirstOrDefault(value => value is not null);
            double weight = Math.Abs(First("UnitWeight") ?? 0) * units.Stress / units.Length;
            bool isConcrete = rows.Any(row => row.Word("Type") == "CONCRETE" || row.Word("DesignType") == "CONCRETE");
            materials[name] = material = new(name, (Array.Find(rows, row => row["E1"] is not null) ?? rows[0]).Place)
            {
                Modulus = First("E1", "E") * units.Stress,
                Poisson = First("U12", "U"),
                UnitWeight = weight,
                Density = Math.Abs(First("UnitMass") * units.Mass / Math.Pow(units.Length, 3) ?? weight / StandardGravity.Acceleration),
                Yield = isConcrete ? null : First("Fy", "Fty") * units.Stress,
                Ultimate = isConcrete ? null : First("Fu", "Ftu") * units.Stress,
                Compressive = isConcrete ? First("Fc") * units.Stress : null,
                IsConcrete = isConcrete,
            };
        }

        return material;
    }

    /// <summary>The sections along a member of a length in m, from the row that assigns them.</summary>
    public IReadOnlyList<Stretch> Along(Row assignment, double length, Draft draft)
    {
        var own = assignment.Named("AnalSect", sectionRows);
        if (tapers[assignment.Text("AnalSect")].ToArray() is not [_, ..] parts)
        {
            return [new(0, 1, Of(own), Of(own))];
        }

        double whole = assignment.NotNegative("NPSectLen") * units.Length is > 0 and var stated ? stated : length;
        CsiTaper Part(Row part) => new(Of(part.Named("StartSect", sectionRows)), Of(part.Named("EndSect", sectionRows)), part.Place)
        {
            Absolute = part.Word("LengthType") == "ABSOLUTE" ? part.NotNegative("AbsLength") * units.Length / whole : 0,
            Variable = part.Word("LengthType") == "ABSOLUTE" ? 0 : part.NotNegative("VarLength", 1),
        };
        return CsiTaper.Stretches(assignment.Text("AnalSect"), Array.ConvertAll(parts, Part), -assignment.NotNegative("NPSectRD") * whole / length, whole / length, draft);
    }

    private DraftSection Of(Row row)
    {
        if (!sections.TryGetValue(row, out var section))
        {
            double Size(string field) => row.NotNegative(field) * units.Length;
            section = new(row.Text("SectionName"), Material(row, "Material"), row.Place)
            {
                Stated = CsiSections.Stated(row, units, "TorsConst"),
                Catalogue = row.Flag("FromFile") && row.Word("Shape") != "GENERAL" ? row["SectInFile"] ?? row.Text("SectionName") : null,
                Modifiers = Modifiers.In(row, "AMod", "I3Mod", "I2Mod", "JMod", "A2Mod", "A3Mod", "MMod", "WMod"),
            };
            var sizes = new CsiSizes(Size("t3"), Size("t2"), Size("tf"), Size("tw"), Size("t2b"), Size("tfb"), Size("dis"), Math.Max(Size("FilletRadius"), Size("CornerRadius")));
            sections[row] = section = CsiSections.Shaped(section, row.Text("Shape"), sizes) with { Bars = section.Material.IsConcrete ? Bars(section.Name) : null };
        }

        return section;
    }

    private DraftBars? Bars(string name)
    {
        if (columns.TryGetValue(name, out var column) && column["RebarMatL"] is not null)
        {
            double Diameter(string field) => CsiSections.DiameterOf(column.Named(field, barSizes).NotNegative("Area")) * units.Length;
            var cage = new CsiCage(column.NotNegative("Cover") * units.Length, Diameter("BarSizeL"), Diameter("BarSizeC"), column.NotNegative("SpacingC") * units.Length);
            var bars = column.Word("ReinfConfig") == "CIRCULAR" ? (column.Whole("NumBarsCirc", 1, 999), 0) : (column.Whole("NumBars2Dir", 2, 999), column.Whole("NumBars3Dir", 2, 999));
            var keys = CsiSections.Column(column.Place, cage, bars, (column.Maybe("NumCBars2"), column.Maybe("NumCBars3")));
            return new(keys, Material(column, "RebarMatL"), Material(column, "RebarMatC"), column.Word("ReinfType") != "CHECK");
        }

        if (!beams.TryGetValue(name, out var beam) || beam["RebarMatL"] is null)
        {
            return null;
        }

        (double, double) Areas(string face) => (beam.NotNegative(face + "LeftArea") * units.Length * units.Length, beam.NotNegative(face + "RghtArea") * units.Length * units.Length);
        return CsiSections.Beam(beam.Place, beam.NotNegative("BotCover") * units.Length, Areas("Top"), Areas("Bot")) is { } given ? new(given, Material(beam, "RebarMatL"), null, false) : null;
    }
}
