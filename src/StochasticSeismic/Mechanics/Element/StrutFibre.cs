using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A <see cref="StrutLaw"/> for every lane. A force is held as the elastic shortening that gives it.</summary>
internal readonly struct StrutFibre<T>(StrutLaw law)
    where T : unmanaged, IWide<T>
{
    private readonly T rise = law.Rise / law.Stiffness, riseAtZero = (law.Strength - law.Rise * law.Peak) / law.Stiffness;
    private readonly T fall = law.Fall / law.Stiffness, fallAtZero = (law.Strength + law.Fall * law.Peak) / law.Stiffness;
    private readonly T inverseLostGap = 1 / (law.Lost - StrutLaw.LostShare * law.Strength / law.Stiffness);

    /// <param name="shortening">Of the strut.</param>
    /// <param name="gap">The part of it that would remain. It never falls.</param>
    /// <returns>The elastic part.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Squeeze(in T shortening, ref T gap)
    {
        T rising = T.Fma(rise, shortening, riseAtZero);
        T falling = T.Max(T.Fnma(fall, shortening, fallAtZero), default);
        gap = T.Max(gap, shortening - T.Min(rising, falling));
        return T.Max(shortening - gap, default);
    }

    /// <summary>Zero until the panel is lost, and then far above 1, so that a random factor on limit strains does not move it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Usage(in T gap) => ConcreteMarks<T>.Due(gap * inverseLostGap);

    /// <summary>Sets a strut's elastic deformation to that which gives its force. All the rest counts as plastic.</summary>
    /// <param name="strut">Its state, after the elastic predictor.</param>
    /// <param name="stiffness">Its law's.</param>
    /// <param name="gap">Its memory.</param>
    /// <param name="increment">Its last elongation, for the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Respond(ref Hinge<T> strut, in T stiffness, ref T gap, in T increment)
    {
        T trial = strut.Elastic.Axial;
        T elastic = -Squeeze(-(trial + strut.Plastic.Axial), ref gap);
        T flow = trial - elastic;

        // Eq. (8.4), with the mean of the forces before and after the step.
        T meanForce = 0.5 * stiffness * (elastic + (trial - increment));
        strut.PlasticWork = T.Fma(meanForce, flow, strut.PlasticWork);
        strut.Plastic.Axial += flow;
        strut.Elastic.Axial = elastic;
    }
}
