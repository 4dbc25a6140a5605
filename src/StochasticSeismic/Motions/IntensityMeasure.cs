using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>One figure, in m/s2, for the strength of a motion's horizontal components. It is proportional to the motion.</summary>
public sealed class IntensityMeasure
{
    private readonly Func<GroundMotion, double> measure;

    private IntensityMeasure(Func<GroundMotion, double> measure) => this.measure = measure;

    /// <summary>The larger of the two peak accelerations.</summary>
    public static IntensityMeasure PeakAcceleration { get; } = new(motion => motion.Peak);

    /// <summary>Sa at a period in s and 5 % damping: the geometric mean of the components that move.</summary>
    public static IntensityMeasure SpectralAcceleration(double period) => GeometricMean([Guard.Positive(period)]);

    /// <summary>The geometric mean of that Sa at 15 evenly spaced periods from 0.2 to 3 times the one given.</summary>
    public static IntensityMeasure AverageSpectralAcceleration(double period) => GeometricMean(Generate.LinearSpaced(15, 0.2 * Guard.Positive(period), 3 * period));

    /// <summary>Zero for a motion that is still or only vertical.</summary>
    public double Of(GroundMotion motion) => motion.Peak > 0 ? measure(motion) : 0;

    private static IntensityMeasure GeometricMean(double[] periods) => new(motion => (
        from record in motion.Components.Take(2)
        where record?.Peak > 0
        from period in periods
        select record.PseudoAcceleration(Math.Min(period, ResponseSpectrum.LongestPeriod))).GeometricMean());
}
