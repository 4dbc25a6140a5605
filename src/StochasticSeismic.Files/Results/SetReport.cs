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

    /// <summary>The <see cref="Intensities"/> that go with each value of the sample; none for a table of Kz.</summary>
    private List<(double Peak, double Spectral, double Average)> Motions { get; init; } = [];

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

    /// <summary>The realisations may be on the disk, so they are gone through once here, and only a few numbers of each are kept.</summary>
    public static SetReport Of(SetResult set)
    {
        int resurrected = 0, retried = 0;
        var motions = new List<(double, double, double)>(set.Summary.Sample.Count);
        foreach (var realisation in set.Realisations)
        {
            resurrected += realisation.SurvivedAbove is null ? 0 : 1;
            retried += realisation.Trials.Count(trial => trial.Result.Retries > 0);
            if (realisation is { Kz: not null, Intensities: var (peak, spectral, average) })
            {
                motions.Add((peak, spectral, average));
            }
        }

        return new(set.Set.Name, set.Summary, set.Realisations.Count - motions.Count) { Realisations = set.Realisations, Motions = motions, Resurrected = resurrected, Retried = retried };
    }

    /// <summary>The lognormal fit to Kz times an intensity measure.</summary>
    public LognormalFit? CapacityIn(Func<Intensities, double> measure) => LognormalFit.To(
        [.. Summary.Sample.Zip(Motions, (kz, motion) => (Kz: kz, Level: measure(new(motion.Peak, motion.Spectral, motion.Average))))
            .Where(pair => pair.Level > 0).Select(pair => new Observation(pair.Kz.Value * pair.Level, pair.Kz.IsCensored))]);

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
