using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The place and the size of a <see cref="CrushingPair"/> for every lane.</summary>
internal readonly struct WideCrushingPair<T>(CrushingPair pair)
    where T : unmanaged, IWide<T>
{
    public readonly T Y = pair.Y, Z = pair.Z, InversePeak = 1 / pair.Peak, TwiceStrength = 2 * pair.Strength;
}

/// <summary>How it softens: the peak's shortening over its decay, and over that which halves its unloading stiffness; and the share that it keeps.</summary>
internal readonly struct Crushing<T>(CrushingPair pair)
    where T : unmanaged, IWide<T>
{
    public readonly T Weakening = pair.Peak / pair.Decay, Softening = pair.Peak / pair.Unloading, Residual = pair.Residual;
}

/// <summary>The history of a fibre of concrete, Eq. (13.3). Shortenings are over that at the peak, and stresses over twice the peak's.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct CrushingFibre<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The greatest shortening so far.</summary>
    public T Furthest;

    /// <summary>The line along which it unloads and reloads: the shortening at which it has no stress, and its slope. They follow from the furthest.</summary>
    public T Closed, Slope;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Stress(in T shortening) => Slope * T.Max(shortening - Closed, default);

    /// <summary>Takes it along its envelope. A shortening that is not beyond the furthest changes no bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Crush(in T shortening, in Crushing<T> pair, in T steeper)
    {
        T furthest = Furthest = T.Max(shortening, Furthest);
        T rising = T.Min(furthest, 1), beyond = furthest - rising;
        T decayed = pair.Weakening * steeper * beyond, flexibility = T.Fma(pair.Softening, beyond, 1);
        T stress = rising * T.Fnma(0.5, rising, 1) * T.Fma(pair.Residual, decayed, 1) / (decayed + 1);
        (Closed, Slope) = (T.Fnma(stress, flexibility, furthest), 1 / flexibility);
    }
}

/// <summary>The friction of ground concrete against a hinge's rotation in one plane, Eq. (13.4). It fills out the loops of a column under a heavy load.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Grinding<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The rotation over which it builds up.</summary>
    public const double Grip = 0.003;

    /// <summary>The rotation that has slid, the greatest size of the whole one, and the moment for a unit of the rest.</summary>
    public T Slid, Turn, Stiffness;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Moment(in T rotation)
    {
        Slid = T.Min(T.Max(Slid, rotation - Grip), rotation + Grip);
        return Stiffness * (rotation - Slid);
    }

    /// <param name="rotation">The hinge's.</param>
    /// <param name="most">The moment of friction in a hinge that is wholly ground.</param>
    /// <param name="onset">The rotation that brings half of it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(in T rotation, in T most, in T onset)
    {
        T turn = Turn = T.MaxAbs(Turn, rotation);
        Stiffness = 1 / Grip * most * turn / (turn + onset);
    }
}
