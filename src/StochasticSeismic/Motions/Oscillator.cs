using System.Numerics;
using System.Runtime.CompilerServices;

namespace StochasticSeismic.Motions;

/// <summary>
/// A linear oscillator, u'' + 2 zeta omega u' + omega^2 u = -a. With its pole p it is the first-order z' = p z - a,
/// where u = Im z / Im p, which is integrated exactly for a ground acceleration that is linear between samples.
/// </summary>
internal readonly record struct Oscillator(double Period, double Damping)
{
    /// <summary>With ten points to a cycle, a cubic between two of them finds a peak within 0.1 %.</summary>
    private const int PointsPerCycle = 10;

    public double Omega => Math.Tau / Period;

    public Complex Pole => Omega * new Complex(-Damping, Math.Sqrt(1 - Damping * Damping));

    /// <summary>The pseudo-acceleration omega^2 u of the largest magnitude, with its sign, and its time. The free swing after the record counts.</summary>
    public (double Value, double Time) Peak(double step, ReadOnlySpan<double> ground)
    {
        Complex state = 0;
        (double Value, double Time) peak = default;
        Follow(ground, step, 0, ref state, ref peak);
        Follow([0, 0], Math.PI / Pole.Imaginary, (ground.Length - 1) * step, ref state, ref peak);
        return (Omega * Omega * peak.Value / Pole.Imaginary, peak.Time);
    }

    /// <summary>
    /// Raises each entry of a table, one for each interval from time zero, to the energy per unit mass that the oscillator holds then or takes in later:
    /// all that its damping has yet to dissipate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RaiseToEnergyLeft(double step, ReadOnlySpan<double> ground, double interval, Span<double> table)
    {
        var (pole, (decay, early, late)) = (Pole, Recurrence(step));
        var dissipated = new double[table.Length];
        double x = 0, y = 0, velocity = 0, lag = pole.Real / pole.Imaginary, friction = 2 * Damping * Omega * step, rate = step / interval;
        for (int i = 1; i < ground.Length; i++)
        {
            (x, y) = (
                decay.Real * x - (decay.Imaginary * y + (early.Real * ground[i - 1] + late.Real * ground[i])),
                decay.Real * y + (decay.Imaginary * x - (early.Imaginary * ground[i - 1] + late.Imaginary * ground[i])));
            velocity = x + lag * y;
            dissipated[Math.Min((int)(i * rate), table.Length - 1)] += friction * velocity * velocity;
        }

        double left = (velocity * velocity + Math.Pow(Omega * y / pole.Imaginary, 2)) / 2;
        for (int i = table.Length - 1; i >= 0; i--)
        {
            table[i] = Math.Max(table[i], left += dissipated[i]);
        }
    }

    /// <summary>Over a step h, z becomes decay z - early a(0) - late a(h).</summary>
    private (Complex Decay, Complex Early, Complex Late) Recurrence(double h)
    {
        Complex pole = Pole, decay = Complex.Exp(pole * h), late = (decay - 1 - pole * h) / (pole * pole * h);
        return (decay, (decay - 1) / pole - late, late);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(ReadOnlySpan<double> ground, double step, double start, ref Complex state, ref (double Value, double Time) peak)
    {
        int parts = (int)Math.Ceiling(PointsPerCycle * step / Period);
        double h = step / parts;
        var (pole, (decay, early, late)) = (Pole, Recurrence(h));
        double x = state.Real, y = state.Imaginary, slope = h * (pole * state).Imaginary;
        for (int i = 1; i < ground.Length; i++)
        {
            double a = ground[i - 1], rise = (ground[i] - a) / parts;
            for (int part = 0; part < parts; part++, a += rise)
            {
                double y0 = y, slope0 = slope;
                (x, y) = (
                    decay.Real * x - decay.Imaginary * y - (early.Real * a + late.Real * (a + rise)),
                    decay.Real * y + decay.Imaginary * x - (early.Imaginary * a + late.Imaginary * (a + rise)));
                slope = h * (pole.Real * y + pole.Imaginary * x);
                if (Math.Abs(y) + Math.Abs(slope) + Math.Abs(slope0) > Math.Abs(peak.Value))
                {
                    // Where the velocity changes sign the peak lies inside the step, on Hermite's cubic.
                    double s = slope0 * slope < 0 ? slope0 / (slope0 - slope) : 1;
                    double value = y0 + s * s * (3 - 2 * s) * (y - y0) + s * (1 - s) * ((1 - s) * slope0 - s * slope);
                    peak = Math.Abs(value) > Math.Abs(peak.Value) ? (value, start + (i - 1) * step + (part + s) * h) : peak;
                }
            }
        }

        state = new(x, y);
    }
}
