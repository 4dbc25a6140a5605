namespace StochasticSeismic.Validation;

internal static class Markdown
{
    /// <summary>A page with other rows in the table whose headings begin so.</summary>
    public static string WithRows(string page, string headings, IEnumerable<string> rows)
    {
        int table = page.IndexOf(headings, StringComparison.Ordinal) is >= 0 and var found ? found : throw new InvalidOperationException($"The page has no table that begins {headings}");
        int start = page.IndexOf("|\n", page.IndexOf("\n|-", table, StringComparison.Ordinal), StringComparison.Ordinal) + 2;
        return page[..start] + string.Join('\n', rows) + "\n" + page[(page.IndexOf("\n\n", start - 1, StringComparison.Ordinal) + 1)..];
    }
}
