using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// A solid masonry panel that is built tight between two columns. It acts as diagonal struts that carry only compression, and its mass rests on the columns.
/// It also bears on the columns between the corners, and so loads them in shear, if both are divided: give them <see cref="ColumnDivisions"/>.
/// </summary>
/// <param name="Corners">The ids of its four corner nodes, in order around an upright rectangle.</param>
/// <param name="Thickness">In m.</param>
/// <param name="Masonry">What it is built of.</param>
public sealed record Infill(IReadOnlyList<int> Corners, double Thickness, Masonry Masonry)
{
    /// <summary>The fewest <see cref="Member.Divisions"/> that give a column joints where a panel bears on it.</summary>
    public const int ColumnDivisions = 4;

    /// <summary>By id.</summary>
    public IReadOnlyList<int> Corners { get; init => field = [.. value]; } = [.. Corners];

    /// <summary>In m.</summary>
    public double Thickness { get; init => field = Guard.Positive(value, nameof(Thickness)); } = Guard.Positive(Thickness);
}
