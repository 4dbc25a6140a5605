using StochasticSeismic.Dynamics;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A table of the displacements that a node is driven through, with the force or the moment that was measured if it has one.</summary>
/// <param name="Displacements">In m.</param>
/// <param name="Measured">Null if the table has no such column.</param>
public sealed record PathFile(IReadOnlyList<double> Displacements, MeasuredCurve? Measured)
{
    private static readonly QuantityColumn Displacement = new(Dimension.Length, ["displacement", "disp", "deformation", "axial_deformation", "перемещение"], ["m", "cm", "mm", "in", "ft", "м", "см", "мм"]);

    private static readonly QuantityColumn Force = new(
        Dimension.Force, ["force", "lateral_force", "base_shear", "сила", "усилие"], ["N", "kN", "MN", "kgf", "tf", "lbf", "kip", "kips", "Н", "кН", "МН", "кгс", "тс"]);

    /// <summary>It drives a brace, but beside a lateral displacement it is the load on a column.</summary>
    private static readonly QuantityColumn AxialForce = Force with { Names = ["axial_force"] };

    private static readonly QuantityColumn Moment = new(
        Dimension.Moment, ["moment", "base_moment", "момент"], ["N m", "kN m", "MN m", "Nm", "kNm", "MNm", "tf m", "kip in", "kip ft", "Н м", "кН м", "Нм", "кНм", "тс м"]);

    /// <summary>Reads a table with a column such as displacement_m, saved in any way that a spreadsheet does.</summary>
    /// <param name="path">The file.</param>
    /// <param name="frame">What it will drive. A displacement that is longer than the frame is a slip in the unit, and is refused.</param>
    /// <param name="warn">Receives each warning.</param>
    /// <exception cref="InputException">It is refused.</exception>
    public static PathFile Read(string path, Frame frame, Action<string>? warn = null)
    {
        var table = Table.Read(path, Displacement.Headings, warn);
        int column = Displacement.In(table);
        double[] displacements = Displacement.Read(table, column) ?? throw table.Place.At(table.Header.Line).Refuse(Displacement.NoUnit(table, column));
        double reach = CyclicLoading.Reach(frame);
        if (Array.FindIndex(displacements, displacement => Math.Abs(displacement) > reach) is >= 0 and var row)
        {
            throw table.Refuse(table.Rows[row], column, Invariant($"that is more than the whole frame, which measures {reach:G4} m; check the unit in the heading"));
        }

        (QuantityColumn Column, MeasuredQuantity Quantity)[] candidates = [(Force, MeasuredQuantity.Force), (Moment, MeasuredQuantity.Moment), (AxialForce, MeasuredQuantity.Force)];
        foreach (var (measured, quantity) in candidates.Where(candidate => IsFilled(table, candidate.Column.In(table))))
        {
            if (measured.Read(table, measured.In(table)) is { } values)
            {
                return new(displacements, new(quantity, displacements, values));
            }

            warn?.Invoke($"{table.Place.At(table.Header.Line)}: {measured.NoUnit(table, measured.In(table))}. It is left out");
        }

        return new(displacements, null);
    }

    /// <summary>A column that is waiting for a test's results counts as none.</summary>
    private static bool IsFilled(Table table, int column) => table.Rows.Any(row => row[column].Length > 0);
}
