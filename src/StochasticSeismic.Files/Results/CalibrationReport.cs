using System.Text.Json;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A calibration in words, JSON and CSV.</summary>
internal static class CalibrationReport
{
    /// <summary>The finding, in plain sentences.</summary>
    private static IEnumerable<string> Statements(this CalibrationResult result)
    {
        string target = Words.Percent(result.TargetProbability);
        yield return (result.End, result.Answer) switch
        {
            (CalibrationEnd.Bracketed, { } answer) => Invariant($"K1 = {answer.K1:G4} (q = {1 / answer.K1:F2}) is the lowest that keeps the probability of collapse within {target}."),
            (CalibrationEnd.GravityGoverns, { } answer) =>
                Invariant($"Gravity governs: K1 = {answer.K1:G4} and any lower one give the same frame, and it keeps the probability of collapse within {target}. K1 stops mattering here."),
            (_, { } answer) => Invariant($"K1 = {answer.K1:G4} (q = {1 / answer.K1:F2}) is the lowest that is allowed and can be designed for, and still keeps the probability of collapse within {target}."),
            (CalibrationEnd.NoSection, _) when result.Steps.Count == 0 => "No design meets the target: the catalogue has no sections that pass the checks at any K1 allowed.",
            var (end, _) => Invariant(
                $"No design meets the target of {target}: at K1 = {result.Steps[^1].K1:G4}, the highest {(end == CalibrationEnd.NoSection ? "that the catalogue can be designed for" : "allowed")}, the probability of collapse is {Words.Percent(result.Steps[^1].CollapseProbability)}."),
        };
        if (result.Answer is { } found)
        {
            var risk = found.Confirmation ?? found.Risk;
            string motions = found.Confirmation is null ? "Recorded motions cannot be drawn afresh, so the answer is not confirmed. On them" : "On fresh motions";
            yield return $"{motions} it is {Words.Percent(risk.Probability)}, under the set \"{risk.Set.Set.Name}\". The confidence that it is truly within the target is {Words.Percent(risk.Confidence)}.";
            if (result.End == CalibrationEnd.Bracketed)
            {
                yield return result.Interval switch
                {
                    ({ } low, { } high) => Invariant($"The 95 % interval of K1 is {low:G3} to {high:G3}."),
                    _ => "The steps do not reach both ends of the 95 % interval of K1; interval = true in [calibration] tests further.",
                };
            }

            if (risk.Set.Summary.Fit is null)
            {
                yield return "That set's values allow no fit, so its probability is a plain count.";
            }
            else if (Math.Min(risk.Probability, result.TargetProbability) < 0.1 / risk.Set.Realisations.Count)
            {
                yield return "That probability is far below 1 / n, so it is an extrapolation of the fit.";
            }
        }

        if (result.First is { } stated)
        {
            yield return Invariant($"At the K1 that the search began from, {stated.K1:G4}, the probability of collapse is {Words.Percent(stated.Risk.Probability)}.");
        }

        if (result.Steps is [var first, ..])
        {
            yield return SteelUse.Of(first.Design.Frame).Statement;
        }

        if (DeletionAt(result.Answer)?.Statement is { } deletion)
        {
            yield return $"At that K1, {deletion}.";
        }

        if (!result.IsMonotonic)
        {
            yield return "Risk does not fall steadily with K1: a lower K1 met the target too, but one between did not, so it cannot be relied on.";
        }

        if (result.Steps.SelectMany(step => step.Risk.Result.Sets).SelectMany(set => set.Realisations).Any(realisation => realisation.Status == SearchStatus.Failed))
        {
            yield return "Some searches failed numerically, and are left out of the probabilities.";
        }

        if (StraightMembers.Warning(result.PastEulerLoad()) is { } straight)
        {
            yield return $"In its trials, {straight}.";
        }

        if (Revisions(result).Where(count => count.Key != ExplicitSolver.Revision).Sum(count => count.Value) is > 0 and var others)
        {
            yield return Invariant($"Of its realisations, {others} come from another revision of the solver, whose answers may differ; --recompute runs them again.");
        }

        if (result.MeanCorrectedK1 is { } corrected)
        {
            string fate = result.MeanCorrectedStep is { } built ? $"A frame built to it collapses with a probability of {Words.Percent(built.CollapseProbability)}." : "No frame was built to it, since it is outside the range or the catalogue.";
            yield return Invariant($"From K1 = {result.First!.K1:G4}, K1 / mean Kz is {corrected:G4}. {fate}");
        }
    }

