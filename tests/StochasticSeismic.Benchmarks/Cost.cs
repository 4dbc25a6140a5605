using System.Diagnostics;
using System.Reflection;

namespace StochasticSeismic.Benchmarks;

/// <summary>What a process took, in s and MB, and what it printed.</summary>
internal sealed record Cost(double Wall, double Cpu, double Megabytes, string Output)
{
    /// <summary>The program where its own project builds it, and so as a user runs it.</summary>
    private static readonly string Seismic = typeof(Cost).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == nameof(Seismic)).Value!;

    public static ProcessStartInfo OurProgram(params string[] words) => new("dotnet", [Seismic, .. words]);

    /// <summary>A process that has ended no longer tells what it used, so it is asked as it goes.</summary>
    public static Cost Of(ProcessStartInfo start, int expectedExit = 0, bool onOneCore = false)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = onOneCore ? StartOnLastCore(start) : Process.Start(start)!;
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

    /// <summary>A new process inherits this one's cores. This one then takes them all back, so that its asking does not disturb the other. macOS offers no way to.</summary>
    private static Process StartOnLastCore(ProcessStartInfo start)
    {
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsWindows())
        {
            return Process.Start(start)!;
        }

        using var self = Process.GetCurrentProcess();
        nint all = self.ProcessorAffinity;
        self.ProcessorAffinity = (nint)1 << (int)nint.Log2(all & nint.MaxValue);
        try
        {
            return Process.Start(start)!;
        }
        finally
        {
            self.ProcessorAffinity = all;
        }
    }
}
