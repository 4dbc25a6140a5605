using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads SAP2000's areas, with all that is assigned to them.</summary>
internal sealed class SapAreas
{
    private readonly Dictionary<string, DraftPlate> plates = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<DraftPlate, double> angles = [];
    private readonly SapTables tables;
    private readonly CsiUnits units;
    private readonly Draft draft;

    public SapAreas(SapTables tables, CsiUnits units, Draft draft, SapJoints joints, SapSections sections)
    {
        (this.tables, this.units, this.draft) = (tables, units, draft);

        // An area of more than four joints goes on in further rows.
        foreach (var rows in tables["CONNECTIVITY - AREA"].GroupBy(row => row.Text("Area"), StringComparer.OrdinalIgnoreCase))
        {
            var corners = rows.SelectMany(row => Enumerable.Range(1, 4).Select(i => Invariant($"Joint{i}")).Where(field => row[field] is not null), joints.Of);
            plates[rows.Key] = draft.Add(new DraftPlate(rows.Key, corners, rows.First().Place) { Number = DraftPart.NumberIn(rows.Key) });
        }

        var defined = SapSections.ByName(tables["AREA SECTION PROPERTIES"], "Section");
        var assigned = SapSections.ByName(tables["AREA SECTION ASSIGNMENTS"], "Area");
        foreach (var (name, plate) in plates)
        {
            var row = assigned.GetValueOrDefault(name) ?? throw plate.Place.Refuse($"the file gives area {Spelling.Quote(name)} no section");
            if (row.Word("Section") != "NONE")
            {
                var section = row.Named("Section", defined);
                Assign(plate, section, row.Word("MatProp") is "" or "DEFAULT" ? sections.Material(section, "Material") : sections.Material(row, "MatProp"));
            }
        }

        Each("AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL", (plate, row) => angles[plate] = row.Maybe("Angle") ?? 0);
        Each("AREA STIFFNESS MODIFIERS", (plate, row) => CsiMembers.Modify(plate, row, ["f11", "f22", "f12", "m11", "m22", "m12", "MassMod", "WeightMod"], draft));
        Each("AREA AUTO MESH ASSIGNMENTS", Mesh);
        Each("AREA SPRING ASSIGNMENTS", Bed);
        Each("AREA ADDED MASS ASSIGNMENTS", (plate, row) => draft.Loads.Add(
            new AreaLoad(draft.AddedMass, plate, -StandardGravity.Acceleration * row.NotNegative("MassPerArea") * units.Mass / (units.Length * units.Length) * Vector3D.UnitZ, row.Place)));
    }

    public double AngleOf(DraftPlate plate) => angles.GetValueOrDefault(plate);

    public void Each(string table, Action<DraftPlate, Row> read) => tables[table].ToList().ForEach(row => read(row.Named("Area", plates), row));

    private void Assign(DraftPlate plate, Row section, DraftMaterial material)
    {
        string type = section.Word("Type");
        if (section.Word("AreaType") is not ("SHELL" or "PLANE" or "") || type is "PLANESTRAIN" || type.Contains("LAYERED", StringComparison.Ordinal))
        {
            draft.LeftOut.Add("areas that are layered, axisymmetric or in plane strain", plate.Name);
            plate.IsKept = false;
            draft.Plates.Remove(plate);
            return;
        }

        (plate.Material, plate.Thickness) = (material, section.NotNegative("Thickness") * units.Length);
        plate.Kind = type == "MEMBRANE" && plate.IsLevel && draft.Inactive == default ? PlateKind.Panel : PlateKind.Element;
        plate.Factors = (1, section.NotNegative("BendThick") * units.Length is > 0 and var bending && plate.Thickness > 0 ? Math.Pow(bending / plate.Thickness, 3) : 1, 1, 1);
        CsiMembers.Modify(plate, section, ["F11Mod", "F22Mod", "F12Mod", "M11Mod", "M22Mod", "M12Mod", "MMod", "WMod"], draft);
        if (plate.Kind == PlateKind.Element && !type.StartsWith("SHELL", StringComparison.Ordinal))
        {
            draft.Assumed.Add("plates and membranes are shells, which are stiff both in their plane and in bending", section.Text("Section"));
        }
    }

    private void Mesh(DraftPlate plate, Row row)
    {
        if (plate.Kind == PlateKind.Element && row.Word("MeshType") is not ("" or "NONE" or "NOAUTOMESHING"))
        {
            double Side(int edge) => (plate.Corners[edge].At - plate.Corners[0].At).Length;
            double[] sizes = [row.NotNegative("Max1") * units.Length, row.NotNegative("Max2") * units.Length, Side(1) / row.NotNegative("Number1"), Side(plate.Corners.Count - 1) / row.NotNegative("Number2")];
            (plate.Kind, plate.SpreadsSupports) = (PlateKind.Outline, row.Flag("SuppEdge"));
            plate.MeshSize = sizes.Where(size => size > 0 && double.IsFinite(size)).Min(size => (double?)size * (1 + 1e-6));
        }
    }

    private void Bed(DraftPlate plate, Row row)
    {
        if (plate.Kind != PlateKind.Panel && row.Word("Type") == "SIMPLE" && row.Word("Face") is "TOP" or "BOTTOM" && (row.Word("Dir") is "3" || row.Word("Dir1Type").Contains("NORMAL", StringComparison.Ordinal)))
        {
            plate.Bed = (plate.Bed.Normal + row.NotNegative("Stiffness") * units.Stress / units.Length, 0);
            if (row.Word("SimpleType") != "TENSIONANDCOMPRESSION")
            {
                draft.Assumed.Add("an elastic bed pulls as well as pushes", plate.Name);
            }
        }
        else
        {
            draft.LeftOut.Add("springs on areas, other than along the normal of a shell", plate.Name);
        }
    }
}
