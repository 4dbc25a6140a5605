using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// A rigid rectangular footing on the surface of an elastic half-space. Its springs and dashpots are those of Pais and Kausel (1988).
/// The soil neither yields nor lets the footing lift, and neighbouring footings do not feel each other.
/// </summary>
public sealed class Footing
{
    /// <summary>The most that the speed of pressure waves counts for, over that of shear waves.</summary>
    private const double MostSpeedRatio = 2.5;

    /// <param name="alongX">Its side along X, in m.</param>
    /// <param name="alongY">And along Y.</param>
    /// <param name="soil">Its shear modulus, Poisson's ratio and density count.</param>
    /// <param name="frequency">In Hz, at which the dashpots for rocking and twisting are found. They vanish with it, so by default there are none.</param>
    public Footing(double alongX, double alongY, Material soil, double frequency = 0)
    {
        // In the formulas, x runs along the longer side, and b is half the shorter.
        double b = Math.Min(Guard.Positive(alongX), Guard.Positive(alongY)) / 2, r = Math.Max(alongX, alongY) / (2 * b), g = soil.ShearModulus, nu = soil.PoissonRatio;
        Vector3D Turned(double along, double across, double upright) => alongX >= alongY ? new(along, across, upright) : new(across, along, upright);
        Spring = g * b * Turned((6.8 * Math.Pow(r, 0.65) + 2.4) / (2 - nu), (6.8 * Math.Pow(r, 0.65) + 0.8 * r + 1.6) / (2 - nu), (3.1 * Math.Pow(r, 0.75) + 1.6) / (1 - nu));
        RotationalSpring = g * b * b * b * Turned((3.2 * r + 0.8) / (1 - nu), (3.73 * Math.Pow(r, 2.4) + 0.27) / (1 - nu), 4.25 * Math.Pow(r, 2.45) + 4.06);

        double impedance = Math.Sqrt(g * soil.Density), psi = Math.Min(MostSpeedRatio, Math.Sqrt(2 * (1 - nu) / (1 - 2 * nu)));
        double a0Squared = Math.Pow(Math.Tau * Guard.NotNegative(frequency) * b, 2) * soil.Density / g;
        double Share(double corner) => a0Squared / (corner + a0Squared);
        Dashpot = new()
        {
            Along = impedance * alongX * alongY * new Vector3D(1, 1, psi),
            About = 4.0 / 3 * impedance * Math.Pow(b, 4) * Turned(
                psi * r * Share(2.2 - 0.4 / (r * r * r)), psi * r * r * r * Share(1.8 / (1 + 1.75 * (r - 1))), (r * r * r + r) * Share(1.4 / (1 + 3 * Math.Pow(r - 1, 0.7)))),
        };
    }

    /// <summary>Along X, Y and Z, in N/m.</summary>
    public Vector3D Spring { get; }

    /// <summary>About them, in N m/rad.</summary>
    public Vector3D RotationalSpring { get; }

    /// <summary>For the waves that it sends into the ground.</summary>
    public Dashpot Dashpot { get; }

    /// <summary>A node with these springs and dashpots.</summary>
    public Node Under(Node node) => node with { Spring = Spring, RotationalSpring = RotationalSpring, Dashpot = Dashpot };
}
