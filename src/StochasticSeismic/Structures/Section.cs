using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A named shape in a material.</summary>
public sealed record Section(string Name, Shape Shape, Material Material)
{
    /// <summary>
    /// The length over which a hinge's plastic deformation is spread to give a strain, in m. By default the depth of the shape.
    /// </summary>
    public double? HingeLength { get; init => field = Guard.Positive(value, nameof(HingeLength)); }

    /// <summary>The peak residual stress of a rolled I-section as a share of the yield stress, from 0 to 0.9. Other shapes have none.</summary>
    public double ResidualStress { get; init => field = Guard.Within(value, 0, 0.9, nameof(ResidualStress)); }

    /// <summary>The distance between restraints against buckling sideways, in m. By default the member's length. Tested steel and the checks of a design use it.</summary>
    public double? RestraintSpacing { get; init => field = Guard.Positive(value, nameof(RestraintSpacing)); }

    /// <summary>Concrete needs it in every analysis that lets it yield.</summary>
    public Reinforcement? Reinforcement { get; init; }

    /// <summary>The entry that the shape was taken from, if any.</summary>
    public CatalogueSection? Catalogue { get; init; }
}
