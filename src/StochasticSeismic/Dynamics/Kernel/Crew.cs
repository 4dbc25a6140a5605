namespace StochasticSeismic.Dynamics;

/// <summary>Threads that do one short job together, over and over. The caller is the first of them, and the others wait at a barrier, which is much quicker to pass than the thread pool.</summary>
internal sealed class Crew : IDisposable
{
    private readonly Barrier barrier;
    private readonly Thread[] others;
    private Action<int>? job;

    private Crew(int size)
    {
        barrier = new(size);
        others = [.. Enumerable.Range(1, size - 1).Select(member => new Thread(() => Serve(member)) { IsBackground = true })];
        Array.ForEach(others, thread => thread.Start());
    }

    public int Size => others.Length + 1;

    /// <summary>Null where one thread is all that the frame can use.</summary>
    public static Crew? For(DynamicModel model, int threads) =>
        Math.Min(Math.Min(threads, Environment.ProcessorCount), model.Partition.Parts.Length) is > 1 and var size ? new(size) : null;

    /// <summary>Gives each member its number from 0, and returns when all are done. The job must not throw.</summary>
    public void Do(Action<int> job)
    {
        this.job = job;
        Meet();
        job(0);
        Meet();
    }

    /// <summary>Inside a job: waits until every member has come this far.</summary>
    public void Meet() => barrier.SignalAndWait();

    public void Dispose()
    {
        job = null;
        Meet();
        Array.ForEach(others, thread => thread.Join());
        barrier.Dispose();
    }

    private void Serve(int member)
    {
        for (Meet(); job is { } current; Meet())
        {
            current(member);
            Meet();
        }
    }
}
