using System.Diagnostics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>The cost of making a two-component motion beside that of searching its Kz, on one thread.</summary>
internal static class MotionBenchmark
{
    /// <summary>Enough to keep every lane fed, so that a search costs what it does in a campaign.</summary>
    private const int Count = 24;

    public static void Run(Frame frame)
    {
        var target = new TargetSpectrum(t => 4 * (t < 0.1 ? 1 + 15 * t : Math.Clamp(2.5 * Math.Sqrt(0.4 / t), 0.8, 2.5)));
        (string Name, Synthesiser Process)[] processes =
        [
            ("narrow-band", new BolotinProcess { DominantFrequency = 1, Peak = 4 }),
            ("scenario", new ScenarioProcess { Magnitude = 7, Distance = 2e4, ShearWaveSpeed = 750 }),
            ("compatible", new CompatibleProcess { Target = target }),
        ];
        Console.WriteLine(Invariant($"{frame.Title}: ms for each of {Count} motions of magnitude 7, scaled to a peak of 4 m/s2"));
        Console.WriteLine($"{"",-12} {"making",9} {"searching",10} {"share, %",9}");
        double first = 0;
        foreach (var (name, process) in processes)
        {
            GroundMotion[] motions = [];
            double making = Best(() => motions = [.. Enumerable.Range(0, Count).Select(i => process.Realise(new SeededRandom(1, i)))], 2) / Count;
            var campaign = new Campaign { Frame = frame, K1 = 0.25, Sets = [new RecordedSet(name, motions) { Peak = 4 }] };
            double searching = Best(() => campaign.Run(new() { Threads = 1 }), 1) / Count;
            first = first > 0 ? first : searching;
            Console.WriteLine(Invariant($"{name,-12} {making,9:F1} {searching,10:F0} {100 * making / searching,9:F2}"));
        }

        var record = new Accelerogram(0.005, processes[1].Process.Components(new SeededRandom(1)).SelectMany(part => part.Samples).Take(20_000));
        double[] periods = ResponseSpectrum.Periods(0.02, 10, 100);
        double spectrum = Best(() => Array.ForEach(periods, period => record.PseudoAcceleration(period)), 5);
        Console.WriteLine(Invariant($"100 periods of a 20,000-sample record: {spectrum:F1} ms, {100 * spectrum / first:F2} % of a narrow-band search"));
    }

    private static double Best(Action work, int repeats) => Enumerable.Range(0, repeats).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    });
}
