using System.CommandLine;
using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text;
using StochasticSeismic.Cli;

namespace StochasticSeismic.Tests;

/// <summary>The program as a user meets it: a process of its own in some folder, under a Russian locale, with its output piped.</summary>
internal static class Shell
{
    /// <summary>The words of a command line, without a comment at its end.</summary>
    public static string[] Words(string line) => [.. CommandLineParser.SplitCommandLine(line.Split(" # ")[0].Trim().Replace('\'', '"'))];

    /// <summary>The commands, for parsing a line without running it.</summary>
    public static RootCommand Commands() =>
    [
        .. typeof(Application).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(SeismicCommand)) && !type.IsAbstract)
            .Select(type => (Command)Activator.CreateInstance(type, new Terminal(TextWriter.Null, TextWriter.Null, false, default))!),
    ];

    public static Reply Seismic(string folder, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Application).Assembly.Location, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["LANG"] = "ru_RU.UTF-8", ["LC_ALL"] = "ru_RU.UTF-8" },
        };
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }
}
