using System.Text.Json;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Numerics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>What can be said of a set beyond its mean and fractile. What its sample cannot give is null or empty.</summary>
internal sealed class SetStatistics
{
    /// <param name="set">The set.</param>
    /// <param name="assessment">What to judge it against.</param>
    /// <param name="level">For a table of Kz: the hazard's and P-695's measure of its motions at a multiplier of 1, in m/s2.</param>
    public SetStatistics(SetReport set, Assessment assessment, double? level = null)
    {
        var summary = (Set = set).Summary;
        double[] values = [.. summary.Sample.Select(observation => observation.Value)];
        var fits = Enum.GetValues<DistributionFamily>().Select(family => DistributionFit.To(summary.Sample, family)).OfType<DistributionFit>().ToList();
        Fits = InParallel.Map(fits.Count, i => (fits[i], GoodnessOfFit.Of(fits[i], summary.Sample)));
        BootstrapMean = set.Censored > 0 ? null : Nonparametric.BootstrapMean(values);
        ToleranceBound = summary.Fit?.ToleranceBound(summary.Level, Estimate.Confidence);
        FreeToleranceBound = Nonparametric.ToleranceBound(values, summary.Level, Estimate.Confidence);
        Reliability = summary.Fit?.ReliabilityIndex(1);
        Importances = Importance.Of(set.Realisations);
        Drifts = [.. (assessment.Drifts ?? []).Select(drift => (drift, LognormalFit.To([.. set.Realisations.Select(r => r.ScaleAtDrift(drift)).OfType<Observation>()])))];
        Ida = assessment.Drifts is null ? [] : IncrementalAnalysis.Percentiles(set.Realisations);

        LognormalFit? Capacity(bool spectral) => level is { } known
            ? LognormalFit.To([.. summary.Sample.Select(kz => new Observation(known * kz.Value, kz.IsCensored))])
            : set.CapacityIn(intensities => spectral ? intensities.SpectralAcceleration : intensities.PeakAcceleration);
        Rate = assessment.Hazard is { } hazard && Capacity(assessment.HazardIsSpectral) is { } fit ? hazard.CollapseRate(fit.Median, fit.Dispersion) : null;
        Rate = Rate is { Rate: var rate } && double.IsFinite(rate) ? Rate : null;
        Margin = assessment.P695 is { } check && Capacity(true) is { } spectralFit ? check.Check(spectralFit.Median) : null;
    }

    public SetReport Set { get; }

    public IReadOnlyList<(DistributionFit Fit, GoodnessOfFit? Test)> Fits { get; }

    public Estimate? BootstrapMean { get; }

    /// <summary>Below the fractile with 95 % confidence, from the lognormal fit.</summary>
    public double? ToleranceBound { get; }

    /// <summary>Likewise, from no distribution.</summary>
    public double? FreeToleranceBound { get; }

    public Estimate? Reliability { get; }

    public IReadOnlyList<Importance> Importances { get; }

    public IReadOnlyList<(double Drift, LognormalFit? Fit)> Drifts { get; }

    public IReadOnlyList<IdaPoint> Ida { get; }

    public (double Rate, double Extrapolated)? Rate { get; }

    public CollapseMargin? Margin { get; }

    public static string Word(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>The JSON of <c>run</c> and <c>stats</c>.</summary>
    public static JsonObject ToJson(double k1, double level, IEnumerable<SetStatistics> sets) => new()
    {
        ["k1"] = k1,
        ["fractile"] = level,
        ["confidence"] = Estimate.Confidence,
        ["sets"] = Json.List(sets, set => set.AddTo(set.Set.ToJson())),
    };

    private JsonObject AddTo(JsonObject json)
    {
        json["mean_kz_bootstrap_interval"] = Json.Interval(BootstrapMean);
        json["tolerance_bound_kz"] = ToleranceBound;
        json["distribution_free_bound_kz"] = FreeToleranceBound;
        json["reliability_index"] = Reliability?.Value;
        json["reliability_index_interval"] = Json.Interval(Reliability);
        json["fits"] = Json.List(Fits, item => new JsonObject
        {
            ["family"] = Word(item.Fit.Family.ToString()),
            ["location"] = item.Fit.Location,
            ["scale"] = item.Fit.Scale,
            ["log_likelihood"] = item.Fit.LogLikelihood,
            ["fractile_kz"] = item.Fit.Quantile(Set.Summary.Level),
            ["probability_below_one"] = item.Fit.Cdf(1),
            ["anderson_darling"] = item.Test?.Statistic,
            ["p_value"] = item.Test?.PValue,
        });
        json["importance"] = Json.List(Importances, item => new JsonObject
        {
            ["property"] = Word(item.Property),
            ["elasticity"] = item.Elasticity,
            ["standard_error"] = item.StandardError,
            ["variance_share"] = item.VarianceShare,
            ["rank_correlation"] = item.RankCorrelation,
        });
        json["drift_fragility"] = Json.List(Drifts, item => new JsonObject
        {
            ["drift"] = item.Drift,
            ["median_scale"] = item.Fit?.Median,
            ["sd_ln"] = item.Fit?.Dispersion,
            ["probability_at_design"] = item.Fit?.Cdf(1),
        });
        json["ida"] = Json.List(Ida, point => new JsonObject { ["drift"] = point.Drift, ["scale_16"] = point.Low, ["scale_50"] = point.Median, ["scale_84"] = point.High });
        json["hazard"] = Rate is not var (rate, extrapolated) ? null : new JsonObject
        {
            ["annual_rate"] = rate,
            ["probability_in_50_years"] = 1 - Math.Exp(-50 * rate),
            ["extrapolated_share"] = extrapolated,
        };
        json["p695"] = Margin is null ? null : new JsonObject
        {
            ["cmr"] = Margin.Ratio,
            ["ssf"] = Margin.ShapeFactor,
            ["acmr"] = Margin.Adjusted,
            ["beta_total"] = Margin.Uncertainty,
            ["acmr_10"] = Margin.NeededOfGroup,
            ["acmr_20"] = Margin.NeededOfEach,
            ["passes"] = Margin.Adjusted >= Margin.NeededOfEach,
            ["passes_as_group"] = Margin.Adjusted >= Margin.NeededOfGroup,
        };
        return json;
    }
}
