namespace StochasticSeismic.Structures;

/// <summary>
/// What the solver, the member checks and the export each need to know of a material's stress-strain law.
/// Every member is abstract, so that a new law cannot pass for an old one.
/// </summary>
internal abstract class MaterialLaw
{
    /// <summary>Whether its bars get fibres that yield. If not, they stay elastic.</summary>
    public abstract bool Yields { get; }

    /// <summary>Whether it may gain strength after it has yielded. A level stretch of a static path is then not yet the frame's limit.</summary>
    public abstract bool MayHarden { get; }

    /// <summary>Whether it may lose strength as it is strained. A trial of such a frame must not end early.</summary>
    public abstract bool MaySoften { get; }

    /// <summary>Whether its members are checked and sized by the steel code. If not, a design passes over them.</summary>
    public abstract bool IsCheckedAsSteel { get; }

    /// <summary>The nearest law in OpenSees.</summary>
    public abstract OpenSeesMaterial OpenSeesTwin { get; }

    /// <summary>The nearest law in OpenSees that takes no compression.</summary>
    public abstract OpenSeesMaterial OpenSeesTensionTwin { get; }
}

/// <summary>The law of a material with no yield stress, such as that of a rigid link.</summary>
internal sealed class ElasticLaw(double elasticModulus, Hardening? hardening) : MaterialLaw
{
    public override bool Yields => false;

    public override bool MayHarden => false;

    /// <summary>A softening diagram has no effect without a yield stress, but giving one is taken at its word.</summary>
    public override bool MaySoften => hardening is { Softens: true };

    public override bool IsCheckedAsSteel => false;

    public override OpenSeesMaterial OpenSeesTwin => new("Elastic", [elasticModulus]);

    public override OpenSeesMaterial OpenSeesTensionTwin => new("Elastic", [elasticModulus, 0, 0]);
}

/// <summary>The law of a steel that yields. Without hardening it is ideally plastic.</summary>
internal sealed class SteelLaw(double elasticModulus, double yieldStress, Hardening? hardening) : MaterialLaw
{
    /// <summary>Newton's method in a force-based element needs a little hardening where the material has none.</summary>
    private static readonly KinematicHardening LeastInOpenSees = new(1e-4);

    public override bool Yields => true;

    public override bool MayHarden => hardening is { Hardens: true };

    public override bool MaySoften => hardening is { Softens: true };

    public override bool IsCheckedAsSteel => true;

    public override OpenSeesMaterial OpenSeesTwin => (hardening ?? LeastInOpenSees).OpenSeesTwin(elasticModulus, yieldStress);

    /// <summary>With "damage", the gap grows by the plastic strain.</summary>
    public override OpenSeesMaterial OpenSeesTensionTwin => new(
        "ElasticPPGap",
        [elasticModulus, yieldStress, 0, (hardening ?? LeastInOpenSees).KinematicRatio],
        hardening?.IsotropicCorners(yieldStress).Count > 1 ? "in the script a tension-only member follows no diagram past its yield stress" : null)
    { Option = "damage" };
}

/// <summary>The law of a steel that hardens, buckles locally and fractures.</summary>
internal sealed class TestedSteelLaw(double elasticModulus, double yieldStress) : MaterialLaw
{
    private const string Difference = "in the script a fibre of tested steel hardens along a straight line, and does not buckle locally";

    /// <summary>The hardening that is usual in fibre models of steel frames.</summary>
    private readonly SteelLaw twin = new(elasticModulus, yieldStress, new KinematicHardening(0.01));

    public override bool Yields => true;

    public override bool MayHarden => true;

    public override bool MaySoften => true;

    public override bool IsCheckedAsSteel => true;

    public override OpenSeesMaterial OpenSeesTwin => twin.OpenSeesTwin with { Difference = Difference };

    public override OpenSeesMaterial OpenSeesTensionTwin => twin.OpenSeesTensionTwin with { Difference = Difference };
}

/// <summary>The law of concrete. Its fibres depend on the ties around them, so a section has no one twin but the elastic one.</summary>
internal sealed class ConcreteMaterialLaw(double elasticModulus) : MaterialLaw
{
    private readonly ElasticLaw elastic = new(elasticModulus, null);

    public override bool Yields => true;

    public override bool MayHarden => true;

    public override bool MaySoften => true;

    public override bool IsCheckedAsSteel => false;

    public override OpenSeesMaterial OpenSeesTwin => elastic.OpenSeesTwin;

    public override OpenSeesMaterial OpenSeesTensionTwin => elastic.OpenSeesTensionTwin;
}

/// <summary>A <c>uniaxialMaterial</c> of OpenSees.</summary>
/// <param name="Name">Its type.</param>
/// <param name="Arguments">Those after its tag, in SI units.</param>
/// <param name="Difference">How it departs from our law, for the notes of an exported script.</param>
internal sealed record OpenSeesMaterial(string Name, double[] Arguments, string? Difference = null)
{
    /// <summary>A word that follows the arguments.</summary>
    public string? Option { get; init; }
}
