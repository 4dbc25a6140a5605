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

    /// <summary>
    /// The weight of the filter of Eq. (4.4) on its hinges. A crack that opens and closes within a few steps feeds the ringing of a hinge's inertia,
    /// which the core's filter hardly reaches. Zero in a truss bar, whose hinge has no inertia.
    /// </summary>
    public double Filter { get; init; }

    public ConcreteForm Form => new((A ?? B)?.Concrete.Length ?? 0, (A ?? B)?.Cage.Bars.Length ?? 0, A is not null, B is not null, Shear is not null);

    /// <summary>The diagonal that bounds a hinge's uncracked stiffness. Unequal steel couples stretching with bending, which adds to both.</summary>
    public static SectionScale Bound(ConcreteHinge hinge)
    {
        Fibre[] springs = [.. hinge.Concrete.Select(pair => new Fibre(pair.Y, pair.Z, 2 * pair.Stiffness)), .. hinge.Cage.Bars.Select(bar => bar with { Area = 2 * hinge.Bearing * hinge.BarModulus * bar.Area })];
        double axial = springs.Sum(f => f.Area), strong = springs.Sum(f => f.Area * f.Z * f.Z), coupling = 1 + Math.Abs(springs.Sum(f => f.Area * f.Z)) / Math.Sqrt(axial * strong);
        return new(coupling * axial, coupling * strong, springs.Sum(f => f.Area * f.Y * f.Y));
    }
}

/// <summary>A <see cref="ConcreteLaw"/> for every lane.</summary>
internal sealed class ConcreteLaw<T>
    where T : unmanaged, IWide<T>
{
    public readonly ConcreteForm Form;

    /// <summary>Null if neither hinge has fibres.</summary>
    public readonly WideConcreteHinge<T>? A, B;

    /// <summary>Of hinges A and B.</summary>
    public readonly AlignedArray<ConcreteScales<T>> Ends;

    /// <summary>Of the strong plane, and then of the weak.</summary>
    public readonly AlignedArray<ShearScales<T>> Shear;

    /// <param name="lanes">Laws of one form.</param>
    /// <param name="known">The fibres that have been laid out so far. Like hinges share theirs, which keeps them in the processor's cache.</param>
    public ConcreteLaw(ConcreteLaw[] lanes, List<WideConcreteHinge<T>> known)
    {
        WideConcreteHinge<T> Shared(ConcreteHinge[] hinges)
        {
            if (known.Find(wide => wide.Lanes.SequenceEqual(hinges)) is not { } found)
            {
                known.Add(found = new(hinges));
            }

            return found;
        }

        Form = lanes[0].Form;
        (A, B) = Form.Pairs == 0 ? default : (Shared(Array.ConvertAll(lanes, law => (law.A ?? law.B)!)), Shared(Array.ConvertAll(lanes, law => (law.B ?? law.A)!)));
        Ends = AlignedArray<ConcreteScales<T>>.Interleave<T, ConcreteLaw>(lanes, law => (law.A ?? law.B) is { } any ? [new(law, law.A ?? any), new(law, law.B ?? any)] : []);
        Shear = AlignedArray<ShearScales<T>>.Interleave<T, ConcreteLaw>(lanes, law => law.Shear is { } shear ? [new(shear, isStrong: true), new(shear, isStrong: false)] : []);
    }
}

/// <summary>The fibres of a <see cref="ConcreteHinge"/> for every lane. What every step needs lies apart from the rest.</summary>
internal sealed class WideConcreteHinge<T>(ConcreteHinge[] lanes)
    where T : unmanaged, IWide<T>
{
    public readonly AlignedArray<WideCrushingPair<T>> Concrete = Of(lanes, hinge => hinge.Concrete.Select(pair => new WideCrushingPair<T>(pair)));

    public readonly AlignedArray<Crushing<T>> Crushing = Of(lanes, hinge => hinge.Concrete.Select(pair => new Crushing<T>(pair)));

    /// <summary>Each one's area stands for its stiffness.</summary>
    public readonly AlignedArray<FibrePair<T>> Bars = Of(lanes, hinge => hinge.Cage.Bars.Select(bar => new FibrePair<T>(bar with { Area = hinge.BarModulus * bar.Area })));

    public ConcreteHinge[] Lanes { get; } = lanes;

    private static AlignedArray<TItem> Of<TItem>(ConcreteHinge[] lanes, Func<ConcreteHinge, IEnumerable<TItem>> items)
        where TItem : unmanaged => AlignedArray<TItem>.Interleave<T, ConcreteHinge>(lanes, hinge => [.. items(hinge)]);
}

/// <summary>The numbers of one concrete hinge that belong to no one fibre.</summary>
internal readonly struct ConcreteScales<T>(ConcreteLaw law, ConcreteHinge hinge)
    where T : unmanaged, IWide<T>
{
    public readonly SectionVector<T> Flexibility = law.Stiffness.Inverse;
    public readonly TestedScales<T> Bars = new(hinge.Bars, new(hinge.BarLength, hinge.FractureStrain), hinge.YieldElongation, 1 / hinge.BarSlice);
    public readonly T ExtraBearing = hinge.Bearing - 1, Filter = law.Filter;
    public readonly WidePlate<T> Buckling = new(hinge.Bars.Flange);

    /// <summary>The corner of the core.</summary>
    public readonly T CoreY = hinge.Cage.Core.Width / 2, CoreZ = hinge.Cage.Core.Depth / 2;

    /// <summary>The levers of its friction, in the strong plane and the weak.</summary>
    public readonly T GrindingZ = hinge.Grinding * hinge.Cage.Shape.Depth, GrindingY = hinge.Grinding * hinge.Cage.WebWidth, GrindingOnset = hinge.GrindingOnset;

    public readonly T InverseCrushing = 1 / hinge.Crushing, InverseShortening = 1 / law.Shortening;

    /// <summary>Turns the stiffness of the broken bars into their share of all; zero if the member does not need them.</summary>
    public readonly T BrokenShare = law.NeedsBars ? 1 / (2 * hinge.BarModulus * hinge.Cage.Bars.Sum(bar => bar.Area)) : 0;
}
