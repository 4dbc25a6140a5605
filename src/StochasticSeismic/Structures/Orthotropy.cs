using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// Makes the material of a shell orthotropic. Its <see cref="Material.ElasticModulus"/> is then that along the shell's x axis,
/// and its <see cref="Material.PoissonRatio"/> the contraction along y under a stress along x.
/// </summary>
public sealed record Orthotropy
{
    /// <summary>Young's modulus along y, in Pa.</summary>
    public required double CrossModulus { get; init => field = Guard.Positive(value, nameof(CrossModulus)); }

    /// <summary>In the shell's plane, in Pa.</summary>
    public required double ShearModulus { get; init => field = Guard.Positive(value, nameof(ShearModulus)); }

    /// <summary>Through its thickness, in the plane xz, in Pa. By default <see cref="ShearModulus"/>.</summary>
    public double? ShearModulusXZ { get; init => field = Guard.Positive(value, nameof(ShearModulusXZ)); }

    /// <summary>Likewise in the plane yz.</summary>
    public double? ShearModulusYZ { get; init => field = Guard.Positive(value, nameof(ShearModulusYZ)); }
}
