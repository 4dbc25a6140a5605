using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace StochasticSeismic.Statistics;

/// <summary>The families of distribution that a sample can be fitted with.</summary>
public enum DistributionFamily
{
    /// <summary>Location is the mean and scale the standard deviation.</summary>
    Normal,

    /// <summary>Likewise, of the logarithm.</summary>
    Lognormal,

    /// <summary>With two parameters: its shape is one over the scale, and its characteristic value is exp(location).</summary>
    Weibull,

    /// <summary>Of largest values. Location is the mode.</summary>
    Gumbel,
}

/// <summary>A distribution fitted by maximum likelihood to a sample that may be censored from above.</summary>
/// <param name="Family">Each is a standard shape, shifted and scaled in the value or in its logarithm.</param>
/// <param name="Location">The shift.</param>
/// <param name="Scale">The scale.</param>
/// <param name="LogLikelihood">At the maximum. All four families have two parameters, so the greatest is the best fit.</param>
public sealed record DistributionFit(DistributionFamily Family, double Location, double Scale, double LogLikelihood)
{
    private StandardShape Shape => StandardShape.Of(Family);

    /// <summary>Null unless there are two different uncensored values.</summary>
    public static DistributionFit? To(IReadOnlyCollection<Observation> sample, DistributionFamily family)
    {
        var shape = StandardShape.Of(family);
        double[] known = [.. sample.Where(o => !o.IsCensored).Select(o => shape.Transform(o.Value))], bounds = [.. sample.Where(o => o.IsCensored).Select(o => shape.Transform(o.Value))];
        return Maximise(shape, known, bounds) is var (location, scale, likelihood) ? new(family, location, scale, likelihood - (shape.IsLogarithmic ? known.Sum() : 0)) : null;
    }

    /// <summary>The probability of a lower value.</summary>
    public double Cdf(double value) => value <= 0 && Shape.IsLogarithmic ? 0 : Shape.Cdf(Standardise(value));

    /// <summary>The probability density.</summary>
    public double Density(double value) =>
        value <= 0 && Shape.IsLogarithmic ? 0 : Math.Exp(Shape.LogDensity(Standardise(value)).Value) / (Shape.IsLogarithmic ? Scale * value : Scale);

    /// <summary>The value with the given probability below it.</summary>
    public double Quantile(double probability) => Location + Scale * Shape.Quantile(probability) is var x && Shape.IsLogarithmic ? Math.Exp(x) : x;

    internal double Standardise(double value) => (Shape.Transform(value) - Location) / Scale;

    /// <summary>Newton's method in z = b x - a, in which the log-likelihood of all these shapes is concave. Values are already transformed.</summary>
    internal static (double Location, double Scale, double LogLikelihood)? Maximise(StandardShape shape, double[] known, double[] bounds)
    {
        if (known.Length < 2 || Array.TrueForAll(known, x => Math.Abs(x - known[0]) <= 1e-12 * Math.Abs(known[0])))
        {
            return null;
        }

        var (centre, spread) = known.Concat(bounds).MeanStandardDeviation();
        (double Value, double A, double B, double AA, double AB, double BB) At(double a, double b)
        {
            (double Value, double A, double B, double AA, double AB, double BB) sum = (known.Length * Math.Log(b), 0, known.Length / b, 0, 0, -known.Length / (b * b));
            for (int i = 0; i < known.Length + bounds.Length; i++)
            {
                double x = ((i < known.Length ? known[i] : bounds[i - known.Length]) - centre) / spread;
                var (value, slope, bend) = i < known.Length ? shape.LogDensity(b * x - a) : shape.LogSurvival(b * x - a);
                sum = (sum.Value + value, sum.A - slope, sum.B + slope * x, sum.AA + bend, sum.AB - bend * x, sum.BB + bend * x * x);
            }

            return sum;
        }

        double a = 0, b = 1;
        var here = At(a, b);
        for (int iteration = 0; iteration < 200; iteration++)
        {
            double determinant = here.AA * here.BB - here.AB * here.AB;
            double da = (here.AB * here.B - here.BB * here.A) / determinant, db = (here.AB * here.A - here.AA * here.B) / determinant, share = 1;
            var next = At(a + da, b + db);
            while (!(next.Value >= here.Value - 1e-12 * Math.Abs(here.Value)) && (share /= 2) > 1e-12)
            {
                next = At(a + share * da, b + share * db);
            }

            (a, b, here) = (a + share * da, b + share * db, next);
            if (!(Math.Abs(da) + Math.Abs(db) > 1e-8))
            {
                break;
            }
        }

        return double.IsFinite(a + b + here.Value) ? (centre + spread * a / b, spread / b, here.Value - known.Length * Math.Log(spread)) : null;
    }
}

/// <summary>A distribution with no parameters. Its logarithms come with their first two derivatives.</summary>
internal sealed record StandardShape(
    bool IsLogarithmic,
    Func<double, double> Cdf,
    Func<double, double> Quantile,
    Func<double, (double Value, double Slope, double Bend)> LogDensity,
    Func<double, (double Value, double Slope, double Bend)> LogSurvival)
{
    private static readonly StandardShape Gaussian = new(false, z => Normal.CDF(0, 1, z), p => Normal.InvCDF(0, 1, p), z => (Normal.PDFLn(0, 1, z), -z, -1), z =>
    {
        double hazard = z > 30 ? z + 1 / z : Normal.PDF(0, 1, z) / Normal.CDF(0, 1, -z);
        return (z > 30 ? Normal.PDFLn(0, 1, z) - Math.Log(hazard) : Math.Log(Normal.CDF(0, 1, -z)), -hazard, hazard * (z - hazard));
    });

    private static readonly StandardShape[] Shapes =
    [
        Gaussian,
        Gaussian with { IsLogarithmic = true },
        new(true, z => Tail(Math.Exp(z)), p => Math.Log(-Math.Log(1 - p)), z => (z - Math.Exp(z), 1 - Math.Exp(z), -Math.Exp(z)), z => (-Math.Exp(z), -Math.Exp(z), -Math.Exp(z))),
        new(false, z => Math.Exp(-Math.Exp(-z)), p => -Math.Log(-Math.Log(p)), z => (-z - Math.Exp(-z), Math.Exp(-z) - 1, -Math.Exp(-z)), z =>
        {
            double t = Math.Exp(-z), hazard = t * Math.Exp(-t) / Tail(t);
            return (Math.Log(Tail(t)), -hazard, hazard * (1 - t - hazard));
        }),
    ];

    public static StandardShape Of(DistributionFamily family) => Shapes[(int)family];

    public double Transform(double value) => IsLogarithmic ? Math.Log(value) : value;

    /// <summary>1 - exp(-t), without cancellation for a small t.</summary>
    private static double Tail(double t) => t < 1e-5 ? t * (1 - t / 2) : 1 - Math.Exp(-t);
}
