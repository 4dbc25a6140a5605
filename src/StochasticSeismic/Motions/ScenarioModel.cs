using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>The six figures that describe one earthquake in the model of Rezaeian and Der Kiureghian.</summary>
/// <param name="AriasIntensity">In m/s.</param>
/// <param name="SignificantDuration">From 5 % of the Arias intensity to 95 %, in s.</param>
/// <param name="MidTime">When 45 % is reached, in s.</param>
/// <param name="MidFrequency">The filter's frequency at that time, in Hz.</param>
/// <param name="FrequencySlope">Its rate of change, in Hz/s.</param>
/// <param name="Bandwidth">The filter's damping ratio.</param>
public sealed record ScenarioParameters(double AriasIntensity, double SignificantDuration, double MidTime, double MidFrequency, double FrequencySlope, double Bandwidth);

/// <summary>
/// The regression of Rezaeian and Der Kiureghian (2010), with the coefficients that the SCEC Broadband Platform uses.
/// Each parameter is the quantile of its marginal distribution at a normal variable that is linear in the scenario.
/// </summary>
internal static class ScenarioModel
{
    private static readonly (double Constant, double Magnitude, double Reverse, double Distance, double Site, double Sigma, double Tau)[] Rows =
    [
        (-2.2962, 2.9440, -0.0707, -1.3564, -0.2654, 0.5937, 0.2738),
        (-6.1946, 0.9703, -0.7034, 0.0087, -0.0007, 0.5688, 0.4574),
        (-5.0105, 0.6625, -0.3450, 0.0139, -0.0002, 0.4145, 0.5114),
        (2.2525, -0.2586, -0.0808, -0.0084, 0.0000, 0.7228, 0.6918),
        (-2.4886, 0.3440, 0.0441, 0.0026, -0.0001, 0.9529, 0.1286),
        (-0.2583, 0.1293, -0.4772, -0.0115, 0.0004, 0.7601, 0.6815),
    ];

    /// <summary>The Cholesky factor of the correlations between the six errors.</summary>
    private static readonly double[][] Mixing = Matrix<double>.Build.DenseOfRowArrays(
        [1, -0.3555, 0.0066, -0.1545, 0.1341, -0.0078],
        [-0.3555, 1, 0.6729, -0.1303, -0.1576, -0.1958],
        [0.0066, 0.6729, 1, -0.2761, -0.1977, -0.2188],
        [-0.1545, -0.1303, -0.2761, 1, -0.2034, 0.2814],
        [0.1341, -0.1576, -0.1977, -0.2034, 1, -0.0137],
        [-0.0078, -0.1958, -0.2188, 0.2814, -0.0137, 1]).Cholesky().Factor.ToRowArrays();

    /// <summary>The parameters for six independent standard normal variables. Zeros give the medians.</summary>
    public static ScenarioParameters At(ScenarioProcess scenario, double[] normals)
    {
        double Variable(int index)
        {
            var row = Rows[index];
            double m = scenario.Magnitude, r = scenario.Distance / 1000, v = scenario.ShearWaveSpeed;
            (m, r, v) = index == 0 ? (m / 7, Math.Log(r / 25), Math.Log(v / 750)) : (m, r, v);
            double error = Math.Sqrt(row.Sigma * row.Sigma + row.Tau * row.Tau) * Mixing[index].Dot(normals);
            return row.Constant + row.Magnitude * m + (scenario.IsReverse ? row.Reverse : 0) + row.Distance * r + row.Site * v + error;
        }

        double Share(int index) => Math.Clamp(Normal.CDF(0, 1, Variable(index)), 1e-6, 1 - 1e-6);

        // The first marginal is that of the integral of the squared acceleration, in g2 s.
        return new(
            Math.PI / 2 * StandardGravity.Acceleration * Math.Exp(-4.8255 + 1.4318 * Variable(0)),
            5 + 40 * Beta.InvCDF(1.1314, 2.4474, Share(1)),
            0.5 + 39.5 * Beta.InvCDF(1.5792, 3.6405, Share(2)),
            Gamma.InvCDF(4.0982, 1 / 1.4330, Share(3)),
            Slope(Share(4)),
            0.02 + 0.98 * Beta.InvCDF(1.4250, 5.7208, Share(5)));
    }

    /// <summary>The quantile of a density that falls exponentially on each side of zero, from -2 to 0.5.</summary>
    private static double Slope(double share)
    {
        const double Height = 4.8512, Left = 6.7729, Right = 17.095;
        double beyondZero = share - Height / Left * (1 - Math.Exp(-2 * Left));
        return beyondZero < 0 ? Math.Log(1 + beyondZero * Left / Height) / Left : -Math.Log(Math.Max(1 - beyondZero * Right / Height, Math.Exp(-0.5 * Right))) / Right;
    }
}
