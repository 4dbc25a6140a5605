using System.Diagnostics;
using StochasticSeismic.Tests.Store;

namespace StochasticSeismic.Benchmarks;

/// <summary>The time and the memory of whole runs of the program, each in a process of its own with its heap capped at 1 GB.</summary>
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

    /// <summary>A process that has ended no longer tells what it used, so it is asked as it goes.</summary>
    private static Cost Run(string campaign, TemporaryFolder folder, int expectedExit)
    {
        string[] words = [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), "run", campaign, "--out", folder["out"], "--threads", "1"];
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("dotnet", words) { RedirectStandardOutput = true, RedirectStandardError = true, Environment = { ["DOTNET_GCHeapHardLimit"] = "0x40000000" } })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        double cpu = 0, bytes = 0;
        while (!process.WaitForExit(10))
        {
            try
            {
                process.Refresh();
                (cpu, bytes) = (process.TotalProcessorTime.TotalSeconds, Math.Max(bytes, process.PeakWorkingSet64));
            }
            catch (Exception ended) when (ended is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // The last reading stands.
            }
        }

        return process.ExitCode == expectedExit ? new(clock.Elapsed.TotalSeconds, cpu, bytes / 1e6) : throw new InvalidOperationException(output.Result + error.Result);
    }

    private sealed record Cost(double Wall, double Cpu, double Megabytes);
}
