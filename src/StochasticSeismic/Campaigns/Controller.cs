using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Campaigns;

/// <summary>Runs the searches of a campaign side by side. Only enough are open to keep every lane fed, so memory does not grow with the motions.</summary>
internal sealed class Controller(Campaign campaign, ExplicitSolver solver, double period, RunOptions options)
{
    /// <summary>About what a search takes. It serves the progress estimate alone.</summary>
    private const int UsualTrials = 11;

    private readonly Dictionary<int, OpenSearch> open = [];
    private readonly List<Realisation>[] finished = [.. campaign.Sets.Select(_ => new List<Realisation>())];

    /// <summary>The finished realisations of each set, in no order: all of them, unless it is cancelled.</summary>
    public List<Realisation>[] Run(CancellationToken cancellation)
    {
        int total = campaign.Sets.Sum(set => set.Count), lanes = (int)options.Width.Resolve() / 64;
        int threads = Math.Clamp(total, 1, options.Threads);
        using var waiting = campaign.Sets.SelectMany((set, s) => Enumerable.Range(0, set.Count).Select(index => (Set: s, Index: index))).GetEnumerator();
        using var pool = new TrialPool(solver, threads, options.Width);
        try
        {
            for (int started = 0; started < total || open.Count > 0;)
            {
                while (open.Count < 3 * threads * lanes && waiting.MoveNext())
                {
                    var (set, index) = waiting.Current;
                    open[started] = new(set, index, campaign.Motion(set, index), new CollapseSearch(campaign.Search));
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

                int done = started - open.Count;
                options.Progress?.Invoke(new(done, total, (done + open.Values.Sum(s => Math.Min(s.Ended, UsualTrials - 1.0)) / UsualTrials) / total));
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // What is finished is still worth handing back.
        }

        return finished;
    }

    private void Continue(int tag, TrialPool pool)
    {
        var search = open[tag];
        var round = search.Search.NextRound();
        search.Posted += round.Count;
        foreach (double scale in round)
        {
            pool.Post(new Trial(search.Motion, scale, tag));
        }

        if (round.Count == 0)
        {
            open.Remove(tag);
            finished[search.Set].Add(new Realisation(search.Index + 1, search.Search.Trials) { Intensities = Intensities.Of(search.Motion, period) });
        }
    }

    private sealed record OpenSearch(int Set, int Index, GroundMotion Motion, CollapseSearch Search)
    {
        public int Posted { get; set; }

        public int Ended { get; set; }
    }
}
