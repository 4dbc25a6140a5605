using System.Threading.Channels;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>Threads that each keep one bundle's lanes full from a channel of trials, and send the results down another.</summary>
internal sealed class TrialPool : IDisposable
{
    private readonly Channel<Trial> trials = Channel.CreateUnbounded<Trial>();
    private readonly Channel<(Trial, TrialResult)> results = Channel.CreateUnbounded<(Trial, TrialResult)>(new() { SingleReader = true });
    private readonly CancellationTokenSource stop = new();
    private readonly Task[] workers;

    public TrialPool(ExplicitSolver solver, int threads, VectorWidth width) =>
        workers = [.. Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(() => Work(solver, width), TaskCreationOptions.LongRunning))];

    public void Post(Trial trial) => trials.Writer.TryWrite(trial);

    /// <summary>Waits for the next trial to end. A worker's exception is thrown here.</summary>
    public (Trial Trial, TrialResult Result) Take(CancellationToken cancellation) => results.Reader.ReadAsync(cancellation).AsTask().GetAwaiter().GetResult();

    /// <summary>Abandons the trials under way, within a few steps.</summary>
    public void Dispose()
    {
        stop.Cancel();
        trials.Writer.Complete();
        Task.WaitAll(workers);
        stop.Dispose();
    }

    private void Work(ExplicitSolver solver, VectorWidth width)
    {
        try
        {
            var bundle = width.NewBundle(solver);
            Action<Trial, TrialResult> finished = (trial, result) => results.Writer.TryWrite((trial, result));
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
        catch (Exception error)
        {
            results.Writer.TryComplete(error);
        }
    }
}
