using System.Diagnostics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Tests.Store;

namespace StochasticSeismic.Benchmarks;

/// <summary>
/// What the store adds to a campaign on one thread. Two whole runs differ by more than that from noise alone, so its work is timed by itself:
/// a finished campaign is saved into a new store, in as many saves as its run took seconds, and read back as often as <c>run</c> does.
/// </summary>
internal static class StoreBenchmark
{
    public static void Run()
    {
        Console.WriteLine($"{"",-12} {"realisations",12} {"campaign, CPU s",16} {"store, CPU s",13} {"share, %",9} {"store, wall s",14} {"share, %",9} {"bytes each",11}");
        Measure(null, OversizedInputs.Column(1), OversizedInputs.Campaign(1000));
        Measure("one bar", OversizedInputs.Column(1), OversizedInputs.Campaign(4000));
        Measure("five storeys", File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "five-storey.toml")), OversizedInputs.Campaign(48).Replace("duration = 4", "magnitude = 7", StringComparison.Ordinal));
    }

    /// <summary>Without a name it only warms the code up.</summary>
    private static void Measure(string? name, string model, string text)
    {
        using var folder = new TemporaryFolder();
        var job = new CampaignJob(folder.Study(model, text), _ => { });
        CampaignResult result = null!;
        var campaign = Timed(() => result = job.Campaign.Run(new() { Threads = 1 }));
        var store = Timed(() => SaveAndRead(job, result, folder["out"], saves: (int)Math.Ceiling(campaign.Cpu)));
        if (name is not null)
        {
            int count = job.Campaign.Sets[0].Count;
            long bytes = new FileInfo(StoreNames.PathIn(folder["out"])).Length / count;
            Console.WriteLine(Invariant($"{name,-12} {count,12} {campaign.Cpu,16:F2} {store.Cpu,13:F3} {100 * store.Cpu / campaign.Cpu,9:F2} {store.Wall,14:F3} {100 * store.Wall / campaign.Wall,9:F2} {bytes,11}"));
        }
    }

    private static void SaveAndRead(CampaignJob job, CampaignResult result, string folder, int saves)
    {
        using var store = ResultStore.Begin(folder, job);
        var log = store.Open(job.Campaign, null, result.Step, result.Period);
        var all = result.Sets[0].Realisations;
        foreach (var batch in all.Chunk(Math.Max(1, all.Count / saves)))
        {
            foreach (var realisation in batch)
            {
                realisation.Trials.ToList().ForEach(trial => log.Add(0, realisation.Number, trial));
                log.Add(0, realisation);
            }

            log.Save(isLast: true);
        }

        // For the statistics, the report and kz.csv.
        var stored = log.Realisations(0, all.Count);
        if (Enumerable.Range(0, 3).Any(_ => stored.Sum(realisation => realisation.Trials.Count) != all.Sum(realisation => realisation.Trials.Count)))
        {
            throw new InvalidOperationException("The store lost trials.");
        }
    }

    private static (double Cpu, double Wall) Timed(Action work)
    {
        GC.Collect();
        var (cpu, start) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
        work();
        return ((Environment.CpuUsage.TotalTime - cpu).TotalSeconds, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
