using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads the materials and cross-sections of a SAF model, each when something first asks for it.</summary>
internal sealed class SafSections(SafWorkbook book, Draft draft)
{
    private readonly Dictionary<string, SafRow> materialRows = ByName(book["StructuralMaterial"]), sectionRows = ByName(book["StructuralCrossSection"]), outlines = ByName(book["CompositeShapeDef"]);
    private readonly Dictionary<SafRow, DraftMaterial> materials = [];
    private readonly Dictionary<SafRow, (DraftSection, bool)> sections = [];

    public static Dictionary<string, SafRow> ByName(IEnumerable<SafRow> rows)
    {
        var named = new Dictionary<string, SafRow>(StringComparer.OrdinalIgnoreCase);
        rows.ToList().ForEach(row => Draft.Define(named, row.Name, row, row.Place));
        return named;
    }

    public DraftMaterial Material(SafRow user) => user.Cells.Named("Material", materialRows) is var row && materials.TryGetValue(row, out var known) ? known : materials[row] = Read(row);

    /// <summary>With whether it is drawn upside down beside our shape, as a tee is that has its flange at the bottom.</summary>
    public (DraftSection Section, bool IsInverted) Of(string name, SafRow user)
    {
        var row = sectionRows.GetValueOrDefault(name) ?? throw user.Place.Refuse($"the file does not define the cross-section {Spelling.Quote(name)}");
        return sections.TryGetValue(row, out var known) ? known : sections[row] = Section(row);
    }

    private static Properties? Outlined(params (double Y, double Z)[][] contours) => SectionOutline.Of(contours);

    private static DraftSection Parametric(DraftSection section, string shape, double[] sizes) => (shape, sizes) switch
    {
        ("CIRCLE", [var d, ..]) => section.Shaped("circle", ("d", d)),
        ("RECTANGLE", [var h, var b, ..]) => section.Shaped("rectangle", ("h", h), ("b", b)),
        ("PIPE", [var d, var t, ..]) => section.Shaped("pipe", ("d", d), ("t", t)),
        ("TUBE", [var h, var b, var t, var r, ..]) => section.Hollow(h, b, t, t, r),
        ("BOX", [var b, var tw, var h, var bottom, var top, ..]) when bottom == top => section.Hollow(h, b, tw, top),
        ("ISECTION", [var h, var top, var bottom, var under, var over, var tw, ..]) => section.Flanged(h, tw, (top, over), (bottom, under)),
        ("ISECTIONWITHHAUNCH", [var h, var b, var tf, var tw, var rise, var run, ..]) => section.Flanged(h, tw, (b, tf), (b, tf), Math.Round(Math.Sqrt(2 * rise * run / (4 - Math.PI)), 4)),
        ("IROLLED", [var h, var b, var tf, var tw, var r, ..]) => section.Flanged(h, tw, (b, tf), (b, tf), r),
        ("IROLLEDASYMMETRIC", [var h, var tw, var top, var bottom, var over, var under, var r, ..]) => section.Flanged(h, tw, (top, over), (bottom, under), r),
        ("TSECTION", [var h, var b, var tf, var tw, ..]) => section.Tee(h, b, tw, tf),
        ("TTEE", [var h, var b, var tf, var tw, var r, ..]) => section.Tee(h, b, tw, tf, r),
        ("LSECTION" or "LSECTIONOPPOSITE", [var h, var b, var tf, var tw, ..]) => section.Angle(h, b, tw, tf) with { IsMirrored = shape != "LSECTION" },
        ("ANGLE", [var h, var b, var t, var r, ..]) => section.Angle(h, b, t, t, r),
        ("USECTION", [var h, var b, var tf, var tw, ..]) => section.Shaped("channel", ("h", h), ("b", b), ("tw", tw), ("tf", tf)),
        ("CHANNEL", [var h, var b, var tf, var tw, var r, ..]) => section.Shaped("channel", ("h", h), ("b", b), ("tw", tw), ("tf", tf), ("r", r)),
        ("COLDFORMEDCHANNEL", [var h, var b, var t, ..]) => section.Shaped("channel", ("h", h), ("b", b), ("tw", t), ("tf", t)),
        ("OVAL", [var h, var b, ..]) => section with { Stated = section.Stated ?? Outlined(SectionOutline.Ellipse(b, h)) },
        ("TRAPEZOID", [var h, var top, var bottom, ..]) => section with { Stated = section.Stated ?? Outlined([(-bottom / 2, 0), (bottom / 2, 0), (top / 2, h), (-top / 2, h)]) },
        ("DOUBLERECTANGLE" or "TRIPLERECTANGLE", [var t, var h, var gap, ..]) => section with
        {
            Stated = section.Stated ?? Outlined([.. Enumerable.Range(0, shape[0] == 'D' ? 2 : 3).Select(i => SectionOutline.Rectangle(i * (t + gap), 0, t, h))]),
        },
        _ => section,
    };

