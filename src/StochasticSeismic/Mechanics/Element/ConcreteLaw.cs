using System.Runtime.CompilerServices;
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

    /// <summary>Half of the stress that is lost for each further shortening by the peak's, and half of that which is kept; both over the peak stress.</summary>
    public readonly T HalfSlope = 0.5 * pair.Peak / pair.Decay, HalfResidual = 0.5 * pair.Residual;

    /// <summary>Eq. (13.3), in which shortenings are over that at the peak.</summary>
    /// <param name="shortening">Of one fibre.</param>
    /// <param name="halfSlope">The pair's, in this frame.</param>
    /// <param name="crushed">The part of the shortening that would remain. It never falls.</param>
    /// <returns>The elastic part, which is half the stress over the peak's.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Squeeze(in T shortening, in T halfSlope, ref T crushed)
    {
        T rising = T.Max(T.Min(shortening, 1), default);
        T falling = T.Max(T.Fnma(halfSlope, shortening - rising, rising * T.Fnma(0.5, rising, 1)), HalfResidual);
        T remaining = crushed = T.Max(crushed, T.Max(shortening - falling, 0.5 * rising * rising));
        return T.Max(shortening - remaining, default);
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

    public readonly T InverseCrushing = 1 / hinge.Crushing, InverseShortening = 1 / law.Shortening, InverseLength = 1 / hinge.BarLength;

    /// <summary>Turns the stiffness of the broken bars into their share of all; zero if the member does not need them.</summary>
    public readonly T BrokenShare = law.NeedsBars ? 1 / (2 * hinge.BarModulus * hinge.Cage.Bars.Sum(bar => bar.Area)) : 0;
}
