using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class RunCommand : SeismicCommand
{
    private readonly StoreOptions storage;
    private readonly MachineOptions machine;

    public RunCommand(Terminal terminal)
        : base(terminal, "run", "Find the safety factor Kz under every motion of a campaign, and the corrected K1.", "campaign", "campaign.toml --out results")
    {
        storage = new(this, "kz.csv, summary.json and the figures", "realisations");
        machine = new(this);
    }

    /// <summary>Runs what the store lacks of the whole campaign, and writes all that follows from it.</summary>
    public static Answer Finish(CampaignJob job, ResultStore store, RunOptions options, Terminal terminal)
    {
        var result = Run(job, store, options, terminal);
        var answer = Write(job.File, result, store.Folder, terminal);
        store.Complete();
        new ReportPage(result, job.Files) { Solver = job.Solver, Drawn = store.Folder }.Save(store.Folder, terminal.Cancellation);
        terminal.Say($"results are in {store.Folder.Path}; open {ReportPage.FileName} there");
        return answer;
    }

    protected override Answer Execute(string path)
    {
        var (options, shard) = (machine.Read(), storage.Shard);
        var job = new CampaignJob(path, Terminal.Warn);
        job.Prepare(Terminal.Estimate(job.File.Model, job.Campaign), Terminal.Cancellation);
        using var store = storage.Begin(job, Terminal);
        if (shard is null)
        {
            return Finish(job, store, options, Terminal);
        }

        if (job.Campaign.Until is not null)
        {
            Terminal.Warn("a shard runs all its realisations; until takes effect when the shards are merged");
        }

        Run(job, store, options, Terminal);
        store.Complete();
        return StoreOptions.Finished(shard, store, Terminal);
    }

    private static CampaignResult Run(CampaignJob job, ResultStore store, RunOptions options, Terminal terminal)
    {
        CampaignResult result;
        using (var progress = new ProgressLine(terminal))
        {
            result = job.File.Model.Analyse(_ => store.Run(job.Campaign, 1, options with { Prepared = terminal.Announce, Progress = progress.Show }, terminal.Cancellation));
        }

        if (!result.IsComplete)
        {
            terminal.Say(Invariant($"{result.Sets.Sum(set => set.Realisations.Count)} finished realisations are saved in {store.Folder.Path}; the same command carries on"));
            throw new OperationCanceledException();
        }

        return result;
    }

    private static Answer Write(CampaignFile file, CampaignResult result, OutputFolder folder, Terminal terminal)
    {
        // Only these two need every trial at hand, which for a million realisations is much memory.
        var campaign = result.Campaign;
        bool needsTrials = campaign.Structure is not null || file.Assessment.Drifts is not null;
        SetReport[] sets = [.. result.Sets.Select(set => SetReport.Of(set) with { Until = set.Set is SyntheticSet ? campaign.Until : null })];
        var statistics = sets.Select(set => new SetStatistics(needsTrials ? set : set with { Realisations = [] }, file.Assessment)).ToList();
        var json = SetStatistics.ToJson(campaign.K1, campaign.FractileLevel, statistics);
        json["seed"] = campaign.Seed;
        json["period_s"] = result.Period;
        json["solver"] = Json.Of(result.Step);
        KzTable.Save(result, folder);
        folder.Write("summary.json", Json.Text(json));

        KzFigures.Save(sets, folder);
        foreach (var (index, set) in campaign.Sets.Index())
        {
            using var figure = MotionFigure.Of(campaign.Motion(index, 0), $"{set.Name}: realisation 1");
            figure.Save(folder, MotionFigure.Name(index, set.Name));
            using var ida = statistics[index].Ida.Count > 0 ? CalibrationFigures.Ida(statistics[index], Figure.Colour(index)) : null;
            ida?.Save(folder, $"ida-{OutputFolder.Stem(index, set.Name)}");
        }

        return new(json, () =>
        {
            terminal.Print(sets);
            statistics.ForEach(terminal.PrintAssessment);
        });
    }
}
