using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A bar as the kernel sees it: an elastic core between two fibre hinges. These constants serve all lanes.</summary>
internal sealed class DynamicBar
{
    // Fields, because the kernel reads them by reference.
    public readonly CoefficientVector Span;
    public readonly BarMatrix Core, Viscosity, Bowing;

    /// <summary>The diagonal of the stiffness matrix at a hinge's own freedoms; zero without hinges.</summary>
    public readonly SectionScale HingeDiagonal;

    /// <summary>Its inverse: the hinge's inertia is that diagonal over the square of <see cref="StepPlan.CutoffFrequency"/>.</summary>
    public readonly SectionScale HingeCompliance;

    /// <param name="bar">The element.</param>
    /// <param name="law">Null for an elastic bar.</param>
    /// <param name="beta">The stiffness part of Rayleigh damping, in s.</param>
    /// <param name="sums">Where the forces on its two joints are summed.</param>
    /// <param name="memoryOffset">Where its hinges' fibres lie in the state.</param>
    public DynamicBar(Bar bar, HingeLaw? law, double beta, (int A, int B) sums, int memoryOffset)
    {
        Bar = bar;
        (A, B, Span, Law, MemoryOffset) = (bar.A, bar.B, bar.Span, law, memoryOffset);
        (SumA, SumB) = sums;
        CanBreak = law?.UsagePerElongation.Value > 0;
        HasHinges = law is not null && !bar.IsTruss;
        Core = bar.Stiffness;
        if (HasHinges)
        {
            // The core is what is left of the exact flexibility, so the elastic response does not depend on the fibres.
            Core = bar.StiffnessFrom(bar.Flexibility + -1 * law!.PairFlexibility);
            HingeDiagonal = law!.Stiffness + new SectionScale(Core.Axial, Math.Max(Core.Strong.AA, Core.Strong.BB), Math.Max(Core.Weak.AA, Core.Weak.BB));
            HingeCompliance = HingeDiagonal.Inverse;
        }

        // Acting on the core alone, this dissipates what beta K would over the whole elastic bar, and nothing in plastic flow.
        Viscosity = beta * Core.Around(bar.Flexibility);
        IsViscous = beta > 0;
        Bowing = bar.Bowing;
        Bows = bar.Member.Divisions > 1;
    }

    public Bar Bar { get; }

    public int A { get; }

    public int B { get; }

    /// <summary>Joint A, or its stand-in in this bar's <see cref="Part"/>.</summary>
    public int SumA { get; }

    public int SumB { get; }

    public bool CanBreak { get; }

    public HingeLaw? Law { get; }

    /// <summary>A yielding truss bar has a law but no hinges: its one fibre needs no equation of motion.</summary>
    public bool HasHinges { get; }

    public bool IsViscous { get; }

    public bool Bows { get; }

    public int MemoryOffset { get; }

    public int MemorySize => (HasHinges ? 2 : 1) * (Law?.MemorySize ?? 0);
}
