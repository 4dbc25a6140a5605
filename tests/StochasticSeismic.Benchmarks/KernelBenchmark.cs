using System.Diagnostics;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Structures;
using StochasticSeismic.Tests;

namespace StochasticSeismic.Benchmarks;

/// <summary>The cost of one step of one bar in one lane, at each vector width, on one thread.</summary>
internal static class KernelBenchmark
{
    private const int Repeats = 5;

    public static void Run(Frame frame)
    {
        var solver = new ExplicitSolver(frame);
        Console.WriteLine(Invariant($"{frame.Title}: {solver.Model.Bars.Length} bars, step {1000 * solver.Step.Size} ms; best of {Repeats} runs of the 20 s sweep, every lane full"));
        Console.WriteLine("ns per bar-step and lane, and in brackets the speed as a multiple of that at 128 bits");
        Console.WriteLine($"{"bits",4} {"lane",6} {"elastic",16} {"yielding",16} {"peak drift",11} {"bytes allocated",16}");
        (double Elastic, double Yielding)? narrowest = null;
        foreach (var (width, isSingle) in (ReadOnlySpan<(VectorWidth, bool)>)[(VectorWidth.Bits128, true), (VectorWidth.Bits256, true), (VectorWidth.Bits512, true), (VectorWidth.Bits512, false)])
        {
            var elastic = Measure(solver, width, isSingle, 0.05);
            var yielding = Measure(solver, width, isSingle, 1.5);
            var (slowElastic, slowYielding) = narrowest ??= (elastic.Nanoseconds, yielding.Nanoseconds);
            string emulated = width > VectorWidth.Widest.Resolve() ? "  (emulated on this processor)" : "";
            Console.WriteLine(Invariant(
                $"{(int)width,4} {(isSingle ? "float" : "double"),6} {elastic.Nanoseconds,9:F2} ({slowElastic / elastic.Nanoseconds:F2}) {yielding.Nanoseconds,9:F2} ({slowYielding / yielding.Nanoseconds:F2}) {yielding.Drift,11:F4} {yielding.Allocated,16}{emulated}"));
        }
    }

    /// <summary>Runs a trial in every lane. Their scales are up to 20 % apart, as in a search, so that they do not all yield at the same steps.</summary>
    public static (double Drift, long Allocated) Shake(IBundle bundle, Trial trial)
    {
        for (int lane = 0; lane < bundle.LaneCount; lane++)
        {
            bundle.Start(trial with { Scale = trial.Scale * (1 + 0.2 * lane / (bundle.LaneCount - 1)) });
        }

        double drift = 0;
        Action<Trial, TrialResult> finished = (_, result) => drift = Math.Max(drift, result.PeakStoreyDrift);
        long allocated = 0, before = GC.GetAllocatedBytesForCurrentThread();
        while (!bundle.IsIdle)
        {
            bundle.Advance();
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            bundle.Review(finished);
        }

        return (drift, allocated);
    }

    private static (double Nanoseconds, double Drift, long Allocated) Measure(ExplicitSolver solver, VectorWidth width, bool isSingle, double scale)
    {
        var bundle = width.NewBundle(solver, isSingle);
        return Enumerable.Range(0, Repeats).Select(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            var (drift, allocated) = Shake(bundle, new(Sweep.Motion, scale));
            return (Stopwatch.GetElapsedTime(start).TotalNanoseconds / (Sweep.Motion.Duration / solver.Step.Size * solver.Model.Bars.Length * bundle.LaneCount), drift, allocated);
        }).Min();
    }
}
