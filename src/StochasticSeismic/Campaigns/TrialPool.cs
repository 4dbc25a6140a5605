using System.Collections.Concurrent;
using System.Threading.Channels;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>Threads that each keep one bundle's lanes full from a channel of trials, and queue up the results.</summary>
internal sealed class TrialPool : IDisposable
{
    private readonly Channel<Trial> trials = Channel.CreateUnbounded<Trial>();
    private readonly BlockingCollection<(Trial, TrialResult)> results = [];
    private readonly CancellationTokenSource stop = new();
    private readonly Task[] workers;

    public TrialPool(ExplicitSolver solver, int threads, VectorWidth width) =>
        workers = [.. Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(() => Work(solver, width), TaskCreationOptions.LongRunning))];

    public void Post(Trial trial) => trials.Writer.TryWrite(trial);

    /// <summary>The next trial to end, or null if none does for a while. A worker's exception is thrown here.</summary>
    public (Trial Trial, TrialResult Result)? Take(TimeSpan patience)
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
        trials.Writer.Complete();
        Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        results.Dispose();
        stop.Dispose();
    }

    private void Work(ExplicitSolver solver, VectorWidth width)
    {
        var bundle = width.NewBundle(solver);
        Action<Trial, TrialResult> finished = (trial, result) => results.Add((trial, result));
        while (!stop.IsCancellationRequested && (!bundle.IsIdle || trials.Reader.WaitToReadAsync().AsTask().GetAwaiter().GetResult()))
        {
            while (!bundle.IsFull && trials.Reader.TryRead(out var trial))
            {
                bundle.Start(trial);
            }

            bundle.Advance();
            bundle.Review(finished);
        }
    }
}
