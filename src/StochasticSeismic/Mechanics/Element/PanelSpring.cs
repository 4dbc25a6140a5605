using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The state of a <see cref="PanelLaw"/>: the elastic strain of each of its three springs.</summary>
internal struct PanelSpring<T>
    where T : unmanaged, IWide<T>
{
    private T web, flanges, hardening;

    /// <summary>For each of the first two, the sum of its plastic increments times its elastic strain.</summary>
    private T webFlow, flangeFlow;

    /// <summary>What its yielding has turned into heat.</summary>
    public readonly T Dissipated(PanelLaw law) => law.Web * webFlow + law.Flanges * flangeFlow;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Moment(PanelLaw law) => T.Fma(law.Web, web, T.Fma(law.Flanges, flanges, law.Hardening * hardening));

    /// <param name="law">Its constants.</param>
    /// <param name="increment">Of the shear strain.</param>
    /// <param name="overstrength">The yield stress over the law's, less one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Deform(PanelLaw law, in T increment, in T overstrength)
    {
        T yieldStrain = law.YieldStrain * (overstrength + 1);
        T trialWeb = web + increment;
        T trialFlanges = flanges + increment;
        web = T.Clamp(trialWeb, yieldStrain);
        flanges = T.Clamp(trialFlanges, PanelLaw.FlangeYield * yieldStrain);
        webFlow = T.Fma(web, trialWeb - web, webFlow);
        flangeFlow = T.Fma(flanges, trialFlanges - flanges, flangeFlow);
        hardening += increment;
    }
}
