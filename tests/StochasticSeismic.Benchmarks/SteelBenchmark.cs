using StochasticSeismic.Campaigns;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>One campaign with ideal and with tested steel, in turn, on one thread.</summary>
internal static class SteelBenchmark
{
    public static void Run(Frame ideal)
    {
        static Material Tested(Material steel) => steel with { Behaviour = SteelBehaviour.Tested, UltimateStress = 1.4 * steel.YieldStress, LimitPlasticStrain = null };
        var tested = ideal with { Members = [.. ideal.Members.Select(member => member with { Section = member.Section with { Material = Tested(member.Section.Material) } })] };
        var process = new BolotinProcess { DominantFrequency = 1, Peak = 4, Envelope = Envelope.Ohsaki(6) };
        double Seconds(Frame frame, int motions)
        {
            var start = Environment.CpuUsage.TotalTime;
            new Campaign { Frame = frame, K1 = 0.25, Sets = [new SyntheticSet("", motions, process)] }.Run(new() { Threads = 1 });
            return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        }

        // These compile the kernel.
        _ = Seconds(ideal, 2) + Seconds(tested, 2);
        Console.WriteLine($"{"ideal, s",9} {"tested, s",10} {"ratio",6}   {ideal.Title}, 50 motions");
        for (int repeat = 0; repeat < 3; repeat++)
        {
            double before = Seconds(ideal, 50), after = Seconds(tested, 50);
            Console.WriteLine(Invariant($"{before,9:F1} {after,10:F1} {after / before,6:F2}"));
        }
    }
}
