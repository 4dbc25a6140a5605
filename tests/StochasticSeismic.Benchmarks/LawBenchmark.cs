using StochasticSeismic.Campaigns;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>One campaign on one frame of ideal steel, of tested steel and of concrete, in turn, on one thread.</summary>
internal static class LawBenchmark
{
    public static void Run(Frame ideal)
    {
        Frame With(Func<Member, Section> section) => ideal with { Members = [.. ideal.Members.Select(member => member with { Section = section(member) })] };
        var heights = ideal.Nodes.ToDictionary(node => node.Id, node => node.Position.Z);
        var (column, beam) = (Concrete(0.5, 0.5, hasSideBars: true), Concrete(0.55, 0.3, hasSideBars: false));
        Frame[] frames = [ideal, With(member => Tested(member.Section)), With(member => heights[member.Start] == heights[member.End] ? beam : column)];
        var process = new BolotinProcess { DominantFrequency = 1, Peak = 4, Envelope = Envelope.Ohsaki(6) };
        double Seconds(Frame frame, int motions)
        {
            var start = Environment.CpuUsage.TotalTime;
            new Campaign { Frame = frame, K1 = 0.25, Sets = [new SyntheticSet("", motions, process)] }.Run(new() { Threads = 1 });
            return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        }

        // This compiles the kernel.
        Array.ForEach(frames, frame => Seconds(frame, 2));
        Console.WriteLine($"{"ideal, s",9} {"tested, times",14} {"concrete, times",16}   {ideal.Title}, 30 motions");
        for (int repeat = 0; repeat < 3; repeat++)
        {
            double[] seconds = Array.ConvertAll(frames, frame => Seconds(frame, 30));
            Console.WriteLine(Invariant($"{seconds[0],9:F1} {seconds[1] / seconds[0],14:F2} {seconds[2] / seconds[0],16:F2}"));
        }
    }

    private static Section Tested(Section section) =>
        section with { Material = section.Material with { Behaviour = SteelBehaviour.Tested, UltimateStress = 1.4 * section.Material.YieldStress, LimitPlasticStrain = null } };

    private static Section Concrete(double depth, double width, bool hasSideBars)
    {
        var bars = new Material { ElasticModulus = 200e9, YieldStress = 500e6 };
        return new("concrete", new SolidRectangle(depth, width), Material.Concrete(33e6))
        {
            Reinforcement = new(bars, 0.03, new(bars, 0.01, 0.1) { Legs = hasSideBars ? 4 : 2 }) { Top = [new(4, 0.022)], Bottom = [new(4, 0.02)], Side = hasSideBars ? [new(2, 0.02)] : [] },
        };
    }
}
