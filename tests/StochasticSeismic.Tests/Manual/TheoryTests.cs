using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

/// <summary>Holds the code's citations to docs/theory.md.</summary>
public partial class TheoryTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "theory.md"));

    private static readonly string[] Equations = Numbers(Label(), Page);

    [Fact]
    public void Every_equation_that_the_code_cites_is_on_the_page()
    {
        var citations = Directory.GetFiles(Path.Combine(Repository.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Numbers(Citation(), File.ReadAllText(file)).Select(number => (File: Path.GetFileName(file), Number: number))).ToList();
        Assert.NotEmpty(citations);
        Assert.All(citations, citation => Assert.Contains(citation.Number, Equations));
    }

    [Fact]
    public void Every_equation_that_the_page_cites_is_on_it() => Assert.All(Numbers(InBrackets(), Page), number => Assert.Contains(number, Equations));

    [Fact]
    public void Each_section_numbers_its_equations_from_one() =>
        Assert.Equal(Equations.GroupBy(number => number.Split('.')[0]).SelectMany(section => section.Select((_, i) => Invariant($"{section.Key}.{i + 1}"))), Equations);

    private static string[] Numbers(Regex pattern, string text) => [.. pattern.Matches(text).Select(match => match.Groups[1].Value)];

    [GeneratedRegex(@"\\qquad \((\d+\.\d+)\)\n```")]
    private static partial Regex Label();

    [GeneratedRegex(@"Eq\. \((\d+\.\d+)\)")]
    private static partial Regex Citation();

    [GeneratedRegex(@"\((\d+\.\d+)\)")]
    private static partial Regex InBrackets();
}
