using System.Diagnostics;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>Runs the searches of a campaign side by side. Only enough are open to keep every lane fed, so memory does not grow with the motions.</summary>
internal sealed class Controller(Campaign campaign, ExplicitSolver solver, double period, RunOptions options, ITrialLog log)
{
    /// <summary>The most finished work that a power cut can take.</summary>
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(1);

    /// <summary>Fewer would leave its lanes with nothing but spare trials.</summary>
    private const int FewestSearchesAThread = 2;

    /// <summary>Where a thread runs one trial at a time: for the trial that is needed, and the two that may follow it.</summary>
    private const int MostThreadsASearch = 3;

    private readonly Dictionary<int, OpenSearch> open = [];
    private readonly SetProgress[] sets = [.. campaign.Sets.Select((_, set) => new SetProgress(campaign, set, log, options.Shard))];
    private readonly int usualTrials = Workload.UsualTrials(campaign);

    /// <summary>Whether every search that is still needed has been opened, so that lanes may soon fall idle.</summary>
    private bool isEnding;
    private int allLanes;

    /// <summary>Runs until every set is complete, or until it is cancelled.</summary>
    public SetProgress[] Run(CancellationToken cancellation)
    {
        int left = sets.Sum(set => set.Needed - set.Done);
        var layout = Layout.For(options.Width, solver.IsSingle(campaign.Shortcuts), solver.Model.Bars.Length, (double)left / options.Threads);
        int threads = Math.Clamp(layout.IsAcrossBars ? left * MostThreadsASearch : left / FewestSearchesAThread, 1, options.Threads);
        allLanes = threads * layout.Trials;
        using var waiting = Searches().GetEnumerator();
        using var pool = new TrialPool(threads, () => layout.NewBundle(solver));
        try
        {
            Steer(waiting, pool, cancellation);
        }
        catch (OutOfMemoryException)
        {
            open.Clear();
            log.Save(isLast: true);
            throw;
        }

        log.Save(isLast: true);
        return sets;
    }

    private void Steer(IEnumerator<OpenSearch> waiting, TrialPool pool, CancellationToken cancellation)
    {
        var sinceSaved = Stopwatch.StartNew();
        ReportProgress();
        while (!sets.All(set => set.IsComplete) && !cancellation.IsCancellationRequested)
        {
            // Making a motion can take long, so the clock is looked at after each.
            if (open.Count < 3 * allLanes && !isEnding)
            {
                if (waiting.MoveNext())
                {
                    open[waiting.Current.Pattern.Tag] = waiting.Current;
                    Continue(waiting.Current, pool);
                }
                else
                {
                    isEnding = true;
                    open.Values.ToList().ForEach(search => LookAhead(search, pool));
                }
            }
            else if (pool.Take(SaveInterval / 10) is ({ IsDropped: false } ticket, var result))
            {
                open[ticket.Trial.Tag].Take(ticket, result);
                Continue(open[ticket.Trial.Tag], pool);
                ReportProgress();
            }

            if (sinceSaved.Elapsed >= SaveInterval)
            {
                log.Save(isLast: false);
                sinceSaved.Restart();
            }
        }

        // A trial that ended just before a stop may have taken hours, so it is logged. Its search goes on in the next run.
        for (int left = cancellation.IsCancellationRequested ? pool.Ended : 0; left > 0; left--)
        {
            if (pool.Take(TimeSpan.Zero) is ({ IsDropped: false } ticket, var result))
            {
                open[ticket.Trial.Tag].Take(ticket, result);
            }
        }
    }

    /// <summary>Each is made only when it is asked for, by which time its set may need no more.</summary>
    private IEnumerable<OpenSearch> Searches()
    {
        for (int set = 0, tag = 0; set < sets.Length; set++)
        {
            var hypercube = campaign.Hypercube(set);
            for (int number = 1; number <= sets[set].Last; number++)
            {
                if (sets[set].Wants(number))
                {
                    var motion = campaign.Motion(set, number - 1);
                    var pattern = new Trial(motion, 1, tag++) { Variation = hypercube?.At(number - 1) ?? Variation.None, Outline = new(motion, solver.Period, campaign.Shortcuts) };
                    yield return new(set, number, pattern, new CollapseSearch(campaign.Search, FirstGuess.Of(solver, motion), campaign.Collapse.StoreyDrift), log);
                }
            }
        }
    }

    private bool IsNeeded(OpenSearch search) => search.Number <= sets[search.Set].Last;

    /// <summary>The oldest search goes first, so that few are under way at once. At the end the one with the most still to do does, so that they finish together.</summary>
    private void Continue(OpenSearch search, TrialPool pool)
    {
        if (IsNeeded(search))
        {
            search.Continue(pool, isEnding ? null : search.Pattern.Tag - 1e12);
        }

        if (IsNeeded(search) && search.IsWaiting)
        {
            if (isEnding)
            {
                LookAhead(search, pool);
            }

            return;
        }

        search.Drop(_ => true);
        open.Remove(search.Pattern.Tag);
        if (IsNeeded(search))
        {
            var realisation = new Realisation(search.Number, search.Trials) { Intensities = Intensities.Of(search.Pattern.Motion, period), Variation = search.Pattern.Variation };
            log.Add(search.Set, realisation);
            sets[search.Set].Add(realisation.Number, realisation.Kz);
        }
    }

    /// <summary>A search is critical if it would outlast all the other work.</summary>
    private void LookAhead(OpenSearch search, TrialPool pool) => search.LookAhead(pool, isCritical: search.Path * allLanes > open.Values.Sum(other => other.Work));

    private void ReportProgress()
    {
        if (options.Progress is { } report)
        {
            int done = sets.Sum(set => set.Done), total = sets.Sum(set => set.Needed);
            double underWay = open.Values.Where(IsNeeded).Sum(search => Math.Min(search.Ended, usualTrials - 1.0)) / usualTrials;
            report(new(done, total, total == 0 ? 1 : (done + underWay) / total));
        }
    }
}
