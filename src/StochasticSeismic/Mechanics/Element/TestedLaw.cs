using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The constants of the two hinges of a bar of tested steel.</summary>
/// <param name="Section">Its member's law.</param>
/// <param name="LengthA">The length over which the plastic elongation of hinge A becomes strain. Zero if that hinge stays elastic.</param>
/// <param name="LengthB">Likewise.</param>
internal sealed record TestedLaw(TestedSection Section, double LengthA, double LengthB)
{
    /// <summary>The outermost row of fibres along the depth is the flange.</summary>
    public Plate[] PlatesOf(Fibre[] fibres)
    {
        double outermost = fibres.Max(fibre => Math.Abs(fibre.Z));
        return Array.ConvertAll(fibres, fibre => Math.Abs(fibre.Z) == outermost ? Section.Flange : Section.Web);
    }
}

/// <summary>A <see cref="TestedLaw"/> for every lane.</summary>
internal sealed class TestedLaw<T>(HingeLaw[] lanes)
    where T : unmanaged, IWide<T>
{
    /// <summary>Of hinges A and B.</summary>
    public readonly AlignedArray<TestedScales<T>> Ends =
        AlignedArray<TestedScales<T>>.Interleave<T, HingeLaw>(lanes, law => [new(law, law.Tested!.LengthA), new(law, law.Tested.LengthB)]);

    /// <summary>One for each pair of fibres.</summary>
    public readonly AlignedArray<WidePlate<T>> Plates =
        AlignedArray<WidePlate<T>>.Interleave<T, HingeLaw>(lanes, law => Array.ConvertAll(law.Tested!.PlatesOf(law.Fibres), plate => new WidePlate<T>(plate)));
}

/// <summary>A <see cref="Plate"/> for every lane.</summary>
internal readonly struct WidePlate<T>(Plate plate)
    where T : unmanaged, IWide<T>
{
    public readonly T Onset = plate.Onset, Decay = plate.Decay, Loss = plate.Loss;
}

/// <summary>A <see cref="Saturation"/> for every lane.</summary>
internal readonly struct WideSaturation<T>(Saturation saturation)
    where T : unmanaged, IWide<T>
{
    public readonly T Limit = saturation.Limit, Rate = saturation.Rate;

    /// <summary>One step of Eq. (12.1), towards the limit with the sign of the strain. No step may pass that limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Towards(in T value, in T strain)
    {
        T step = T.Clamp(Rate * strain, 1);
        return T.Fnma(T.Abs(step), value, T.Fma(step, Limit, value));
    }
}

/// <summary>The numbers of one hinge of tested steel that belong to no one fibre. See <see cref="TestedSection"/>.</summary>
internal readonly struct TestedScales<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>A hinge that must stay elastic is this many times as strong as its steel.</summary>
    private const double NeverYields = 1e6;

    public readonly T YieldElongation, Length, Compliance, Fold;
    public readonly WideSaturation<T> BackStress, Growth, Rounding;
    private readonly T strainPerElongation, columnPerElongation;
    private readonly T beamShortening, beamStretch, shorteningChange, stretchChange;

    public TestedScales(HingeLaw law, double length)
    {
        var section = law.Tested!.Section;
        YieldElongation = length > 0 ? law.YieldElongation : NeverYields * law.YieldElongation;
        (Length, Compliance, Fold) = (length, section.ComplianceLength * law.StrainPerElongation, section.Fold);
        (BackStress, Growth, Rounding) = (new(section.BackStress), new(section.Growth), new(section.Rounding));
        (strainPerElongation, columnPerElongation) = (length > 0 ? 1 / length : 0, -1 / (TestedSection.ColumnLoad * law.YieldElongation));
        (beamShortening, beamStretch) = (section.AsBeam.Shortening, section.AsBeam.Stretch);
        (shorteningChange, stretchChange) = (section.AsColumn.Shortening - section.AsBeam.Shortening, section.AsColumn.Stretch - section.AsBeam.Stretch);
    }

    /// <summary>Eq. (12.2): between a beam's rates and a column's.</summary>
    /// <param name="elongation">The hinge's elastic elongation, which measures its axial force.</param>
    /// <param name="brittleness">The law's ductility over this frame's, less one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowRates<T> RatesAt(in T elongation, in T brittleness)
    {
        T asColumn = T.Max(T.Min(elongation * columnPerElongation, 1), default);
        return new(T.Fma(strainPerElongation, brittleness, strainPerElongation), T.Fma(asColumn, shorteningChange, beamShortening), T.Fma(asColumn, stretchChange, beamStretch));
    }
}

/// <summary>What all fibres of a hinge share in one step: the inverse of its length, and its <see cref="BuckleRates"/>.</summary>
internal readonly struct FlowRates<T>
    where T : unmanaged, IWide<T>
{
    public readonly T StrainPerElongation, Shortening, Stretch;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowRates(T strainPerElongation, T shortening, T stretch)
    {
        StrainPerElongation = strainPerElongation;
        Shortening = shortening;
        Stretch = stretch;
    }
}
