using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>How a motion meets the building: from which side, and how fast it sweeps across the base.</summary>
public static class Incidence
{
    /// <summary>
    /// Adds the rotations of a plane wave that travels along +X at an apparent speed in m/s, for which d/dx is -1/c d/dt.
    /// The surface rocks about Y by -dw/dx and twists about Z by half of dv/dx. A rotation that the motion has already is kept.
    /// </summary>
    public static GroundMotion WithWaveRotations(this GroundMotion motion, double speed) => motion with
    {
        RY = motion.RY ?? Rate(motion.Z, 1 / Guard.Positive(speed)),
        RZ = motion.RZ ?? Rate(motion.Y, -0.5 / Guard.Positive(speed)),
    };

    /// <summary>Turned about Z by an angle in rad, from X toward Y. Components that are mixed are put on the shorter of their steps.</summary>
    public static GroundMotion Turned(this GroundMotion motion, double angle)
    {
        var (sin, cos) = double.SinCosPi(angle / Math.PI);
        (Accelerogram?, Accelerogram?) Turn(Accelerogram? x, Accelerogram? y)
        {
            if (angle == 0 || (x ?? y) is null)
            {
                return (x, y);
            }

            var (step, samples) = Accelerogram.OnOneStep([x, y]);
            return (new(step, samples[0].Zip(samples[1], (a, b) => cos * a - sin * b)), new(step, samples[0].Zip(samples[1], (a, b) => sin * a + cos * b)));
        }

        var ((x, y), (rx, ry)) = (Turn(motion.X, motion.Y), Turn(motion.RX, motion.RY));
        return motion with { X = x, Y = y, RX = rx, RY = ry };
    }

    /// <summary>A multiple of the derivative, by central differences. The first and last samples are taken as zero, so that its integral is too and the base is not left spinning.</summary>
    private static Accelerogram? Rate(Accelerogram? record, double factor)
    {
        if (record is null)
        {
            return null;
        }

        double[] a = [0, .. record.Values[1..^1], 0];
        double Slope(int before, int after) => factor * (a[after] - a[before]) / ((after - before) * record.Step);
        return new(record.Step, a.Select((_, i) => Slope(Math.Max(i - 1, 0), Math.Min(i + 1, a.Length - 1))));
    }
}
