namespace StochasticSeismic.Campaigns;

/// <summary>
/// Sections come in steps, so a lower K1 may give a safer frame by luck. The answer is therefore bracketed against the highest K1 that fails,
/// with two rungs 10 % apart tried above it. A design that then fails on fresh motions has failed, and the search goes on above it.
/// </summary>
internal sealed class CalibrationSearch(Calibration calibration, Func<Campaign, bool, CampaignResult> run)
{
    private const double Rung = 1.1;

    private readonly SortedDictionary<double, SizedFrame> designs = [];
    private readonly Dictionary<string, Risk> risks = [], confirmations = [];

    /// <summary>Those K1 for which no section will do. They may lie below the others too, since a limit on theta grows stricter as q grows.</summary>
    private readonly SortedSet<double> refused = [];

    /// <summary>The lowest of them above every K1 that has a design.</summary>
    private double Unbuildable => refused.FirstOrDefault(k1 => k1 > designs.Keys.LastOrDefault(), double.PositiveInfinity);

    private List<CalibrationStep> Steps => [.. designs.Select(pair => new CalibrationStep(pair.Key, pair.Value, risks[pair.Value.Sections], confirmations.GetValueOrDefault(pair.Value.Sections)))];

    public CalibrationResult Run()
    {
        var (lowest, highest) = calibration.Range;
        double start = Math.Clamp(calibration.Start, lowest, highest);
        Test(start);
        if (CalibrationResult.MeanCorrected(Steps.FirstOrDefault()) is { } corrected && corrected >= lowest && corrected <= highest)
        {
            Test(corrected);
        }

        while (true)
        {
            var steps = Steps;
            var unsafeStep = steps.FindLast(step => step.CollapseProbability > calibration.TargetProbability);
            var safe = steps.Find(step => step.K1 > (unsafeStep?.K1 ?? 0));
            if (Next(unsafeStep, safe) is { } k1 && IsNew(k1))
            {
                Test(k1);
            }
            else if (safe is not null && Confirm(safe))
            {
                continue;
            }
            else if (calibration.ClosesInterval && safe is not null && Widening(steps, safe) is { } further)
            {
                Test(further);
            }
            else
            {
                var end = safe is null ? Unbuildable <= highest ? CalibrationEnd.NoSection : CalibrationEnd.TargetNotMet
                    : unsafeStep is not null ? CalibrationEnd.Bracketed
                    : safe.Design.GravityGoverns ? CalibrationEnd.GravityGoverns
                    : CalibrationEnd.LowestAllowed;
                return new(end, end == CalibrationEnd.GravityGoverns ? steps.FindLast(step => step.Design.Sections == safe!.Design.Sections) : safe, steps, calibration.TargetProbability, steps.Find(step => step.K1 == start));
            }
        }
    }

    /// <summary>To four digits, so that the answer can be typed into a design as it is printed.</summary>
    private static double Rounded(double k1) => Math.Round(k1, 3 - (int)Math.Floor(Math.Log10(k1)));

    /// <summary>The K1 to test next, or null when the bracket is complete or cannot be.</summary>
    private double? Next(CalibrationStep? failing, CalibrationStep? safe)
    {
        var (lowest, highest) = calibration.Range;
        bool Apart(double low, double high) => high > low * (1 + calibration.Tolerance);
        double Between(double low, double high) => Rounded(Math.Sqrt(low * high));

        // If capacity were proportional to K1, this would be the answer. It is only a guess, kept within a factor of two.
        double Guess(CalibrationStep step) => step.K1 / Math.Clamp(step.Risk.Set.Summary.Fit?.Fractile(calibration.TargetProbability).Value ?? (step == safe ? 2 : 0.5), 0.5, 2);
        if (safe is null)
        {
            double floor = failing?.K1 ?? lowest / (1 + calibration.Tolerance), next = failing is null ? lowest : Math.Min(highest, Rounded(Math.Max(Rung * floor, Guess(failing))));
            return floor >= highest ? null : next < Unbuildable ? next : failing is not null && Apart(floor, Unbuildable) ? Between(floor, Unbuildable) : null;
        }

        // Below the safe step, a K1 that has no design bounds the search as one that fails does.
        double gap = refused.LastOrDefault(k1 => k1 < safe.K1), below = Math.Max(gap, failing?.K1 ?? 0);
        if (below == 0 && !safe.Design.GravityGoverns && safe.K1 > lowest)
        {
            return Math.Max(lowest, Rounded(Math.Min(safe.K1 / Rung, Guess(safe))));
        }

        if (below > 0 && Apart(below, safe.K1))
        {
            return Between(below, safe.K1);
        }

        // No gap wider than a rung may be left untried within two rungs above the answer.
        double reached = safe.K1, top = Math.Min(Rung * Rung * safe.K1, highest);
        foreach (double tried in designs.Keys.Concat(refused.Where(k1 => k1 < Unbuildable)).Where(k1 => k1 > safe.K1).Order())
        {
            reached = tried <= 1.001 * Rung * reached ? tried : reached;
        }

        double guard = Math.Min(highest, Rounded(Rung * reached));
        return reached < 0.998 * top && guard < Unbuildable ? guard : null;
    }

    private bool IsNew(double k1) => !designs.ContainsKey(k1) && !refused.Contains(k1);

    /// <summary>A K1 two rungs beyond the steps, on a side where the interval has no end yet.</summary>
    private double? Widening(List<CalibrationStep> steps, CalibrationStep safe)
    {
        var interval = K1Interval.Of(steps, safe.K1, calibration.TargetProbability);
        double above = Math.Min(calibration.Range.Highest, Rounded(Rung * Rung * steps[^1].K1)), under = Math.Max(calibration.Range.Lowest, Rounded(steps[0].K1 / (Rung * Rung)));
        return interval.High is null && IsNew(above) && above < Unbuildable ? above : interval.Low is null && IsNew(under) && !steps[0].Design.GravityGoverns ? under : null;
    }

    /// <summary>Designs for a K1, and runs the campaign unless an earlier K1 gave the same frame.</summary>
    private void Test(double k1)
    {
        if (calibration.Design(k1) is not { } design)
        {
            refused.Add(k1);
            return;
        }

        if (!risks.ContainsKey(design.Sections))
        {
            risks[design.Sections] = RiskOf(calibration.Campaign(design.Frame, k1), isConfirmation: false);
        }

        designs[k1] = design;
    }

    /// <summary>Tests a design on motions that no other campaign has met. False if it has been already, or if nothing in its campaign is random.</summary>
    private bool Confirm(CalibrationStep step)
    {
        var campaign = step.Risk.Result.Campaign;
        if (step.Confirmation is not null || (campaign.Structure is null && campaign.Sets.All(set => set is RecordedSet { Angle: not null })))
        {
            return false;
        }

        confirmations[step.Design.Sections] = RiskOf(campaign with { Seed = unchecked(campaign.Seed + 1_000_003L * (confirmations.Count + 1)) }, isConfirmation: true);
        return true;
    }

    private Risk RiskOf(Campaign campaign, bool isConfirmation) =>
        run(campaign, isConfirmation) is { IsComplete: true } result ? new(result, calibration.TargetProbability) : throw new OperationCanceledException();
}
