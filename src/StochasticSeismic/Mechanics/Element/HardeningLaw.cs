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
    private readonly Coefficient stiffening, inverseSteepest;

    /// <summary>Where the inverse bends, and by how much. The first ramp runs on below its knot.</summary>
    private readonly (Coefficient Knot, Coefficient Slope)[] ramps;

    /// <param name="hardening">The material's law.</param>
    /// <param name="yieldStress">In Pa.</param>
    /// <param name="yieldElongation">Of a fibre of the hinge.</param>
    /// <param name="sliceOverSpread">Plastic elongation is strain times the spread, and elastic elongation strain times the slice.</param>
    public HardeningLaw(Hardening hardening, double yieldStress, double yieldElongation, double sliceOverSpread)
    {
        stiffening = 1 + (hardening is KinematicHardening { Ratio: var ratio } ? ratio / (1 - ratio) * sliceOverSpread : 0);
        (double Flow, double Reach)[] corners = [.. (hardening is Sp16Diagram ? Sp16Diagram.Points(yieldStress) : [(1, 1)])
            .Select(point => (Flow: (point.Strain - point.Stress) * yieldElongation / sliceOverSpread, Limit: point.Stress * yieldElongation))
            .Select(point => (point.Flow, stiffening * point.Flow + point.Limit))];

        // Past the last corner the limit stays level.
        double[] slopes = [.. corners.Zip(corners.Skip(1), (a, b) => (b.Flow - a.Flow) / (b.Reach - a.Reach)), 1 / stiffening];
        ramps = [.. corners.Select((corner, i) => ((Coefficient)corner.Reach, (Coefficient)(slopes[i] - (i == 0 ? 0 : slopes[i - 1]))))];
        inverseSteepest = 1 / slopes.Max();
    }

    /// <summary>Lets one fibre flow. Lowers <paramref name="slack"/> to what the fibre can still take elastically. The strength scales the whole diagram.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flow<T>(T elongation, T strength, ref T plastic, ref T flowed, ref T slack)
        where T : unmanaged, IWide<T>
    {
        T trial = T.Fnma(stiffening, plastic, elongation);
        T reach = T.Fma(stiffening, flowed, T.Abs(trial));
        T excess = ramps[0].Slope * (reach - ramps[0].Knot * strength) - flowed;
        for (int i = 1; i < ramps.Length; i++)
        {
            excess = T.Fma(ramps[i].Slope, T.Max(reach - ramps[i].Knot * strength, default), excess);
        }

        T size = T.Max(excess, default), slip = T.Clamp(trial, size);
        slack = T.Min(slack, -(inverseSteepest * excess));
        plastic += slip;
        flowed += size;
    }
}
