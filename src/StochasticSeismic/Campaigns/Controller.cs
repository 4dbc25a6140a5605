using System.Diagnostics;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Campaigns;

/// <summary>Runs the searches of a campaign side by side. Only enough are open to keep every lane fed, so memory does not grow with the motions.</summary>
internal sealed class Controller(Campaign campaign, ExplicitSolver solver, double period, RunOptions options, ITrialLog log)
{
    /// <summary>The most finished work that a power cut can take.</summary>
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(1);

    private readonly Dictionary<int, OpenSearch> open = [];
    private readonly SetProgress[] sets = [.. campaign.Sets.Select((_, set) => new SetProgress(campaign, set, log, options.Shard))];
    private readonly int usualTrials = Workload.UsualTrials(campaign);

    /// <summary>Runs until every set is complete, or until it is cancelled.</summary>
    public SetProgress[] Run(CancellationToken cancellation)
    {
        int threads = Math.Clamp(sets.Sum(set => set.Needed - set.Done), 1, options.Threads), lanes = (int)options.Width.Resolve() / 64;
        using var waiting = Searches().GetEnumerator();
        using var pool = new TrialPool(solver, threads, options.Width);
        var sinceSaved = Stopwatch.StartNew();
        ReportProgress();
        for (int started = 0; !sets.All(set => set.IsComplete) && !cancellation.IsCancellationRequested;)
        {
            // Making a motion can take long, so the clock is looked at after each.
            if (open.Count < 3 * threads * lanes && waiting.MoveNext())
            {
                open[started] = waiting.Current;
                Continue(started++, pool);
            }
            else if (pool.Take(SaveInterval / 10) is var (trial, result))
            {
                Record(trial, result, pool);
                ReportProgress();
            }

            if (sinceSaved.Elapsed >= SaveInterval)
            {
                log.Save(isLast: false);
                sinceSaved.Restart();
            }
        }

        log.Save(isLast: true);
        return sets;
    }

    /// <summary>Each is made only when it is asked for, by which time its set may need no more.</summary>
    private IEnumerable<OpenSearch> Searches()
    {
        for (int set = 0; set < sets.Length; set++)
        {
            var hypercube = campaign.Hypercube(set);
            for (int number = 1; number <= sets[set].Last; number++)
            {
                if (sets[set].Wants(number))
                {
                    var known = log.Trials(set, number).ToDictionary(trial => trial.Scale, trial => trial.Result);
                    yield return new(set, number, campaign.Motion(set, number - 1), hypercube?.At(number - 1) ?? Variation.None, new CollapseSearch(campaign.Search), known);
                }
            }
        }
    }

    private bool IsNeeded(OpenSearch search) => search.Number <= sets[search.Set].Last;

    private void Record(Trial trial, TrialResult result, TrialPool pool)
    {
        var search = open[trial.Tag];
        log.Add(search.Set, search.Number, new(trial.Scale, result));
        search.Record(trial.Scale, result);
        if (--search.Running == 0)
        {
            Continue(trial.Tag, pool);
        }
    }

    /// <summary>Starts a search's next round. Trials of an earlier run are given to it only as it asks for them, so that it takes the same path again.</summary>
    private void Continue(int tag, TrialPool pool)
    {
        var search = open[tag];
        while (search.Running == 0 && IsNeeded(search) && search.Search.NextRound() is { Count: > 0 } round)
        {
            foreach (double scale in round)
            {
                if (search.Known.TryGetValue(scale, out var result))
                {
                    search.Record(scale, result);
                }
                else
                {
                    search.Running++;
                    pool.Post(new Trial(search.Motion, scale, tag) { Variation = search.Variation });
                }
            }
        }

        if (search.Running == 0 && open.Remove(tag) && IsNeeded(search))
        {
            var realisation = new Realisation(search.Number, search.Search.Trials) { Intensities = Intensities.Of(search.Motion, period), Variation = search.Variation };
            log.Add(search.Set, realisation);
            sets[search.Set].Add(realisation.Number, realisation.Kz);
        }
    }

    private void ReportProgress()
    {
        if (options.Progress is { } report)
        {
            int done = sets.Sum(set => set.Done), total = sets.Sum(set => set.Needed);
            double underWay = open.Values.Where(IsNeeded).Sum(search => Math.Min(search.Ended, usualTrials - 1.0)) / usualTrials;
            report(new(done, total, total == 0 ? 1 : (done + underWay) / total));
        }
    }

    private sealed record OpenSearch(int Set, int Number, GroundMotion Motion, Variation Variation, CollapseSearch Search, Dictionary<double, TrialResult> Known)
    {
        public int Running { get; set; }

        public int Ended { get; private set; }

        public void Record(double scale, TrialResult result)
        {
            Search.Record(scale, result);
            Ended++;
        }
    }
}
