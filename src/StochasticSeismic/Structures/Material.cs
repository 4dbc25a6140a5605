using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A material, elastic or elastoplastic. The defaults are those of structural steel.</summary>
public sealed record Material
{
    /// <summary>Young's modulus, in Pa.</summary>
    public required double ElasticModulus { get; init => field = Guard.Positive(value, nameof(ElasticModulus)); }

    /// <summary>Poisson's ratio, from 0 to 0.5.</summary>
    public double PoissonRatio { get; init => field = Guard.Within(value, 0, 0.5, nameof(PoissonRatio)); } = 0.3;

    /// <summary>In kg/m3.</summary>
    public double Density { get; init => field = Guard.NotNegative(value, nameof(Density)); } = 7850;

    /// <summary>In Pa. Without it the material stays elastic.</summary>
    public double? YieldStress { get; init => field = Guard.Positive(value, nameof(YieldStress)); }

    /// <summary>The plastic strain at which a bar is deleted. Without it nothing is deleted.</summary>
    public double? LimitPlasticStrain { get; init => field = Guard.Positive(value, nameof(LimitPlasticStrain)); }

    /// <summary>Ideally plastic unless set.</summary>
    public Hardening? Hardening { get; init; }

    /// <summary>Ideal unless set. Tested steel has its own hardening and fracture, and uses neither <see cref="Hardening"/> nor <see cref="LimitPlasticStrain"/>.</summary>
    public SteelBehaviour Behaviour { get; init; }

    /// <summary>The tensile strength, in Pa. Only tested steel and reinforcing bars use it.</summary>
    public double? UltimateStress { get; init => field = Guard.Positive(value, nameof(UltimateStress)); }

    /// <summary>The grade that the yield stress and the limit strain were taken from, if any.</summary>
    public SteelGrade? Grade { get; init; }

    /// <summary>The cylinder strength fc, in Pa, which makes the material concrete. See <see cref="Concrete"/>.</summary>
    public double? CompressiveStrength { get; init => field = Guard.Positive(value, nameof(CompressiveStrength)); }

    /// <summary>The class of concrete or of bars that the strengths were taken from, if any.</summary>
    public StrengthClass? Class { get; init; }

    /// <summary>Isotropic unless set. Only shells may have it.</summary>
    public Orthotropy? Orthotropy { get; init; }

    /// <summary>In Pa.</summary>
    public double ShearModulus => Orthotropy?.ShearModulus ?? ElasticModulus / (2 * (1 + PoissonRatio));

    /// <summary>The one place that tells from the properties which law they describe. Ask the law, not whether <see cref="YieldStress"/> is set.</summary>
    internal MaterialLaw Law => IsConcrete ? new ConcreteMaterialLaw(ElasticModulus) : YieldStress is not { } yieldStress ? new ElasticLaw(ElasticModulus, Hardening) : Behaviour switch
    {
        SteelBehaviour.Ideal => new SteelLaw(ElasticModulus, yieldStress, Hardening),
        SteelBehaviour.Tested => new TestedSteelLaw(ElasticModulus, yieldStress),
        _ => throw new FrameException("a material's behaviour is unknown", this),
    };

    internal bool IsTested => Behaviour == SteelBehaviour.Tested;

    internal bool IsConcrete => CompressiveStrength is not null;

    /// <summary>Concrete of a mean cylinder strength, in Pa, with the modulus of EN 1992-1-1 and the density of reinforced concrete.</summary>
    public static Material Concrete(double strength) =>
        new() { CompressiveStrength = strength, ElasticModulus = 22e9 * Math.Pow(strength / 10e6, 0.3), PoissonRatio = 0.2, Density = 2500 };
}
