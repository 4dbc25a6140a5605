using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

/// <summary>Runs what a store lacks of its job, with progress, and writes all that follows from it.</summary>
/// <param name="store">The store.</param>
/// <param name="shard">The part of the job that it is for, if not all.</param>
/// <param name="options">How to use the machine.</param>
/// <param name="terminal">Where to speak.</param>
internal sealed class JobRun(ResultStore store, Shard? shard, RunOptions options, Terminal terminal)
{
    /// <summary>Is given a campaign's answer before its figures and its report are drawn.</summary>
    public Action<Answer>? Answered { get; init; }

    public Answer Finish()
    {
        terminal.Store = store;
        var answer = store.Job switch
        {
            CampaignJob job => Run(job),
            CalibrationJob job => Calibrate(job),
            _ => throw new NotSupportedException($"There is no way to run a job of the kind {store.Job.Kind}."),
        };

        // Last of all, so that a job is never complete without its report.
        store.Complete();
        return answer;
    }

    private Answer Run(CampaignJob job)
    {
        if (shard is not null && job.Campaign.Until is not null)
        {
            terminal.Warn("a shard runs all its realisations; until takes effect when the shards are merged");
        }

        CampaignResult result;
        using (var progress = new ProgressLine(terminal))
        {
            result = job.Model.Analyse(_ => job.Campaign.Run(options with { Store = store, Prepared = terminal.Announce, Progress = progress.Show }, terminal.Cancellation));
        }

        if (!result.IsComplete)
        {
            terminal.Say(Invariant($"{result.Sets.Sum(set => set.Realisations.Count)} finished realisations are saved in {store.Folder.Path}; the same command carries on"));
            throw new OperationCanceledException();
        }

        if (shard is not null)
        {
            return OfShard(shard);
        }

        var findings = new CampaignFindings(result, job.Assessment);
        terminal.Warn(StraightMembers.Warning([.. findings.Sets.SelectMany(statistics => statistics.Set.PastEulerLoad).Distinct()]));
        ResultFiles.Write(findings, store.Folder);
        var strengths = MotionStrength.Of(result, job.Code).Select(set => set.Statement).ToList();
        var answer = new Answer(ResultJson.Of(findings), () =>
        {
            terminal.Print([.. findings.Sets.Select(statistics => statistics.Set)]);
            strengths.ForEach(terminal.Print);
            terminal.Print(SteelUse.Of(result.Campaign.Frame).Statement);
            foreach (var set in findings.Sets.Select(statistics => statistics.Set))
            {
                new[] { set.FirstFailures?.Statement, set.Deletion?.Statement }.OfType<string>().ToList().ForEach(statement => terminal.Print($"{set.Name}: {statement}."));
            }

            findings.Sets.ToList().ForEach(terminal.PrintAssessment);
        });
        Answered?.Invoke(answer);
        Figures.Write(findings, store.Folder);
        WriteReport(result);
        return answer;
    }

    private Answer Calibrate(CalibrationJob job)
    {
        FamilyResult result;
        using (var progress = new ProgressLine(terminal))
        {
            FamilyCase? current = null;
            void Starting(FamilyCase one, Campaign campaign, bool isConfirmation)
            {
                progress.End();
                if (one != current && one.Values.Count > 0)
                {
                    terminal.Say($"case {one.Name}");
                }

                if (one != current)
                {
                    terminal.Say(SummaryText.Describe(new(campaign.Frame)));
                }

                current = one;
                terminal.Say(Invariant($"K1 = {campaign.K1:G4}{(isConfirmation ? ", on fresh motions" : "")}"));
                terminal.Estimate(campaign);
            }

            void Warn(ExplicitSolver solver) => solver.Warnings.ToList().ForEach(terminal.Warn);
            result = job.Prepare(store).Run(options with { Store = store, Prepared = Warn, Progress = progress.Show }, Starting, terminal.Cancellation);
        }

        terminal.Warn(StraightMembers.Warning([.. result.Cases.SelectMany(one => one.Result.PastEulerLoad()).Distinct()]));
        job.Write(result, store);
        Figures.Write(result, store);
        if (shard is not null)
        {
            return OfShard(shard);
        }

        if (result.Evidence is { } evidence)
        {
            WriteReport(evidence);
        }

        var json = ResultJson.Of(result);
        return new(json, () => terminal.Print(result, [.. json.Items("notes").Select(note => (string)note!)]));
    }

    private void WriteReport(CampaignResult result)
    {
        var portrait = new CampaignPortrait(result, terminal.Cancellation);
        terminal.Warn(UntestedPanels.Warning(portrait.PanelsPastTests));
        string report = Report.Write(portrait, store.Job, store.Folder);
        terminal.Say($"results are in {store.Folder.Path}; open {Path.GetFileName(report)} there");
    }

    /// <summary>A shard has no statistics of its own.</summary>
    private Answer OfShard(Shard part) => new(
        new() { ["shard"] = part.Number, ["shards"] = part.Count, ["store"] = store.Path },
        () => terminal.Print($"Shard {part} is complete. When all are, run: seismic merge {store.Folder.Path}"));
}
