using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A load that keeps its global direction and brings no mass.</summary>
/// <param name="Node">The id of the loaded node.</param>
/// <param name="Force">In N.</param>
/// <param name="Moment">In N m, by the right-hand rule.</param>
public sealed record NodalLoad(int Node, Vector3D Force, Vector3D Moment = default);
