using System.Globalization;
using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

/// <summary>Follows each page of the manual as a reader would. Its C# and its install commands are left to .ci/install-check.</summary>
public sealed partial class ManualCommandTests : IDisposable
{
    private const string FromSource = "dotnet run -c Release --project src/StochasticSeismic.Cli --";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages => [.. Snippet.Pages.Where(page => Snippet.Of(page).Any(snippet => Commands(snippet).Any(words => words[0] == "seismic")))];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_of_a_page_work_in_order_and_print_what_it_shows(string page)
    {
        // A tutorial begins with nothing. Other pages suppose a study with 20 realisations or more.
        bool isTutorial = page is "docs/tutorial.md" or "docs/tutorial.ru.md";
        if (!isTutorial)
        {
            scratch.Starter();
            scratch.Write("campaign.toml", File.ReadAllText(scratch["campaign.toml"]).With("realisations = 16", "realisations = 20"));
        }

        var (folder, output) = (scratch[""], "");
        foreach (var snippet in Snippet.Of(page))
        {
            if (AddTo().Match(snippet.Text) is { Success: true } addition)
            {
                File.AppendAllText(Path.Combine(folder, addition.Groups["file"].Value), snippet.Text);
            }
            else if (snippet.Language == "text" && isTutorial && Environment.GetEnvironmentVariable("REFRESH_TUTORIAL") == "1")
            {
                Refresh(page, snippet, output);
            }
            else if (snippet.Language == "text" && isTutorial)
            {
                Assert.All(snippet.Lines, shown => Assert.True(output.Split('\n').Any(line => Agree(shown, line)), $"not in:\n{output}"));
            }

            foreach (string[] words in Commands(snippet))
            {
                if (words is ["cd", var inner] && Directory.Exists(Path.Combine(folder, inner)))
                {
                    folder = Path.Combine(folder, inner);
                }
                else if (words is ["seismic", .. var arguments])
                {
                    output = Run(folder, arguments, snippet.IsRun);
                }
            }
        }
    }

    private static IEnumerable<string[]> Commands(Snippet snippet) => snippet.Language != "sh" ? [] : snippet.Lines
        .Select(line => Shell.Words(line.Replace(FromSource, "seismic", StringComparison.Ordinal)).TakeWhile(word => word is not (">" or "|" or "&" or "&&")).ToArray())
        .Where(words => words.Length > 0);

    private static string Run(string folder, string[] arguments, bool isRun)
    {
        static bool IsOurs(string word) => word.Split('/') is ["experiments" or "data" or "tests", _, ..];
        string[] located = [.. arguments.Select(word => IsOurs(word) ? Path.Combine(Repository.Root, word) : word)];
        Assert.Empty(Shell.Commands().Parse(located).Errors);
        Assert.All(arguments.Where(IsOurs), word => Assert.True(Path.Exists(Path.Combine(Repository.Root, word)), word));

        // The full experiments take minutes.
        if (!isRun || (arguments[0] is "run" or "calibrate" or "capacity" or "sensitivity" or "submit" && arguments.Any(IsOurs)))
        {
            return "";
        }

        // A test must put nothing in the queue of a real cluster.
        var reply = Shell.Seismic(folder, arguments[0] == "submit" && !arguments.Contains("--dry-run") ? [.. located, "--dry-run"] : located);
        Assert.True(reply.ExitCode == 0, $"seismic {string.Join(' ', arguments)}: {reply.Error}");
        Assert.DoesNotContain('\u001b', reply.Output + reply.Error);
        return reply.Output;
    }

    /// <summary>The same words, and figures within 5 %, since another platform's rounding can move a collapse.</summary>
    private static bool Agree(string shown, string line)
    {
        static IEnumerable<double> Figures(string text) => Figure().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));
        return Words(shown) == Words(line) && Figures(shown).Zip(Figures(line)).All(pair => Math.Abs(pair.First - pair.Second) <= 0.05 * pair.First);
    }

    private static string Words(string text) => string.Concat(Figure().Replace(text, "#").Where(c => !char.IsWhiteSpace(c)));

    /// <summary>Puts into the tutorial, for each line shown, the first with the same words that the program prints now.</summary>
    private static void Refresh(string page, Snippet snippet, string output)
    {
        string path = Path.Combine(Repository.Root, page);
        var lines = snippet.Lines.Select(shown => output.Split('\n').First(line => Words(line) == Words(shown)).TrimEnd() + "\n");
        File.WriteAllText(path, File.ReadAllText(path).Replace($"```text\n{snippet.Text}```", $"```text\n{string.Concat(lines)}```", StringComparison.Ordinal));
    }

    [GeneratedRegex("^# (Add to|Добавьте в) (?<file>.+)")]
    private static partial Regex AddTo();

    [GeneratedRegex(@"\d+(\.\d+)?")]
    private static partial Regex Figure();
}
