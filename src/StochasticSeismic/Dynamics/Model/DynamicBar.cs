using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>A bar as the kernel sees it: an elastic core between two fibre hinges.</summary>
internal sealed class DynamicBar
{
    /// <param name="bar">The element.</param>
    /// <param name="law">Null for an elastic bar.</param>
    /// <param name="beta">The stiffness part of Rayleigh damping, in s.</param>
    public DynamicBar(Bar bar, HingeLaw? law, double beta)
    {
        (Bar, Law) = (bar, law);
        Core = bar.Stiffness;
        if (HasHinges)
        {
            // Eq. (4.2): the core is what is left of the exact flexibility, so the elastic response does not depend on the fibres.
            Core = bar.StiffnessFrom(bar.Flexibility + -1 * law!.PairFlexibility);
            HingeDiagonal = law!.Stiffness + new SectionScale(Core.Axial, Math.Max(Core.Strong.AA, Core.Strong.BB), Math.Max(Core.Weak.AA, Core.Weak.BB));
        }

        // Eq. (6.2): acting on the core alone, this dissipates what beta K would over the whole elastic bar, and nothing in plastic flow.
        Viscosity = beta * Core.Around(bar.Flexibility);
    }

    public Bar Bar { get; }

    public int A => Bar.A;

    public int B => Bar.B;

    public HingeLaw? Law { get; }

    public BasicMatrix Core { get; }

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

    /// <summary>Bars of one form take the same steps, so they can share a register.</summary>
    public (bool HasHinges, (int, int, int, int)? Law) Form => (HasHinges, Law?.Form);
}
