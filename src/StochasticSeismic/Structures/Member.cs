using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>What a member can carry.</summary>
public enum MemberKind
{
    /// <summary>Axial force, bending about both axes, and torsion.</summary>
    Frame,

    /// <summary>Axial force alone: both ends are ball joints. Undivided it stays straight; divided it can buckle.</summary>
    Truss,
}

/// <summary>A prismatic member between two nodes.</summary>
/// <param name="Id">The number by which results name it.</param>
/// <param name="Start">The id of its first node.</param>
/// <param name="End">The id of its second node.</param>
/// <param name="Section">Its cross-section and material.</param>
public sealed record Member(int Id, int Start, int End, Section Section)
{
    /// <summary>The most <see cref="Divisions"/> allowed.</summary>
    public const int MostDivisions = 1000;

    /// <summary>The direction of the section's depth. By default Z, or X for a vertical member.</summary>
    public Vector3D? Web { get; init; }

    /// <summary>A frame member unless set.</summary>
    public MemberKind Kind { get; init; }

    /// <summary>The number of equal bars that the member is cut into. Only a divided member bows or hinges between its ends.</summary>
    public int Divisions { get; init => field = (int)Guard.Within(value, 1, MostDivisions, nameof(Divisions)); } = 1;
}
