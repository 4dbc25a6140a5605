using System.Runtime.CompilerServices;

namespace StochasticSeismic.Motions;

/// <summary>An elastic-perfectly-plastic oscillator with viscous damping, by central differences.</summary>
internal static class YieldingOscillator
{
    private const int PointsPerCycle = 100;

    /// <summary>The peak displacement over that at yield, for a yield force per unit mass in m/s2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Ductility(Accelerogram record, Oscillator elastic, double strength)
    {
        var ground = record.Values;
        int parts = (int)Math.Max(2, Math.Ceiling(PointsPerCycle * record.Step / elastic.Period));
        double h = record.Step / parts, stiffness = elastic.Omega * elastic.Omega, drag = elastic.Damping * elastic.Omega * h;
        double kept = (1 - drag) / (1 + drag), gain = h * h / (1 + drag);

        // The first sample acts for half a step only, since the ground starts there.
        double move = gain * ground[0] / (2 * kept), displacement = 0, force = 0, peak = 0;

        // It goes on for a period after the record, and for as long as it still yields.
        for (int i = 1; i < ground.Length + elastic.Period / record.Step || Math.Abs(force) == strength; i++)
        {
            var (a, rise) = i < ground.Length ? (ground[i - 1], (ground[i] - ground[i - 1]) / parts) : (0, 0);
            for (int part = 0; part < parts; part++, a += rise)
            {
                move = kept * move - gain * (a + force);
                displacement += move;
                force += stiffness * move;
                force = force > strength ? strength : force < -strength ? -strength : force;
                peak = Math.Abs(displacement) > peak ? Math.Abs(displacement) : peak;
            }
        }

        return peak * stiffness / strength;
    }
}
