namespace StochasticSeismic.Structures;

/// <summary>
/// Nodes on one level that move in X and Y and turn about Z as one rigid body, together with the members between them.
/// They stay free to move up and down and to turn about X and Y.
/// </summary>
/// <param name="Nodes">Their ids.</param>
public sealed record RigidFloor(IReadOnlyList<int> Nodes)
{
    internal const Freedoms Tied = Freedoms.X | Freedoms.Y | Freedoms.RZ;
}
