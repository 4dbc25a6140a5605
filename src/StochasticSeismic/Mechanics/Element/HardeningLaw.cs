using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The return of a hardening fibre to its yield limit, in closed form. With f the flow accumulated so far and k the kinematic slope,
/// the new f solves (1 + k) f + limit(f) = |trial| + (1 + k) f_old. The left side is piecewise linear, so its inverse is a sum of ramps.
/// </summary>
internal sealed class HardeningLaw
{
    /// <param name="hardening">The material's law.</param>
    /// <param name="yieldStress">In Pa.</param>
    /// <param name="yieldElongation">Of a fibre of the hinge.</param>
    /// <param name="sliceOverSpread">Plastic elongation is strain times the spread, and elastic elongation strain times the slice.</param>
    public HardeningLaw(Hardening hardening, double yieldStress, double yieldElongation, double sliceOverSpread)
    {
        double stiffening = Stiffening = 1 + (hardening is KinematicHardening { Ratio: var ratio } ? ratio / (1 - ratio) * sliceOverSpread : 0);
        (double Flow, double Reach)[] corners = [.. (hardening is Sp16Diagram ? Sp16Diagram.Points(yieldStress) : [(1, 1)])
            .Select(point => (Flow: (point.Strain - point.Stress) * yieldElongation / sliceOverSpread, Limit: point.Stress * yieldElongation))
            .Select(point => (point.Flow, stiffening * point.Flow + point.Limit))];

        // Past the last corner the limit stays level.
        double[] slopes = [.. corners.Zip(corners.Skip(1), (a, b) => (b.Flow - a.Flow) / (b.Reach - a.Reach)), 1 / stiffening];
        Ramps = [.. corners.Select((corner, i) => (corner.Reach, slopes[i] - (i == 0 ? 0 : slopes[i - 1])))];
        InverseSteepest = 1 / slopes.Max();
    }

    /// <summary>1 + k.</summary>
    public double Stiffening { get; }

    public double InverseSteepest { get; }

    /// <summary>Where the inverse bends, and by how much. The first ramp runs on below its knot.</summary>
    public (double Knot, double Slope)[] Ramps { get; }
}

/// <summary>A <see cref="HardeningLaw"/> for every lane. All have as many ramps.</summary>
internal sealed class HardeningLaw<T>(HardeningLaw[] lanes)
    where T : unmanaged, IWide<T>
{
    private readonly AlignedArray<Slopes> slopes = AlignedArray<Slopes>.Interleave<T, HardeningLaw>(lanes, law => [new(law.Stiffening, law.InverseSteepest)]);
    private readonly AlignedArray<Ramp> ramps = AlignedArray<Ramp>.Interleave<T, HardeningLaw>(lanes, law => Array.ConvertAll(law.Ramps, ramp => new Ramp(ramp.Knot, ramp.Slope)));

    /// <summary>Lets one fibre flow, and gives its plastic elongation. Lowers <paramref name="slack"/> to what the fibre can still take elastically. The strength scales the whole diagram.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Flow(T elongation, T strength, ref T plastic, ref T flowed, ref T slack)
    {
        T trial = T.Fnma(slopes.First.Stiffening, plastic, elongation);
        T reach = T.Fma(slopes.First.Stiffening, flowed, T.Abs(trial));
        T excess = ramps.First.Slope * (reach - ramps.First.Knot * strength) - flowed;
        for (int i = 1; i < ramps.Length; i++)
        {
            ref readonly var ramp = ref Unsafe.Add(ref ramps.First, i);
            excess = T.Fma(ramp.Slope, T.Max(reach - ramp.Knot * strength, default), excess);
        }

        T size = T.Max(excess, default), slip = T.Clamp(trial, size);
        slack = T.Min(slack, -(slopes.First.InverseSteepest * excess));
        flowed += size;
        return plastic += slip;
    }

    private readonly record struct Slopes(T Stiffening, T InverseSteepest);

    private readonly record struct Ramp(T Knot, T Slope);
}
