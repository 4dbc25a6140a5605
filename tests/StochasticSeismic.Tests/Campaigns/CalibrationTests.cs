using MathNet.Numerics.Distributions;
using StochasticSeismic.Campaigns;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Campaigns;

/// <summary>
/// An elastic cantilever under sudden steady accelerations a peaks at 2 a / w^2. Its "design" makes w^2 proportional to K1, so that
/// Kz = strength / a. The a are lognormal, so the K1 for a probability p is known: median a times exp(sigma z(1 - p)).
/// </summary>
public class CalibrationTests
{
    private const double Median = 0.3, Sigma = 0.25;

    private static readonly double Exact = Median * Math.Exp(Sigma * Normal.InvCDF(0, 1, 0.9));

    /// <summary>Evenly spaced quantiles, stretched to have the dispersion exactly.</summary>
    private static readonly RecordedSet Quantiles = new("quantiles", [.. Standardised(12).Select(z => Constant(Median * Math.Exp(Sigma * z), 0.6))]);

    [Fact]
    public void It_finds_the_closed_form_and_brackets_it_between_tested_designs()
    {
        var result = Calibrate(k1 => k1).Run();
        Assert.Equal(CalibrationEnd.Bracketed, result.End);
        Assert.InRange(result.Answer!.K1 / Exact, 0.998, 1.013);
        Assert.Contains(result.Steps, step => step.CollapseProbability > 0.1 && step.K1 > result.Answer.K1 / 1.0101);
        Assert.All(result.Steps.Where(step => step.K1 >= result.Answer.K1), step => Assert.InRange(step.CollapseProbability, 0, 0.1));

        // Built to K1 / mean Kz, it falls under about half the motions: Phi(sigma / 2).
        Assert.Equal(Normal.CDF(0, 1, Sigma / 2), result.MeanCorrectedStep!.CollapseProbability, 0.01);
        Assert.Null(result.Answer.Confirmation);
    }

    [Fact]
    public void Sections_in_steps_are_each_tested_once_and_the_answer_is_where_the_safe_one_begins()
    {
        int campaigns = 0;
        var result = Calibrate(k1 => Math.Ceiling(k1 * 10) / 10).Run((campaign, _) =>
        {
            campaigns++;
            return campaign.Run();
        });
        Assert.InRange(result.Answer!.K1, 0.4, 0.4041);
        Assert.Equal(result.Steps.DistinctBy(step => step.Design.Sections).Count(), campaigns);
    }

    [Fact]
    public void A_weak_design_above_a_safe_one_is_found_and_the_answer_lies_above_it()
    {
        var result = (Calibrate(k1 => k1 is > 0.43 and < 0.48 ? 0.35 : k1) with { Start = 0.42 }).Run();
        Assert.InRange(result.Answer!.K1, 0.48, 0.4849);
        Assert.False(result.IsMonotonic);
    }

    [Fact]
    public void Where_gravity_governs_it_says_so()
    {
        var result = Calibrate(k1 => Math.Max(k1, 0.6), gravity: 0.6).Run();
        Assert.Equal((CalibrationEnd.GravityGoverns, true), (result.End, result.Answer!.Design.GravityGoverns));
    }

    [Fact]
    public void A_target_that_no_design_meets_has_no_answer()
    {
        var weak = Calibrate(k1 => k1 / 4).Run();
        Assert.Equal((CalibrationEnd.TargetNotMet, null, 1), (weak.End, weak.Answer, weak.Steps[^1].K1));
        var limited = Calibrate(k1 => k1 < 0.33 ? k1 : null).Run();
        Assert.Equal((CalibrationEnd.NoSection, null), (limited.End, limited.Answer));
        Assert.InRange(limited.Steps[^1].K1, 0.326, 0.33);
        Assert.Empty(Calibrate(_ => null).Run().Steps);
    }

    /// <summary>As where a limit on theta grows stricter with q.</summary>
    [Fact]
    public void The_search_stops_above_those_low_K1_that_have_no_design()
    {
        var result = (Calibrate(k1 => k1 < 0.2 ? null : 0.8 + k1) with { Start = 0.5 }).Run();
        Assert.Equal(CalibrationEnd.LowestAllowed, result.End);
        Assert.InRange(result.Answer!.K1, 0.2, 0.2021);
        Assert.InRange((Calibrate(k1 => k1 is > 0.40 and < 0.43 ? null : k1) with { Start = 0.5 }).Run().Answer!.K1, 0.43, 0.4344);
    }

    /// <summary>Strength is proportional to K1 here, so the ends are the median times exp(k sigma), with the tolerance factors k of the noncentral t for 12 values.</summary>
    [Fact]
    public void The_interval_of_K1_is_that_of_the_fractile_and_is_closed_on_request()
    {
        var calibration = Calibrate(k1 => k1) with { Start = 0.41 };
        var (low, high) = (calibration with { ClosesInterval = true }).Run().Interval;
        double Factor(double level) => StochasticSeismic.Statistics.NoncentralT.Quantile(level, 11, Normal.InvCDF(0, 1, 0.9) * Math.Sqrt(12)) / Math.Sqrt(12);
        Near.Equal(Median * Math.Exp(Sigma * Factor(0.025)), low!.Value, 3e-3);
        Near.Equal(Median * Math.Exp(Sigma * Factor(0.975)), high!.Value, 3e-3);
        Assert.Null(calibration.Run().Interval.High);
    }

    /// <summary>Here every seed but the search's own brings stronger motions, so candidates fail until one is truly safe.</summary>
    [Fact]
    public void A_design_that_fails_on_fresh_motions_is_not_the_answer()
    {
        var calibration = Calibrate(k1 => Math.Ceiling(k1 * 20) / 20);
        var result = (calibration with { Campaign = (frame, k1) => calibration.Campaign(frame, k1) with { Sets = [Quantiles with { Angle = null }] } }).Run((campaign, fresh) =>
        {
            Assert.Equal(fresh, campaign.Seed != 1);
            return (campaign with { Sets = [Quantiles with { Records = [.. Quantiles.Records.Select(record => record.Scaled(fresh ? 1.15 : 1))] }], Structure = new() }).Run();
        });
        Assert.InRange(result.Answer!.K1, 0.45, 0.4546);
        Assert.InRange(result.Answer.Confirmation!.Probability, 0, 0.1);
        Assert.Contains(result.Steps, step => step.Risk.Probability < 0.1 && step.CollapseProbability > 0.1);
    }

    private static double[] Standardised(int count)
    {
        double[] z = [.. Enumerable.Range(0, count).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / count))];
        return z.Scaled(Math.Sqrt(count - 1) / z.Norm());
    }

    /// <summary>Collapse is a sway of 3 mm, so a strength s needs w^2 = 2 s / 0.003.</summary>
    private static Calibration Calibrate(Func<double, double?> strength, double gravity = 0) => new()
    {
        Design = k1 => strength(k1) is { } s
            ? new(Cantilever(Elastic with { ElasticModulus = 2 * s / 0.003 * 2000 * 9 / H200.StrongInertia }) with { Plane = FramePlane.XZ }, s, Invariant($"{s:R}"), s == gravity)
            : null,
        Campaign = (frame, k1) => new() { Frame = frame, K1 = k1, Sets = [Quantiles], Collapse = new() { StoreyDrift = 0.001 }, Search = new() { Tolerance = 0.001 } },
        Tolerance = 0.01,
    };
}
