using System.Diagnostics;
using System.Reflection;

namespace StochasticSeismic.Benchmarks;

/// <summary>What a process took, in s and MB, and what it printed.</summary>
internal sealed record Cost(double Wall, double Cpu, double Megabytes, string Output)
{
    /// <summary>The program where its own project builds it, and so as a user runs it.</summary>
    private static readonly string Seismic = typeof(Cost).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == nameof(Seismic)).Value!;

    /// <summary>Of our own program, with its heap capped at 1 GB.</summary>
    public static Cost OfSeismic(string[] words, int expectedExit = 0) =>
        Of(new("dotnet", [Seismic, .. words]) { Environment = { ["DOTNET_GCHeapHardLimit"] = "0x40000000" } }, expectedExit);

    /// <summary>A process that has ended no longer tells what it used, so it is asked as it goes.</summary>
    public static Cost Of(ProcessStartInfo start, int expectedExit = 0)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        double cpu = 0, bytes = 0;
        while (!process.WaitForExit(20))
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

        string printed = output.Result + error.Result;
        return process.ExitCode == expectedExit ? new(clock.Elapsed.TotalSeconds, cpu, bytes / 1e6, printed) : throw new InvalidOperationException(printed);
    }
}
