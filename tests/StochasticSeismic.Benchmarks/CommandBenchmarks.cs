using StochasticSeismic.Tests.Store;

namespace StochasticSeismic.Benchmarks;

/// <summary>The time and the memory of whole runs of the program, each in a process of its own.</summary>
internal static class CommandBenchmarks
{
    /// <summary>From the files to the figures, on a frame of one bar.</summary>
    public static void Scaling()
    {
        Console.WriteLine($"{"realisations",12} {"CPU, s",9} {"times the last",15} {"peak, MB",9} {"times the last",15} {"store, MB",10}");
        Cost? last = null;
        foreach (int count in (int[])[1000, 10_000, 100_000])
        {
            using var folder = new TemporaryFolder();
            var cost = Run(folder.Study(OversizedInputs.Column(1), OversizedInputs.Campaign(count)), folder, expectedExit: 0);
            double size = new FileInfo(folder["out/results.sqlite"]).Length / 1e6;
            Console.WriteLine(Invariant($"{count,12} {cost.Cpu,9:F1} {cost.Cpu / last?.Cpu,15:F2} {cost.Megabytes,9:F0} {cost.Megabytes / last?.Megabytes,15:F2} {size,10:F1}"));
            last = cost;
        }
    }

    /// <summary>Refusing an input that is past each limit.</summary>
    public static void Limits()
    {
        Console.WriteLine($"{"limit",-13} {"wall, s",8} {"CPU, s",8} {"peak, MB",9}");
        foreach (string limit in OversizedInputs.Names)
        {
            using var folder = new TemporaryFolder();
            var cost = Run(OversizedInputs.Write(limit, folder[""]), folder, expectedExit: 2);
            Console.WriteLine(Invariant($"{limit,-13} {cost.Wall,8:F2} {cost.Cpu,8:F2} {cost.Megabytes,9:F0}"));
        }
    }

    /// <summary>On one thread, with the heap capped at 1 GB.</summary>
    private static Cost Run(string campaign, TemporaryFolder folder, int expectedExit)
    {
        var start = Cost.OurProgram("run", campaign, "--out", folder["out"], "--threads", "1");
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x40000000";
        return Cost.Of(start, expectedExit);
    }
}
