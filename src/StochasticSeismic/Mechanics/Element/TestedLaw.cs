using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>What differs between the hinges along one member of tested steel.</summary>
/// <param name="Length">The length over which its plastic elongation becomes strain. Zero if it stays elastic.</param>
/// <param name="FractureStrain">The range of that strain that breaks a fibre in one cycle.</param>
internal readonly record struct TestedHinge(double Length, double FractureStrain);

/// <summary>The constants of the two hinges of a bar of tested steel.</summary>
/// <param name="Section">Its member's law.</param>
/// <param name="A">The hinge at its start.</param>
/// <param name="B">That at its end.</param>
/// <param name="TieFactor">How many times longer both are in pure tension, when the whole member yields. At least 1.</param>
internal sealed record TestedLaw(TestedSection Section, TestedHinge A, TestedHinge B, double TieFactor = 1)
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
        AlignedArray<TestedScales<T>>.Interleave<T, HingeLaw>(lanes, law => [new(law, law.Tested!.A), new(law, law.Tested.B)]);

    /// <summary>One for each pair of fibres.</summary>
    public readonly AlignedArray<WidePlate<T>> Plates =
        AlignedArray<WidePlate<T>>.Interleave<T, HingeLaw>(lanes, law => Array.ConvertAll(law.Tested!.PlatesOf(law.Fibres), plate => new WidePlate<T>(plate)));
}

/// <summary>A <see cref="Plate"/> for every lane.</summary>
internal readonly struct WidePlate<T>(Plate plate)
    where T : unmanaged, IWide<T>
{
    public readonly T Onset = plate.Onset, Decay = plate.Decay, Loss = plate.Loss, TensionLoss = plate.TensionLoss;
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

    public readonly T YieldElongation, Length, Compliance;
    public readonly WideSaturation<T> BackStress, Growth, Rounding;
    private readonly T fatigue, strainPerElongation, tieChange, inverseYieldElongation;
    private readonly T beamShortening, beamStretch, shorteningChange, stretchChange, excessStretch;

    public TestedScales(HingeLaw law, TestedHinge hinge)
        : this(law.Tested!.Section, hinge, law.YieldElongation, law.StrainPerElongation, law.Tested.TieFactor)
    {
    }

    public TestedScales(TestedSection section, TestedHinge hinge, double yieldElongation, double inverseSlice, double tieFactor = 1)
    {
        double length = hinge.Length;
        YieldElongation = length > 0 ? yieldElongation : NeverYields * yieldElongation;
        (Length, Compliance, fatigue) = (length, section.ComplianceLength * inverseSlice, length > 0 ? 1 / (hinge.FractureStrain * hinge.FractureStrain) : 0);
        (BackStress, Growth, Rounding) = (new(section.BackStress), new(section.Growth), new(section.Rounding));
        (strainPerElongation, inverseYieldElongation) = (length > 0 ? 1 / length : 0, 1 / yieldElongation);
        tieChange = length > 0 ? (1 / tieFactor - 1) / length : 0;
        (beamShortening, beamStretch) = (section.AsBeam.Shortening, section.AsBeam.Stretch);
        (shorteningChange, stretchChange) = (section.AsColumn.Shortening - section.AsBeam.Shortening, section.AsColumn.Stretch - section.AsBeam.Stretch);

        // Axial tension cannot flatten a plate before it has pulled it back to its length.
        excessStretch = Math.Max(0, section.AsColumn.Stretch - section.AsColumn.Shortening);
    }

    /// <summary>Eq. (12.2): a beam's rates, or nearer to a column's or a tie's as the axial force grows.</summary>
    /// <param name="elongation">The hinge's elastic elongation, which measures its axial force.</param>
    /// <param name="cracked">The share of its area that has cracked.</param>
    /// <param name="brittleness">The law's ductility over this frame's, less one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowRates<T> RatesAt(in T elongation, in T cracked, in T brittleness)
    {
        T tension = elongation * inverseYieldElongation;
        T loading = T.Clamp(1 / TestedSection.ColumnLoad * tension, 1);
        T asColumn = T.Abs(loading);
        T asTie = T.Max(T.Min(1 / (1 - TestedSection.TieLoad) * (tension - TestedSection.TieLoad), 1), default);
        T inverseLength = T.Fma(asTie, tieChange, strainPerElongation);
        T notch = T.Fma(TestedSection.Notch, cracked, 1);
        return new(
            T.Fma(inverseLength, brittleness, inverseLength),
            T.Fma(asColumn, shorteningChange, beamShortening),
            T.Fnma(T.Max(loading, default), excessStretch, T.Fma(asColumn, stretchChange, beamStretch)),
            fatigue * notch * notch);
    }
}

/// <summary>What all fibres of a hinge share in one step: the inverse of its length, its <see cref="BuckleRates"/>, and the factor of Eq. (12.4).</summary>
internal readonly struct FlowRates<T>
    where T : unmanaged, IWide<T>
{
    public readonly T StrainPerElongation, Shortening, Stretch, Fatigue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FlowRates(T strainPerElongation, T shortening, T stretch, T fatigue)
    {
        StrainPerElongation = strainPerElongation;
        Shortening = shortening;
        Stretch = stretch;
        Fatigue = fatigue;
    }
}
