namespace StochasticSeismic.Numerics;

/// <summary>A few large pieces of work side by side. PLINQ would do, but compiling it delays every run.</summary>
internal static class InParallel
{
    /// <summary>The results for 0 to count - 1, in that order.</summary>
    public static TResult[] Map<TResult>(int count, Func<int, TResult> work, CancellationToken cancellation = default)
    {
        var results = new TResult[count];
        Parallel.For(0, count, new() { CancellationToken = cancellation }, index => results[index] = work(index));
        return results;
    }
}
