using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>The real program, if it is on the path or the variable OPENSEES names it.</summary>
internal static class OpenSees
{
    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "OpenSees"))
        .Prepend(Environment.GetEnvironmentVariable("OPENSEES")).FirstOrDefault(File.Exists);

    /// <summary>Runs an export, and gives the numbers that follow some words in what it prints.</summary>
    public static double[] Run(OpenSeesExport export, string words) => RunScript(export.Script(), words);

    /// <summary>Likewise any script.</summary>
    public static double[] RunScript(string script, string words)
    {
        using var scratch = new Scratch();
        scratch.Write("frame.tcl", script);
        using var process = Process.Start(new ProcessStartInfo(Program!, ["frame.tcl"]) { WorkingDirectory = scratch[""], RedirectStandardOutput = true, RedirectStandardError = true })!;
        var error = process.StandardError.ReadToEndAsync();
        string printed = process.StandardOutput.ReadToEnd() + error.Result;
        var line = Regex.Match(printed, $"^{words} (.+)$", RegexOptions.Multiline);
        Assert.True(line.Success && !printed.Contains("outcome failed", StringComparison.Ordinal), printed);
        return [.. line.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
    }
}

/// <summary>A test that is skipped, visibly, without <see cref="OpenSees.Program"/>.</summary>
public sealed class OpenSeesFactAttribute : FactAttribute
{
    public OpenSeesFactAttribute() => Skip = OpenSees.Program is null ? "needs OpenSees on the path, or in the variable OPENSEES" : null;
}
