using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;

namespace StochasticSeismic.Statistics;

/// <summary>The distribution of (Z + shift) / sqrt(chi-squared / freedom), which MathNet lacks. It gives exact intervals for a normal fractile.</summary>
internal static class NoncentralT
{
    public static double Cdf(double t, int freedom, double shift)
    {
        // Integrated over s = sqrt(chi-squared / freedom), which has mean about 1 and variance about 1 / (2 freedom).
        const int Panels = 64;
        double reach = 7 / Math.Sqrt(freedom), from = Math.Max(0, 1 - reach), width = (1 + reach - from) / Panels;
        double Density(double s) => 2 * freedom * s * Math.Exp(ChiSquared.PDFLn(freedom, freedom * s * s));
        return Enumerable.Range(0, Panels).Sum(i =>
            GaussLegendreRule.Integrate(s => Normal.CDF(0, 1, t * s - shift) * Density(s), from + i * width, from + (i + 1) * width, 8));
    }

    public static double Quantile(double probability, int freedom, double shift) => Root(t => Cdf(t, freedom, shift) - probability, shift);

    /// <summary>The shift under which t has the given probability below it.</summary>
    public static double Shift(double t, int freedom, double probability) => Root(shift => probability - Cdf(t, freedom, shift), t);

    private static double Root(Func<double, double> rising, double near)
    {
        double reach = 3 + 0.25 * Math.Abs(near);
        while (rising(near - reach) > 0 || rising(near + reach) < 0)
        {
            reach *= 2;
        }

        return Brent.FindRoot(rising, near - reach, near + reach, 1e-9 * reach, 200);
    }
}
