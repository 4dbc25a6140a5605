using MathNet.Numerics.Statistics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;

namespace StochasticSeismic.Studies;

/// <summary>How hard a set's motions shake the frame at its first period, beside a code's elastic spectrum. Accelerations are in m/s2, at 5 % damping.</summary>
/// <param name="Set">Its name.</param>
/// <param name="Period">T1, in s.</param>
/// <param name="Motions">The geometric mean of Sa(T1) over the realisations, at a multiplier of 1.</param>
/// <param name="Code">The code's Sa(T1), in its check earthquake.</param>
/// <param name="CodeName">Null if no code was stated. SP 14.13330 on soil II is then taken, at the motions' own peak.</param>
public sealed record MotionStrength(string Set, double Period, double Motions, double Code, string? CodeName)
{
    /// <summary>Shares are taken from no more realisations than this.</summary>
    private const int MostCounted = 2000;

    /// <summary>The motions' over the code's.</summary>
    public double Ratio => Motions / Code;

    /// <summary>In a sentence.</summary>
    public string Statement => Invariant($"{Set}: at T1 = {Period:F2} s the motions' Sa is {Motions:F2} m/s2, which is {Ratio:F2} times the {Code:F2} m/s2 of {CodeName ?? "SP 14.13330 on soil II at the same peak"}.");

    /// <summary>For each set that has finished realisations, with motions that move.</summary>
    public static IReadOnlyList<MotionStrength> Of(CampaignResult result, SeismicCode? code) =>
    [
        .. from set in result.Sets
           let moving = set.Realisations.Take(MostCounted).Select(realisation => realisation.Intensities).Where(one => one.SpectralAcceleration > 0).ToList()
           where moving.Count > 0
           let reference = code?.AtCheckEarthquake() ?? Usual(moving.Select(one => one.PeakAcceleration).GeometricMean())
           select new MotionStrength(set.Set.Name, result.Period, moving.Select(one => one.SpectralAcceleration).GeometricMean(), reference.ElasticAcceleration(result.Period), code?.Name),
    ];

    /// <summary>What stands in where no code is stated.</summary>
    internal static SeismicCode Usual(double peak) => new Sp14(2018, "II", 9, 1) { Peak = peak };
}
