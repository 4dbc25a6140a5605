using StochasticSeismic.Dynamics;
using StochasticSeismic.Structures;
using StochasticSeismic.Tests;

namespace StochasticSeismic.Benchmarks;

/// <summary>The cost of one step of one bar in one trial, in each layout that the processor runs natively, on one thread.</summary>
internal static class KernelBenchmark
{
    public static void Run(Frame frame)
    {
        var solver = new ExplicitSolver(frame);
        Console.WriteLine(Invariant($"{frame.Title}: {solver.Model.Bars.Length} bars, step {1000 * solver.Step.Size} ms, under the 20 s sweep. ns per bar-step of a trial"));
        Layout[] layouts =
        [
            .. from isAcrossBars in (bool[])[true, false]
               from width in Enum.GetValues<VectorWidth>()
               from isSingle in (bool[])[true, false]
               where width != VectorWidth.Widest && width <= VectorWidth.Widest.Resolve() && (isSingle || width == VectorWidth.Widest.Resolve())
               select new Layout(width, isSingle, isAcrossBars),
        ];
        Runner[] Shaken(double scale) => Array.ConvertAll(layouts, layout => new Runner(solver, layout, new(Sweep.Motion, scale)));
        var (elastic, yielding) = (Shaken(0.05), Shaken(1.5));
        Runner.Race([.. elastic, .. yielding]);

        Console.WriteLine($"{"lanes of",8} {"bits",4} {"number",6} {"elastic",8} {"yielding",8} {"speed against the widest, yielding",35} {"peak drift",11}");
        foreach (var (i, layout) in layouts.Index())
        {
            double widest = yielding[Array.IndexOf(layouts, new(VectorWidth.Widest.Resolve(), IsSingle: true, layout.IsAcrossBars))].Nanoseconds;
            Console.WriteLine(Invariant(
                $"{(layout.IsAcrossBars ? "bars" : "trials"),8} {(int)layout.Width,4} {(layout.IsSingle ? "float" : "double"),6} {elastic[i].Nanoseconds,8:F1} {yielding[i].Nanoseconds,8:F1} {widest / yielding[i].Nanoseconds,35:F2} {yielding[i].Drift,11:F4}"));
        }
    }
}
