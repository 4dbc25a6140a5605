using System.Diagnostics;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Tests;

namespace StochasticSeismic.Benchmarks;

/// <summary>How the cost of a step and the memory grow with the frame, and what a second thread gives a single history.</summary>
internal static class SizeBenchmark
{
    /// <summary>The sweep is at its strongest by then, in s.</summary>
    private const double Until = 5;

    public static void Run()
    {
        Console.WriteLine(Invariant($"The first {Until} s of the sweep. ns per bar-step, and per lane in a campaign; in brackets, times the first row"));
        Console.WriteLine($"{"bars",6} {"campaign",14} {"history",14} {"two threads, times as fast",27} {"bytes a bar and lane",21} {"peak drift",11}");
        (double Campaign, double History)? first = null;
        foreach (var (x, y) in (ReadOnlySpan<(int, int)>)[(3, 2), (9, 9), (31, 31)])
        {
            using var folder = new TemporaryFolder();
            File.WriteAllText(folder["frame.toml"], Building(x, y));
            var solver = new ExplicitSolver(ModelFile.Read(folder["frame.toml"]).Frame);
            int bars = solver.Model.Bars.Length;
            long before = GC.GetAllocatedBytesForCurrentThread();
            var bundle = VectorWidth.Widest.NewBundle(solver, isSingle: true);
            double bytes = (double)(GC.GetAllocatedBytesForCurrentThread() - before) / bars / bundle.LaneCount, drift = 0;

            double Best(Action run) => Enumerable.Range(0, bars < 1000 ? 9 : bars < 10_000 ? 3 : 1).Min(_ =>
            {
                long start = Stopwatch.GetTimestamp();
                run();
                return Stopwatch.GetElapsedTime(start).TotalNanoseconds / (Until / solver.Step.Size * bars);
            });
            double campaign = Best(() => drift = KernelBenchmark.Shake(bundle, new(Sweep.Motion, 1.5) { Until = Until }).Drift) / bundle.LaneCount;
            double History(int threads) => Best(() => solver.Run(Sweep.Motion, 1.5, new() { Until = Until, Threads = threads }));
            double one = History(1), two = History(2);
            first ??= (campaign, one);
            Console.WriteLine(Invariant(
                $"{bars,6} {campaign,7:F2} ({campaign / first.Value.Campaign:F2}) {one,7:F1} ({one / first.Value.History:F2}) {one / two,27:F2} {bytes,21:F0} {drift,11:F4}"));
        }
    }

    /// <summary>A column carries the same mass on average at every size, so that the frames yield alike.</summary>
    private static string Building(int x, int y) => Invariant($$"""
        [building]
        bays_x = [{{string.Join(", ", Enumerable.Repeat(6, x))}}]
        bays_y = [{{string.Join(", ", Enumerable.Repeat(6, y))}}]
        storeys = [3.6, 3.6, 3.6, 3.6, 3.6]
        floor_load = "{{350.0 * (x + 1) * (y + 1) / (x * y)}} kg/m2"
        columns = "HEB 340"
        beams = "IPE 400"
        column_material = "C345"
        beam_material = "C255"
        [damping]
        ratio = 0.03
        """);
}