    public static JsonObject ToJson(this CalibrationResult result)
    {
        var risk = result.Answer?.Confirmation ?? result.Answer?.Risk;
        var json = new JsonObject
        {
            ["k1"] = result.Answer?.K1,
            ["q"] = 1 / result.Answer?.K1,
            ["k1_interval"] = result.Interval is var (low, high) ? new JsonArray(low, high) : null,
            ["code_k1"] = result.First?.K1,
            ["code_mean_kz"] = result.First?.Risk.Set.Summary.Mean,
            ["code_collapse_probability"] = result.First?.Risk.Probability,
            ["code_collapse_probability_interval"] = Json.Interval(result.First?.Risk.Set.Summary.ProbabilityBelowOne),
            ["rules_not_applied"] = Json.List((result.Answer ?? result.First)?.Design.RulesNotApplied ?? [], rule => rule),
            ["target_probability"] = result.TargetProbability,
            ["end"] = Words.Code(result.End),
            ["confirmed"] = result.Answer?.Confirmation is not null,
            ["collapse_probability"] = risk?.Probability,
            ["collapse_probability_interval"] = Json.Interval(risk?.Set.Summary.ProbabilityBelowOne),
            ["confidence"] = risk?.Confidence,
            ["mean_corrected_k1"] = result.MeanCorrectedK1,
            ["steel_law"] = result.Steps is [var first, ..] ? Words.Code(SteelUse.Of(first.Design.Frame).Law) : null,
            ["deletion_share"] = DeletionAt(result.Answer)?.Share,
            ["notes"] = Json.List(result.Statements(), statement => statement),
            ["steps"] = Json.List(result.Steps, step => new JsonObject(Columns(step).Select(column => KeyValuePair.Create(column.Name, JsonSerializer.SerializeToNode(column.Value))))),
        };
        return json.WithRevisions(Revisions(result));
    }

    /// <summary>In the set that gave a step's probability.</summary>
    private static DeletionShare? DeletionAt(CalibrationStep? step) =>
        (step?.Confirmation ?? step?.Risk)?.Set.Realisations.Aggregate(new DeletionShare(0, 0), (share, realisation) => share.With(realisation));

    /// <summary>With the spectrum of its code, which the report draws.</summary>
    public static JsonObject ToJson(FamilyCase one, CalibrationResult result)
    {
        var json = result.ToJson();
        if (one.Code is { } code)
        {
            json["check_importance"] = code.AtCheckEarthquake().Importance;
            json["code_spectrum"] = new JsonObject
            {
                ["name"] = code.Name,
                ["periods_s"] = Json.List(NamedSpectrum.Periods, period => period),
                ["sa_m_s2"] = Json.List(NamedSpectrum.Periods, period => code.ElasticAcceleration(period)),
            };
        }

        return json;
    }

    /// <summary>The governing case's own fields stand at the top, as for a single calibration.</summary>
    public static JsonObject ToJson(FamilyResult family)
    {
        var json = ToJson(family.Governing.Case, family.Governing.Result);
        if (!family.IsSingle)
        {
            json.WithRevisions(family.Cases.SelectMany(one => Revisions(one.Result)));
            json["governing_case"] = family.Governing.Case.Name;
            json["cases"] = Json.List(family.Cases, one => new JsonObject { ["name"] = one.Case.Name, ["calibration"] = one.Result.ToJson() });
        }

        return json;
    }

    public static string? ToCsv(this CalibrationResult result) => result.Steps.Count == 0 ? null : Csv.Write(
        [.. Columns(result.Steps[0]).Select(column => column.Name)],
        result.Steps.Select(step => Array.ConvertAll(Columns(step), column => column.Value is string text ? Csv.AsText(text) : Invariant($"{column.Value}"))));

    /// <summary>How many realisations each revision of the solver ran.</summary>
    private static IEnumerable<KeyValuePair<int, int>> Revisions(CalibrationResult result) => result.Realisations.CountBy(realisation => realisation.SolverRevision);

    private static (string Name, object? Value)[] Columns(CalibrationStep step) =>
    [
        ("k1", step.K1), ("steel_kg", step.Design.SteelMass), ("collapse_probability", step.CollapseProbability), ("search_probability", step.Risk.Probability),
        ("confirmation_probability", step.Confirmation?.Probability), ("governing_set", step.Risk.Set.Set.Name), ("mean_kz", step.Risk.Set.Summary.Mean),
        ("gravity_governs", step.Design.GravityGoverns), ("sections", step.Design.Sections),
        ("concrete_m3", step.Design.ConcreteVolume), ("bars_kg", step.Design.BarMass), ("theta", step.Design.Theta),
    ];
}
