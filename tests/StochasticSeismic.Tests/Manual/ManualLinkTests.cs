using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

public sealed partial class ManualLinkTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_to_its_heading()
    {
        var pages = Snippet.Pages.Select(page => Path.Combine(Repository.Root, page))
            .Union(Directory.GetFiles(Repository.Root, "*.md"))
            .Concat(Directory.GetFiles(Path.Combine(Repository.Root, "notebooks"), "*.ipynb"));
        var links = pages.SelectMany(page => Link().Matches(Prose(page)), (page, link) => (Page: page, File: link.Groups["file"].Value, Heading: link.Groups["heading"].Value)).ToList();
        Assert.NotEmpty(links);
        Assert.All(links, link =>
        {
            string target = link.File.Length == 0 ? link.Page : Path.Combine(Path.GetDirectoryName(link.Page)!, Uri.UnescapeDataString(link.File));
            Assert.True(Path.Exists(target), "there is no such file");
            Assert.True(link.Heading.Length == 0 || Anchors(target).Contains(Uri.UnescapeDataString(link.Heading)), "there is no such heading");
        });
    }

    private static string Prose(string page) => Fence().Replace(File.ReadAllText(page), "");

    /// <summary>As GitHub makes them: in lower case, without punctuation, and with hyphens for spaces.</summary>
    private static IEnumerable<string> Anchors(string page) => Heading().Matches(Prose(page))
        .Select(heading => string.Concat(heading.Groups[1].Value.ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));

    [GeneratedRegex(@"\]\((?!\w+:)(?<file>[^)#\s]*)(#(?<heading>[^)\s]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex("^```.*?^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
