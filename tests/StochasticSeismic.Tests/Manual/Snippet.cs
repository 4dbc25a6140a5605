using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

/// <summary>A fenced block of a page of the manual.</summary>
/// <param name="Language">The word after its opening fence.</param>
/// <param name="Text">What it holds.</param>
/// <param name="IsRun">False where the line above it is a comment that begins "not run", as for a block that needs a cluster.</param>
internal sealed partial record Snippet(string Language, string Text, bool IsRun)
{
    /// <summary>The pages, relative to the top of the repository.</summary>
    public static IEnumerable<string> Pages => ((string[])["docs", "experiments"])
        .SelectMany(folder => Directory.GetFiles(Path.Combine(Repository.Root, folder), "*.md", SearchOption.AllDirectories))
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Concat(["README.md", "README.ru.md"]).Order();

    public string[] Lines => Text.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<Snippet> Of(string page) => Fence().Matches(File.ReadAllText(Path.Combine(Repository.Root, page)))
        .Select(match => new Snippet(match.Groups["language"].Value, match.Groups["text"].Value, !match.Groups["skip"].Success));

    [GeneratedRegex(@"(?<skip><!-- not run[^\n]*\n+)?^```(?<language>\w*)\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
