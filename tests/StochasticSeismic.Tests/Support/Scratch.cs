using System.Text.Json.Nodes;
using StochasticSeismic.Cli;

namespace StochasticSeismic.Tests;

/// <summary>What a run of the command line gave.</summary>
internal sealed record Reply(int ExitCode, string Output, string Error)
{
    /// <summary>Asserts success, and parses standard output.</summary>
    public JsonNode Json
    {
        get
        {
            Assert.True(ExitCode == 0, Error);
            return JsonNode.Parse(Output)!;
        }
    }

    /// <summary>Asserts a refusal that says all these things and shows no stack trace.</summary>
    public void AssertRefused(params string[] parts)
    {
        Assert.True(ExitCode == 2, $"exit code {ExitCode}: {Error}");
        Assert.All(parts, part => Assert.Contains(part, Error, StringComparison.Ordinal));
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.Empty(Output);
    }
}

/// <summary>A temporary folder with spaces and Cyrillic in its name, and the command line run in this process.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("рама 1 ");

    public string this[string name] => Path.Combine(folder.FullName, name);

    public static Reply Seismic(params string[] arguments) => Seismic(new StringWriter(), arguments, default);

    public static Reply Seismic(StringWriter error, string[] arguments, CancellationToken cancellation)
    {
        using var output = new StringWriter();
        int code = Application.Run(arguments, new Terminal(output, error, false, cancellation));
        return new(code, output.ToString(), error.ToString());
    }

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>The hash of each file under a folder, but for the hidden ones, by its name from there.</summary>
    public SortedDictionary<string, string> Contents(string name) => new(
        Directory.GetFiles(this[name], "*", SearchOption.AllDirectories).Where(file => !Path.GetFileName(file).StartsWith('.'))
            .ToDictionary(file => Path.GetRelativePath(this[name], file).Replace('\\', '/'), StochasticSeismic.Files.Ledger.HashOf),
        StringComparer.Ordinal);

    public void Dispose() => folder.Delete(recursive: true);
}
