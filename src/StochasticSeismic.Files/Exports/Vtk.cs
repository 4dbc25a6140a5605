using System.Globalization;
using System.Text;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A frame and its results as the text of a VTK file (an unstructured grid, .vtu), which ParaView opens. All is SI, and members are straight lines.</summary>
public static class Vtk
{
    private const int Line = 3, Triangle = 5, Quadrilateral = 9, Hexahedron = 12;

    /// <summary>What is in place in a state, with its displacements and stresses.</summary>
    public static string Of(StaticState state) =>
        Of(state.Frame with { Members = [.. state.Frame.Members.Where(member => state.Members.ContainsKey(member.Id))] }, state.Nodes.ToDictionary(node => node.Key, node => node.Value.Displacement), state.Stresses);

    /// <summary>With displacements by node id, and stresses. A node has a point for each kind of shell or solid that meets there, and a result that a point lacks is zero.</summary>
    public static string Of(Frame frame, IReadOnlyDictionary<int, Vector3D> displacements, ElementStresses stresses)
    {
        static double[] Three(PlaneTensor? tensor) => [tensor?.X ?? 0, tensor?.Y ?? 0, tensor?.XY ?? 0];
        (string, Func<ResultPoint, double[]>)[] ofShells =
        [
            ("axis", at => Of(at.Shell?.AxisX)), ("normal", at => Of(at.Shell?.Normal)), ("force", at => Three(at.Shell?.Force)), ("moment", at => Three(at.Shell?.Moment)),
            ("shear", at => [at.Shell?.Shear.X ?? 0, at.Shell?.Shear.Y ?? 0]), ("top", at => Three(at.Shell?.Top)), ("bottom", at => Three(at.Shell?.Bottom)),
        ];
        (string, Func<ResultPoint, double[]>)[] ofSolids = [("stress", at => [.. Of(at.Solid?.Direct), .. Of(at.Solid?.Shear)])];
        return Text(frame, new(frame, stresses), [("displacement", at => Of(displacements[at.Node])), .. stresses.Shells.Count > 0 ? ofShells : [], .. stresses.Solids.Count > 0 ? ofSolids : []]);
    }

    /// <summary>With the shapes of modes, each as the movement of every node in order. They are named mode_1, mode_2 and so on.</summary>
    public static string Of(Frame frame, IEnumerable<IReadOnlyList<Vector3D>> shapes)
    {
        var index = frame.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        return Text(frame, new(frame, null), [.. shapes.Select((shape, i) => (Invariant($"mode_{i + 1}"), (Func<ResultPoint, double[]>)(at => Of(shape[index[at.Node]]))))]);
    }

    private static double[] Of(Vector3D? vector) => [vector?.X ?? 0, vector?.Y ?? 0, vector?.Z ?? 0];

    private static string Text(Frame frame, ResultMesh mesh, (string Name, Func<ResultPoint, double[]> Values)[] results)
    {
        List<ResultPoint> points = [.. mesh.Points];
        var pointOfNode = points.Index().DistinctBy(point => point.Item.Node).ToDictionary(point => point.Item.Node, point => point.Index);
        int PointOf(int node)
        {
            points.AddRange(pointOfNode.TryAdd(node, points.Count) ? [new(node, null, null)] : []);
            return pointOfNode[node];
        }

        (int Id, int Type, int[] Points)[] cells =
        [
            .. frame.Members.Select(member => (member.Id, Line, (int[])[PointOf(member.Start), PointOf(member.End)])),
            .. mesh.Cells.Select(cell => (cell.Element.Id, cell.Element is SolidElement ? Hexahedron : cell.Points.Length == 3 ? Triangle : Quadrilateral, cell.Points)),
        ];
        var text = new StringBuilder("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n");
        void Array<T>(string type, string name, int components, IEnumerable<T[]> rows)
            where T : IFormattable
        {
            text.Append(CultureInfo.InvariantCulture, $"<DataArray type=\"{type}\" Name=\"{name}\" NumberOfComponents=\"{components}\" format=\"ascii\">\n");
            foreach (var row in rows)
            {
                text.AppendJoin(' ', row.Select(value => value.ToString(null, CultureInfo.InvariantCulture))).Append('\n');
            }

            text.Append("</DataArray>\n");
        }

        text.Append(CultureInfo.InvariantCulture, $"<Piece NumberOfPoints=\"{points.Count}\" NumberOfCells=\"{cells.Length}\">\n<Points>\n");
        Array("Float64", "position", 3, points.Select(point => Of(mesh.Positions[point.Node])));
        text.Append("</Points>\n<Cells>\n");
        int end = 0;
        Array("Int32", "connectivity", 1, cells.Select(cell => cell.Points));
        Array("Int32", "offsets", 1, cells.Select(cell => (int[])[end += cell.Points.Length]));
        Array("UInt8", "types", 1, cells.Select(cell => (int[])[cell.Type]));
        text.Append("</Cells>\n<CellData>\n");
        Array("Int32", "id", 1, cells.Select(cell => (int[])[cell.Id]));
        text.Append("</CellData>\n<PointData>\n");
        Array("Int32", "node", 1, points.Select(point => (int[])[point.Node]));
        foreach (var (name, values) in points.Count > 0 ? results : [])
        {
            Array("Float64", name, values(points[0]).Length, points.Select(values));
        }

        return text.Append("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n").ToString();
    }
}
