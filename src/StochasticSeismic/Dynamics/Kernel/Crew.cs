namespace StochasticSeismic.Dynamics;

/// <summary>Threads that do one short job together, over and over. The caller is the first of them, and the others wait at a barrier, which is much quicker to pass than the thread pool.</summary>
internal sealed class Crew : IDisposable
{
    private readonly Barrier barrier;
    private readonly Thread[] others;
    private Action<int>? job;

    public Crew(int size)
    {
        barrier = new(size);
        others = [.. Enumerable.Range(1, size - 1).Select(member => new Thread(() => Serve(member)) { IsBackground = true })];
        Array.ForEach(others, thread => thread.Start());
    }

    public int Size => others.Length + 1;

    /// <summary>Gives each member its number from 0, and returns when all are done. The job must not throw.</summary>
    public void Do(Action<int> job)
    {
        this.job = job;
        Meet();
        job(0);
        Meet();
    }

    /// <summary>Inside a job: waits until every member has come this far.</summary>
    public void Meet()
    {
        if (others.Length > 0)
        {
            barrier.SignalAndWait();
        }
    }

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
