using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A node as like shells or solids see it. At a fold, or between two materials, one node is several of these.</summary>
internal sealed record ResultPoint(int Node, ShellNodeState? Shell, SolidNodeState? Solid);

/// <summary>The shells and solids that have results, over points that each have one value of every result.</summary>
internal sealed class ResultMesh
{
    /// <param name="frame">With every shell and solid that has results.</param>
    /// <param name="stresses">Null for the bare mesh of them all.</param>
    public ResultMesh(Frame frame, ElementStresses? stresses)
    {
        Positions = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        Points = stresses is null
            ? [.. frame.Nodes.Select(node => new ResultPoint(node.Id, null, null))]
            : [.. stresses.Shells.Select(at => new ResultPoint(at.Node, at, null)), .. stresses.Solids.Select(at => new ResultPoint(at.Node, null, at))];
        var pointOf = Points.SelectMany((point, index) => (point.Shell?.Shells ?? point.Solid?.Solids ?? [-1]).Select(id => ((point.Solid is not null, id, point.Node), index))).ToDictionary();
        (bool, int, int) Key(ContinuumElement element, int node) => stresses is null ? (false, -1, node) : (element is SolidElement, element.Id, node);
        Cells = [.. frame.Elements.Where(element => pointOf.ContainsKey(Key(element, element.Nodes[0]))).Select(element => (element, element.Nodes.Select(node => pointOf[Key(element, node)]).ToArray()))];
    }

    /// <summary>By node id.</summary>
    public IReadOnlyDictionary<int, Vector3D> Positions { get; }

    public IReadOnlyList<ResultPoint> Points { get; }

    /// <summary>Each with the indices of its points.</summary>
    public IReadOnlyList<(ContinuumElement Element, int[] Points)> Cells { get; }

    public Vector3D this[int point] => Positions[Points[point].Node];

    /// <summary>The shells, and the faces of the solids that no other solid hides; or all that lie in a plane, if one is given.</summary>
    public List<int[]> Faces((int Axis, double At)? plane = null)
    {
        var ofSolids = Cells.Where(cell => cell.Element is SolidElement).SelectMany(cell => SolidElement.Faces, (cell, face) => Array.ConvertAll(face, corner => cell.Points[corner]))
            .Where(face => IsIn(plane, face)).GroupBy(face => (face.Min(point => Points[point].Node), face.Max(point => Points[point].Node), face.Sum(point => (long)Points[point].Node)))
            .Where(twins => plane is not null || twins.Count() == 1).Select(twins => twins.First());
        return [.. ofSolids, .. Cells.Where(cell => cell.Element is ShellElement && IsIn(plane, cell.Points)).Select(cell => cell.Points)];
    }

    private bool IsIn((int Axis, double At)? plane, int[] face) => plane is not var (axis, at) || Array.TrueForAll(face, point => Math.Abs(this[point][axis] - at) <= 1e-3);
}
