namespace StochasticSeismic.Structures;

/// <summary>Nodes of shells that move with a member between its ends, as if on rigid arms from its axis. The member stays whole.</summary>
/// <param name="Member">Its id.</param>
/// <param name="Nodes">Their ids. They have no support and no member of their own.</param>
public sealed record Rib(int Member, IReadOnlyList<int> Nodes);

/// <summary>Nodes of shells or solids that move with another node as one rigid body, as the ground does under a footing.</summary>
/// <param name="Node">The id of the one that leads.</param>
/// <param name="Followers">Their ids. They have no support and no member of their own.</param>
public sealed record RigidLink(int Node, IReadOnlyList<int> Followers);
