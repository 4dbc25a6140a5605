namespace StochasticSeismic.Structures;

/// <summary>
/// What the solver, the member checks and the export each need to know of a material's stress-strain law.
/// Every member is abstract, so that a new law cannot pass for an old one.
/// </summary>
internal abstract class MaterialLaw
{
    /// <summary>Whether its bars get fibres that yield. If not, they stay elastic.</summary>
    public abstract bool Yields { get; }

    /// <summary>Whether it may lose strength as it is strained. A trial of such a frame must not end early.</summary>
    public abstract bool MaySoften { get; }

    /// <summary>Whether its members are checked and sized by the steel code. If not, a design passes over them.</summary>
    public abstract bool IsCheckedAsSteel { get; }

    /// <summary>The nearest law in OpenSees.</summary>
    public abstract OpenSeesMaterial OpenSeesTwin { get; }
}

/// <summary>The law of a material with no yield stress, such as that of a rigid link.</summary>
internal sealed class ElasticLaw(double elasticModulus, Hardening? hardening) : MaterialLaw
{
    public override bool Yields => false;

    /// <summary>A softening diagram has no effect without a yield stress, but giving one is taken at its word.</summary>
    public override bool MaySoften => hardening is { Softens: true };

    public override bool IsCheckedAsSteel => false;

    public override OpenSeesMaterial OpenSeesTwin => new("Elastic", [elasticModulus]);
}

/// <summary>The law of a steel that yields. Without hardening it is ideally plastic.</summary>
internal sealed class SteelLaw(double elasticModulus, double yieldStress, Hardening? hardening) : MaterialLaw
{
    /// <summary>Newton's method in a force-based element needs a little hardening where the material has none.</summary>
    private static readonly KinematicHardening LeastInOpenSees = new(1e-4);

    public override bool Yields => true;

    public override bool MaySoften => hardening is { Softens: true };

    public override bool IsCheckedAsSteel => true;

    public override OpenSeesMaterial OpenSeesTwin => (hardening ?? LeastInOpenSees).OpenSeesTwin(elasticModulus, yieldStress);
}

/// <summary>A <c>uniaxialMaterial</c> of OpenSees.</summary>
/// <param name="Name">Its type.</param>
/// <param name="Arguments">Those after its tag, in SI units.</param>
/// <param name="Difference">How it departs from our law, for the notes of an exported script.</param>
internal sealed record OpenSeesMaterial(string Name, double[] Arguments, string? Difference = null);
