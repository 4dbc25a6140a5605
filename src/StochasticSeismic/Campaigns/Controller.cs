using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Campaigns;

/// <summary>Runs the searches of a campaign side by side. Only enough are open to keep every lane fed, so memory does not grow with the motions.</summary>
internal sealed class Controller(Campaign campaign, ExplicitSolver solver, double period, RunOptions options)
{
    /// <summary>About what a search takes. It serves the progress estimate alone.</summary>
    private const int UsualTrials = 11;

    private readonly Dictionary<int, OpenSearch> open = [];
    private readonly SetProgress[] sets = [.. campaign.Sets.Select(set => new SetProgress(campaign, set))];

    /// <summary>Runs until every set is complete, or until it is cancelled.</summary>
    public SetProgress[] Run(CancellationToken cancellation)
    {
        int threads = Math.Clamp(sets.Sum(set => set.Needed), 1, options.Threads), lanes = (int)options.Width.Resolve() / 64;
        using var waiting = Searches().GetEnumerator();
        using var pool = new TrialPool(solver, threads, options.Width);
        try
        {
            for (int started = 0; !sets.All(set => set.IsComplete);)
            {
                while (open.Count < 3 * threads * lanes && waiting.MoveNext())
                {
                    open[started] = waiting.Current;
                    Continue(started++, pool);
                }

                var (trial, result) = pool.Take(cancellation);
                var search = open[trial.Tag];
                search.Search.Record(trial.Scale, result);
                search.Ended++;
                if (search.Ended == search.Posted)
                {
                    Continue(trial.Tag, pool);
                }

                int done = sets.Sum(set => set.Done), total = sets.Sum(set => set.Needed), usual = UsualTrials + campaign.Search.IncrementalPoints;
                double underWay = open.Values.Where(IsNeeded).Sum(s => Math.Min(s.Ended, usual - 1.0)) / usual;
                options.Progress?.Invoke(new(done, total, (done + underWay) / total));
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // What is finished is still worth handing back.
        }

        return sets;
    }

    /// <summary>Each is made only when it is asked for, by which time its set may need no more.</summary>
    private IEnumerable<OpenSearch> Searches()
    {
        for (int set = 0; set < sets.Length; set++)
        {
            var hypercube = campaign.Hypercube(set);
            for (int index = 0; index < sets[set].Needed; index++)
            {
                yield return new(set, index, campaign.Motion(set, index), hypercube?.At(index) ?? Variation.None, new CollapseSearch(campaign.Search));
            }
        }
    }

    private bool IsNeeded(OpenSearch search) => search.Index < sets[search.Set].Needed;

    private void Continue(int tag, TrialPool pool)
    {
        var search = open[tag];
        var round = IsNeeded(search) ? search.Search.NextRound() : [];
        search.Posted += round.Count;
        foreach (double scale in round)
        {
            pool.Post(new Trial(search.Motion, scale, tag) { Variation = search.Variation });
        }

        if (round.Count == 0 && open.Remove(tag) && IsNeeded(search))
        {
            sets[search.Set].Add(new Realisation(search.Index + 1, search.Search.Trials) { Intensities = Intensities.Of(search.Motion, period), Variation = search.Variation });
        }
    }

    private sealed record OpenSearch(int Set, int Index, GroundMotion Motion, Variation Variation, CollapseSearch Search)
    {
        public int Posted { get; set; }

        public int Ended { get; set; }
    }
}
