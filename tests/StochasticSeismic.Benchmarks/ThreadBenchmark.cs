using System.Diagnostics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>A campaign on one thread and on two, in turn, so that both feel the same changes in the machine's speed.</summary>
internal static class ThreadBenchmark
{
    public static void Run(Frame frame)
    {
        var process = new BolotinProcess { DominantFrequency = 1, Peak = 4, Envelope = Envelope.Ohsaki(6) };
        var campaign = new Campaign { Frame = frame, K1 = 0.25, Sets = [new SyntheticSet("", 300, process)] };
        double Seconds(int threads)
        {
            long start = Stopwatch.GetTimestamp();
            campaign.Run(new() { Threads = threads });
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        Console.WriteLine($"{"one thread, s",14} {"two, s",8} {"ratio",6}   {frame.Title}, 300 motions");
        for (int repeat = 0; repeat < 3; repeat++)
        {
            double one = Seconds(1), two = Seconds(2);
            Console.WriteLine(Invariant($"{one,14:F1} {two,8:F1} {one / two,6:F2}"));
        }
    }
}
