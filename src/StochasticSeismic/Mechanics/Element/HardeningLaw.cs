using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The constants of a hardening fibre's return mapping. The left side of the consistency condition, Eq. (5.7), is piecewise linear
/// in the accumulated plastic elongation. Its inverse is therefore a sum of ramps, Eq. (5.8), and nothing iterates.
/// </summary>
internal sealed class HardeningLaw
{
    /// <param name="hardening">The material's law.</param>
    /// <param name="yieldStress">In Pa.</param>
    /// <param name="yieldElongation">Of a fibre of the hinge.</param>
    /// <param name="sliceOverHingeLength">Elastic elongation is strain times the slice, and plastic elongation is strain times the hinge length.</param>
    public HardeningLaw(Hardening hardening, double yieldStress, double yieldElongation, double sliceOverHingeLength)
    {
        double ratio = hardening.KinematicRatio;
        double kinematicModulus = ratio / (1 - ratio) * sliceOverHingeLength;
        double kinematicFactor = KinematicFactor = 1 + kinematicModulus;

        // The corners of the left side of Eq. (5.7).
        (double Accumulated, double Knot)[] corners =
        [
            .. from point in hardening.IsotropicCorners(yieldStress)
               let accumulated = (point.Strain - point.Stress) * yieldElongation / sliceOverHingeLength
               let yieldLimit = point.Stress * yieldElongation
               select (accumulated, kinematicFactor * accumulated + yieldLimit),
        ];

        // The slopes of its inverse. Past the last corner the yield limit stays level.
        double[] slopes = [.. corners.Zip(corners.Skip(1), (a, b) => (b.Accumulated - a.Accumulated) / (b.Knot - a.Knot)), 1 / kinematicFactor];
        Ramps = [.. corners.Select((corner, i) => (corner.Knot, slopes[i] - (i == 0 ? 0 : slopes[i - 1])))];
        InverseSteepestSlope = 1 / slopes.Max();
    }

    /// <summary>1 + k in Eq. (5.7).</summary>
    public double KinematicFactor { get; }

    public double InverseSteepestSlope { get; }

    /// <summary>Where the inverse bends, and by how much. The first ramp runs on below its knot.</summary>
    public (double Knot, double Slope)[] Ramps { get; }
}

/// <summary>A <see cref="HardeningLaw"/> for every lane. All have as many ramps.</summary>
internal sealed class HardeningLaw<T>(HardeningLaw[] lanes)
    where T : unmanaged, IWide<T>
{
    private readonly AlignedArray<Factors> factors = AlignedArray<Factors>.Interleave<T, HardeningLaw>(lanes, law => [new(law.KinematicFactor, law.InverseSteepestSlope)]);
    private readonly AlignedArray<Ramp> ramps = AlignedArray<Ramp>.Interleave<T, HardeningLaw>(lanes, law => Array.ConvertAll(law.Ramps, ramp => new Ramp(ramp.Knot, ramp.Slope)));

    /// <summary>The return mapping of one fibre. Stresses are written as the elastic elongations that cause them.</summary>
    /// <param name="elongation">The fibre's whole elongation.</param>
    /// <param name="strength">Scales the whole diagram.</param>
    /// <param name="plastic">Its plastic elongation.</param>
    /// <param name="accumulated">Its accumulated plastic elongation.</param>
    /// <param name="yieldMargin">Is lowered to what this fibre can still take elastically.</param>
    /// <returns>The new plastic elongation.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReturnFibre(T elongation, T strength, ref T plastic, ref T accumulated, ref T yieldMargin)
    {
        // Eq. (5.7): the trial stress less the back stress, and the right side of the consistency condition.
        T trialStress = T.Fnma(factors.First.Kinematic, plastic, elongation);
        T rightSide = T.Fma(factors.First.Kinematic, accumulated, T.Abs(trialStress));

        // Eq. (5.8). The trial multiplier is negative while the fibre is elastic.
        T pastKnot = rightSide - ramps.First.Knot * strength;
        T trialMultiplier = ramps.First.Slope * pastKnot - accumulated;
        for (int i = 1; i < ramps.Length; i++)
        {
            ref readonly var ramp = ref Unsafe.Add(ref ramps.First, i);
            pastKnot = T.Max(rightSide - ramp.Knot * strength, default);
            trialMultiplier = T.Fma(ramp.Slope, pastKnot, trialMultiplier);
        }

        // The multiplier is never larger than the trial stress, so clamping gives it the sign of that stress.
        T plasticMultiplier = T.Max(trialMultiplier, default);
        T plasticIncrement = T.Clamp(trialStress, plasticMultiplier);
        yieldMargin = T.Min(yieldMargin, -(factors.First.InverseSteepestSlope * trialMultiplier));
        accumulated += plasticMultiplier;
        return plastic += plasticIncrement;
    }

    private readonly record struct Factors(T Kinematic, T InverseSteepestSlope);

    private readonly record struct Ramp(T Knot, T Slope);
}
