using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of a bar. It is made of wide numbers alone, so that one lane of it is a strided slice.</summary>
internal struct BarState<T>
    where T : unmanaged, IWide<T>
{
    public CorotationalTransformation<T> Transformation;

    /// <summary>B's displacement less A's, summed from their increments.</summary>
    public Vec3<T> RelativeDisplacement;
    public Core<T> Core;

    /// <summary>1 for a whole bar, falling to 0 once it is deleted: g in Eq. (4.3).</summary>
    public T Integrity;
    public BarHinge<T> A, B;

    /// <summary>The lagged increment of the core's damper, Eq. (6.3). It comes last, so that a frame without one never loads it.</summary>
    public BasicVector<T> Lagged;

    /// <summary>By how much a tension-only bar is too long for the gap between its ends. It is kept in the place of a hinge that such a bar lacks, so other bars pay nothing for it.</summary>
    [UnscopedRef]
    public ref T Slack => ref B.Increment.Axial;

    /// <summary>Clears the sums, and asks for a return mapping of both hinges: their margins may be of another strength, and their forces of another precision.</summary>
    public void Restart()
    {
        Core.TwiceWork = A.Hinge.PlasticWork = B.Hinge.PlasticWork = A.Hinge.JumpWork = B.Hinge.JumpWork = default;
        A.Hinge.YieldMargin = B.Hinge.YieldMargin = Hinge<T>.Flowing;
    }

    /// <summary>Its terms of Eq. (8.1).</summary>
    public readonly BarEnergy<T> Energy(Pack<T> pack, T halfStepSquared, double cutoff)
    {
        var energy = new BarEnergy<T>(default, 0.5 * Core.TwiceWork, A.Hinge.PlasticWork + B.Hinge.PlasticWork, A.Hinge.JumpWork + B.Hinge.JumpWork);
        for (int end = 0; pack.HasHinges && end < 2; end++)
        {
            // Eq. (8.5): a hinge's increment stands half a step behind its deformation, and is brought level.
            ref readonly var own = ref end == 0 ? ref A : ref B;
            SectionVector<T> coreForce = end == 0 ? new(Core.Axial.Force, Core.StrongA.Force, Core.WeakA.Force) : new(Core.Axial.Force, Core.StrongB.Force, Core.WeakB.Force);
            var unbalanced = coreForce - own.Hinge.Force(pack.Law!);
            var increment = own.Increment.Plus(cutoff * cutoff * halfStepSquared, pack.Constants.HingeCompliance * unbalanced);
            energy.Motion += 1 / (cutoff * cutoff) * increment.Dot(pack.Constants.HingeDiagonal * increment);
            energy.Internal += own.Hinge.Energy(pack.Law!);
        }

        return energy;
    }
}

/// <summary>A hinge with an artificial inertia, and so an equation of motion of its own.</summary>
internal struct BarHinge<T>
    where T : unmanaged, IWide<T>
{
    public Hinge<T> Hinge;

    /// <summary>Of its deformation, over the last step.</summary>
    public SectionVector<T> Increment;

    /// <summary>One central-difference step of Eq. (5.5), taken as elastic.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="stepSquaredOverInertia">For each of its degrees of freedom.</param>
    /// <param name="coreForce">The core's basic forces at this end.</param>
    /// <returns>The new increment.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionVector<T> Advance(in HingeScales<T> law, in SectionVector<T> stepSquaredOverInertia, in SectionVector<T> coreForce)
    {
        // The core's force less the section's, Eq. (5.4).
        T unbalancedAxial = T.Fnma(Hinge.Elastic.Axial, law.Stiffness.Axial, coreForce.Axial);
        T unbalancedStrong = T.Fnma(Hinge.Elastic.Strong, law.Stiffness.Strong, coreForce.Strong);
        T unbalancedWeak = T.Fnma(Hinge.Elastic.Weak, law.Stiffness.Weak, coreForce.Weak);

        // Eq. (5.5)
        SectionVector<T> increment = new(
            T.Fma(unbalancedAxial, stepSquaredOverInertia.Axial, Increment.Axial),
            T.Fma(unbalancedStrong, stepSquaredOverInertia.Strong, Increment.Strong),
            T.Fma(unbalancedWeak, stepSquaredOverInertia.Weak, Increment.Weak));
        Increment.Set(increment);
        Hinge.Deform(law, increment);
        return increment;
    }
}
