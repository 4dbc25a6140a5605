using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Studies;

/// <summary>The result of a <see cref="SensitivityStudy"/>.</summary>
/// <param name="Rows">The baseline first.</param>
/// <param name="NotVaried">What was left as it is, and why.</param>
public sealed record SensitivityResult(IReadOnlyList<SensitivityRow> Rows, IReadOnlyList<Unvaried> NotVaried)
{
    /// <inheritdoc cref="SensitivityStudy.Origin"/>
    internal string? Origin { get; init; }
}

/// <summary>What one changed assumption gives.</summary>
public sealed class SensitivityRow
{
    internal SensitivityRow(SensitivityCase one, CampaignResult result, SensitivityRow? baseline, SeismicCode code, string? codeName)
    {
        (Case, Set) = (one, result.Sets[0]);
        Strength = MotionStrength.Of(result, code) is [var strength] ? strength with { CodeName = codeName } : null;
        Change = baseline is null ? null : one.Assumption == Assumption.Motion ? Apart(Logs(baseline.Set), Logs(Set)) : Paired(Logs(baseline.Set), Logs(Set));
    }

    /// <summary>What was run.</summary>
    public SensitivityCase Case { get; }

    /// <summary>Its Kz and K1.</summary>
    public SetResult Set { get; }

    /// <summary>Null if its motions are still.</summary>
    public MotionStrength? Strength { get; }

    /// <summary>
    /// Its median Kz over the baseline's; null for the baseline, and where there are too few values. A censored Kz counts at its lower bound.
    /// The interval comes from the realisations in pairs, but for another kind of motion, whose sample is another.
    /// </summary>
    public Estimate? Change { get; }

    private static Dictionary<int, double> Logs(SetResult set) =>
        set.Realisations.Where(realisation => realisation.Kz is not null).ToDictionary(realisation => realisation.Number, realisation => Math.Log(realisation.Kz!.Value));

    private static Estimate? Paired(Dictionary<int, double> before, Dictionary<int, double> after) =>
        before.Keys.Intersect(after.Keys).Select(number => after[number] - before[number]).ToArray() is { Length: > 1 } steps ? Ratio(steps.Mean(), steps.Variance() / steps.Length, steps.Length - 1) : null;

    /// <summary>With the smaller sample's degrees of freedom, which errs on the wide side.</summary>
    private static Estimate? Apart(Dictionary<int, double> before, Dictionary<int, double> after) => Math.Min(before.Count, after.Count) is > 1 and var fewer
        ? Ratio(after.Values.Mean() - before.Values.Mean(), before.Values.Variance() / before.Count + after.Values.Variance() / after.Count, fewer - 1)
        : null;

    private static Estimate Ratio(double mean, double variance, int freedom)
    {
        double reach = StudentT.InvCDF(0, 1, freedom, Estimate.UpperLevel) * Math.Sqrt(variance);
        return new Estimate(mean, mean - reach, mean + reach).Map(Math.Exp);
    }
}
