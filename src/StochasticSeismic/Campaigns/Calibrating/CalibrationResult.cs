using MathNet.Numerics.Distributions;
using StochasticSeismic.Statistics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Campaigns;

/// <summary>A frame as it comes out of design.</summary>
/// <param name="Frame">The frame.</param>
/// <param name="SteelMass">In kg.</param>
/// <param name="Sections">A description that is the same for two designs only if their frames are.</param>
/// <param name="GravityGoverns">Whether the earthquake added no steel, so that a lower K1 would give the same frame.</param>
public sealed record SizedFrame(Frame Frame, double SteelMass, string Sections, bool GravityGoverns = false)
{
    /// <summary>In m3.</summary>
    public double ConcreteVolume { get; init; }

    /// <summary>Of the bars and ties in its concrete, in kg.</summary>
    public double BarMass { get; init; }

    /// <summary>The greatest stability index of a storey, if it is known.</summary>
    public double? Theta { get; init; }

    /// <summary>The rules of its code that the design left out.</summary>
    public IReadOnlyList<string> RulesNotApplied { get; init; } = [];
}

/// <summary>What a campaign says of collapse at the design intensity, in the set where that is likeliest.</summary>
public sealed class Risk
{
    internal Risk(CampaignResult result, double target)
    {
        Result = result;
        Fallen = [.. result.Sets.Select(set => set.Realisations.Count(realisation => realisation.Status == SearchStatus.NoSurvival))];

        // A frame that fell under every multiplier has no Kz to fit, but has certainly collapsed.
        static double Chance(SetResult set, int fallen, Func<KzSummary, double> among)
        {
            int known = set.Summary.Sample.Count;
            return known == 0 ? 1 : (fallen + known * among(set.Summary)) / (fallen + known);
        }

        static int Collapses(KzSummary summary) => summary.Sample.Count(kz => kz.Value < 1);
        (Set, Probability) = result.Sets.Select((set, i) => (Set: set, P: Chance(set, Fallen[i], summary => summary.Fit?.Cdf(1) ?? (double)Collapses(summary) / summary.Sample.Count))).MaxBy(set => set.P);
        Confidence = result.Sets.Min(set => set.Summary.Fit is { } fit && set.Summary.Sample.Count == set.Realisations.Count
            ? fit.ConfidenceThatBelow(1, target)
            : 1 - Binomial.CDF(target, set.Realisations.Count, set.Realisations.Count - set.Summary.Sample.Count + Collapses(set.Summary)));
    }

    /// <summary>The campaign.</summary>
    public CampaignResult Result { get; }

    /// <summary>The set that governs.</summary>
    public SetResult Set { get; }

    /// <summary>P(Kz &lt; 1) from the lognormal fit, or the share of the realisations where there is no fit.</summary>
    public double Probability { get; }

    /// <summary>The confidence that the true probability is within the target: the least over the sets.</summary>
    public double Confidence { get; }

    /// <summary>For each set, how many realisations fell under every multiplier.</summary>
    internal int[] Fallen { get; }
}

/// <summary>One K1, designed for and tested.</summary>
/// <param name="K1">The factor.</param>
/// <param name="Design">Its frame.</param>
/// <param name="Risk">Under the random numbers that every step shares.</param>
/// <param name="Confirmation">Under fresh ones, if the design was a candidate for the answer and there are fresh ones to be had.</param>
public sealed record CalibrationStep(double K1, SizedFrame Design, Risk Risk, Risk? Confirmation = null)
{
    /// <summary>The larger of the two estimates.</summary>
    public double CollapseProbability => Math.Max(Risk.Probability, Confirmation?.Probability ?? 0);
}

/// <summary>How a calibration ended.</summary>
public enum CalibrationEnd
{
    /// <summary>The answer meets the target, and a K1 just below it does not.</summary>
    Bracketed,

    /// <summary>The frame that gravity alone calls for meets the target, so K1 does not matter from the answer down.</summary>
    GravityGoverns,

    /// <summary>The lowest K1 that is allowed, or that a frame can be designed for, meets the target.</summary>
    LowestAllowed,

    /// <summary>The highest K1 allowed does not meet the target.</summary>
    TargetNotMet,

    /// <summary>The catalogue ran out of sections before the target was met.</summary>
    NoSection,
}

/// <summary>The result of a calibration.</summary>
/// <param name="End">How it ended.</param>
/// <param name="Answer">The lowest step that meets the target with every step above it; null if there is none.</param>
/// <param name="Steps">By rising K1.</param>
/// <param name="TargetProbability">What was asked for.</param>
/// <param name="First">The step at the K1 that the search started from, unless no frame could be designed for it.</param>
public sealed record CalibrationResult(CalibrationEnd End, CalibrationStep? Answer, IReadOnlyList<CalibrationStep> Steps, double TargetProbability, CalibrationStep? First)
{
    /// <summary>Mkrtychev and Bulushev's answer: the first K1 over the lowest mean Kz of its sets.</summary>
    public double? MeanCorrectedK1 => MeanCorrected(First);

    /// <summary>Of the answer, from the scatter of the samples alone.</summary>
    public K1Interval Interval => K1Interval.Of(Steps, Answer?.K1, TargetProbability);

    /// <summary>The step at that K1, if it is within the range.</summary>
    public CalibrationStep? MeanCorrectedStep => Steps.FirstOrDefault(step => step.K1 == MeanCorrectedK1);

    /// <summary>False if a lower K1 than the answer met the target too, below one that did not.</summary>
    public bool IsMonotonic => Answer is null || Steps.All(step => step.K1 >= Answer.K1 || step.CollapseProbability > TargetProbability);

    /// <summary>The ids of the members that went past their Euler load in any trial of any step, though they could not buckle. It reads every trial.</summary>
    public IReadOnlyCollection<int> PastEulerLoad() => new SortedSet<int>(Realisations.SelectMany(realisation => realisation.Trials).SelectMany(trial => trial.Result.PastEulerLoad));

    /// <summary>Of all its campaigns. Steps that share a design share them.</summary>
    internal IEnumerable<Realisation> Realisations =>
        Steps.SelectMany(step => (Risk?[])[step.Risk, step.Confirmation]).OfType<Risk>().Distinct().SelectMany(risk => risk.Result.Sets).SelectMany(set => set.Realisations);

    internal static double? MeanCorrected(CalibrationStep? first) => first?.K1 / first?.Risk.Result.Sets.Min(set => set.Summary.Mean);
}
