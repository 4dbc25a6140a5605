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
        Console.WriteLine(Invariant($"The first {Until} s of the sweep. ns per bar-step of a trial; in brackets, times the first row"));
        var frames = ((int X, int Y)[])[(3, 2), (9, 9), (31, 31)];
        ExplicitSolver[] solvers = [.. frames.Select(bays => Prepare(bays.X, bays.Y))];
        var trial = new Trial(Sweep.Motion, 1.5) { Until = Until };
        double[] bytes = new double[solvers.Length];
        Runner Campaign(ExplicitSolver solver, int row)
        {
            var layout = Layout.For(VectorWidth.Widest, isSingle: true, solver.Model.Bars.Length, searches: 1000);
            long before = GC.GetTotalMemory(forceFullCollection: true);
            var runner = new Runner(solver, layout, trial);
            bytes[row] = (double)(GC.GetTotalMemory(forceFullCollection: true) - before) / solver.Model.Bars.Length / layout.Trials;
            return runner;
        }

        Runner[] campaigns = [.. solvers.Select(Campaign)], doubles = [.. solvers.Select(solver => new Runner(solver, new(VectorWidth.Widest, IsSingle: false, IsAcrossBars: true), trial))];
        var acrossTrials = new Runner(solvers[0], new(VectorWidth.Widest, IsSingle: true, IsAcrossBars: false), trial);
        Runner.Race([.. campaigns, .. doubles, acrossTrials]);

        Console.WriteLine($"{"bars",6} {"campaign",14} {"in doubles",14} {"a history on two threads, times as fast",40} {"bytes a bar",12} {"peak drift",11}");
        foreach (var (i, solver) in solvers.Index())
        {
            string Against(Runner[] runners) => Invariant($"{runners[i].Nanoseconds,7:F1} ({runners[i].Nanoseconds / runners[0].Nanoseconds:F2})");
            Console.WriteLine(Invariant($"{solver.Model.Bars.Length,6} {Against(campaigns)} {Against(doubles)} {SecondThread(solver),40:F2} {bytes[i],12:F0} {campaigns[i].Drift,11:F4}"));
        }

        Console.WriteLine(Invariant($"With lanes of trials the first frame takes {acrossTrials.Nanoseconds:F1}, and a campaign on the last {campaigns[^1].Nanoseconds / acrossTrials.Nanoseconds:F2} times that."));
    }

    /// <summary>The median of five tries.</summary>
    private static double SecondThread(ExplicitSolver solver)
    {
        double Seconds(int threads)
        {
            long start = Stopwatch.GetTimestamp();
            solver.Run(Sweep.Motion, 1.5, new() { Until = Until, Threads = threads });
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        return Enumerable.Range(0, 5).Select(_ => Seconds(1) / Seconds(2)).Order().ElementAt(2);
    }

    private static ExplicitSolver Prepare(int x, int y)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["frame.toml"], Building(x, y));
        return new(ModelFile.Read(folder["frame.toml"]).Frame);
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
