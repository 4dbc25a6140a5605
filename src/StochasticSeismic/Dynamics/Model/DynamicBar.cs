using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>What a step must do at a bar's ends: turn arms, shear panel zones, and return connections to their limits.</summary>
internal readonly record struct EndsForm(bool HasArms, bool HasPanels, bool HasConnections);

/// <summary>A bar as the kernel sees it: an elastic core between two fibre hinges.</summary>
internal sealed class DynamicBar
{
    /// <summary>The greatest elastic strain of a core, as a multiple of the yield strain; and the yield strain that stands in for an elastic material's.</summary>
    private const double GreatestStrainOverYield = 1.5, ElasticYieldStrain = 0.002;

    /// <param name="bar">The element.</param>
    /// <param name="law">Null for an elastic bar.</param>
    /// <param name="beta">The stiffness part of Rayleigh damping, in s.</param>
    /// <param name="allowsForBowing">Whether the inertias and the step must allow for what bowing can add to the core's stiffness.</param>
    public DynamicBar(Bar bar, HingeLaw? law, double beta, bool allowsForBowing = false)
    {
        (Bar, Law) = (bar, law);

        // Eq. (4.2): the core is what is left of the exact flexibility, so the elastic response does not depend on the fibres.
        var flexibility = law?.Concrete?.Flexibility ?? bar.Flexibility;
        Core = bar.StiffnessFrom(HasHinges ? flexibility + -1 * law!.PairFlexibility : flexibility);
        var stiffest = StiffestCore = allowsForBowing && Bows ? Core + BowingStiffness() : Core;
        if (HasHinges)
        {
            HingeDiagonal = law!.Stiffness + new SectionScale(stiffest.Axial, Math.Max(stiffest.Strong.AA, stiffest.Strong.BB), Math.Max(stiffest.Weak.AA, stiffest.Weak.BB));
        }

        // Eq. (6.2): acting on the core alone, this dissipates what beta K would over the whole elastic bar, and nothing in plastic flow.
        Viscosity = beta * Core.Around(flexibility);
    }

    public Bar Bar { get; }

    public int A => Bar.A;

    public int B => Bar.B;

    public HingeLaw? Law { get; }

    public BasicMatrix Core { get; }

    /// <summary>What the inertias and the step are chosen for.</summary>
    public BasicMatrix StiffestCore { get; }

    public BasicMatrix Viscosity { get; }

    /// <summary>The diagonal of the stiffness matrix at a hinge's own degrees of freedom; zero without hinges.</summary>
    public SectionScale HingeDiagonal { get; }

    /// <summary>Its inverse: the hinge's inertia is that diagonal over the square of <see cref="StepPlan.CutoffFrequency"/>, Eq. (5.6).</summary>
    public SectionScale HingeCompliance => HingeDiagonal.Inverse;

    /// <summary>A yielding truss bar has a law but no hinges: its one fibre needs no equation of motion.</summary>
    public bool HasHinges => Law is not null && !Bar.IsTruss;

    public bool Bows => Bar.Member.Divisions > 1;

    /// <summary>Zero unless it bows.</summary>
    public BasicMatrix Bowing => Bows ? Bar.Bowing : default;

    /// <summary>The default for a bar that runs plainly from joint to joint, as far as the kernel can tell.</summary>
    public EndsForm Ends => new(Bar.HasArms, Bar.HasPanels, Bar.HasPlasticConnections);

    /// <summary>Whether a connection at either end can break.</summary>
    public bool CanFracture => (Bar.EndA.Connection?.BreakRotation ?? Bar.EndB.Connection?.BreakRotation) is not null;

    /// <summary>Bars of one form take the same steps, so they can share a register.</summary>
    public (bool HasHinges, bool IsTensionOnly, (int, int, int, int, ConcreteForm?, bool)? Law, EndsForm Ends) Form => (HasHinges, Bar.Member.IsTensionOnly, Law?.Form, Ends);

    /// <summary>Eq. (7.4): the most that Eq. (4.5) adds to the stiffness in bending. In a slender rod it is many times the elastic stiffness.</summary>
    private BasicMatrix BowingStiffness()
    {
        var (_, shape, material) = Bar.Section;
        double strain = GreatestStrainOverYield * (material.YieldStress / material.ElasticModulus ?? ElasticYieldStrain);
        double rotation = strain * Bar.Length / Math.Min(shape.Depth, shape.Width);
        double tension = strain * material.ElasticModulus * shape.Area;
        double stretching = Core.Axial * Bar.Length * rotation * rotation / 3;
        return (tension + stretching) * Bar.Bowing;
    }
}
