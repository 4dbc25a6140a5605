using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The return mapping of a fibre of tested steel in statics, whose steps are long and whose tangent must know of the hardening.</summary>
internal static class TestedFlow
{
    private const int MostIterations = 30;

    /// <summary>For the generic caller, which comes here only where its number is a <see cref="Dual"/>.</summary>
    public static T Increment<T>(in TestedFibre<T> fibre, T elastic, T yieldElongation, in TestedScales<T> law, in FlowRates<T> rates, in WidePlate<T> plate)
        where T : unmanaged, IWide<T> => Unsafe.BitCast<Dual, T>(Solve(
            Unsafe.BitCast<TestedFibre<T>, TestedFibre<Dual>>(fibre),
            Unsafe.BitCast<T, Dual>(elastic),
            Unsafe.BitCast<T, Dual>(yieldElongation).Value,
            Unsafe.BitCast<TestedScales<T>, TestedScales<Dual>>(law),
            Unsafe.BitCast<FlowRates<T>, FlowRates<Dual>>(rates),
            Unsafe.BitCast<WidePlate<T>, WidePlate<Dual>>(plate)));

    /// <summary>The plastic increment that leaves the fibre on the limit which that very increment gives it, with its derivative.</summary>
    private static Dual Solve(in TestedFibre<Dual> fibre, Dual elastic, double yieldElongation, in TestedScales<Dual> law, in FlowRates<Dual> rates, in WidePlate<Dual> plate)
    {
        double overshoot = fibre.Overshoot(elastic, yieldElongation).Value, sign = Math.Sign(overshoot);
        if (overshoot == 0)
        {
            return default;
        }

        // Newton's method on the size of the increment, within a bracket: hardening and buckling put kinks in the residual.
        double size = Math.Abs(overshoot), low = 0, high = double.PositiveInfinity, slope = 1;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var flowed = fibre;
            flowed.FlowFar(new(sign * size, sign), law, rates, plate);
            Dual limit = sign * yieldElongation * (sign > 0 ? flowed.Upper : flowed.Lower);
            double residual = sign * elastic.Value - size - limit.Value;
            slope = Math.Max(1 + limit.Slope, 0.1);
            (low, high) = residual > 0 ? (size, high) : (low, size);
            double next = size + residual / slope;
            if (Math.Abs(residual) <= 1e-14 * (yieldElongation + size))
            {
                break;
            }

            size = next > low && next < high ? next : double.IsFinite(high) ? (low + high) / 2 : size;
        }

        return new(sign * size, elastic.Slope / slope);
    }
}
