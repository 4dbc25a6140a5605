using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A named shape in a material.</summary>
public sealed record Section(string Name, Shape Shape, Material Material)
{
    /// <summary>
    /// The length over which a hinge's plastic deformation is spread to give a strain, in m. By default the depth of the shape.
    /// </summary>
    public double? HingeLength { get; init => field = Guard.Positive(value, nameof(HingeLength)); }
}
