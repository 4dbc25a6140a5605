using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The masonry of an <see cref="Infill"/>, by its mean properties on the gross section. What is not set follows from its compressive strength.</summary>
/// <param name="CompressiveStrength">fm, of units and mortar together, across the bed joints, in Pa.</param>
public sealed record Masonry(double CompressiveStrength)
{
    /// <summary>In Pa.</summary>
    public double CompressiveStrength { get; } = Guard.Positive(CompressiveStrength);

    /// <summary>Across the bed joints, in Pa. By default 1,000 fm.</summary>
    public double ElasticModulus { get => field > 0 ? field : 1000 * CompressiveStrength; init => field = Guard.Positive(value, nameof(ElasticModulus)); }

    /// <summary>Along the bed joints, in Pa. By default half of <see cref="ElasticModulus"/>.</summary>
    public double HorizontalModulus { get => field > 0 ? field : 0.5 * ElasticModulus; init => field = Guard.Positive(value, nameof(HorizontalModulus)); }

    /// <summary>In Pa. By default 0.4 of <see cref="ElasticModulus"/>.</summary>
    public double ShearModulus { get => field > 0 ? field : 0.4 * ElasticModulus; init => field = Guard.Positive(value, nameof(ShearModulus)); }

    /// <summary>From a diagonal compression test, in Pa. By default 0.28 root fm in MPa, which is the mean of the three clay infills of Hak et al. (2012).</summary>
    public double ShearStrength { get => field > 0 ? field : 0.28e3 * Math.Sqrt(CompressiveStrength); init => field = Guard.Positive(value, nameof(ShearStrength)); }

    /// <summary>Of a bed joint without compression, in Pa. By default 0.8 of <see cref="ShearStrength"/>, as in those infills.</summary>
    public double SlidingStrength { get => field > 0 ? field : 0.8 * ShearStrength; init => field = Guard.Positive(value, nameof(SlidingStrength)); }

    /// <summary>In kg/m3. By default 1,800, that of solid clay brickwork.</summary>
    public double Density { get; init => field = Guard.NotNegative(value, nameof(Density)); } = 1800;
}
