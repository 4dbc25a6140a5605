using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The state of one fibre hinge. Its fibres keep their plastic elongation instead of their stress, so an elastic step
/// changes no stored bit, and the return mapping can be skipped while every lane is elastic without one lane's result
/// depending on another's.
/// </summary>
internal struct Hinge<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The <see cref="YieldMargin"/> that asks for a return mapping at the next call, whatever the strains.</summary>
    public const double Flowing = -1;

    /// <summary>The share of the yield elongation that is kept out of the <see cref="YieldMargin"/>, so that rounding cannot hide a fibre at its limit.</summary>
    public const double RoundingAllowance = 0.01;

    /// <summary>The part of the deformation that unloading would give back.</summary>
    public SectionVector<T> Elastic;

    /// <summary>How far every fibre can surely still stretch or shorten without yielding, Eq. (5.11).</summary>
    public T YieldMargin;

    /// <summary>The part of the deformation that would remain.</summary>
    public SectionVector<T> Plastic;

    /// <summary>Summed over the steps, Eq. (8.4).</summary>
    public T PlasticWork;

    /// <summary>
    /// Each step's plastic increment times its force increment, summed, Eq. (8.4). A sound step changes the force of a flowing hinge little.
    /// An unstable one throws it from limit to limit, which bounds the motion and so would otherwise pass unseen.
    /// </summary>
    public T JumpWork;

    public readonly SectionVector<T> Deformation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Elastic + Plastic;
    }

    /// <summary>Whether a fibre may have passed its limit in some lane, so that <see cref="ReturnMap"/> must be called.</summary>
    public readonly bool MayYield
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.AnyNegative(YieldMargin);
    }

    /// <summary>The elastic predictor: takes a whole increment as elastic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Deform(in HingeScales<T> law, in SectionVector<T> increment)
    {
        Elastic.Set(new(increment.Axial + Elastic.Axial, increment.Strong + Elastic.Strong, increment.Weak + Elastic.Weak));

        // Eq. (5.11)
        T marginUsed = law.ElongationBound(increment);
        YieldMargin -= marginUsed;
    }

    /// <summary>The section forces, Eq. (5.4).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly SectionVector<T> Force(WideLaw<T> law) => law.Scales.Stiffness * Elastic;

    /// <summary>The elastic energy that unloading would give back. What stays locked in the fibres counts as plastic work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Energy(WideLaw<T> law) => 0.5 * Elastic.Dot(Force(law));

    /// <summary>The plastic corrector: returns every fibre to its yield limit.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="end">0 for hinge A, and 1 for B.</param>
    /// <param name="memory">Its <see cref="HingeLaw.MemorySize"/> history variables: the fibres' and then the gauges'.</param>
    /// <param name="increment">The last increment of its deformation, for the work.</param>
    /// <param name="overstrength">The yield stress over the law's, less one.</param>
    /// <param name="gauged">Whether the strain is wanted. It has no effect on the forces.</param>
    /// <returns>The greatest ratio of a strain to its limit, if that is wanted.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReturnMap(WideLaw<T> law, int end, Span<T> memory, in SectionVector<T> increment, in T overstrength, bool gauged = true)
    {
        if (law.HasSingleFibres)
        {
            SingleFibres<T>.ReturnMap(ref this, law, end, memory, increment, overstrength);
            return !gauged ? default : law.Hardening is null ? StrainGauges<T>.UpdateIdeal(ref this, law, memory, overstrength) : StrainGauges<T>.UpdateHardening(ref this, law, memory, overstrength);
        }

        if (law.Hardening is not null)
        {
            HardeningFibres<T>.ReturnMap(ref this, law, memory, increment, overstrength);
            return gauged ? StrainGauges<T>.UpdateHardening(ref this, law, memory, overstrength) : default;
        }

        IdealFibres<T>.ReturnMapIfNeeded(ref this, law, ref memory[..law.MemorySize][0], increment, overstrength);
        return gauged ? StrainGauges<T>.UpdateIdeal(ref this, law, memory, overstrength) : default;
    }

    /// <summary>Ends a return mapping: moves what has flowed from the elastic deformation to the plastic one.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="plasticMoments">The fibres' plastic elongations, summed with the weights A, A z and A y.</param>
    /// <param name="increment">The last increment of the deformation.</param>
    /// <returns>Whether any lane has flowed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool UpdatePlasticDeformation(WideLaw<T> law, in SectionVector<T> plasticMoments, in SectionVector<T> increment)
    {
        // Eq. (5.3)
        ref readonly var scales = ref law.Scales;
        SectionVector<T> plastic = plasticMoments * scales.InverseMoments;
        SectionVector<T> plasticIncrement = plastic - Plastic;
        Plastic.Set(plastic);

        // Eq. (5.4): the trial force falls by the correction.
        SectionVector<T> elastic = Elastic - plasticIncrement;
        SectionVector<T> forceCorrection = plasticIncrement * scales.Stiffness;
        Elastic.Set(elastic);

        // Eq. (8.4). The stiffness is diagonal, so it may stand on either factor of a product.
        T correctionWork = forceCorrection.Dot(plasticIncrement);
        T jumpWork = forceCorrection.Dot(increment) - correctionWork;
        T workAtNewForce = forceCorrection.Dot(elastic);
        T workAtMeanForce = T.Fnma(0.5, jumpWork, workAtNewForce);
        PlasticWork = workAtMeanForce + PlasticWork;
        JumpWork = jumpWork + JumpWork;
        return T.AnyAbove(correctionWork, default);
    }
}