    private DraftMaterial Read(SafRow row)
    {
        // The design properties are pairs such as "1|235", whose stresses the format defines in MPa.
        var design = row.List("Design properties").Select(pair => pair.Split('|')).Where(pair => pair.Length == 2).ToLookup(pair => pair[0].Trim(), pair => Numbers.Parse(pair[1]) * 1e6);
        var (modulus, shear, poisson) = (row.Maybe("E modulus", Dimension.Stress), row.Maybe("G modulus", Dimension.Stress), row.Cells.Maybe("Poisson coefficient"));
        if (Math.Abs(modulus / (2 * (1 + poisson)) / shear - 1 ?? 0) > 0.02)
        {
            draft.LeftOut.Add("a shear modulus other than E / 2 (1 + nu)", row.Name);
        }

        string quality = row["Quality"] ?? row.Name;
        bool isConcrete = row.Word("Type") == "CONCRETE";
        double? yieldStress = isConcrete ? null : design["1"].FirstOrDefault(), strength = isConcrete ? design["7"].FirstOrDefault() ?? design["6"].FirstOrDefault() + 8e6 : null;
        string? grade = isConcrete ? MaterialReader.ClassNamed(quality) is { IsConcrete: true } concrete ? concrete.Class!.Name : null
            : row.Word("Type") == "STEEL" ? (SteelGrades.Find(quality) ?? SteelGrades.Find(Row.Key(quality) is ['S', _, _, _, >= 'A', ..] key ? key[..4] : ""))?.Name
            : null;
        double density = row["Unit mass"] is not null ? row.NotNegative("Unit mass", Dimension.Density)
            : grade is not null ? isConcrete ? 2500 : 7850
            : throw row.Place.Refuse($"the material {Spelling.Quote(row.Name)} has no unit mass, and is of no grade that is known here");
        return new(row.Name, row.Place)
        {
            Modulus = modulus,
            Poisson = poisson,
            Density = density,
            UnitWeight = density * StandardGravity.Acceleration,
            Yield = yieldStress,
            Ultimate = yieldStress is null ? null : design["2"].FirstOrDefault(),
            Compressive = strength,
            Grade = (yieldStress ?? strength) is null ? grade : null,
            IsConcrete = isConcrete,
        };
    }

    private (DraftSection, bool) Section(SafRow row)
    {
        var outline = row["Profile"] is { } profile && outlines.TryGetValue(profile, out var drawn) ? Outline(drawn, row) : null;
        double Of(string column, Dimension dimension, double? otherwise) => row.NotNegative(column, dimension) is > 0 and var stated ? stated : otherwise ?? 0;
        var section = new DraftSection(row.Name, Material(row), row.Place)
        {
            Stated = Of("A", Dimension.Area, outline?.Area) is > 0 and var area
                ? new(area, Of("Iy", Dimension.Inertia, outline?.Strong), Of("Iz", Dimension.Inertia, outline?.Weak), Of("It", Dimension.Inertia, outline?.Torsion))
                {
                    Plastic = outline?.Plastic ?? (Of("Wply", Dimension.Modulus, null), Of("Wplz", Dimension.Modulus, null)),
                }
                : null,
        };
        double code = row.Cells.Maybe("Form code") ?? 0;
        return row.Word("Cross-section Type") switch
        {
            "PARAMETRIC" => (
                Parametric(section, row.Word("Shape"), [.. row.List("Parameters").Select(size => Row.ToNumber(size, "Parameters", row.Place) * row.UnitOf("Parameters", Dimension.Length))]),
                row.Word("Shape") == "TTEE"),
            "MANUFACTURED" => (section with { Catalogue = row.Cells.Text("Profile"), IsMirrored = code is 11 or 12 or 13 }, code is 6 or 10 or 11),
            _ => (section, false),
        };
    }

    /// <summary>The format gives the corners of a contour in the unit of a section's parameters.</summary>
    private Properties? Outline(SafRow drawn, SafRow section)
    {
        string[] columns = [.. Enumerable.Range(1, 99).Select(i => Invariant($"Polygon contour {i}")).Where(column => drawn[column] is not null)];
        if (Enumerable.Range(1, 99).Select(i => drawn[Invariant($"Material name {i}")]).OfType<string>().Distinct().Count() > 1)
        {
            draft.Assumed.Add("a section of several materials is all of its main one", section.Name);
        }

        double unit = section.UnitOf("Parameters", Dimension.Length);
        (double, double)[][] contours = [.. columns.Select(column => drawn[column]!.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(corner => corner.Split(';') is [var y, var z]
            ? (unit * Row.ToNumber(y, column, drawn.Place), unit * Row.ToNumber(z, column, drawn.Place))
            : throw drawn.Cells.Refuse(column, "each corner must be two numbers, such as 100;-50")).ToArray()).Where(contour => contour.Length > 2)];
        drawn.Place.Check(contours.Sum(contour => contour.Length), 5000, "corners");
        return contours.Length == 0 ? null : SectionOutline.Of(contours);
    }
}
