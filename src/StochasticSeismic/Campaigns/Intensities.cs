using StochasticSeismic.Motions;

namespace StochasticSeismic.Campaigns;

/// <summary>A motion's strength by each <see cref="IntensityMeasure"/>, in m/s2. Times Kz, they are the frame's capacity in those measures.</summary>
/// <param name="PeakAcceleration">The larger horizontal peak.</param>
/// <param name="SpectralAcceleration">Sa(T1).</param>
/// <param name="AverageSpectralAcceleration">The average Sa around T1.</param>
public sealed record Intensities(double PeakAcceleration, double SpectralAcceleration, double AverageSpectralAcceleration)
{
    /// <summary>For a period T1 in s.</summary>
    public static Intensities Of(GroundMotion motion, double period) =>
        new(motion.Peak, IntensityMeasure.SpectralAcceleration(period).Of(motion), IntensityMeasure.AverageSpectralAcceleration(period).Of(motion));
}
