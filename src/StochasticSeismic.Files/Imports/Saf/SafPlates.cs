using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>A SAF surface or load panel.</summary>
/// <param name="Plate">It, with the corners of its arcs.</param>
/// <param name="Edges">The nodes along each of the source's edges.</param>
/// <param name="Axes">Its local x, y and z.</param>
/// <param name="HasOneAxis">Whether x and y are the same all over it.</param>
internal sealed record SafPlate(DraftPlate Plate, List<DraftNode[]> Edges, Vector3D[] Axes, bool HasOneAxis)
{
    public DraftNode[] Edge(SafRow row) => Edges[row.Cells.Whole("Edge", 1, Edges.Count) - 1];
}

/// <summary>Reads the slabs, walls, openings and load panels of a SAF model.</summary>
internal sealed class SafPlates
{
    private readonly Dictionary<string, SafPlate> plates = new(StringComparer.OrdinalIgnoreCase), panels = new(StringComparer.OrdinalIgnoreCase);
    private readonly SafGeometry geometry;
    private readonly Draft draft;

    public SafPlates(SafWorkbook book, Draft draft, SafGeometry geometry, SafSections sections)
    {
        (this.draft, this.geometry) = (draft, geometry);
        foreach (var row in book["StructuralSurfaceMember"])
        {
            var (plate, _, axes, _) = Draft.Define(plates, row.Name, Read(row), row.Place);
            double[] thicknesses = [.. row.List("Thickness").Select(one => Row.ToNumber(one.Split(':')[^1], "Thickness", row.Place) * row.UnitOf("Thickness", Dimension.Length))];
            (plate.Kind, plate.Material, plate.Thickness, plate.Number) = (PlateKind.Outline, sections.Material(row), thicknesses.DefaultIfEmpty().Average(), DraftPart.NumberIn(row.Name));
            double side = row.Word("System plane at") switch { "TOP" => -0.5, "BOTTOM" => 0.5, _ => 0 };
            double shift = row.Maybe("Analysis Z Eccentricity", Dimension.Length) ?? row.Maybe("Eccentricity ez", Dimension.Length) ?? 0;
            plate.Offset = (side * plate.Thickness + shift) * (axes[2].Dot(plate.Normal) < 0 ? -1 : 1);
            if (thicknesses.Length > 1)
            {
                draft.Assumed.Add("a plate whose thickness varies has the mean of its given thicknesses", row.Name);
            }

            if (row.Word("Behavior in analysis") is not ("" or "ISOTROPIC"))
            {
                draft.Assumed.Add("orthotropic plates and membranes are isotropic shells, which are stiff in bending too", row.Name);
            }
        }

        foreach (var row in book["StructuralSurfaceMemberOpening"])
        {
            Of(row, "2D Member").Plate.Openings.Add([.. geometry.Path(row, "Edges", isClosed: true).SelectMany(edge => edge.SkipLast(1)).Select(corner => corner.At)]);
        }

        foreach (var row in book["StructuralSurfaceActionDistri"])
        {
            var panel = Draft.Define(panels, row.Name, Read(row), row.Place);
            panel.Plate.Span = row.Word("Distribution to") switch { "ONEWAYX" => panel.Axes[1], "ONEWAYY" => panel.Axes[0], _ => null };
            Carriers.Add((panel.Plate, row));
        }
    }

    /// <summary>The load panels with their rows, which may name the members that carry them.</summary>
    public List<(DraftPlate Panel, SafRow Row)> Carriers { get; } = [];

    public SafPlate Of(SafRow row, string column) => row.Cells.Named(column, column == "2D Member Distribution" ? panels : plates);

    /// <summary>Local z points up; in a wall along +X, or else along +Y.</summary>
    private SafPlate Read(SafRow row)
    {
        var edges = geometry.Path(row, "Edges", isClosed: true);
        var plate = draft.Add(new DraftPlate(row.Name, edges.SelectMany(edge => edge.SkipLast(1)), row.Place));
        Vector3D z = ((int[])[2, 0, 1]).Select(axis => plate.Normal.Dot(geometry.Axes[axis])).FirstOrDefault(part => Math.Abs(part) > 1e-6) < 0 ? -1 * plate.Normal : plate.Normal;
        Vector3D given = row["Coordinate X"] is null ? default : geometry.Point(row), along = given - given.Dot(z) * z;
        bool hasOneAxis = row.Word("LCS Type") is "XBYVECTOR" or "YBYVECTOR" && along.Length > 1e-6 * given.Length;
        Vector3D x = !hasOneAxis ? (plate.Corners[1].At - plate.Corners[0].At).Unit : row.Word("LCS Type") == "XBYVECTOR" ? along.Unit : along.Unit.Cross(z);
        x = DraftMember.Turned(x, z, row.Cells.Maybe("LCS Rotation") ?? 0);
        return new(plate, edges, [x, z.Cross(x), z], hasOneAxis);
    }
}
