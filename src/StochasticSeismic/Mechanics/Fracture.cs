namespace StochasticSeismic.Mechanics;

/// <summary>A connection that has reached its breaking rotation.</summary>
/// <param name="Member">The id of its member.</param>
/// <param name="Node">The id of the node at that end.</param>
public sealed record Fracture(int Member, int Node)
{
    /// <summary>Its name in a sentence.</summary>
    public string Text => Invariant($"the connection of member {Member} to node {Node}");
}
