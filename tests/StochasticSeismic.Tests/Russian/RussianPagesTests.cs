using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

/// <summary>Keeps the Russian pages in step with the English. <see cref="ManualCommandTests"/> follows both tutorials.</summary>
public partial class RussianPagesTests
{
    public static TheoryData<string, string> Pairs => new() { { "README.md", "README.ru.md" }, { "docs/tutorial.md", "docs/tutorial.ru.md" } };

    [Theory]
    [MemberData(nameof(Pairs))]
    public void The_commands_are_the_same_but_for_the_language(string english, string russian)
    {
        static string[] Commands(string page) => [.. Snippet.Of(page).Where(snippet => snippet.Language == "sh").SelectMany(snippet => snippet.Lines)];

        Assert.NotEmpty(Commands(english));
        Assert.Equal(Commands(english).Select(line => line.Contains("seismic", StringComparison.OrdinalIgnoreCase) ? line + " --lang ru" : line), Commands(russian));
    }

    [Fact]
    public void Each_block_of_the_tutorials_has_the_same_figures()
    {
        static IEnumerable<string> Blocks(string page) => Snippet.Of(page).Select(snippet => $"{snippet.Language}: {string.Join(" | ", snippet.Lines.Select(line => string.Join(' ', Figures(line))))}");

        Assert.Equal(Blocks("docs/tutorial.md"), Blocks("docs/tutorial.ru.md"));
    }

    /// <summary>The English text parts thousands with a comma. The Russian parts them with a space, and has decimal commas.</summary>
    [Theory]
    [MemberData(nameof(Pairs))]
    public void The_text_has_the_same_figures(string english, string russian)
    {
        static string Text(string page) => BlockOrLink().Replace(File.ReadAllText(Path.Combine(Repository.Root, page)), "");

        Assert.Equal(Figures(Regex.Replace(Text(english), @"(?<=\d),(?=\d{3})", "")), Figures(Regex.Replace(Regex.Replace(Text(russian), @"(?<=\d)\s(?=\d{3}\b)", ""), @"(?<=\d),(?=\d)", ".")));
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void The_russian_page_leads_to_every_page_that_the_english_does(string english, string russian)
    {
        static IEnumerable<string> Targets(string page) =>
            Regex.Matches(File.ReadAllText(Path.Combine(Repository.Root, page)), @"\]\(([^)#]+)").Select(link => link.Groups[1].Value.Replace(".ru.md", ".md", StringComparison.Ordinal));

        Assert.Empty(Targets(english).Except(Targets(russian)));
    }

    private static IEnumerable<string> Figures(string text) => Figure().Matches(text).Select(match => match.Value).Order(StringComparer.Ordinal);

    /// <summary>A number that is not a part of a name, as in K1 or m/s2.</summary>
    [GeneratedRegex(@"(?<![\p{L}\d.])\d+(\.\d+)?")]
    private static partial Regex Figure();

    [GeneratedRegex(@"```.*?```|\]\([^)]*\)", RegexOptions.Singleline)]
    private static partial Regex BlockOrLink();
}
