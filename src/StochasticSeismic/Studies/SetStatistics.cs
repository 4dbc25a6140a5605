using StochasticSeismic.Campaigns;
using StochasticSeismic.Numerics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Studies;

/// <summary>What can be said of a set beyond its mean and fractile. What its sample cannot give is null or empty.</summary>
public sealed class SetStatistics
{
    /// <summary>Fits the distributions, and judges the set.</summary>
    public SetStatistics(SetSample set, Assessment assessment)
        : this(set, assessment, isRandom: false, _ => null)
    {
    }

    /// <summary>The importances and the drifts need every trial at hand, which for a million realisations is much memory, so they are found only where asked for.</summary>
    /// <param name="set">The set.</param>
    /// <param name="assessment">What to judge it against.</param>
    /// <param name="isRandom">Whether its frames differ.</param>
    /// <param name="levelsAt">Gives Sa at a period for the motion of each value; null for T1.</param>
    internal SetStatistics(SetSample set, Assessment assessment, bool isRandom, Func<double?, double[]?> levelsAt)
    {
        var summary = (Set = set).Summary;
        double[] values = [.. summary.Sample.Select(observation => observation.Value)];
        var fits = Enum.GetValues<DistributionFamily>().Select(family => DistributionFit.To(summary.Sample, family)).OfType<DistributionFit>().ToList();
        Fits = InParallel.Map(fits.Count, i => (fits[i], GoodnessOfFit.Of(fits[i], summary.Sample)));
        BootstrapMean = set.Censored > 0 ? null : Nonparametric.BootstrapMean(values);
        ToleranceBound = summary.Fit?.ToleranceBound(summary.Level, Estimate.Confidence);
        FreeToleranceBound = Nonparametric.ToleranceBound(values, summary.Level, Estimate.Confidence);
        Reliability = summary.Fit?.ReliabilityIndex(1);
        Importances = isRandom ? Importance.Of(set.Realisations) : [];
        Drifts = [.. (assessment.Drifts ?? []).Select(drift => (drift, LognormalFit.To([.. set.Realisations.Select(r => r.ScaleAtDrift(drift)).OfType<Observation>()])))];
        Ida = assessment.Drifts is null ? [] : IncrementalAnalysis.Percentiles(set.Realisations);

        LognormalFit? Capacity(bool spectral, double? period) => assessment.Level is { } known
            ? LognormalFit.To([.. summary.Sample.Select(kz => new Observation(known * kz.Value, kz.IsCensored))])
            : spectral && levelsAt(period) is { } levels ? set.CapacityIn(levels)
            : set.CapacityIn(intensities => spectral ? intensities.SpectralAcceleration : intensities.PeakAcceleration);
        Rate = assessment.Hazard is { } hazard && Capacity(assessment.HazardIsSpectral, assessment.HazardPeriod) is { } fit ? hazard.CollapseRate(fit.Median, fit.Dispersion) : null;
        Rate = Rate is { Rate: var rate } && double.IsFinite(rate) ? Rate : null;
        Margin = assessment.P695 is { } check && Capacity(true, check.Period) is { } spectralFit ? check.Check(spectralFit.Median) : null;
    }

    /// <summary>The set.</summary>
    public SetSample Set { get; }

    /// <summary>Each family of distributions that could be fitted, with its test.</summary>
    public IReadOnlyList<(DistributionFit Fit, GoodnessOfFit? Test)> Fits { get; }

    /// <summary>The mean, with an interval that assumes no distribution.</summary>
    public Estimate? BootstrapMean { get; }

    /// <summary>Below the fractile with 95 % confidence, from the lognormal fit.</summary>
    public double? ToleranceBound { get; }

    /// <summary>Likewise, from no distribution.</summary>
    public double? FreeToleranceBound { get; }

    /// <summary>The reliability index at the design motion.</summary>
    public Estimate? Reliability { get; }

    /// <summary>Of the properties of a random structure.</summary>
    public IReadOnlyList<Importance> Importances { get; }

    /// <summary>The multiplier at which each of the assessment's drifts is reached.</summary>
    public IReadOnlyList<(double Drift, LognormalFit? Fit)> Drifts { get; }

    /// <summary>The percentiles of incremental dynamic analysis, if the assessment has drifts.</summary>
    public IReadOnlyList<IdaPoint> Ida { get; }

    /// <summary>Collapses a year, and the share of them that comes from beyond the ends of the hazard curve.</summary>
    public (double Rate, double Extrapolated)? Rate { get; }

    /// <summary>By FEMA P-695.</summary>
    public CollapseMargin? Margin { get; }
}
