using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Points, of which any two that lie within a tolerance are one.</summary>
/// <param name="tolerance">In m.</param>
internal sealed class PointSet(double tolerance)
{
    private readonly List<Vector3D> points = [];
    private readonly Dictionary<(long, long, long), List<int>> cells = [];

    public int Count => points.Count;

    public Vector3D this[int index] => points[index];

    /// <summary>The index of a point that is there already, or else of a new one.</summary>
    public int Place(Vector3D point)
    {
        Vector3D reach = new(tolerance, tolerance, tolerance);
        var (low, high) = (Cell(point - reach), Cell(point + reach));
        for (int corner = 0; corner < (low == high ? 1 : 8); corner++)
        {
            var cell = (corner % 2 == 0 ? low.X : high.X, corner / 2 % 2 == 0 ? low.Y : high.Y, corner < 4 ? low.Z : high.Z);
            foreach (int index in cells.GetValueOrDefault(cell) ?? [])
            {
                if ((points[index] - point).Length <= tolerance)
                {
                    return index;
                }
            }
        }

        return Append(point);
    }

    /// <summary>Adds a point however near it is to another.</summary>
    public int Append(Vector3D point)
    {
        (cells.GetValueOrDefault(Cell(point)) ?? (cells[Cell(point)] = [])).Add(points.Count);
        points.Add(point);
        return points.Count - 1;
    }

    /// <summary>The cells are shifted, so that round coordinates do not lie on their borders.</summary>
    private (long X, long Y, long Z) Cell(Vector3D point)
    {
        long Along(double coordinate) => (long)Math.Floor(coordinate / (50 * tolerance) + 0.37);
        return (Along(point.X), Along(point.Y), Along(point.Z));
    }
}
