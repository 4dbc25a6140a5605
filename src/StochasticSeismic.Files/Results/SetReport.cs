using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>What <c>run</c> and <c>stats</c> both say of a set.</summary>
/// <param name="Name">The set's name.</param>
/// <param name="Summary">Its statistics.</param>
/// <param name="LeftOut">How many realisations have no Kz.</param>
internal sealed record SetReport(string Name, KzSummary Summary, int LeftOut)
{
    /// <summary>How many were seen to survive above their first collapse; null where that is not known.</summary>
    public int? Resurrected { get; init; }

    /// <summary>How many trials needed a smaller step; null where that is not known.</summary>
    public int? Retried { get; init; }

    /// <summary>Those of a run; none for a table of Kz.</summary>
    public IReadOnlyList<Realisation> Realisations { get; init; } = [];

    /// <summary>The stopping rule that it ran under, if any.</summary>
    public StoppingRule? Until { get; init; }

    public int Censored => Summary.Sample.Count(observation => observation.IsCensored);

    /// <summary>Plain statements of whatever makes the figures mean less than they seem to.</summary>
    public IEnumerable<string> Notes => new (bool Applies, FormattableString Text)[]
    {
        (Censored > 0, $"{Censored} survived up to the cap, so the mean Kz is a lower bound and K1 / mean Kz an upper one; the fit treats them as censored"),
        (LeftOut > 0, $"{LeftOut} have no Kz and are left out, which may bias the rest; see the status column"),
        (Resurrected > 0, $"{Resurrected} survived a level above their first collapse; Kz is below the first"),
        (Retried > 0, $"{Retried} trials failed numerically and were run again with a smaller step"),
        (Until?.IsMetBy(Summary) == false, $"all its realisations were not enough to know it within {100 * Until?.Within:G3} %"),
        (Summary.Fit is null, $"a fit needs at least two different uncensored values, so there is no fractile"),
        (Summary.ProbabilityBelowOne?.Value < 0.1 / Summary.Sample.Count, $"P(Kz < 1) is far below 1 / n, so it is an extrapolation of the fit"),
    }.Where(note => note.Applies).Select(note => Invariant(note.Text));

    public static SetReport Of(SetResult set) => new(set.Set.Name, set.Summary, set.Realisations.Count(realisation => realisation.Kz is null))
    {
        Realisations = set.Realisations,
        Resurrected = set.Realisations.Count(realisation => realisation.SurvivedAbove is not null),
        Retried = set.Realisations.Sum(realisation => realisation.Trials.Count(trial => trial.Result.Retries > 0)),
    };

    /// <summary>The lognormal fit to Kz times an intensity measure.</summary>
    public LognormalFit? CapacityIn(Func<Intensities, double> measure) =>
        LognormalFit.To([.. Realisations.Where(r => r.Kz is not null && measure(r.Intensities) > 0).Select(r => new Observation(r.Kz!.Value * measure(r.Intensities), r.Kz.IsCensored))]);

    private JsonObject? Capacity(Func<Intensities, double> measure) => CapacityIn(measure) is { } fit ? new() { ["median_m_s2"] = fit.Median, ["sd_ln"] = fit.Dispersion } : null;

    public JsonObject ToJson() => new()
    {
        ["name"] = Name,
        ["count"] = Summary.Sample.Count,
        ["censored"] = Censored,
        ["left_out"] = LeftOut,
        ["resurrected"] = Resurrected,
        ["retried_trials"] = Retried,
        ["mean_kz"] = Summary.Mean,
        ["mean_kz_interval"] = Json.Interval(Summary.MeanInterval),
        ["sd_kz"] = Summary.StandardDeviation,
        ["cov_kz"] = Summary.StandardDeviation / Summary.Mean,
        ["min_kz"] = Summary.Sample.Min(observation => (double?)observation.Value),
        ["max_kz"] = Summary.Sample.Max(observation => (double?)observation.Value),
        ["median_kz"] = Summary.Fit?.Median,
        ["sd_ln_kz"] = Summary.Fit?.Dispersion,
        ["fractile_kz"] = Summary.Fractile?.Value,
        ["fractile_kz_interval"] = Json.Interval(Summary.Fractile),
        ["probability_below_one"] = Summary.ProbabilityBelowOne?.Value,
        ["probability_below_one_interval"] = Json.Interval(Summary.ProbabilityBelowOne),
        ["corrected_k1"] = Summary.CorrectedK1,
        ["corrected_k1_interval"] = Json.Interval(Summary.CorrectedK1Interval),
        ["fractile_k1"] = Summary.FractileK1?.Value,
        ["fractile_k1_interval"] = Json.Interval(Summary.FractileK1),
        ["collapse_pga"] = Capacity(intensities => intensities.PeakAcceleration),
        ["collapse_sa_t1"] = Capacity(intensities => intensities.SpectralAcceleration),
        ["collapse_sa_average"] = Capacity(intensities => intensities.AverageSpectralAcceleration),
        ["notes"] = Json.List(Notes, note => note),
    };
}
