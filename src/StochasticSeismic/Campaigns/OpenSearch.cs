using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>
/// One realisation's search, and its trials under way. A result that was run ahead, or kept from an earlier run, is given to the search
/// only when it asks for it. Its path is therefore the same however many lanes were idle.
/// </summary>
/// <param name="set">From 0.</param>
/// <param name="number">From 1.</param>
/// <param name="pattern">Its trials, but for their scale.</param>
/// <param name="search">The search.</param>
/// <param name="log">Receives the trials that it asks for.</param>
internal sealed class OpenSearch(int set, int number, Trial pattern, CollapseSearch search, ITrialLog log)
{
    private readonly Dictionary<double, TrialResult> stored = log.Trials(set, number).ToDictionary(trial => trial.Scale, trial => trial.Result), ahead = [];
    private readonly Dictionary<double, Ticket> tickets = [];

    public int Set => set;

    public int Number => number;

    public Trial Pattern => pattern;

    public IEnumerable<ScaledTrial> Trials => search.Trials;

    /// <summary>How many trials the search has been given.</summary>
    public int Ended { get; private set; }

    /// <summary>Whether it has asked for a trial that has not ended.</summary>
    public bool IsWaiting => tickets.Values.Any(ticket => ticket.IsNeeded);

    /// <summary>About how much shaking, in s, it still needs one trial after another.</summary>
    public double Path => Length * (search.RoundsLeft + 1);

    /// <summary>And in all, with its guard.</summary>
    public double Work => Path + 2 * Length;

    private double Length => pattern.Motion.Duration - (pattern.Outline?.LeadIn ?? 0);

    public void Take(Ticket ticket, TrialResult result)
    {
        tickets.Remove(ticket.Trial.Scale);
        if (ticket.IsNeeded)
        {
            Record(ticket.Trial.Scale, result);
        }
        else
        {
            ahead[ticket.Trial.Scale] = result;
        }
    }

    /// <summary>Goes on until it must wait for a trial, or is over.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="rank">Of its trials. By default the longer its path, the sooner.</param>
    public void Continue(TrialPool pool, double? rank)
    {
        while (!IsWaiting && search.NextRound() is { Count: > 0 } round)
        {
            foreach (double scale in round)
            {
                if ((stored.GetValueOrDefault(scale) ?? ahead.GetValueOrDefault(scale)) is { } result)
                {
                    Record(scale, result);
                }
                else
                {
                    Post(pool, scale, rank ?? -Path, isNeeded: true, isUrgent: true);
                }
            }
        }
    }

    /// <summary>Offers what it may ask for later, the longest and likeliest first, and drops what it no longer may.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="isCritical">Whether the campaign will be left waiting for it, so that both of its possible next trials are worth a lane.</param>
    public void LookAhead(TrialPool pool, bool isCritical)
    {
        var prospects = search.Prospects().OrderBy(prospect => prospect.Doubt).DistinctBy(prospect => prospect.Scale).ToDictionary(prospect => prospect.Scale);
        Drop(ticket => !ticket.IsNeeded && !prospects.ContainsKey(ticket.Trial.Scale));
        foreach (var (scale, doubt, isGuard) in prospects.Values.Where(one => !stored.ContainsKey(one.Scale) && !ahead.ContainsKey(one.Scale) && tickets.GetValueOrDefault(one.Scale) is not { IsNeeded: true }))
        {
            bool isUrgent = isCritical && doubt <= 1 && !isGuard;
            Post(pool, scale, isUrgent ? -Path : -Length / (1 << doubt), isNeeded: false, isUrgent);
        }
    }

    public void Drop(Func<Ticket, bool> which)
    {
        foreach (var ticket in tickets.Values.Where(which).ToList())
        {
            ticket.IsDropped = true;
            tickets.Remove(ticket.Trial.Scale);
        }
    }

    private void Post(TrialPool pool, double scale, double rank, bool isNeeded, bool isUrgent)
    {
        var ticket = tickets[scale] = tickets.GetValueOrDefault(scale) ?? new(pattern with { Scale = scale });
        (ticket.Rank, ticket.IsNeeded, ticket.IsUrgent) = (rank, isNeeded, isUrgent);
        pool.Post(ticket);
    }

    private void Record(double scale, TrialResult result)
    {
        if (!stored.ContainsKey(scale))
        {
            log.Add(set, number, new(scale, result));
        }

        search.Record(scale, result);
        Ended++;
    }
}
