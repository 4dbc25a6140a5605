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
    public readonly T Onset = plate.Onset, InverseDecay = 1 / plate.Decay, Loss = plate.Loss;
}

/// <summary>The numbers of one hinge of tested steel that belong to no one fibre. See <see cref="TestedSection"/>.</summary>
internal readonly struct TestedScales<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>A hinge that must stay elastic is this many times as strong as its steel.</summary>
    private const double NeverYields = 1e6;

    public readonly T YieldElongation, Length, StrainPerElongation;
    public readonly T BackStress, BackStressRate, Growth, GrowthRate;
    public readonly T Recovery, TensionLoss, Compliance, Fold;

    public TestedScales(HingeLaw law, double length)
    {
        var section = law.Tested!.Section;
        YieldElongation = length > 0 ? law.YieldElongation : NeverYields * law.YieldElongation;
        Length = length;
        StrainPerElongation = length > 0 ? 1 / length : 0;
        (BackStress, BackStressRate, Growth, GrowthRate) = (section.BackStress, section.BackStressRate, section.Growth, section.GrowthRate);
        (Recovery, TensionLoss, Fold) = (section.Recovery, section.TensionLoss, section.Fold);
        Compliance = section.ComplianceLength * law.StrainPerElongation;
    }
}
