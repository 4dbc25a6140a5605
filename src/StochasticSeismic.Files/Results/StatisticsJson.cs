using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>The JSON of <c>run</c> and <c>stats</c>.</summary>
internal static class StatisticsJson
{
    public static JsonObject Of(IReadOnlyList<SetStatistics> sets) => new()
    {
        ["k1"] = sets[0].Set.Summary.K1,
        ["fractile"] = sets[0].Set.Summary.Level,
        ["confidence"] = Estimate.Confidence,
        ["sets"] = Json.List(sets, Of),
    };

    public static JsonObject Of(CampaignFindings findings)
    {
        var json = Of(findings.Sets);
        json["steel_law"] = Words.Code(SteelUse.Of(findings.Result.Campaign.Frame).Law);
        json["concrete_members"] = SteelUse.Of(findings.Result.Campaign.Frame).Concrete;
        json["infills"] = findings.Result.Campaign.Frame.Infills.Count;
        json["seed"] = findings.Result.Campaign.Seed;
        json["period_s"] = findings.Result.Period;
        json["levels_m"] = Json.List(new StoreyLayout(findings.Result.Campaign.Frame).Levels, level => level);
        json["solver"] = Json.Of(findings.Result.Step);
        return json.WithRevisions(findings.Sets.SelectMany(set => set.Set.SolverRevisions));
    }

    /// <summary>Adds the fields that say which revisions of the solver ran how many realisations.</summary>
    public static JsonObject WithRevisions(this JsonObject json, IEnumerable<KeyValuePair<int, int>> counts)
    {
        var revisions = counts.GroupBy(count => count.Key, count => count.Value).OrderBy(revision => revision.Key).ToList();
        json["solver_revision"] = ExplicitSolver.Revision;
        json["solver_revisions"] = Json.List(revisions, revision => new JsonObject { ["revision"] = revision.Key, ["realisations"] = revision.Sum() });
        json["mixed_solvers"] = revisions.Count > 1;
        return json;
    }

    private static JsonObject Of(SetStatistics set)
    {
        var json = Of(set.Set);
        json["mean_kz_bootstrap_interval"] = Json.Interval(set.BootstrapMean);
        json["tolerance_bound_kz"] = set.ToleranceBound;
        json["distribution_free_bound_kz"] = set.FreeToleranceBound;
        json["reliability_index"] = set.Reliability?.Value;
        json["reliability_index_interval"] = Json.Interval(set.Reliability);
        json["fits"] = Json.List(set.Fits, item => new JsonObject
        {
            ["family"] = Words.Code(item.Fit.Family),
            ["location"] = item.Fit.Location,
            ["scale"] = item.Fit.Scale,
            ["log_likelihood"] = item.Fit.LogLikelihood,
            ["fractile_kz"] = item.Fit.Quantile(set.Set.Summary.Level),
            ["probability_below_one"] = item.Fit.Cdf(1),
            ["anderson_darling"] = item.Test?.Statistic,
            ["p_value"] = item.Test?.PValue,
        });
        json["importance"] = Json.List(set.Importances, item => new JsonObject
        {
            ["property"] = Words.SnakeCase(item.Property),
            ["elasticity"] = item.Elasticity,
            ["standard_error"] = item.StandardError,
            ["variance_share"] = item.VarianceShare,
            ["rank_correlation"] = item.RankCorrelation,
        });
        json["drift_fragility"] = Json.List(set.Drifts, item => new JsonObject
        {
            ["drift"] = item.Drift,
            ["median_scale"] = item.Fit?.Median,
            ["sd_ln"] = item.Fit?.Dispersion,
            ["probability_at_design"] = item.Fit?.Cdf(1),
        });
        json["ida"] = Json.List(set.Ida, point => new JsonObject { ["drift"] = point.Drift, ["scale_16"] = point.Low, ["scale_50"] = point.Median, ["scale_84"] = point.High });
        json["hazard"] = set.Rate is not var (rate, extrapolated) ? null : new JsonObject
        {
            ["annual_rate"] = rate,
            ["probability_in_50_years"] = 1 - Math.Exp(-50 * rate),
            ["extrapolated_share"] = extrapolated,
        };
        json["p695"] = set.Margin is not { } margin ? null : new JsonObject
        {
            ["cmr"] = margin.Ratio,
            ["ssf"] = margin.ShapeFactor,
            ["acmr"] = margin.Adjusted,
            ["beta_total"] = margin.Uncertainty,
            ["acmr_10"] = margin.NeededOfGroup,
            ["acmr_20"] = margin.NeededOfEach,
            ["passes"] = margin.Adjusted >= margin.NeededOfEach,
            ["passes_as_group"] = margin.Adjusted >= margin.NeededOfGroup,
        };
        return json;
    }

    private static JsonObject Of(SetSample set) => new()
    {
        ["name"] = set.Name,
        ["count"] = set.Summary.Sample.Count,
        ["censored"] = set.Censored,
        ["left_out"] = set.LeftOut,
        ["resurrected"] = set.Resurrected,
        ["retried_trials"] = set.Retried,
        ["collapsed_after_deletion"] = set.Deletion?.AfterDeletion,
        ["deletion_share"] = set.Deletion?.Share,
        ["first_failures"] = set.FirstFailures is not { } counts ? null : new JsonObject
        {
            ["flexure"] = counts.Flexure,
            ["shear"] = counts.Shear,
            ["flexure_shear"] = counts.FlexureShear,
            ["axial"] = counts.Axial,
            ["none"] = counts.None,
        },
        ["past_euler_load"] = Json.List(set.PastEulerLoad, member => member),
        ["mean_kz"] = set.Summary.Mean,
        ["mean_kz_interval"] = Json.Interval(set.Summary.MeanInterval),
        ["sd_kz"] = set.Summary.StandardDeviation,
        ["cov_kz"] = set.Summary.StandardDeviation / set.Summary.Mean,
        ["min_kz"] = set.Summary.Sample.Min(observation => (double?)observation.Value),
        ["max_kz"] = set.Summary.Sample.Max(observation => (double?)observation.Value),
        ["median_kz"] = set.Summary.Fit?.Median,
        ["sd_ln_kz"] = set.Summary.Fit?.Dispersion,
        ["fractile_kz"] = set.Summary.Fractile?.Value,
        ["fractile_kz_interval"] = Json.Interval(set.Summary.Fractile),
        ["probability_below_one"] = set.Summary.ProbabilityBelowOne?.Value,
        ["probability_below_one_interval"] = Json.Interval(set.Summary.ProbabilityBelowOne),
        ["corrected_k1"] = set.Summary.CorrectedK1,
        ["corrected_k1_interval"] = Json.Interval(set.Summary.CorrectedK1Interval),
        ["fractile_k1"] = set.Summary.FractileK1?.Value,
        ["fractile_k1_interval"] = Json.Interval(set.Summary.FractileK1),
        ["collapse_pga"] = Capacity(set, intensities => intensities.PeakAcceleration),
        ["collapse_sa_t1"] = Capacity(set, intensities => intensities.SpectralAcceleration),
        ["collapse_sa_average"] = Capacity(set, intensities => intensities.AverageSpectralAcceleration),
        ["notes"] = Json.List(set.Notes, note => note),
    };

    private static JsonObject? Capacity(SetSample set, Func<Intensities, double> measure) =>
        set.CapacityIn(measure) is { } fit ? new() { ["median_m_s2"] = fit.Median, ["sd_ln"] = fit.Dispersion } : null;
}
