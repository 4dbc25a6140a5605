using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>What concrete bars must have in common to share a register.</summary>
/// <param name="Pairs">Of concrete fibres in a hinge.</param>
/// <param name="BarPairs">Of steel fibres.</param>
/// <param name="HasA">Whether hinge A has fibres. If not, it stays elastic.</param>
/// <param name="HasB">Likewise B.</param>
/// <param name="Shears">Whether the bar can fail in shear.</param>
internal readonly record struct ConcreteForm(int Pairs, int BarPairs, bool HasA, bool HasB, bool Shears)
{
    public bool Has(int end) => end == 0 ? HasA : HasB;
}

/// <summary>The constants of a bar of reinforced concrete.</summary>
/// <param name="A">The hinge at its start; null if that stays elastic.</param>
/// <param name="B">Likewise at its end.</param>
/// <param name="Stiffness">No hinge is stiffer than this, Eq. (13.7). The step and the hinges' inertias are chosen for it.</param>
/// <param name="Flexibility">The bar's, if its hinges had that stiffness.</param>
internal sealed record ConcreteLaw(ConcreteHinge? A, ConcreteHinge? B, SectionScale Stiffness, BasicMatrix Flexibility)
{
    /// <summary>Null unless the bar is at an end of a member that bends.</summary>
    public ShearLaw? Shear { get; init; }

    /// <summary>Whether it is deleted once its bars have broken. A column still stands on its concrete.</summary>
    public bool NeedsBars { get; init; }

    /// <summary>The shortening of a hinge at which the bar is deleted.</summary>
    public double Shortening { get; init; } = 1;

    public ConcreteForm Form => new((A ?? B)?.Concrete.Length ?? 0, (A ?? B)?.Cage.Bars.Length ?? 0, A is not null, B is not null, Shear is not null);

    /// <summary>The diagonal that bounds a hinge's uncracked stiffness. Unequal steel couples stretching with bending, which adds to both.</summary>
    public static SectionScale Bound(ConcreteHinge hinge)
    {
        Fibre[] springs = [.. hinge.Concrete.Select(pair => new Fibre(pair.Y, pair.Z, 2 * pair.Stiffness)), .. hinge.Cage.Bars.Select(bar => bar with { Area = 2 * hinge.BarModulus * bar.Area })];
        double axial = springs.Sum(f => f.Area), strong = springs.Sum(f => f.Area * f.Z * f.Z), coupling = 1 + Math.Abs(springs.Sum(f => f.Area * f.Z)) / Math.Sqrt(axial * strong);
        return new(coupling * axial, coupling * strong, springs.Sum(f => f.Area * f.Y * f.Y));
    }
}

/// <summary>A <see cref="ConcreteLaw"/> for every lane. Each array has those of hinge A, and then those of B.</summary>
internal sealed class ConcreteLaw<T>(ConcreteLaw[] lanes)
    where T : unmanaged, IWide<T>
{
    public readonly ConcreteForm Form = lanes[0].Form;

    public readonly AlignedArray<WideCrushingPair<T>> Concrete = OfBothEnds(lanes, (_, hinge, sense) => hinge.Concrete.Select(pair => new WideCrushingPair<T>(pair with { Z = sense * pair.Z })));

    /// <summary>Each one's area stands for its stiffness.</summary>
    public readonly AlignedArray<FibrePair<T>> Bars = OfBothEnds(lanes, (_, hinge, sense) => hinge.Cage.Bars.Select(bar => new FibrePair<T>(new(bar.Y, sense * bar.Z, hinge.BarModulus * bar.Area))));

    public readonly AlignedArray<ConcreteScales<T>> Ends = OfBothEnds<ConcreteScales<T>>(lanes, (law, hinge, _) => [new(law, hinge)]);

    /// <summary>Of the strong plane, and then of the weak.</summary>
    public readonly AlignedArray<ShearScales<T>> Shear =
        AlignedArray<ShearScales<T>>.Interleave<T, ConcreteLaw>(lanes, law => law.Shear is { } shear ? [new(shear, isStrong: true), new(shear, isStrong: false)] : []);

    /// <summary>A positive moment at A stretches the bottom, and one at B the top.</summary>
    private static AlignedArray<TItem> OfBothEnds<TItem>(ConcreteLaw[] lanes, Func<ConcreteLaw, ConcreteHinge, int, IEnumerable<TItem>> items)
        where TItem : unmanaged =>
        AlignedArray<TItem>.Interleave<T, ConcreteLaw>(lanes, law => (law.A ?? law.B) is { } any ? [.. items(law, law.A ?? any, -1), .. items(law, law.B ?? any, 1)] : []);
}

/// <summary>A <see cref="CrushingPair"/> for every lane.</summary>
internal readonly struct WideCrushingPair<T>(CrushingPair pair)
    where T : unmanaged, IWide<T>
{
    public readonly T Y = pair.Y, Z = pair.Z, InversePeak = 1 / pair.Peak, TwiceStrength = 2 * pair.Strength;

    /// <summary>The peak's shortening over the pair's decay, and over that which halves its unloading stiffness.</summary>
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
    public void Crush(in T shortening, in WideCrushingPair<T> pair, in T steeper)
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

/// <summary>The numbers of one concrete hinge that belong to no one fibre.</summary>
internal readonly struct ConcreteScales<T>(ConcreteLaw law, ConcreteHinge hinge)
    where T : unmanaged, IWide<T>
{
    public readonly SectionVector<T> Flexibility = law.Stiffness.Inverse;
    public readonly TestedScales<T> Bars = new(hinge.Bars, new(hinge.BarLength, hinge.FractureStrain), hinge.YieldElongation, 1 / hinge.BarSlice);
    public readonly WidePlate<T> Buckling = new(hinge.Bars.Flange);

    /// <summary>The corner of the core.</summary>
    public readonly T CoreY = hinge.Cage.Core.Width / 2, CoreZ = hinge.Cage.Core.Depth / 2;

    /// <summary>The levers of its friction, in the strong plane and the weak.</summary>
    public readonly T GrindingZ = hinge.Grinding * hinge.Cage.Shape.Depth, GrindingY = hinge.Grinding * hinge.Cage.WebWidth, GrindingOnset = hinge.GrindingOnset;

    public readonly T InverseCrushing = 1 / hinge.Crushing, InverseShortening = 1 / law.Shortening;

    /// <summary>Turns the stiffness of the broken bars into their share of all; zero if the member does not need them.</summary>
    public readonly T BrokenShare = law.NeedsBars ? 1 / (2 * hinge.BarModulus * hinge.Cage.Bars.Sum(bar => bar.Area)) : 0;
}
