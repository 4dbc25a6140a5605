using System.Collections.Concurrent;
using System.Threading.Channels;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>Threads that each keep one bundle's lanes full from a channel of trials, the most urgent first, and queue up the results.</summary>
internal sealed class TrialPool : IDisposable
{
    private readonly Channel<Entry> urgent = NewChannel(), spare = NewChannel();
    private readonly BlockingCollection<(Ticket, TrialResult)> results = [];
    private readonly CancellationTokenSource stop = new();
    private readonly Task[] workers;

    public TrialPool(int threads, Func<IBundle> newBundle) =>
        workers = [.. Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(() => Work(newBundle()), TaskCreationOptions.LongRunning))];

    /// <summary>How many trials have ended and are still to be taken.</summary>
    public int Ended => results.Count;

    /// <summary>The lowest rank goes first. A ticket may be posted again, as when it has become urgent; it runs once.</summary>
    public void Post(Ticket ticket) => (ticket.IsUrgent ? urgent : spare).Writer.TryWrite(new(ticket.Rank, ticket));

    /// <summary>The next trial to end, or null if none does for a while. A worker's exception is thrown here.</summary>
    public (Ticket Ticket, TrialResult Result)? Take(TimeSpan patience)
    {
        if (results.TryTake(out var ended, patience))
        {
            return ended;
        }

        Array.Find(workers, worker => worker.IsFaulted)?.GetAwaiter().GetResult();
        return null;
    }

    /// <summary>Abandons the trials under way, within a few steps.</summary>
    public void Dispose()
    {
        stop.Cancel();
        urgent.Writer.Complete();
        Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        results.Dispose();
        stop.Dispose();
    }

    private static Channel<Entry> NewChannel() =>
        Channel.CreateUnboundedPrioritized<Entry>(new() { Comparer = Comparer<Entry>.Create((a, b) => a.Rank.CompareTo(b.Rank)) });

    private static Ticket? Claim(Channel<Entry> channel)
    {
        while (channel.Reader.TryRead(out var entry))
        {
            if (!entry.Ticket.IsDropped && entry.Ticket.TryClaim())
            {
                return entry.Ticket;
            }
        }

        return null;
    }

    /// <summary>A step costs the same however many lanes are busy, so a spare trial is free. It never wakes a thread, and it gives way to an urgent one.</summary>
    private void Work(IBundle bundle)
    {
        List<Ticket> running = [];
        Action<Trial, TrialResult> finished = (trial, result) =>
        {
            var ticket = running.Find(one => ReferenceEquals(one.Trial, trial))!;
            running.Remove(ticket);
            results.Add((ticket, result));
        };
        void Start(Ticket ticket)
        {
            running.Add(ticket);
            bundle.Start(ticket.Trial);
        }

        void Abandon(Ticket ticket)
        {
            running.Remove(ticket);
            bundle.Abandon(ticket.Trial);
        }

        while (!stop.IsCancellationRequested && (!bundle.IsIdle || urgent.Reader.WaitToReadAsync().AsTask().GetAwaiter().GetResult()))
        {
            while (running.Find(ticket => ticket.IsDropped) is { } dropped)
            {
                Abandon(dropped);
            }

            while ((bundle.IsFull ? running.FindLast(ticket => !ticket.IsUrgent) : null) is var youngestSpare && (!bundle.IsFull || youngestSpare is not null) && Claim(urgent) is { } next)
            {
                if (youngestSpare is not null)
                {
                    Abandon(youngestSpare);
                    youngestSpare.Release();
                    Post(youngestSpare);
                }

                Start(next);
            }

            while (!bundle.IsFull && !bundle.IsIdle && Claim(spare) is { } next)
            {
                Start(next);
            }

            bundle.Advance();
            bundle.Review(finished);
        }
    }

    /// <summary>A ticket, with the rank that it had when it was posted.</summary>
    private sealed record Entry(double Rank, Ticket Ticket);
}
