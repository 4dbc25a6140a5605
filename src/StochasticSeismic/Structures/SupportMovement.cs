using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A displacement imposed on a node along freedoms that are fixed. It counts among the frame's loads.</summary>
/// <param name="Node">The id of the node.</param>
/// <param name="Translation">In m.</param>
/// <param name="Rotation">In rad.</param>
public sealed record SupportMovement(int Node, Vector3D Translation, Vector3D Rotation = default);
