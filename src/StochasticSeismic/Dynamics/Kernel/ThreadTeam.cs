using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Threads that do one short job together, over and over. The caller is the first of them.
/// They meet by spinning: <see cref="Barrier"/> soon puts a thread to sleep, and waking it takes as long as a step.
/// </summary>
internal sealed class ThreadTeam : IDisposable
{
    /// <summary>A wait of more spins than this gives up the processor at each, in case the thread that is waited for needs it.</summary>
    private const int MostSpins = 200;

    private readonly Thread[] others;
    private Action<int>? job;
    private int arrived, meetings;

    private ThreadTeam(int size)
    {
        others = [.. Enumerable.Range(1, size - 1).Select(member => new Thread(() => Serve(member)) { IsBackground = true })];
        Array.ForEach(others, thread => thread.Start());
    }

    public int Size => others.Length + 1;

    /// <summary>Null where one thread is all that the frame can use: with under two parts each, they lose more to each other's caches than they gain.</summary>
    public static ThreadTeam? For(DynamicModel model, int threads) =>
        Math.Min(Math.Min(threads, Environment.ProcessorCount), model.Partition.Parts.Length / 2) is > 1 and var size ? new(size) : null;

    /// <summary>Gives each member its number from 0, and returns when all are done. The job must not throw.</summary>
    public void Run(Action<int> job)
    {
        this.job = job;
        Synchronise();
        job(0);
        Synchronise();
    }

    /// <summary>Inside a job: waits until every member has come this far.</summary>
    [MethodImpl(Hot.Call)]
    public void Synchronise()
    {
        int meeting = Volatile.Read(ref meetings);
        if (Interlocked.Increment(ref arrived) == Size)
        {
            arrived = 0;
            Volatile.Write(ref meetings, meeting + 1);
        }

        for (long spins = 0; Volatile.Read(ref meetings) == meeting; spins++)
        {
            if (spins < MostSpins)
            {
                Thread.SpinWait(1);
            }
            else
            {
                Thread.Yield();
            }
        }
    }

    public void Dispose()
    {
        job = null;
        Synchronise();
        Array.ForEach(others, thread => thread.Join());
    }

    private void Serve(int member)
    {
        for (Synchronise(); job is { } current; Synchronise())
        {
            current(member);
            Synchronise();
        }
    }
}
