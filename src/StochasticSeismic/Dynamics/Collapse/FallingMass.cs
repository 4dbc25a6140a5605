using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>Tells whether what has fallen is a collapse or only debris. It goes by the mass that falls together, so it does not depend on the mesh.</summary>
internal sealed class FallingMass
{
    /// <summary>Of the whole mass: what must fall in one piece, and what must fall in all if no piece is so large.</summary>
    private const double PieceShare = 0.02, SumShare = 0.05;

    /// <summary>A piece that is no light appendage counts from this share of the heaviest level already.</summary>
    private const double LevelShare = 0.02;

    /// <summary>The members' own mass counts for this share of itself, since a broken brace may drop out of a frame that stands.</summary>
    private const double OwnMassShare = 0.1;

    private readonly Mesh mesh;
    private readonly ILookup<int, int> neighbours;
    private readonly HashSet<int> columnHeads, onMainMembers;
    private readonly double whole, leastOfFloor;

    public FallingMass(Mesh mesh)
    {
        this.mesh = mesh;
        var storeys = mesh.Storeys;
        Joints = [.. Enumerable.Range(0, mesh.Joints.Count).Where(j => !mesh.Joints[j].Held.HasFlag(Freedoms.Translations))];
        neighbours = mesh.Bars.SelectMany<Bar, (int From, int To)>(bar => [(bar.A, bar.B), (bar.B, bar.A)]).ToLookup(link => link.From, link => link.To);
        columnHeads = [.. storeys.Columns.Select(column => column.Top)];
        onMainMembers = [.. mesh.Bars.Where(bar => !storeys.Appendages.Contains(bar.Member.Id)).SelectMany<Bar, int>(bar => [bar.A, bar.B])];
        whole = Joints.Sum(j => mesh.Joints[j].GreatestMass);
        leastOfFloor = storeys.HeaviestLevel > 0 ? LevelShare * storeys.HeaviestLevel : double.PositiveInfinity;
    }

    /// <summary>Those that can fall.</summary>
    public int[] Joints { get; }

    /// <summary>Those of some fallen joints that make it a collapse, in their order; none if all are debris.</summary>
    public int[] Collapse(int[] fallen)
    {
        var left = fallen.ToHashSet();
        var counted = new HashSet<int>();
        foreach (int joint in fallen)
        {
            var piece = TakePiece(joint, left);
            if (piece.Exists(columnHeads.Contains) || piece.Sum(Weight) >= PieceShare * whole || piece.Where(onMainMembers.Contains).Sum(Weight) >= leastOfFloor)
            {
                counted.UnionWith(piece);
            }
        }

        int[] guilty = fallen.Sum(Weight) >= SumShare * whole && counted.Count == 0 ? fallen : Array.FindAll(fallen, counted.Contains);

        // The result should name a floor, rather than a piece of steel that fell with it.
        return Array.FindAll(guilty, joint => mesh.Joints[joint].CarriedMass > 0) is [_, ..] carrying ? carrying : guilty;
    }

    private double Weight(int joint) => mesh.Joints[joint].CarriedMass + OwnMassShare * mesh.Joints[joint].SteelMass + (mesh.Joints[joint].GreatestMass - mesh.Joints[joint].Mass);

    /// <summary>Takes out of a set a joint and all that bars, whole or broken, join to it within the set.</summary>
    private List<int> TakePiece(int joint, HashSet<int> from)
    {
        List<int> piece = from.Remove(joint) ? [joint] : [];
        for (int next = 0; next < piece.Count; next++)
        {
            piece.AddRange(neighbours[piece[next]].Where(from.Remove));
        }

        return piece;
    }
}
